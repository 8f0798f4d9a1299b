import { checkBoolean, checkChoice, checkCount, checkIndex, checkNumber } from '../../engine/check.js';
import type { CopyInput } from '../../engine/clipboard.js';
import type { WidgetEvent } from '../../engine/events.js';
import { subtract, type Rect } from '../../engine/geometry.js';
import { ListModel } from '../../engine/list/list-model.js';
import type { RowRange } from '../../engine/list/range-set.js';
import type { ScrollAlign } from '../../engine/list/row-window.js';
import { SELECTION_MODES, type SelectionMode } from '../../engine/list/selection.js';
import type { Painter } from '../../engine/painter.js';
import type { Description } from '../../engine/semantics.js';
import type { SizeHint } from '../../engine/size-hint.js';
import type { Look, StyleInit } from '../../engine/style-values.js';
import { NODE, Widget } from '../../engine/widget.js';
import { isOpaqueBox } from '../theme/boxes.js';
import { rowsToText } from './copy-rows.js';
import { drawList } from './draw-list.js';
import { GuardedItems, ITEMS } from './guarded-items.js';
import { ListKeys } from './list-keys.js';
import {
  SCROLLBAR_MODES,
  SELECT_WHENS,
  type SelectWhen,
  type ListEvents,
  type ListOptions,
  type RowState,
  type ScrollbarMode,
} from './list-options.js';
import { ListPointer } from './list-pointer.js';
import { ListView } from './list-view.js';

/** @internal */
export const ALIGNS: readonly ScrollAlign[] = ['nearest', 'top', 'middle', 'bottom'];

/** The key of a list's model, for the lists built on this one. @internal */
export const MODEL = Symbol('model');
/** The key of a list's view, for the lists built on this one. @internal */
export const VIEW = Symbol('view');

/**
 * A scrolling, selectable list that stores nothing. A subclass says how to walk, measure and draw its
 * items, and gives notice when they change. Items are told apart by identity.
 */
export abstract class ListCore<Item, Events extends ListEvents = ListEvents> extends Widget<Events> {
  static override readonly styleName: string = 'ListCore';
  /** Rows reach into the corners, so a list is square where other widgets are rounded. */
  static override readonly defaultStyle = ({ box }: Look): StyleInit => ({
    box: box === 'rounded' ? 'border' : box,
  });

  protected override focusable = true;
  /** @internal */
  readonly [VIEW]: ListView<Item> = new ListView(this.#plain, () => this[MODEL]);
  #items: GuardedItems<Item> | undefined;
  #model: ListModel<Item> | undefined;
  #input: { readonly keys: ListKeys<Item>; readonly pointer: ListPointer<Item> } | undefined;
  #mode: SelectionMode;
  #scrollbars: ScrollbarMode;
  #when: SelectWhen = 'change';
  #selectIsDue = false;
  #followTail = false;
  #measuredWith: Look | undefined;

  constructor(options: ListOptions = {}) {
    super(options);
    this.#mode = checkChoice('selection', options.selection ?? 'single', SELECTION_MODES);
    this.#scrollbars = checkChoice('scrollbars', options.scrollbars ?? 'both', SCROLLBAR_MODES);
    this.when = options.when ?? 'change';
    this.followTail = options.followTail ?? false;
    this[NODE].scrollArea = (): Rect => this.interior;
    this.addChild(this[VIEW].vertical);
    this.addChild(this[VIEW].horizontal);
  }

  protected abstract itemFirst(): Item | null | undefined;
  protected abstract itemNext(item: Item): Item | null | undefined;
  protected abstract itemPrev(item: Item): Item | null | undefined;
  /** Called only for rows in or next to the view. 0 hides the row. */
  protected abstract itemHeight(item: Item): number;
  /** The painter is clipped to the row, and its text colour suits `state`. */
  protected abstract itemDraw(item: Item, painter: Painter, rect: Rect, state: RowState): void;
  /** With `itemCount`, lets a jump near the end walk from there. */
  protected itemLast?(): Item | null | undefined;
  /** Saves the list from walking to the end to count. */
  protected itemCount?(): number;
  /** With `itemCount`, saves the list from walking at all. */
  protected itemAt?(row: number): Item | null | undefined;
  /** The inverse of `itemAt`, which saves notices from walking. */
  protected itemRow?(item: Item): number | undefined;
  /** A cheap guess at `itemHeight`, used for rows that a long scroll passes without showing. */
  protected itemQuickHeight?(item: Item): number;
  /** The list is as wide as the widest row that it has shown. */
  protected itemWidth?(item: Item): number;
  /** For type-ahead, copying and screen readers. */
  protected itemText?(item: Item): string | undefined;
  /** With `itemSelected`, keeps the selection in the items. Changing it then visits all of them. */
  protected itemSelect?(item: Item, selected: boolean): void;
  protected itemSelected?(item: Item): boolean;
  /** The height taken for rows not yet measured. Default: that of the first item. */
  protected incrHeight?(): number;
  /** The height of all rows, if it is known. */
  protected fullHeight?(): number | undefined;
  /** The width of the widest row, if it is known. */
  protected fullWidth?(): number | undefined;

  /** The number of rows. Without `itemCount`, the first call walks the whole list. */
  get size(): number {
    this[MODEL].recount();
    return this[MODEL].walker.countAll();
  }

  get selection(): SelectionMode {
    return this.#mode;
  }

  /** Changing the mode keeps as much of the selection as the new mode allows. */
  set selection(mode: SelectionMode) {
    const { selection } = this[MODEL];
    const { value } = selection;
    selection.mode = this.#mode = checkChoice('selection', mode, SELECTION_MODES);
    if (mode !== 'multi') this.value = mode === 'single' ? value : undefined;
  }

  get scrollbars(): ScrollbarMode {
    return this.#scrollbars;
  }

  set scrollbars(mode: ScrollbarMode) {
    this.#scrollbars = checkChoice('scrollbars', mode, SCROLLBAR_MODES);
    this.invalidateLayout();
  }

  get when(): SelectWhen {
    return this.#when;
  }

  set when(when: SelectWhen) {
    this.#when = checkChoice('when', when, SELECT_WHENS);
  }

  get followTail(): boolean {
    return this.#followTail;
  }

  set followTail(follow: boolean) {
    this.#followTail = checkBoolean('followTail', follow);
  }

  /** The selected row. Of several, the current row if it is one of them, or else the first. */
  get value(): number | undefined {
    return this[MODEL].selection.value;
  }

  set value(row: number | undefined) {
    if (row === undefined) this[MODEL].selection.clear();
    else this[MODEL].selection.only(this.checkRow(row));
    this.invalidateLayout();
  }

  /** The row that keys start from. */
  get currentRow(): number | undefined {
    return this[MODEL].selection.current;
  }

  set currentRow(row: number | undefined) {
    this[MODEL].selection.current = row === undefined ? undefined : this.checkRow(row);
    this.invalidateLayout();
  }

  get selectedCount(): number {
    return this[MODEL].selection.store.read().size;
  }

  /** In CSS pixels, on whole device pixels. It counts rows never shown at their estimated height. */
  get scrollTop(): number {
    this.settle();
    return this[MODEL].window.offset;
  }

  set scrollTop(y: number) {
    if (Math.abs(y) !== Infinity) checkNumber('scrollTop', y);
    this[VIEW].scroll(() => {
      const { window, walker } = this[MODEL];
      if (y === Infinity || (y > 0 && walker.complete && y >= this[VIEW].maxScrollTop)) window.toEnd();
      else window.scrollTo(y);
    });
  }

  get scrollLeft(): number {
    this.settle();
    return this[VIEW].scrollLeft;
  }

  set scrollLeft(x: number) {
    this[VIEW].scrollLeft = Math.max(
      0,
      x === Infinity ? Number.MAX_SAFE_INTEGER : checkNumber('scrollLeft', x),
    );
    this.invalidateLayout();
  }

  /** The height of all rows, those never shown at their estimate. */
  get scrollHeight(): number {
    this.settle();
    return this[ITEMS].fullHeight() ?? this[MODEL].heights.offsetOf(this.size);
  }

  get scrollWidth(): number {
    this.settle();
    return Math.max(this[VIEW].contentWidth, this[VIEW].frame.interior.width);
  }

  /** The first row in view, or undefined if there is none. */
  get topRow(): number | undefined {
    this.settle();
    return this[MODEL].window.slots[0]?.row;
  }

  set topRow(row: number | undefined) {
    if (row !== undefined) this.scrollToRow(row, 'top');
  }

  get bottomRow(): number | undefined {
    this.settle();
    return this[MODEL].window.slots.at(-1)?.row;
  }

  get topItem(): Item | undefined {
    this.settle();
    return this[MODEL].window.slots[0]?.item;
  }

  /** Where the rows show: inside the border, header and scrollbars. In the list's own coordinates. */
  get interior(): Rect {
    this.settle();
    return this[VIEW].frame.interior;
  }

  /** Like the other changes from code, it sends no `select` event. Returns whether anything changed. */
  select(row: number, selected: boolean = true): boolean {
    this.invalidateLayout();
    return this[MODEL].selection.set(this.checkRow(row), checkBoolean('selected', selected));
  }

  /** Selects every row that is not hidden, in constant time and memory. */
  selectAll(): boolean {
    if (this.#mode !== 'multi')
      throw new Error(`selectAll needs selection 'multi', but it is '${this.#mode}'`);
    this.invalidateLayout();
    return this[MODEL].selection.all(this.size);
  }

  deselectAll(): boolean {
    this.invalidateLayout();
    return this[MODEL].selection.clear();
  }

  isSelected(row: number): boolean {
    return this[MODEL].selection.store.has(this.checkRow(row));
  }

  /** Ascending and lazy, over the selection as it was at the call. */
  selectedRows(): IterableIterator<number> {
    this[MODEL].recount();
    return this[MODEL].selection.store.read().rows();
  }

  selectedRanges(): IterableIterator<RowRange> {
    this[MODEL].recount();
    return this[MODEL].selection.store.read().ranges();
  }

  scrollToRow(row: number, align: ScrollAlign = 'nearest'): void {
    this.checkRow(row);
    checkChoice('align', align, ALIGNS);
    this[VIEW].scroll(() => {
      this[MODEL].window.reveal(row, align);
    });
  }

  /** Relative to the canvas. For a row out of view, where it would be. */
  rowBounds(row: number): Rect {
    this.checkRow(row);
    this.settle();
    const { window, heights } = this[MODEL];
    const top = (heights.offsetOf(row) - window.offset) * this.scale;
    const slot = window.slotOf(row) ?? { top, bottom: top + heights.heightOf(row) * this.scale };
    return this.toCanvas(this[VIEW].boundsOf(slot));
  }

  /** The row in view at `y`, in the list's own coordinates. */
  rowAt(y: number): number | undefined {
    this.settle();
    return this[VIEW].slotAt(checkNumber('y', y))?.row;
  }

  /** The item in view at `y`, in the list's own coordinates. */
  findItem(y: number): Item | undefined {
    this.settle();
    return this[VIEW].slotAt(checkNumber('y', y))?.item;
  }

  /** Scrolls `item` into view. */
  display(item: Item, align: ScrollAlign = 'nearest'): void {
    this.scrollToRow(this.#rowOf('display', item), align);
  }

  /** Whether any of `item` is in view. */
  displayed(item: Item): boolean {
    this.settle();
    return this[MODEL].window.slots.some((slot) => slot.item === item);
  }

  /** Notice that `item` goes in before `before`, or at the end if that is undefined. Give it just before or after. */
  inserting(before: Item | null | undefined, item: Item): void {
    this.#edit(() => {
      const { walker } = this[MODEL];
      let previous = before === undefined || before === null ? undefined : this[ITEMS].previous(before);
      if (previous === item) previous = this[ITEMS].previous(item);
      if (before !== undefined && before !== null) {
        this[MODEL].splice(previous === undefined ? 0 : this.#rowOf('inserting', previous) + 1, 0, 1);
      } else if (walker.complete) {
        this[MODEL].splice(walker.count, 0, 1);
      }
    });
  }

  /** Notice that `item` is about to be taken out. Give it before. */
  deleting(item: Item): void {
    this.#edit(() => {
      this[MODEL].splice(this.#rowOf('deleting', item), 1, 0);
    }, item);
  }

  /** Notice that `next` is about to take the place and the selection of `item`. Give it before. */
  replacing(item: Item, next: Item): void {
    this.#edit(() => {
      this[MODEL].changed(this.#rowOf('replacing', item));
      this[VIEW].painted.invalidateItem(next);
    }, item);
  }

  /** Notice that two items are about to trade places. Give it before. */
  swapping(a: Item, b: Item): void {
    this.#edit(() => {
      this[MODEL].swap(this.#rowOf('swapping', a), this.#rowOf('swapping', b));
    });
  }

  /** Notice that all items were replaced. The list goes to the top and forgets its selection. */
  newList(): void {
    this.#edit(() => {
      this[MODEL].reset();
      this.#remeasure();
    });
  }

  /** Notice that `item` looks different now, or has another height. */
  redrawLine(item: Item): void {
    this.#edit(() => {
      const row = this[MODEL].walker.rowOf(item);
      if (row !== undefined) this[MODEL].changed(row);
    }, item);
  }

  /** Notice that any item may look different now, or have another height. */
  redrawLines(): void {
    this.#edit(() => {
      this.#remeasure();
    });
  }

  /** Notice by number, for items that are known by their row: `removed` rows at `row` gave way to `inserted` new ones. */
  protected spliceRows(row: number, removed: number, inserted: number): void {
    this.#edit(() => {
      const { count } = this[MODEL].walker;
      checkIndex('row', row, count, true);
      checkCount('count', inserted);
      if (row + checkCount('count', removed) > count) {
        throw new RangeError(`Cannot remove ${removed} rows from row ${row} on: the size is ${count}`);
      }
      this[MODEL].splice(row, removed, inserted);
      this[VIEW].painted.invalidate(row);
    });
  }

  /** Returns `row`, or throws a RangeError that names it and the size. */
  protected checkRow(row: number): number {
    const { walker } = this[MODEL];
    this[MODEL].recount();
    return Number.isInteger(row) && walker.has(row) ? row : checkIndex('row', row, walker.countAll());
  }

  /** @internal */
  protected get copiedColumns(): number {
    return 1;
  }

  /** What copying a row gives. @internal */
  protected copiedCells(item: Item): readonly string[] {
    return [this.itemText?.(item) ?? ''];
  }

  /** Room kept above the rows for a header. @internal */
  protected get headerHeight(): number {
    return 0;
  }

  /** How much of each row's start stays put when the rest scrolls sideways. @internal */
  protected get frozenWidth(): number {
    return 0;
  }

  /** The user did something to the selection. @internal */
  protected userSelected(changed: boolean): void {
    this.invalidateLayout();
    this.#selectIsDue ||= changed;
    if (this.#when === 'change') this.sendSelect();
  }

  /** The user let go of a button or a key. @internal */
  protected userReleased(): void {
    if (this.#when === 'release') this.sendSelect();
  }

  /** Sends the `select` event, if one is due. @internal */
  protected sendSelect(): void {
    if (!this.#selectIsDue) return;
    this.#selectIsDue = false;
    this.emitSelect(this.value);
  }

  /** @internal */
  protected emitSelect(row: number | undefined): void {
    this.#plain.emit('select', { row });
  }

  /** @internal */
  protected userActivated(row: number): void {
    this.sendSelect();
    this.#plain.emit('activate', { row });
  }

  protected override get opaque(): boolean {
    return isOpaqueBox(this.look.box, this.look.color);
  }

  protected override measure(): SizeHint {
    return { width: 240, height: 160, minWidth: 48, minHeight: 48, stretchX: 1, stretchY: 1 };
  }

  protected override layout(): void {
    const model = this[MODEL];
    const { vertical, horizontal } = this[VIEW];
    if (this.look !== this.#measuredWith) {
      this.#measuredWith = this.look;
      for (const bar of [vertical, horizontal]) bar.takeLook(this.look);
      this.#remeasure();
    }
    model.recount();
    model.heights.estimate = this[ITEMS].estimate(model.walker.complete ? model.walker.count : undefined);
    this[VIEW].layout();
  }

  protected override draw(painter: Painter): void {
    drawList(painter, this.#plain, this[VIEW]);
  }

  protected override handle(event: WidgetEvent): boolean {
    switch (event.type) {
      case 'copy':
        return this.#copy(event);
      case 'wheel':
        return this[VIEW].wheel(event);
      case 'keydown':
      case 'keyup':
        return this.#controls.keys.handle(event);
      case 'pointerdown':
      case 'pointermove':
      case 'pointerup':
      case 'pointercancel':
        return this.#controls.pointer.handle(event);
      case 'pointerleave':
        this.#controls.pointer.hover(undefined);
        return false;
      case 'mount':
      case 'metrics':
        this.#measuredWith = undefined;
        return false;
      case 'focus':
      case 'blur':
      case 'focusring':
        if (event.type === 'blur' && this.#mode === 'momentary')
          this.userSelected(this[MODEL].selection.clear());
        for (const side of subtract(this.area, this[VIEW].frame.inner)) this.damage(side);
        this.invalidateLayout();
        return false;
      default:
        return false;
    }
  }

  protected override describe(): Description {
    const { window, walker } = this[MODEL];
    return {
      role: this.#mode === 'none' ? 'list' : 'listbox',
      count: walker.complete ? walker.count : undefined,
      multiselectable: this.#mode === 'multi',
      parts: window.slots.map((slot) => this.#describeRow(slot.row, slot.item, this[VIEW].boundsOf(slot))),
    };
  }

  /** @internal */
  protected override describeOutOfView(): Description | undefined {
    const { window, walker, selection } = this[MODEL];
    const row = selection.current;
    const item = row === undefined || window.slotOf(row) ? undefined : walker.itemAt(row);
    if (row === undefined || item === undefined) return undefined;
    // It is put at the edge that it left by, because its true place can be too far for a page's coordinates.
    const { interior } = this[VIEW].frame;
    const y = interior.y + (row < (window.slots[0]?.row ?? 0) ? 0 : interior.height);
    return this.#describeRow(row, item, { ...interior, y, height: 0 });
  }

  /** @internal */
  protected override goToPart({ row }: Description): void {
    if (row === undefined || !this[MODEL].walker.has(row)) return;
    if (this.#mode !== 'none') this.currentRow = row;
    this.scrollToRow(row);
  }

  /** What to add to, or change in, the description of a row that lies at `bounds`. */
  protected describeItem(item: Item, _bounds: Rect): Partial<Description> {
    return { name: this[ITEMS].text(item) };
  }

  /** Made on first use, because a subclass's own fields do not exist yet while this class is constructed. @internal */
  get [ITEMS](): GuardedItems<Item> {
    return (this.#items ??= new GuardedItems(this.#plain));
  }

  /** @internal */
  get [MODEL](): ListModel<Item> {
    if (!this.#model) {
      this.#model = new ListModel(this[ITEMS]);
      this.#model.selection.mode = this.#mode;
    }
    return this.#model;
  }

  /** This list without the events that a subclass added. */
  // eslint-disable-next-line @typescript-eslint/prefer-return-this-type -- Widening the type is the point.
  get #plain(): ListCore<Item> {
    return this;
  }

  get #controls(): { readonly keys: ListKeys<Item>; readonly pointer: ListPointer<Item> } {
    return (this.#input ??= {
      keys: new ListKeys(this.#plain, this[MODEL], this[VIEW]),
      pointer: new ListPointer(this.#plain, this[MODEL], this[VIEW]),
    });
  }

  #describeRow(row: number, item: Item, bounds: Rect): Description {
    const { walker, selection } = this[MODEL];
    const selects = this.#mode !== 'none';
    return {
      role: selects ? 'option' : 'listitem',
      bounds,
      row,
      index: row,
      count: walker.complete ? walker.count : undefined,
      selected: selects ? selection.store.has(row) : undefined,
      focused: this.focused && row === selection.current,
      ...this.describeItem(item, bounds),
    };
  }

  #copy(event: CopyInput): boolean {
    const { selection, heights, walker } = this[MODEL];
    const rows = selection.store.read();
    for (const { start, end } of heights.hidden.ranges()) rows.set(start, end, false);
    if (rows.size === 0 || !this.itemText) return false;
    event.write({
      text: rowsToText(rows, this.copiedColumns, (row) => this.copiedCells(walker.itemAt(row)!)),
    });
    return true;
  }

  #rowOf(method: string, item: Item): number {
    const row = this[MODEL].walker.rowOf(item);
    if (row === undefined) throw new RangeError(`${method} was given an item that is not in the list`);
    return row;
  }

  /** A list that has not looked at its items yet has nothing to bring up to date. */
  #edit(apply: () => void, stale?: Item): void {
    this.invalidateLayout();
    if (!this.#model) return;
    apply();
    if (stale !== undefined) this[VIEW].painted.invalidateItem(stale);
  }

  #remeasure(): void {
    this[ITEMS].forgetEstimate();
    this[MODEL].remeasure();
    this[VIEW].invalidate();
  }
}
