import type { Stage } from '../app/stage.js';
import type { Point } from '../base/geometry.js';
import { NO_MODIFIERS, type PointerInput, type WheelInput } from '../events/input.js';
import type { SceneNode } from '../tree/scene-node.js';
import { openBuiltInMenu } from './context-menus.js';
import { bubble, strayed } from './deliver.js';
import { Press, type OtherPresses } from './press.js';

const DOUBLE_CLICK_MS = 500;

function before(path: readonly SceneNode[], isEnd: (node: SceneNode) => boolean): SceneNode[] {
  const end = path.findIndex(isEnd);
  return path.slice(0, end < 0 ? undefined : end);
}

/**
 * Takes pointer and wheel input to widgets. It keeps the hover, counts clicks, and has a `Press` for each pointer that is down.
 * A widget hears of one pointer at a time, unless it has asked for more.
 */
export class PointerRouter implements OtherPresses {
  readonly #stage: Stage;
  readonly #presses = new Map<number | undefined, Press>();
  /** The press whose event or timer is being handled. */
  #acting: Press | undefined;
  #lastPress: Press | undefined;
  /** Presses that have ended, and whose scrolling may glide on. */
  #flung: Press[] = [];
  #hovered: readonly SceneNode[] = [];
  /** The last event of a mouse or a pen, while it is over the canvas. */
  #position: PointerInput | undefined;
  #moveIsDue = false;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Whether a button or a finger is down. */
  get pressed(): boolean {
    return this.#presses.size > 0;
  }

  /** Whether a pointer is down on a widget, which should then stay where it is. A finger on nothing does not count. */
  get holdsWidget(): boolean {
    return this.#all.some((press) => press === this.#acting || press.captor);
  }

  /** Whether the app has a use for a finger that is down. If not, the page may scroll with it. */
  get usesTouch(): boolean {
    return this.#all.some((press) => press.dragging || press.scroller);
  }

  /** Whether a press belongs to a widget that a finger drags. */
  get dragging(): boolean {
    return this.#all.some((press) => press.dragging);
  }

  /** The `pointerdown` of the press that is under way. Of several, it is the one that is acting, or else the latest. */
  get pressedAt(): PointerInput | undefined {
    return this.#current?.event;
  }

  isOver(node: SceneNode): boolean {
    return this.#hovered.includes(node);
  }

  /** Returns whether a widget took the event. */
  route(input: PointerInput): boolean {
    const { pageScrolls = false, swiped, ...event } = input;
    this.#position = event.pointerType === 'touch' ? undefined : event;
    const press = this.#presses.get(event.pointerId);
    let taken: boolean;
    if (event.type === 'pointerdown') {
      taken = this.#down(event, press, pageScrolls);
    } else if (event.type === 'pointermove') {
      this.refreshHover();
      taken = press ? this.actFor(press, () => press.move(event)) : this.#hover(event);
    } else {
      taken = press !== undefined && this.#up(event, press);
    }
    this.#showCursor();
    return taken;
  }

  /** Nothing took a press of the right button. Returns whether a built-in menu opened for it. */
  offerMenu({ x, y }: Point): boolean {
    return openBuiltInMenu(this.#stage, this.#current?.path ?? [], { x, y, cause: 'mouse' });
  }

  wheel(event: WheelInput): boolean {
    this.#stopGlides();
    if (!bubble(this.#hit(event)?.lineage() ?? [], event)) return false;
    // Something else is under the pointer now, though the pointer has not moved.
    this.#moveIsDue = true;
    this.#stage.treeChanged();
    return true;
  }

  leave(): void {
    this.#position = undefined;
    this.refreshHover();
  }

  /** Finds what is under the pointer again, after it or the widgets moved. */
  refreshHover(): void {
    const under = (this.#position && this.#hit(this.#position))?.lineage() ?? [];
    const allowed = this.#mouseCaptor?.lineage();
    this.#setHovered(under.filter((node) => node.isEnabled() && (!allowed || allowed.includes(node))));
    this.#showCursor();
  }

  /** As `refreshHover`, once layout is done. After a wheel, the widget under the pointer also gets a move. */
  catchUp(): void {
    const position = this.#position;
    this.refreshHover();
    if (this.#moveIsDue && position && !this.#presses.has(position.pointerId))
      this.#hover({ ...position, ...NO_MODIFIERS, type: 'pointermove' });
    this.#moveIsDue = false;
  }

  /** Forgets `root` and all inside it, which can no longer take input. */
  release(root: SceneNode): void {
    for (const press of this.#all) {
      // While a press is being offered, a widget around `root` may still take it.
      const inUse = press.captor?.lineage() ?? (press === this.#acting ? [] : press.path);
      if (inUse.includes(root)) press.cancel();
    }
    this.#setHovered(this.#hovered.filter((node) => !node.lineage().includes(root)));
  }

  /** Gives the rest of the current press to `node`, as a menu needs that opens under a held button. */
  capture(node: SceneNode): void {
    const current = this.#current;
    if (node.pointers !== 'many')
      for (const press of this.#all) if (press !== current && press.captor === node) press.cancel();
    current?.giveTo(node);
  }

  /** Cancels the presses of all pointers but the current one, as when it has opened something modal. */
  cancelOthers(): void {
    for (const press of this.#all) if (press !== this.#current) press.cancel();
  }

  /** Ends every press, and hears no more of them. */
  cancelAll(): void {
    for (const press of this.#all) this.route({ ...press.event, type: 'pointercancel' });
    this.#stopGlides();
  }

  /** Runs `work` with `press` as the one that is under way. */
  actFor<Result>(press: Press, work: () => Result): Result {
    const outer = this.#acting;
    this.#acting = press;
    try {
      return work();
    } finally {
      this.#acting = outer;
    }
  }

  free(path: readonly SceneNode[], own?: Press): SceneNode[] {
    const holds = (node: SceneNode): boolean =>
      this.#all.some((press) => press !== own && press.captor === node);
    return before(path, (node) => node.pointers !== 'many' && holds(node));
  }

  tapOn(node: SceneNode | undefined, own: Press): Press | undefined {
    const isTapping = (press: Press): boolean =>
      press.event.pointerType === 'touch' && !press.dragging && !press.spent;
    return node && this.#all.find((press) => press !== own && press.captor === node && isTapping(press));
  }

  scrollable(path: readonly SceneNode[]): SceneNode[] {
    return before(path, (node) => this.#all.some((press) => press.scroller === node));
  }

  scrolls(scroller: SceneNode): void {
    for (const press of this.#all) if (press.path.includes(scroller) && !press.dragging) press.cancel();
  }

  get #all(): Press[] {
    return [...this.#presses.values()];
  }

  /** A finger that has just lifted is still acting, and no other press may be taken for it. */
  get #current(): Press | undefined {
    const all = this.#all;
    return this.#acting ? all.find((press) => press === this.#acting) : all.at(-1);
  }

  get #mouseCaptor(): SceneNode | undefined {
    return this.#position && this.#presses.get(this.#position.pointerId)?.captor;
  }

  #down(input: PointerInput, held: Press | undefined, pageScrolls: boolean): boolean {
    if (held && input.button !== held.event.button) return held.captor !== undefined;
    // The same button again: its release was lost.
    held?.cancel();
    this.#presses.delete(input.pointerId);
    const { focus, layers } = this.#stage;
    const event = { ...input, count: input.count || this.#countOf(input) };
    const press = (this.#lastPress = new Press(this.#stage, this, event, this.#hit(event)));
    const isMoving = (other: Press): boolean => press.path.some((node) => node === other.scroller);
    const stopsScroll = this.#stopGlides() || this.#all.some(isMoving);
    this.#presses.set(event.pointerId, press);
    // A finger that lands on something moving means nothing more.
    if (stopsScroll && event.pointerType === 'touch') {
      press.cancel();
      return true;
    }
    return this.actFor(press, () => {
      this.refreshHover();
      layers.pressOutside(press.path.at(-1));
      focus.setByKeyboard(false);
      return press.begin(pageScrolls);
    });
  }

  #up(input: PointerInput, press: Press): boolean {
    if (input.type === 'pointerup' && input.button !== press.event.button) return false;
    const taken = this.actFor(press, () => {
      if (input.type === 'pointerup' && press.event.pointerType === 'touch') press.lift();
      this.#presses.delete(input.pointerId);
      return press.end(input);
    });
    if (press.pan && press === this.#lastPress) this.#lastPress = undefined;
    this.#stage.overlaySight.check();
    if (press.pan?.gliding) this.#flung.push(press);
    this.refreshHover();
    return taken;
  }

  /** A move with no button held. */
  #hover(input: PointerInput): boolean {
    const path = this.free(this.#hit(input)?.lineage() ?? []);
    return bubble(path, { ...input, button: undefined, count: 0 }) !== undefined;
  }

  /** Returns whether anything was gliding. */
  #stopGlides(): boolean {
    const gliding = this.#flung.splice(0).filter(({ pan }) => pan?.gliding);
    for (const { pan } of gliding) pan?.stop();
    return gliding.length > 0;
  }

  #countOf(event: PointerInput): number {
    const last = this.#lastPress;
    if (!last || last.event.button !== event.button || strayed(last.event, event, 2)) return 1;
    if (this.#all.includes(last)) return 1;
    return this.#stage.clock.now() - last.time <= DOUBLE_CLICK_MS ? last.event.count + 1 : 1;
  }

  #hit({ x, y }: Point): SceneNode | undefined {
    const { layers, scale } = this.#stage;
    return layers.hitTest({ x: Math.floor(x * scale), y: Math.floor(y * scale) });
  }

  #setHovered(nodes: readonly SceneNode[]): void {
    const old = this.#hovered;
    this.#hovered = nodes;
    for (const node of old) if (!nodes.includes(node)) node.send({ type: 'pointerleave' });
    for (const node of nodes.toReversed()) if (!old.includes(node)) node.send({ type: 'pointerenter' });
  }

  #showCursor(): void {
    const nodes = this.#current?.captor?.lineage() ?? this.#hovered;
    const cursor = this.#stage.drags.cursor ?? nodes.find((node) => node.widget.cursor)?.widget.cursor;
    this.#stage.platform.setCursor?.(cursor ?? '');
  }
}
