import type { Disposer } from '../../engine/clock.js';
import type { DragOffer, DragSource } from '../../engine/drag/drag-input.js';
import type { KeyInput, WidgetEvent } from '../../engine/events.js';
import { clamp, containsPoint, type Point } from '../../engine/geometry.js';
import { RangeSet, type RowRange } from '../../engine/list/range-set.js';
import { NODE } from '../../engine/widget.js';
import { DragImage } from '../drag/drag-image.js';
import { DropMark } from '../drag/drop-mark.js';
import { ITEMS } from './guarded-items.js';
import { MODEL, VIEW } from './item-list.js';
import type { ListCore } from './list-core.js';

/** Rows that the user gathered in one place, keeping their order. */
export interface Reorder {
  /** Where they were, ascending. */
  readonly ranges: readonly RowRange[];
  /** The row of the first of them afterwards. */
  readonly to: number;
}

const LINE_WIDTH = 2;

/** Calls `move(from, to)` for each row, in an order in which no move disturbs those before it. @internal */
export function applyReorder({ ranges, to }: Reorder, move: (from: number, to: number) => void): void {
  const rows = ranges.flatMap(({ start, end }) =>
    Array.from({ length: end - start }, (_, index) => start + index),
  );
  for (const [index, row] of rows.entries()) if (row > to + index) move(row, to + index);
  for (let index = rows.length - 1; index >= 0; index--)
    if (rows[index]! < to + index) move(rows[index]!, to + index);
}

/** Lets the user rearrange a list's rows, by dragging them or with Alt and an arrow key. @internal */
export class RowReorder {
  readonly #list: ListCore<number>;
  readonly #reorder: (reorder: Reorder) => void;
  readonly #line = new DropMark('line');
  readonly #source: DragSource = { external: false, offer: (point) => this.#offer(point) };
  readonly #detach: Disposer;
  /** The row last pressed, which is what moves in a list that keeps no selection. */
  #pressedRow: number | undefined;
  /** The row that a drop would land before. */
  #gap: number | undefined;

  constructor(list: ListCore<number>, reorder: (reorder: Reorder) => void) {
    this.#list = list;
    this.#reorder = reorder;
    list[NODE].dragSources = [...list[NODE].dragSources, this.#source];
    this.#detach = list[NODE].attach((event) => this.#handle(event));
  }

  dispose(): void {
    const node = this.#list[NODE];
    node.dragSources = node.dragSources.filter((source) => source !== this.#source);
    this.#detach();
    this.#line.hide();
  }

  get #selects(): boolean {
    return this.#list.selection === 'single' || this.#list.selection === 'multi';
  }

  /** Read afresh each time, because the selection follows the rows if they change during a drag. */
  #rows(): RangeSet {
    const { selection, heights } = this.#list[MODEL];
    const rows = this.#selects ? selection.store.read() : new RangeSet();
    const row = this.#pressedRow;
    if (!this.#selects && row !== undefined && row < this.#list.size) rows.set(row, row + 1, true);
    for (const { start, end } of heights.hidden.ranges()) rows.set(start, end, false);
    return rows;
  }

  #rowAt(point: Point): number | undefined {
    return containsPoint(this.#list.interior, point) ? this.#list.rowAt(point.y) : undefined;
  }

  #offer(point: Point): DragOffer | undefined {
    const list = this.#list;
    const row = this.#rowAt(point);
    if (row === undefined) return undefined;
    // A finger has not selected anything yet.
    if (this.#selects && !list.isSelected(row)) list['userSelected'](list[MODEL].selection.only(row));
    const others = this.#rows().size - 1;
    const text = `${others > 0 ? `(${others + 1}) ` : ''}${list[ITEMS].text(row) ?? ''}`;
    return { data: {}, effects: ['move'], image: new DragImage(list, text) };
  }

  #handle(event: WidgetEvent): boolean {
    switch (event.type) {
      case 'pointerdown':
        this.#pressedRow = this.#rowAt(event);
        return false;
      case 'keydown':
        return this.#key(event);
      case 'dragenter':
      case 'dragover':
        if (event.source !== this.#list || !event.accept()) return false;
        this.#aim(event.y);
        return true;
      case 'dragleave':
      case 'drop': {
        const gap = this.#gap;
        this.#gap = undefined;
        this.#line.hide();
        if (event.type === 'dragleave' || gap === undefined) return false;
        this.#moveBefore(Math.min(gap, this.#list.size));
        return true;
      }
      default:
        return false;
    }
  }

  #aim(pointerY: number): void {
    const list = this.#list;
    const { interior } = list;
    const bottom = interior.y + interior.height;
    const y = clamp(pointerY, interior.y, bottom - 0.01);
    const slot = list[VIEW].slotAt(y) ?? list[MODEL].window.slots.at(-1);
    if (!slot) return;
    const row = list[VIEW].boundsOf(slot);
    const after = Number(y >= row.y + row.height / 2);
    this.#gap = slot.row + after;
    const top = clamp(row.y + after * row.height - LINE_WIDTH / 2, interior.y, bottom - LINE_WIDTH);
    this.#line.show(list, { ...interior, y: top, height: LINE_WIDTH });
  }

  #key({ key, alt, ctrl, meta, shift }: KeyInput): boolean {
    if (!alt || ctrl || meta || shift || (key !== 'ArrowUp' && key !== 'ArrowDown')) return false;
    const ranges = this.#selects ? [...this.#rows().ranges()] : [];
    const [first, last] = [ranges[0], ranges.at(-1)];
    if (!first || !last) return false;
    const { window } = this.#list[MODEL];
    const up = key === 'ArrowUp';
    const passed = (up ? window.shown(first.start - 1, -1) : window.shown(last.end, 1))?.row;
    if (passed === undefined) return true;
    this.#moveBefore(up ? passed : passed + 1);
    if (passed < this.#list.size) this.#list.scrollToRow(passed);
    return true;
  }

  #moveBefore(gap: number): void {
    const rows = this.#rows();
    const ranges = [...rows.ranges()];
    let to = gap;
    for (const { start, end } of rows.ranges(0, gap)) to -= Math.max(0, Math.min(end, gap) - start);
    if (ranges.length > 1 || (ranges.length === 1 && ranges[0]!.start !== to)) this.#reorder({ ranges, to });
  }
}
