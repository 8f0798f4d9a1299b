import type { Stage } from '../app/stage.js';
import type { Disposer } from '../base/clock.js';
import { containsPoint } from '../base/geometry.js';
import { NO_MODIFIERS, type PointerInput, type WheelInput } from '../events/input.js';
import type { MenuRequest } from '../events/menu-request.js';
import type { SceneNode, SwipeAxis } from '../tree/scene-node.js';
import { aimMenu, openBuiltInMenu, openMenu, wantsLongPress } from './context-menus.js';
import { bubble, deliver, pointIn, SLOP, strayed, watch } from './deliver.js';
import { TouchPan } from './touch-pan.js';

const LONG_PRESS_MS = 500;
/** A finger that rests this long on a widget does not mean to scroll. */
const REST_MS = 150;
/** Where nothing scrolls, a finger may roll this far and keep its press, in CSS pixels. */
const ROLL = 32;

/** What a press needs to know of the other pointers that are down. */
export interface OtherPresses {
  /** The widgets of `path` before the first that another pointer holds. */
  free(path: readonly SceneNode[], press: Press): SceneNode[];
  /** The other finger that holds `node`, which takes taps in turn, if that finger may still be tapping. */
  tapOn(node: SceneNode | undefined, press: Press): Press | undefined;
  /** The widgets of `path` before the first that another finger scrolls. */
  scrollable(path: readonly SceneNode[]): SceneNode[];
  /** A finger has begun to scroll `scroller`, which cancels every press inside it. */
  scrolls(scroller: SceneNode): void;
}

/** One pointer, from when it goes down until it comes up. A finger's press may turn out to be a tap, a drag, a scroll or a long press. */
export class Press {
  readonly time: number;
  /** The widget under the pointer when it went down, and its ancestors. */
  readonly path: readonly SceneNode[];
  /** The widget that gets the press's events. */
  captor: SceneNode | undefined;
  /** The widget that the finger scrolls. */
  scroller: SceneNode | undefined;
  pan: TouchPan | undefined;
  /** Whether it can no longer be a click or a tap. */
  spent = false;
  readonly #stage: Stage;
  readonly #others: OtherPresses;
  /** Set while the `pointerdown` is kept back, because the finger may yet scroll. */
  #awaited: SwipeAxis | undefined;
  #focusIsDue = true;
  #wasLong = false;
  #timers: Disposer[] = [];

  constructor(
    stage: Stage,
    others: OtherPresses,
    readonly event: PointerInput,
    target: SceneNode | undefined,
  ) {
    this.#stage = stage;
    this.#others = others;
    this.time = stage.clock.now();
    this.path = target?.lineage() ?? [];
  }

  /** Whether it belongs to a widget that a finger drags. */
  get dragging(): boolean {
    return this.captor?.widget['dragsByTouch'] === true;
  }

  /** Returns whether a widget took it. `pageScrolls` says whether a swipe could scroll what is around the canvas. */
  begin(pageScrolls: boolean): boolean {
    const { event, path } = this;
    const [target] = path;
    const canBeLong = event.pointerType !== 'mouse' && event.button === 'left';
    if (canBeLong && wantsLongPress(path)) this.#after(LONG_PRESS_MS, () => this.#longPress());
    if (event.pointerType !== 'touch') return this.#offer();
    if (this.#rival) {
      this.#awaited = 'none';
      return true;
    }
    if (target?.isEnabled() && (pageScrolls || path.some(({ scroller }) => scroller)))
      this.#awaited = target.swipeAxis?.(pointIn(target, event));
    if (!this.#awaited) return this.#offer();
    if (this.#awaited === 'rest') this.#after(REST_MS, () => this.#offer());
    return true;
  }

  /** Returns whether the app has a use for the move. */
  move(input: PointerInput): boolean {
    const { event } = this;
    watch(this.path, input);
    if (event.pointerType === 'touch') this.#followFinger(input);
    else if (strayed(event, input)) this.#stopTimers();
    if (this.captor) deliver(this.captor, { ...input, button: event.button, count: event.count });
    return (this.pan ?? this.captor ?? this.#awaited) !== undefined;
  }

  /** A finger that lifts with no scrolling has tapped, and now does what a mouse does as it goes down. */
  lift(): void {
    if (this.spent) return;
    if (this.#awaited) {
      this.#rival?.giveWay();
      this.#offer();
    }
    this.#focus();
    // A host takes the page's focus at a tap, but cannot tell a drag from a scroll.
    if (this.pan ?? this.dragging) this.#stage.platform.takeFocus?.();
  }

  /** Returns whether the app had a use for the press. */
  end(input: PointerInput): boolean {
    const { captor, event } = this;
    this.captor = undefined;
    this.#stopTimers();
    watch(this.path, input);
    if (input.type === 'pointerup' && this.scroller) this.pan?.release(this.#stage.frames);
    if (captor) deliver(captor, { ...input, button: event.button, count: event.count });
    if (input.type === 'pointerup' && this.#wasLong && !this.spent)
      openBuiltInMenu(this.#stage, this.path, this.#menuRequest);
    return (this.pan ?? captor) !== undefined;
  }

  /** Takes the press from the widget that has it. A finger may still scroll. */
  cancel(): void {
    const { captor } = this;
    this.spent = true;
    this.captor = this.#awaited = undefined;
    this.#stopTimers();
    captor?.send({ ...this.event, type: 'pointercancel' });
  }

  /** Gives the rest of the press to `node`. */
  giveTo(node: SceneNode): void {
    if (this.scroller || node === this.captor) return;
    this.cancel();
    this.captor = node;
  }

  /** Lets go of the widget for another finger's tap. Its own tap still counts when it lifts. */
  giveWay(): void {
    this.cancel();
    this.spent = false;
    this.#awaited = 'none';
  }

  get #rival(): Press | undefined {
    return this.#others.tapOn(
      this.path.find(({ pointers }) => pointers === 'taps'),
      this,
    );
  }

  get #menuRequest(): MenuRequest {
    return { x: this.event.x, y: this.event.y, cause: this.event.pointerType === 'pen' ? 'mouse' : 'touch' };
  }

  /** Sends the `pointerdown`. */
  #offer(): boolean {
    const { event } = this;
    this.#awaited = undefined;
    const path = this.#others.free(this.path, this);
    if (event.pointerType !== 'touch') this.#focus();
    const taker = watch(path, event) ?? bubble(path, event);
    if (taker?.isShown() && taker.isEnabled() && !this.spent) this.captor = taker;
    if (this.dragging && !this.spent) this.#focus();
    const metAnother = !taker && path.length < this.path.length;
    if (metAnother) this.cancel();
    return taker !== undefined || metAnother;
  }

  #focus(): void {
    if (this.#focusIsDue) this.#stage.focus.pressed(this.path);
    this.#focusIsDue = false;
  }

  #followFinger(input: PointerInput): void {
    const { event } = this;
    const [dx, dy] = [Math.abs(input.x - event.x), Math.abs(input.y - event.y)];
    const [along, across] = this.#awaited === 'x' ? [dx, dy] : this.#awaited === 'y' ? [dy, dx] : [0, 0];
    if (along > SLOP.mouse && along >= across) this.#offer();
    if (!this.pan && !strayed(event, input)) return;
    this.#stopTimers();
    this.#wasLong = false;
    if (this.dragging) return;
    this.pan ??= new TouchPan(this.#stage.clock, event, this.time, (x, y) => this.#scroll(x, y));
    this.pan.move(input);
    const held = this.captor ?? (this.#awaited && this.path[0]);
    const isOff = held && !containsPoint(held.area(), pointIn(held, input));
    if (isOff === true || Math.hypot(dx, dy) > ROLL) this.cancel();
  }

  /** The first widget that moves keeps the gesture, so that reaching its end does not scroll its parent. */
  #scroll(deltaX: number, deltaY: number): boolean {
    const { x, y } = this.event;
    const wheel: WheelInput = {
      type: 'wheel',
      x,
      y,
      deltaX,
      deltaY,
      unit: 'pixel',
      pointerType: 'touch',
      ...NO_MODIFIERS,
    };
    if (this.scroller) return deliver(this.scroller, wheel);
    this.scroller = bubble(this.#others.scrollable(this.path), wheel);
    if (this.scroller) this.#others.scrolls(this.scroller);
    return this.scroller !== undefined;
  }

  #longPress(): void {
    const [target] = this.path;
    if (!target?.isShown() || !this.#stage.layers.canReach(target)) return;
    this.#focus();
    aimMenu(this.path, this.#menuRequest);
    this.#wasLong = !openMenu(this.path, this.#menuRequest);
  }

  #after(ms: number, callback: () => void): void {
    this.#timers.push(this.#stage.clock.after(ms, () => this.#stage.pointer.actFor(this, callback)));
  }

  #stopTimers(): void {
    for (const stop of this.#timers.splice(0)) stop();
  }
}
