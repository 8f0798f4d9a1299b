import { isOpaque } from '../../engine/color.js';
import type { WheelInput } from '../../engine/events.js';
import {
  clamp,
  EMPTY_RECT,
  intersection,
  isEmpty,
  sameRect,
  snap,
  toDevice,
  type Rect,
} from '../../engine/geometry.js';
import type { ListModel } from '../../engine/list/list-model.js';
import type { Slot } from '../../engine/list/row-window.js';
import { NODE } from '../../engine/widget.js';
import { Scrollbar } from '../valuators/scrollbar.js';
import type { ListCore } from './list-core.js';
import { ITEMS } from './guarded-items.js';
import { EMPTY_FRAME, planFrame, sameRequest, type FrameRequest, type ListFrame } from './list-frame.js';
import type { RowState } from './list-options.js';
import { PaintedRows } from './painted-rows.js';

/** How wide the marks are that stay at the sides of the view while rows scroll under them. */
export const EDGE_MARK = 2;
/** A list that does not know its count walks this far ahead, which is enough to size the thumb. */
const LOOK_AHEAD = 1024;
const COUNT_SLICE = 50_000;

/** A part of a row to repaint, in the coordinates that `itemDraw` gets. */
interface Span {
  readonly row: number;
  readonly x: number;
  readonly width: number;
}

/** A list's geometry: its frame, its two scroll positions, and the damage that follows from a change. */
export class ListView<Item> {
  frame: ListFrame = EMPTY_FRAME;
  readonly painted = new PaintedRows<Item>();
  readonly vertical = new Scrollbar({ orientation: 'vertical', visible: false, focusable: false });
  readonly horizontal = new Scrollbar({ orientation: 'horizontal', visible: false, focusable: false });
  scrollLeft = 0;
  contentWidth = 0;
  contentHeight = 0;
  hoveredRow: number | undefined;
  readonly #list: ListCore<Item>;
  readonly #model: () => ListModel<Item>;
  #paintedLeft = 0;
  #paintedWidth = 0;
  #reportedTop = 0;
  #widest = 0;
  #stale: Span[] = [];
  /** What `frame` was planned for. */
  #planned: FrameRequest | undefined;
  /** A scroll asked for before there was a view to scroll. */
  #deferred: (() => void) | undefined;
  /** What small wheel steps have not yet added up to a device pixel. */
  readonly #remainder = { x: 0, y: 0 };
  #counting = false;

  constructor(list: ListCore<Item>, model: () => ListModel<Item>) {
    this.#list = list;
    this.#model = model;
    this.vertical.on('change', ({ value }) => (list.scrollTop = value));
    this.horizontal.on('change', ({ value }) => (list.scrollLeft = value));
  }

  get maxScrollTop(): number {
    return Math.max(0, this.contentHeight - this.frame.interior.height);
  }

  get maxScrollLeft(): number {
    return Math.max(0, snap(this.contentWidth - this.frame.interior.width, this.#list['scale']));
  }

  /** Where a row in view is, in the list's coordinates. */
  boundsOf({ top, bottom }: Pick<Slot<Item>, 'top' | 'bottom'>): Rect {
    const scale = this.#list['scale'];
    const { x, y, width } = this.frame.interior;
    return { x, y: y + top / scale, width, height: (bottom - top) / scale };
  }

  /** The row in view at `y`, in the list's coordinates. */
  slotAt(y: number): Slot<Item> | undefined {
    const { interior } = this.frame;
    if (y < interior.y || y >= interior.y + interior.height) return undefined;
    const at = (y - interior.y) * this.#list['scale'];
    return this.#model().window.slots.find((slot) => at < slot.bottom);
  }

  /** Runs `move` on the rows as they are now or, if nothing shows yet, once something does. */
  scroll(move: () => void): void {
    this.#list['settle']();
    if (this.#list.app && !isEmpty(this.frame.interior)) {
      move();
      this.#model().window.fill();
    } else {
      this.#deferred = move;
    }
    this.#list['invalidateLayout']();
  }

  /** Scrolls by CSS pixels. Returns false if the view is at its end that way. */
  scrollBy(dx: number, dy: number): boolean {
    const { window } = this.#model();
    const scale = this.#list['scale'];
    const movesX = dx < 0 ? this.scrollLeft > 0 : dx > 0 && this.scrollLeft < this.maxScrollLeft;
    const movesY = dy < 0 ? !window.atStart : dy > 0 && !window.atEnd;
    if (!movesX && !movesY) return false;
    const whole = (axis: 'x' | 'y', distance: number): number => {
      const pixels = toDevice(distance + this.#remainder[axis], scale);
      this.#remainder[axis] += distance - pixels / scale;
      return pixels;
    };
    this.scroll(() => {
      if (movesX) this.scrollLeft = clamp(this.scrollLeft + whole('x', dx) / scale, 0, this.maxScrollLeft);
      if (movesY) window.scrollBy(whole('y', dy));
    });
    return true;
  }

  wheel({ deltaX, deltaY, unit, shift, ctrl, pointerType }: WheelInput): boolean {
    // Control with the wheel, which is also what a pinch sends, zooms the page.
    if (ctrl) return false;
    let [dx, dy] = shift && deltaX === 0 ? [deltaY, 0] : [deltaX, deltaY];
    // A finger is never quite straight, and a list that drifts sideways is hard to read.
    if (pointerType === 'touch')
      [dx, dy] =
        Math.abs(dx) > 2 * Math.abs(dy) ? [dx, 0] : Math.abs(dy) > 2 * Math.abs(dx) ? [0, dy] : [dx, dy];
    const { width, height } = this.frame.interior;
    // Browsers report three lines for a notch.
    const line = (this.#model().heights.estimate * this.#list['look'].wheelScrollLines) / 3;
    const [perX, perY] = { pixel: [1, 1], line: [line, line], page: [width, height] }[unit] as [
      number,
      number,
    ];
    return this.scrollBy(dx * perX, dy * perY);
  }

  damageSpan(row: number, x: number, width: number): void {
    const node = this.#list[NODE];
    const span = { row, x, width };
    // With nothing else pending the rows are where they were painted, and no layout is needed.
    if (!node.stage?.awaitsLayout(node)) this.#damageSpan(span);
    else if (this.painted.has(row)) this.#stale.push(span);
    // Far more spans than a view has cells: nobody is drawing frames.
    if (this.#stale.length > 4096) this.invalidate();
  }

  /** Everything is to be painted and measured again. */
  invalidate(): void {
    this.#stale = [];
    this.#widest = 0;
    this.painted.invalidate();
  }

  /** Works out what shows where, and declares the difference from what was painted. */
  layout(): void {
    const { window, walker, heights } = this.#model();
    const before = this.frame;
    const follows = this.#list.followTail && window.atEnd;
    this.#fit(follows);
    if (this.#deferred && !isEmpty(this.frame.interior)) {
      const move = this.#deferred;
      this.#deferred = undefined;
      move();
      this.#fit(false);
    }
    if (!walker.complete) this.#countOn();
    this.scrollLeft = clamp(snap(this.scrollLeft, this.#list['scale']), 0, this.maxScrollLeft);
    const { interior, vertical, horizontal } = this.frame;
    const top = window.atEnd ? this.maxScrollTop : window.offset;
    if (this.frame !== before) {
      placeBar(this.vertical, vertical);
      placeBar(this.horizontal, horizontal);
    }
    this.vertical.setRange(top, this.maxScrollTop, interior.height);
    this.horizontal.setRange(this.scrollLeft, this.maxScrollLeft, interior.width);
    this.vertical.lineSize = this.horizontal.lineSize = heights.estimate;

    const scrolled = window.offset !== this.#reportedTop || this.scrollLeft !== this.#paintedLeft;
    if (!sameRect(before.interior, interior)) {
      this.#list['damage']();
      this.painted.invalidate();
      this.#paintedLeft = this.scrollLeft;
    }
    if (scrolled) this.hoveredRow = undefined;
    this.#declareDamage();
    this.#reportedTop = window.offset;
    if (scrolled) this.#list['emit']('scroll', { scrollTop: window.offset, scrollLeft: this.scrollLeft });
  }

  /** The rows in view decide the scrollbars, and those decide the view, so this may take a second go. */
  #fit(toEnd: boolean): void {
    const list = this.#list;
    const { window, walker, heights } = this.#model();
    const scale = list['scale'];
    for (let pass = 0; pass < 3; pass++) {
      const { interior } = this.frame;
      window.resize(toDevice(interior.height, scale), scale);
      if (interior !== EMPTY_FRAME.interior) {
        if (toEnd) window.toEnd();
        window.fill();
      }
      walker.has((window.slots.at(-1)?.row ?? 0) + LOOK_AHEAD);
      this.contentHeight = list[ITEMS].fullHeight() ?? heights.offsetOf(walker.count);
      this.contentWidth = list[ITEMS].fullWidth() ?? this.#measureWidths(window.slots);
      if (pass === 2) return;
      const request = {
        area: list['area'],
        scale,
        look: list['look'],
        mode: list.scrollbars,
        headerHeight: list['headerHeight'],
        content: { width: this.contentWidth, height: this.contentHeight },
      };
      if (this.#planned && sameRequest(request, this.#planned)) return;
      this.frame = planFrame((this.#planned = request));
      if (interior !== EMPTY_FRAME.interior && sameRect(interior, this.frame.interior)) return;
    }
  }

  /** The widest row seen so far stands for the widest of all. */
  #measureWidths(slots: readonly Slot<Item>[]): number {
    for (const { item } of slots) {
      if (!this.painted.isValid(item)) this.#widest = Math.max(this.#widest, this.#list[ITEMS].width(item));
    }
    return this.#widest;
  }

  /** Finds the end of a list of unknown length in slices, between frames. */
  #countOn(): void {
    if (this.#counting) return;
    this.#counting = true;
    const done = this.#list['untilUnmount'](() => (this.#counting = false));
    this.#list['after'](0, () => {
      const { walker } = this.#model();
      walker.has(walker.count + COUNT_SLICE);
      done();
      this.#list['invalidateLayout']();
    });
  }

  #stateOf(row: number, ringShows: boolean): RowState {
    const { store, current } = this.#model().selection;
    return {
      selected: store.has(row),
      hovered: row === this.hoveredRow,
      focused: ringShows && row === current,
    };
  }

  #declareDamage(): void {
    const list = this.#list;
    const { interior } = this.frame;
    const { window } = this.#model();
    const options = { opaque: isOpaque(list['look'].color) };
    const ringShows = list['focusVisible'];
    const rowWidth = Math.max(this.contentWidth, interior.width);
    if (rowWidth !== this.#paintedWidth) this.painted.invalidate();
    this.#paintedWidth = rowWidth;
    const { shift, bands } = this.painted.update(
      window.slots.map((slot) => ({ slot, state: this.#stateOf(slot.row, ringShows) })),
    );
    const damage = (rect: Rect): void => {
      list['damage'](intersection(rect, interior));
    };

    if (this.scrollLeft !== this.#paintedLeft) {
      // A list with no rows may show a message, which does not scroll.
      if (window.slots.length === 0) damage(interior);
      const frozen = Math.min(interior.width, snap(list['frozenWidth'], list['scale']));
      for (const x of [interior.x, interior.x + interior.width - EDGE_MARK - 1]) {
        damage({ ...interior, x, width: EDGE_MARK + 1 });
      }
      const moving = { ...interior, x: interior.x + frozen, width: interior.width - frozen };
      list['scrollPixels'](moving, this.#paintedLeft - this.scrollLeft, 0, options);
      this.#paintedLeft = this.scrollLeft;
    }
    if (shift !== 0) list['scrollPixels'](interior, 0, shift / list['scale'], options);
    for (const band of bands) damage(this.boundsOf(band));
    for (const span of this.#stale.splice(0)) this.#damageSpan(span);
  }

  #damageSpan({ row, x, width }: Span): void {
    const { interior } = this.frame;
    const slot = this.#model().window.slotOf(row);
    const left = interior.x + x - (x < this.#list['frozenWidth'] ? 0 : this.scrollLeft);
    // Out of view there is nothing to paint, but a screen reader may be on the row.
    const { y, height } = slot ? this.boundsOf(slot) : EMPTY_RECT;
    this.#list['damage'](intersection({ x: left, y, width, height }, interior));
  }
}

function placeBar(bar: Scrollbar, bounds: Rect | undefined): void {
  bar.visible = bounds !== undefined;
  if (bounds) bar.bounds = bounds;
}
