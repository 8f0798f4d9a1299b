import type { Disposer } from '../engine/base/clock.js';
import type { AppInput, PointerButton, PointerInput } from '../engine/events/input.js';
import type { Point } from '../engine/base/geometry.js';
import { SLOP } from '../engine/routing/deliver.js';
import { pointOnCanvas } from './canvas-point.js';
import { listen, modifiersOf } from './dom-listeners.js';
import { canScrollAround } from './page-scrolling.js';
import { cssZoomOf } from './surroundings.js';

/** By `PointerEvent.button`: the name, and the bit in `PointerEvent.buttons`. */
const BUTTONS: readonly (readonly [PointerButton, number])[] = [
  ['left', 1],
  ['middle', 4],
  ['right', 2],
];
const PRESSES = ['pointerdown', 'pointermove'] as const;
const WHEEL_UNITS = ['pixel', 'line', 'page'] as const;

/** Where on the screen a finger went down, and what has become of it. */
interface Finger extends Point {
  readonly pageScrolls: boolean;
  swiped: boolean;
}

/** The hosts of the closed shadow roots that `node` is in. */
function hostsOf(node: Node): Element[] {
  const { host, mode } = node.getRootNode() as Partial<ShadowRoot>;
  return host ? [...(mode === 'closed' ? [host] : []), ...hostsOf(host)] : [];
}

/**
 * Whether a move is really the press of the only button that is down. WebKit misses the release that ends a drag or its own
 * menu, takes that button for held, and so sends no `pointerdown` for the next press.
 */
function isFirstPress({ isTrusted, pointerType, button, buttons }: PointerEvent): boolean {
  return isTrusted && pointerType === 'mouse' && buttons === BUTTONS[button]?.[1];
}

/** Feeds a canvas's pointer and wheel events to `dispatch`, which says whether a widget took each. */
export function watchPointer(
  canvas: HTMLCanvasElement,
  contentOrigin: () => Point,
  dispatch: (input: AppInput) => boolean,
  usesTouch: () => boolean,
): Disposer {
  const positionOf = (event: MouseEvent): Point => pointOnCanvas(canvas, event, contentOrigin());
  /** Whether the app has a use for the press that the page would open its own menu, or paste, for. */
  let keepsPress = false;
  let lastPress: PointerEvent | undefined;
  const fingers = new Map<number, Finger>();
  /** What the app needs to know of a finger that only the page can tell. */
  const follow = (type: PointerInput['type'], event: PointerEvent): Partial<PointerInput> => {
    const { pointerId, screenX: x, screenY: y } = event;
    if (type === 'pointerdown') {
      const pageScrolls = canScrollAround(canvas);
      fingers.set(pointerId, { x, y, pageScrolls, swiped: false });
      return { pageScrolls };
    }
    const finger = fingers.get(pointerId);
    if (finger) finger.swiped ||= Math.hypot(x - finger.x, y - finger.y) > SLOP.touch;
    if (type !== 'pointermove') fingers.delete(pointerId);
    return type === 'pointerup' ? { swiped: finger?.swiped } : {};
  };
  const send = (type: PointerInput['type'], event: PointerEvent): void => {
    const button = BUTTONS[event.button]?.[0];
    if (!button && (type === 'pointerdown' || type === 'pointerup')) return;
    const pointerType =
      event.pointerType === 'touch' || event.pointerType === 'pen' ? event.pointerType : 'mouse';
    const taken = dispatch({
      type,
      pointerType,
      pointerId: event.pointerId,
      button,
      count: 0,
      ...positionOf(event),
      ...modifiersOf(event),
      ...(pointerType === 'touch' && follow(type, event)),
    });
    if (type === 'pointerdown') keepsPress = taken || pointerType === 'touch';
  };
  const press = (event: PointerEvent): void => {
    // A script's own event has no real pointer behind it, and capturing that throws.
    if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
    lastPress = event;
    send('pointerdown', event);
  };
  const keepMiddleClick = (event: MouseEvent): void => {
    if (keepsPress && event.button === 1) event.preventDefault();
  };

  const pressedInPage = (event: PointerEvent): void => {
    if (event.type === 'pointermove' && !isFirstPress(event)) return;
    // Behind a closed shadow root, the path ends at its host.
    const [target] = event.composedPath();
    const isOurs = target === canvas || hostsOf(canvas).includes(target as Element);
    // Only assistive technology can press what lets pointers through, as the mirror does.
    const isAssisted = target !== page && getComputedStyle(target as Element).pointerEvents === 'none';
    if (!isOurs && !isAssisted) dispatch({ type: 'pointerleave', pressed: true });
  };
  const page = canvas.ownerDocument;
  for (const type of PRESSES) page.addEventListener(type, pressedInPage, true);

  const unlisten = listen(canvas, {
    pointerdown: press,
    pointermove(event) {
      if (isFirstPress(event)) {
        press(event);
        return;
      }
      // While one button is held, the others report their changes as moves.
      const bit = event.pointerType === 'mouse' ? BUTTONS[event.button]?.[1] : undefined;
      if (bit === undefined || !event.isTrusted) send('pointermove', event);
      else send(event.buttons & bit ? 'pointerdown' : 'pointerup', event);
    },
    pointerup(event) {
      send('pointerup', event);
    },
    pointercancel(event) {
      send('pointercancel', event);
    },
    lostpointercapture(event) {
      send('pointercancel', event);
    },
    pointerleave(event) {
      if (event.pointerType !== 'touch') dispatch({ type: 'pointerleave' });
    },
    // A browser decides at the first move whether the page scrolls, and has sent the pointer's move just before.
    touchmove(event) {
      // It would take a rolling finger from the app even with nothing to scroll. Two fingers may mean to zoom.
      const isSpare =
        event.touches.length > 1 || [...fingers.values()].some(({ pageScrolls }) => pageScrolls);
      if (event.cancelable && (usesTouch() || !isSpare)) event.preventDefault();
    },
    mouseup: keepMiddleClick,
    auxclick: keepMiddleClick,
    contextmenu(event) {
      if (keepsPress) event.preventDefault();
      // The browser's menu may keep the release to itself.
      else if (lastPress && event.buttons !== 0) send('pointercancel', lastPress);
      keepsPress = false;
    },
    keydown() {
      keepsPress = false;
    },
    wheel(event) {
      // If the deltas are read before the unit, Firefox gives the pixels that it would scroll a page by, in place of lines.
      const { deltaX, deltaY, deltaMode } = event;
      const unit = WHEEL_UNITS[deltaMode] ?? 'pixel';
      const zoom = unit === 'pixel' ? cssZoomOf(canvas) : 1;
      const input = {
        unit,
        deltaX: deltaX / zoom,
        deltaY: deltaY / zoom,
        ...positionOf(event),
        ...modifiersOf(event),
      };
      if (dispatch({ type: 'wheel', pointerType: 'mouse', ...input })) event.preventDefault();
    },
  });
  return () => {
    unlisten();
    for (const type of PRESSES) page.removeEventListener(type, pressedInPage, true);
  };
}
