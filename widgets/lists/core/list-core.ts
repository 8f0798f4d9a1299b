import { checkBoolean, checkChoice } from '../../../engine/base/check.js';
import type { WidgetEvent } from '../../../engine/events/widget-event.js';
import { subtract, type Rect } from '../../../engine/base/geometry.js';
import type { RowRange } from '../../../engine/list/range-set.js';
import { SELECTION_MODES, type SelectionMode } from '../../../engine/list/selection.js';
import type { Painter } from '../../../engine/paint/painter.js';
import type { Description } from '../../../engine/content/semantics.js';
import { pointIn } from '../../../engine/routing/deliver.js';
import type { SwipeAxis } from '../../../engine/tree/scene-node.js';
import { NODE } from '../../../engine/tree/widget.js';
import type { SizeHint } from '../../../engine/tree/size-hint.js';
import type { Look, StyleInit } from '../../../engine/style/style-values.js';
import { isOpaqueBox } from '../../theme/boxes.js';
import { drawList, type DrawnList } from './draw-list.js';
import { HOST, ITEMS, MODEL, VIEW } from './item-list.js';
import { ListFeatures } from './list-feature.js';
import { ListKeys } from './features/list-keys.js';
import { SELECT_WHENS, type SelectWhen, type ListEvents, type ListOptions } from './list-options.js';
import type { ListParts } from './list-parts.js';
import { ListPointer } from './features/list-pointer.js';
import { RowCopying } from './features/row-copying.js';
import { RowSearch } from './features/row-search.js';
import { ScrollingList } from './scrolling-list.js';

/** The key of what a list gives its features, for the lists built on this one. @internal */
export const PARTS = Symbol('parts');

/**
 * A scrolling, selectable list that stores nothing. A subclass says how to walk, measure and draw its
 * items, and gives notice when they change. Items are told apart by identity.
 */
export abstract class ListCore<Item, Events extends ListEvents = ListEvents> extends ScrollingList<
  Item,
  Events
> {
  static override readonly styleName: string = 'ListCore';
  /** Rows reach into the corners, so a list is square where other widgets are rounded. */
  static override readonly defaultStyle = ({ box }: Look): StyleInit => ({
    box: box === 'rounded' ? 'border' : box,
  });

  protected override focusable = true;
  /** @internal */
  readonly [PARTS]: ListParts<Item> = {
    list: this,
    host: this[HOST],
    view: this[VIEW],
    user: {
      selected: (changed) => this.userSelected(changed),
      released: () => this.userReleased(),
      activated: (row) => this.userActivated(row),
    },
    features: new ListFeatures(this),
    model: () => this[MODEL],
    items: () => this[ITEMS],
  };
  readonly #drawn: DrawnList<Item> = {
    host: this[HOST],
    view: this[VIEW],
    itemDraw: (item, painter, rect, state) => this.itemDraw(item, painter, rect, state),
  };
  #mode: SelectionMode;
  #when: SelectWhen = 'change';
  #selectIsDue = false;
  #measuredWith: Look | undefined;

  constructor(options: ListOptions = {}) {
    super(options);
    this.#mode = checkChoice('selection', options.selection ?? 'single', SELECTION_MODES);
    this.when = options.when ?? 'change';
    const parts = this[PARTS];
    const pointer = new ListPointer(parts);
    const node = this[NODE];
    node.menuRole = { aim: (request): void => pointer.aimMenu(pointIn(node, request)) };
    node.swipeAxis = (point): SwipeAxis | undefined =>
      this.#mode === 'momentary' && this[VIEW].maxScrollTop > 0
        ? 'rest'
        : pointer.clearsAt(point)
          ? 'none'
          : undefined;
    node.pointers = 'taps';
    parts.features.add(pointer);
    parts.features.add(new ListKeys(parts));
    parts.features.add(new RowSearch(parts));
    parts.features.add(
      new RowCopying(parts, {
        columns: (): number => this.copiedColumns,
        of: (item): readonly string[] => this.copiedCells(item),
      }),
    );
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

  get when(): SelectWhen {
    return this.#when;
  }

  set when(when: SelectWhen) {
    this.#when = checkChoice('when', when, SELECT_WHENS);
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

  /** @internal */
  protected get copiedColumns(): number {
    return 1;
  }

  /** What copying a row gives. @internal */
  protected copiedCells(item: Item): readonly string[] {
    return [this.itemText?.(item) ?? ''];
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
    this[PARTS].features.beforeLayout();
    const model = this[MODEL];
    const { vertical, horizontal } = this[VIEW];
    if (this.look !== this.#measuredWith) {
      this.#measuredWith = this.look;
      for (const bar of [vertical, horizontal]) bar.takeLook(this.look);
      this.remeasureRows();
    }
    model.recount();
    model.heights.estimate = this[ITEMS].estimate(model.walker.complete ? model.walker.count : undefined);
    this[VIEW].layout();
    this[PARTS].features.afterLayout();
  }

  protected override draw(painter: Painter): void {
    drawList(painter, this.#drawn);
    this[PARTS].features.drawOver(painter);
  }

  protected override handle(event: WidgetEvent): boolean {
    if (this[PARTS].features.handle(event)) return true;
    switch (event.type) {
      case 'wheel':
        return this[VIEW].wheel(event);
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
    return this[PARTS].features.describe({
      role: this.#mode === 'none' ? 'list' : 'listbox',
      count: walker.complete ? walker.count : undefined,
      multiselectable: this.#mode === 'multi',
      parts: window.slots.map((slot) => this.#describeRow(slot.row, slot.item, this[VIEW].boundsOf(slot))),
    });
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

  /** This list without the events that a subclass added. */
  // eslint-disable-next-line @typescript-eslint/prefer-return-this-type -- Widening the type is the point.
  get #plain(): ListCore<Item> {
    return this;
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
}
