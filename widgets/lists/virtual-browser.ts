import { checkCount, checkObject, checkPositive } from '../../engine/check.js';
import type { CellStyle } from './cell-face.js';
import { ColumnList } from './column-list.js';
import type { ColumnListOptions } from './column-options.js';
import { checkRowSource, readCell, type RowSource } from './row-source.js';

export interface VirtualBrowserOptions extends ColumnListOptions {
  readonly source: RowSource;
}

/** A list or table over a source of any size. It asks only for the cells that it shows. */
export class VirtualBrowser extends ColumnList {
  static override readonly styleName: string = 'VirtualBrowser';

  #source: RowSource;

  constructor(options: VirtualBrowserOptions) {
    super(checkObject('options', options));
    this.#source = checkRowSource(options.source);
  }

  get source(): RowSource {
    return this.#source;
  }

  /** A new source starts at the top, with nothing selected. */
  set source(source: RowSource) {
    this.#source = checkRowSource(source);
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

  protected override itemHeight(row: number): number {
    if (this.rowHeight !== undefined || !this.#source.height) return super.itemHeight(row);
    return checkPositive(`source.height(${row})`, this.#source.height(row));
  }
}
