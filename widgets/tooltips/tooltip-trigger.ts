import type { Disposer } from '../../engine/base/clock.js';
import type { AppInput, KeyInput, PointerInput } from '../../engine/events/input.js';
import { sameRect, type Point, type Rect } from '../../engine/base/geometry.js';
import { checkLabel, partsOf, plainText } from '../../engine/content/label-content.js';
import { SLOP } from '../../engine/routing/deliver.js';
import type { StageObserver } from '../../engine/app/stage-observer.js';
import type { Stage } from '../../engine/app/stage.js';
import type { TooltipContent } from '../../engine/content/tooltip-content.js';
import { anchorOf, boundsOf, focusTarget, sameTarget, targetAt, type Target } from './tooltip-target.js';
import { Tooltip } from './tooltip.js';

const INSTANT_BELOW_MS = 100;
/** The next tooltip shows at once for this long after the last, so that a gap between two widgets is no bar. */
const WARM_MS = 300;
/** Longer than a popup menu's long press, so that the menu wins. */
const LONG_PRESS_MS = 700;
/** How long a tooltip stays after the finger has lifted. */
const LINGER_MS = 1500;

type Cause = 'hover' | 'focus' | 'touch';

/** A tooltip that is waited for or showing. */
interface Request {
  readonly cause: Cause;
  readonly target: Target;
  shown?: { readonly bounds: Rect; readonly close: Disposer };
}

function sameContent(a: TooltipContent, b: TooltipContent): boolean {
  if (typeof a === 'function' || typeof b === 'function') return typeof a === typeof b;
  return plainText(a) === plainText(b);
}

/** Decides when an app's one tooltip shows and hides. With none waited for or showing, a frame costs it nothing. */
export class TooltipTrigger implements StageObserver {
  readonly #stage: Stage;
  #point: Point | undefined;
  #touching = false;
  /** The finger that went down last. A tooltip follows no other. */
  #finger: number | undefined;
  /** What the pointer last entered. Once dismissed, its tooltip stays away until this changes. */
  #entered: Target | undefined;
  #request: Request | undefined;
  #stopTimer: Disposer | undefined;
  #warmUntil = -Infinity;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  input(input: AppInput): boolean {
    switch (input.type) {
      case 'keydown':
        return this.#key(input);
      case 'keyup':
        break;
      case 'wheel':
        this.#dismiss();
        // Scrolling puts another part in the same place.
        if (this.#entered?.part) this.#entered = undefined;
        break;
      case 'pointerleave':
        if (input.pressed) this.#dismiss();
        if (this.#touching) break;
        this.#point = undefined;
        this.#enter(undefined);
        break;
      case 'pointerdown':
      case 'pointermove':
      case 'pointerup':
      case 'pointercancel':
        this.#pointer(input);
        break;
      default:
    }
    return false;
  }

  focusChanged(): void {
    const target = this.#stage.app.tooltips.enabled ? focusTarget(this.#stage) : undefined;
    if (target || this.#request?.cause === 'focus') this.#ask('focus', target);
  }

  layersChanged(): void {
    this.#dismiss();
    this.#entered = this.#find('hover');
  }

  /** A tooltip goes when what it is about goes or moves, and follows a change of a widget's text. */
  beforePaint(): void {
    const request = this.#request;
    if (!request?.shown) return;
    const target = this.#find(request.cause);
    const stayed =
      target && sameTarget(target, request.target) && sameRect(boundsOf(target), request.shown.bounds);
    if (stayed && sameContent(target.content, request.target.content)) return;
    if (stayed && !target.part) {
      request.shown.close();
      this.#show({ cause: request.cause, target });
    } else {
      this.#dismiss();
      this.#entered = undefined;
    }
  }

  dispose(): void {
    this.#dismiss();
  }

  #key({ key }: KeyInput): boolean {
    if (['Shift', 'Control', 'Alt', 'Meta'].includes(key)) return false;
    const wasShown = this.#request?.shown !== undefined;
    if (key === 'Tab') this.#leave();
    else this.#dismiss();
    return wasShown && key === 'Escape';
  }

  #pointer(event: PointerInput): void {
    if (event.type === 'pointerdown') this.#finger = event.pointerId;
    else if (event.pointerType === 'touch' && event.pointerId !== this.#finger) return;
    const touch = (this.#touching = event.pointerType === 'touch');
    const from = this.#point;
    if (!touch || event.type === 'pointerdown') this.#point = event;
    if (event.type === 'pointerdown') {
      this.#dismiss();
      this.#entered = touch ? undefined : this.#find('hover');
      if (touch) this.#ask('touch', this.#find('touch'));
    } else if (!touch) {
      if (!this.#stage.pointer.pressed) this.#enter(this.#find('hover'));
    } else if (this.#request?.cause !== 'touch') {
      return;
    } else if (event.type !== 'pointermove' && this.#request.shown) {
      this.#stopTimer = this.#stage.clock.after(LINGER_MS, this.#dismiss);
    } else if (
      event.type !== 'pointermove' ||
      Math.hypot(event.x - from!.x, event.y - from!.y) > SLOP.touch
    ) {
      this.#dismiss();
    }
  }

  #enter(target: Target | undefined): void {
    if (sameTarget(target, this.#entered)) return;
    this.#entered = target;
    if (target || this.#request?.cause === 'hover') this.#ask('hover', target);
  }

  #find(cause: Cause): Target | undefined {
    if (!this.#stage.app.tooltips.enabled) return undefined;
    return cause === 'focus' ? focusTarget(this.#stage) : this.#point && targetAt(this.#stage, this.#point);
  }

  #ask(cause: Cause, target: Target | undefined): void {
    this.#leave();
    if (!target || target.content === '') return;
    const { app, clock, pointer } = this.#stage;
    const { delay } = app.tooltips;
    if (cause !== 'touch' && (delay < INSTANT_BELOW_MS || clock.now() < this.#warmUntil)) {
      this.#show({ cause, target });
      return;
    }
    this.#request = { cause, target };
    this.#stopTimer = clock.after(cause === 'touch' ? LONG_PRESS_MS : delay, () => {
      this.#request = undefined;
      this.#stage.settle();
      const now = this.#find(cause);
      if (!now || !sameTarget(now, target)) this.#entered = undefined;
      else if (cause !== 'touch') this.#show({ cause, target: now });
      // A long press that showed a tooltip is not a tap as well.
      else if (!pointer.dragging && this.#show({ cause, target: now })) pointer.release(now.node);
    });
  }

  #show(request: Request): boolean {
    const { node, content } = request.target;
    this.#request = undefined;
    const label = node.guard(() =>
      typeof content === 'function' ? checkLabel('tooltip', content() ?? '') : content,
    );
    if (label === undefined || !node.isShown()) return false;
    if (
      partsOf(label).every((part) => (typeof part === 'object' && 'text' in part ? part.text : part) === '')
    )
      return false;
    const bounds = boundsOf(request.target);
    const anchor = anchorOf(bounds, request.cause === 'focus' ? undefined : this.#point);
    const tooltip = new Tooltip({ label, anchor });
    tooltip.theme = node.lineage().find(({ theme }) => theme)?.theme;
    request.shown = { bounds, close: this.#stage.app.showOverlay(tooltip, { mode: 'passive' }) };
    this.#request = request;
    return true;
  }

  /** Hides the tooltip in a way that lets the next one show at once. */
  #leave(): void {
    const request = this.#request;
    this.#stopTimer?.();
    this.#request = this.#stopTimer = undefined;
    if (!request?.shown) return;
    request.shown.close();
    this.#warmUntil = this.#stage.clock.now() + WARM_MS;
  }

  readonly #dismiss = (): void => {
    this.#leave();
    this.#warmUntil = -Infinity;
  };
}
