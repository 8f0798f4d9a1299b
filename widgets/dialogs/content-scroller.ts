import { intersection, toInsets, type Insets, type Rect, type Size } from '../../engine/base/geometry.js';
import { keyboardSpot } from '../../engine/routing/keep-in-sight.js';
import { moveNode } from '../../engine/tree/move-node.js';
import type { SceneNode } from '../../engine/tree/scene-node.js';
import type { SizeHint } from '../../engine/tree/size-hint.js';
import { NODE, type Widget } from '../../engine/tree/widget.js';
import { addInsets, padHint } from '../layout/cell.js';
import { Viewport } from '../layout/viewport.js';
import { Wrapper } from '../layout/wrapper.js';

/** How content that does not fit is to scroll. */
export interface ScrollPlan {
  /** Of the view and its scrollbars, in the content's parent. */
  readonly bounds: Rect;
  /** Around the content. It scrolls too. */
  readonly padding: Insets;
  /** The content is given no less than this. */
  readonly size: Size;
}

/** The size below which a widget's content spills out of it. */
export function leastSizeOf(widget: Widget): Size {
  const { minWidth, minHeight } = padHint(widget.sizeHint, toInsets(0));
  return { width: minWidth, height: minHeight };
}

/** Whether `needed` is more than `room`, by more than rounding to device pixels can explain. */
export function exceeds(needed: number, room: number, scale: number): boolean {
  return needed > room + Math.max(1, 1 / scale) + 1e-6;
}

class Sheet extends Wrapper {
  #padding = toInsets(0);
  #size: Size = { width: 0, height: 0 };

  follow({ padding, size }: ScrollPlan): void {
    if (JSON.stringify([padding, size]) === JSON.stringify([this.#padding, this.#size])) return;
    [this.#padding, this.#size] = [padding, size];
    this.invalidateMeasure();
  }

  protected override get insets(): Insets {
    return addInsets(super.insets, this.#padding);
  }

  protected override measure(): SizeHint {
    return padHint(this.#size, this.insets);
  }
}

/**
 * Takes the place of a window's content for as long as that does not fit, and scrolls it. Content that fits is its
 * parent's own child, with nothing between them to clip it or to stop Tab.
 */
export class ContentScroller extends Viewport {
  readonly #sheet = new Sheet();
  /** The size at which it last brought the focus into view. */
  #revealedAt: Size | undefined;

  constructor() {
    super();
    this.child = this.#sheet;
  }

  /** What it is scrolling, if anything. */
  get content(): Widget | undefined {
    return this.parent && this.#sheet.child;
  }

  /** `content` is mounted, and the first child of its parent. */
  scroll(content: Widget, plan: ScrollPlan): void {
    if (this.content !== content) {
      this.#revealedAt = undefined;
      content[NODE].parent!.insert(this[NODE], 0);
      moveNode(content[NODE], this.#sheet[NODE]);
    }
    this.#sheet.follow(plan);
    this.bounds = plan.bounds;
    // A change of size is passed on only through those that have been asked for theirs.
    for (let node = content[NODE]; node !== this[NODE].parent; node = node.parent!)
      node.sizeHint ??= node.widget.sizeHint;
  }

  /** Gives the content back to its parent, and leaves. */
  stop(): void {
    const [{ parent, stage }, { content }] = [this[NODE], this];
    if (!parent) return;
    const hadFocus = stage?.focus.node === this[NODE];
    if (content && stage) moveNode(content[NODE], parent);
    else if (content) parent.widget['addChild'](content, 0);
    parent.remove(this[NODE]);
    this.scrollTop = this.scrollLeft = 0;
    const canTake = (node: SceneNode): boolean => stage!.focus.canTake(node);
    if (hadFocus) stage.focus.moveTo(parent.subtree().find(canTake) ?? parent.lineage().find(canTake));
  }

  /** To the layout around it, it is the content. */
  protected override measure(): SizeHint {
    return this.content?.sizeHint ?? super.measure();
  }

  protected override layout(): void {
    super.layout();
    const { area } = this;
    if (area.width === this.#revealedAt?.width && area.height === this.#revealedAt.height) return;
    const stage = this[NODE].stage!;
    const lineage = stage.focus.node?.lineage() ?? [];
    const inside = lineage.slice(0, Math.max(0, lineage.indexOf(this[NODE])));
    // The focused widget is not in its place until all around it have been laid out.
    if (inside.some((node) => stage.awaitsLayout(node))) {
      this.invalidateLayout();
      return;
    }
    this.#revealedAt = area;
    const [focused] = inside;
    if (!focused) return;
    this.reveal(focused.widget);
    const spot = keyboardSpot(focused);
    if (spot) this.reveal(focused.widget, intersection(spot, focused.area()));
  }
}
