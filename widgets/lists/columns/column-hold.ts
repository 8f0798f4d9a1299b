import type { Column } from './column-layout.js';
import type { ColumnView } from './column-view.js';

/**
 * Keeps still what lies before a column that the user resizes, so that its edge goes where they put it: the flexible
 * columns, and the scroll position, which narrower content would pull back. It lasts until the view's width changes.
 */
export class ColumnHold {
  /** The widths at which flexible columns are held, by their number. */
  readonly #widths = new Map<number, number>();
  #scrollLeft = 0;
  /** Undefined until the view has been laid out for the last resize, which may have brought on a scrollbar. */
  #viewWidth: number | undefined;

  /** The user is about to resize `column`. */
  take(view: ColumnView, column: number): void {
    const { layout } = view;
    for (let before = 0; before < column; before++)
      if (typeof layout.columns[before]!.width !== 'number') this.#widths.set(before, layout.widthOf(before));
    this.#scrollLeft = view.scrollLeft;
    this.#viewWidth = undefined;
  }

  release(): void {
    this.#widths.clear();
    this.#scrollLeft = 0;
  }

  /** `columns` as they are to be laid out. */
  apply(columns: readonly Column[]): readonly Column[] {
    if (this.#widths.size === 0) return columns;
    return columns.map((column, index) => {
      const width = typeof column.width === 'number' ? undefined : this.#widths.get(index);
      return width === undefined ? column : { ...column, width };
    });
  }

  /** How wide the content must be for a view of `viewWidth` to stay where it is scrolled to. */
  leastContent(viewWidth: number): number {
    return this.#scrollLeft > 0 ? this.#scrollLeft + viewWidth : 0;
  }

  /** Hears of each layout. Returns whether it let go of something, which takes another layout. */
  follow(view: ColumnView, isDragging: boolean): boolean {
    if (this.#widths.size === 0 && this.#scrollLeft === 0) return false;
    if (isDragging || this.#viewWidth === undefined) this.#viewWidth = view.width;
    if (view.width !== this.#viewWidth) {
      this.release();
      return true;
    }
    // The empty room after the last column goes once it has been scrolled out of sight.
    if (this.#scrollLeft === 0 || view.scrollLeft > Math.max(0, view.layout.leastWidth - view.width))
      return false;
    this.#scrollLeft = 0;
    return true;
  }
}
