import { checkBoolean, checkCount, checkObject, checkPositive } from '../../engine/check.js';
import type { WidgetEvent } from '../../engine/events.js';
import type { Rect } from '../../engine/geometry.js';
import type { Painter } from '../../engine/painter.js';
import type { Description } from '../../engine/semantics.js';
import type { CellStyle } from './cell-face.js';
import { ColumnList } from './column-list.js';
import type { ColumnListEvents, ColumnListOptions } from './column-options.js';
import type { RowState } from './list-options.js';
import { RowReorder, type Reorder } from './row-reorder.js';
import { checkRowSource, LINK, readCell, type RowSource, type SourceLink } from './row-source.js';

export interface VirtualBrowserOptions extends ColumnListOptions {
  readonly source: RowSource;
  /** Whether the user can ask to move rows, by dragging or with Alt+Up and Alt+Down. Default false. */
  readonly reorderable?: boolean;
}

export interface VirtualBrowserEvents extends ColumnListEvents {
  /** The user asks to move rows. Nothing changes until the source does. */
  readonly reorder: Reorder;
}

type LinkedSource = RowSource & { [LINK]?(list: VirtualBrowser): SourceLink };

/** A list or table over a source of any size. It asks only for the cells that it shows. */
export class VirtualBrowser extends ColumnList<VirtualBrowserEvents> {
  static override readonly styleName: string = 'VirtualBrowser';

  #source: LinkedSource;
  #link: SourceLink | undefined;
  #reorder: RowReorder | undefined;

  constructor(options: VirtualBrowserOptions) {
    super(checkObject('options', options));
    this.#source = checkRowSource(options.source);
    this.reorderable = options.reorderable ?? false;
    this.#link = this.#source[LINK]?.(this);
  }

  get reorderable(): boolean {
    return this.#reorder !== undefined;
  }

  set reorderable(reorderable: boolean) {
    if (checkBoolean('reorderable', reorderable) === this.reorderable) return;
    this.#reorder?.dispose();
    this.#reorder = undefined;
    if (!reorderable) return;
    this.#reorder = new RowReorder(this, (reorder) => {
      this.emit('reorder', reorder);
    });
  }

  get source(): RowSource {
    return this.#source;
  }

  /** A new source starts at the top, with nothing selected. */
  set source(source: RowSource) {
    this.#source = checkRowSource(source);
    this.#link?.close();
    this.#link = this.#source[LINK]?.(this);
    this.rowsReset();
  }

  text(row: number, column: number = 0): string {
    return this.cellText(this.checkRow(row), this.checkColumn(column));
  }

  /** Notice that the source has `count` new rows at `row`. The view and the selection stay on their rows. */
  rowsInserted(row: number, count: number = 1): void {
    this.spliceRows(row, 0, count);
  }

  /** Notice that the source has lost `count` rows at `row`. */
  rowsRemoved(row: number, count: number = 1): void {
    this.spliceRows(row, count, 0);
  }

  /** Notice that the source has other rows altogether. */
  rowsReset(): void {
    this.newList();
  }

  protected override itemCount(): number {
    return checkCount('source.size', this.#source.size);
  }

  /** @internal */
  protected override cellStyle(row: number, column: number): CellStyle | undefined {
    return this.#source.style?.(row, column);
  }

  /** @internal */
  protected override cellText(row: number, column: number): string {
    return readCell(this.#source, row, column);
  }

  /** @internal */
  protected override copiedCells(row: number): readonly string[] {
    if (this.#link?.describeRow(row)) throw new Error(`Cannot copy row ${row}: it has not been loaded`);
    return super.copiedCells(row);
  }

  protected override itemHeight(row: number): number {
    if (this.rowHeight !== undefined || !this.#source.height) return super.itemHeight(row);
    return checkPositive(`source.height(${row})`, this.#source.height(row));
  }

  protected override itemDraw(row: number, painter: Painter, rect: Rect, state: RowState): void {
    if (!this.#link?.drawRow(painter, row, rect)) super.itemDraw(row, painter, rect, state);
  }

  protected override layout(): void {
    this.#link?.beforeLayout();
    super.layout();
    this.#link?.afterLayout();
  }

  protected override draw(painter: Painter): void {
    super.draw(painter);
    this.#link?.drawOver(painter);
  }

  protected override handle(event: WidgetEvent): boolean {
    return this.#link?.handle(event) === true || super.handle(event);
  }

  protected override describe(): Description {
    const list = super.describe();
    return this.#link?.describe(list) ?? list;
  }

  protected override describeItem(row: number, bounds: Rect): Partial<Description> {
    return { ...super.describeItem(row, bounds), ...this.#link?.describeRow(row) };
  }
}
