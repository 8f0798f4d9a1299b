import type { Disposer } from '../../engine/base/clock.js';
import type { AppInput, PointerInput, WheelInput } from '../../engine/events/input.js';
import type { Point } from '../../engine/base/geometry.js';
import { listen } from '../../input/dom-listeners.js';
import { canScrollAround } from '../../input/page-scrolling.js';
import { cssZoomOf, parentOf, windowOf } from '../../input/surroundings.js';
import type { FromPage } from './protocol.js';

const LINE_PIXELS = 40;
/** Beyond the distance at which the app starts to scroll with a finger, so that it has made up its mind. */
const SWIPE_PIXELS = 16;

/** The press of the finger that went down last. Its points are in the viewport, which stays put while the canvas scrolls. */
interface Swipe {
  readonly press: number;
  readonly pointerId: number;
  from: Point;
  to: Point;
  owner: 'unknown' | 'app' | 'page';
}

/** Scrolls the nearest box around `canvas` that a user could scroll that way, or else the window. */
function scrollAround(canvas: Element, axis: 'X' | 'Y', pixels: number): void {
  if (pixels === 0) return;
  const [side, offset] = axis === 'X' ? (['left', 'scrollLeft'] as const) : (['top', 'scrollTop'] as const);
  const by = (zoom: number): ScrollToOptions => ({ [side]: pixels / zoom, behavior: 'instant' });
  const { body, documentElement: root, defaultView } = canvas.ownerDocument;
  const overflowOf = (box: Element): string => getComputedStyle(box)[`overflow${axis}`];
  for (let box = parentOf(canvas); box && box !== root; box = parentOf(box)) {
    if (!/auto|scroll/.test(overflowOf(box))) continue;
    const before = box[offset];
    box.scrollBy(by(cssZoomOf(box)));
    if (box[offset] !== before || getComputedStyle(box)[`overscrollBehavior${axis}`] !== 'auto') return;
  }
  if (!/hidden|clip/.test(overflowOf(overflowOf(root) === 'visible' ? body : root)))
    defaultView?.scrollBy(by(1));
}

/**
 * Scrolls the page with the wheels and swipes that a worker's app has no use for. The browser cannot: it must be told
 * whether to scroll before the worker can answer.
 */
export class PageScroll {
  readonly dispose: Disposer;
  readonly #canvas: HTMLCanvasElement;
  readonly #send: (input: AppInput) => void;
  #swipe: Swipe | undefined;
  /** The finger's last event, while it is down and the app's. */
  #finger: PointerInput | undefined;

  /** Make it before the pointer is watched, and give the pointer's input to `dispatch`. */
  constructor(canvas: HTMLCanvasElement, send: (input: AppInput) => void, post: (post: FromPage) => void) {
    this.#canvas = canvas;
    this.#send = send;
    // On the document, so that the question follows the move that the app must judge.
    const unlistenMoves = listen(canvas.ownerDocument, {
      pointermove: (event) => {
        const swipe = this.#swipe;
        if (swipe?.pointerId !== event.pointerId || !canvas.hasPointerCapture(event.pointerId)) return;
        const { x, y } = (swipe.to = { x: event.clientX, y: event.clientY });
        if (swipe.owner === 'page') this.#follow(swipe);
        if (swipe.owner !== 'unknown' || Math.hypot(x - swipe.from.x, y - swipe.from.y) < SWIPE_PIXELS)
          return;
        swipe.owner = 'app';
        if (canScrollAround(canvas)) post({ type: 'swipe', press: swipe.press });
      },
    });
    const unlistenPresses = listen(canvas, {
      pointerdown: (event) => {
        const [at, press] = [{ x: event.clientX, y: event.clientY }, (this.#swipe?.press ?? 0) + 1];
        const { pointerId, pointerType } = event;
        if (pointerType === 'touch') this.#swipe = { press, pointerId, from: at, to: at, owner: 'unknown' };
      },
    });
    this.dispose = (): void => {
      unlistenMoves();
      unlistenPresses();
    };
  }

  /** Passes input on to the app. Returns whether the browser should keep out of it. */
  readonly dispatch = (input: AppInput): boolean => {
    if ('button' in input && input.pointerId === this.#swipe?.pointerId) {
      if (this.#swipe?.owner === 'page') return true;
      this.#finger = input.type === 'pointerdown' || input.type === 'pointermove' ? input : undefined;
    }
    this.#send(input);
    // No script can zoom the page, which is what Control and the wheel do.
    return !(input.type === 'wheel' && input.ctrl);
  };

  /** The app had no use for a wheel. */
  wheel({ deltaX, deltaY, unit, ctrl, shift }: WheelInput): void {
    if (ctrl) return;
    const step = {
      pixel: cssZoomOf(this.#canvas),
      line: LINE_PIXELS,
      page: windowOf(this.#canvas).innerHeight,
    }[unit];
    scrollAround(this.#canvas, 'X', deltaX * step);
    scrollAround(this.#canvas, shift ? 'X' : 'Y', deltaY * step);
  }

  /** The app had no use for a swipe, so the rest of it is the page's. */
  swipe(press: number): void {
    const swipe = this.#swipe;
    if (swipe?.press !== press) return;
    swipe.owner = 'page';
    if (this.#finger) this.#send({ ...this.#finger, type: 'pointercancel' });
    this.#finger = undefined;
    this.#follow(swipe);
  }

  #follow(swipe: Swipe): void {
    scrollAround(this.#canvas, 'X', swipe.from.x - swipe.to.x);
    scrollAround(this.#canvas, 'Y', swipe.from.y - swipe.to.y);
    swipe.from = swipe.to;
  }
}
