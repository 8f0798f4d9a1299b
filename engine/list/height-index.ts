import { RangeSet } from './range-set.js';
import { RunTree } from './run-tree.js';

/** After this many measurements they are forgotten, so that endless scrolling does not grow the index. */
const MAX_MEASURED = 50_000;

/**
 * Where rows lie in a list. A row is as high as the estimate until it is measured, and only differences
 * from the estimate are stored. With r runs of such rows, every operation is O(log r).
 */
export class HeightIndex {
  /** Rows that take no room whatever they measure. Change it through `setHidden`. */
  hidden = new RangeSet();
  readonly #differences = new RunTree();
  #estimate = 1;
  #measured = 0;

  get estimate(): number {
    return this.#estimate;
  }

  /** A new estimate forgets all measurements. */
  set estimate(estimate: number) {
    if (estimate === this.#estimate) return;
    this.#estimate = estimate;
    this.forget();
  }

  /** The distance from the top of the list to the top of `row`. */
  offsetOf(row: number): number {
    return row * this.#estimate + this.#differences.sumBefore(row);
  }

  heightOf(row: number): number {
    return this.#estimate + this.#differences.valueAt(row);
  }

  /** The row that contains `y`, as if the list had no end. */
  rowAt(y: number): number {
    return this.#differences.seek(Math.max(0, y), this.#estimate);
  }

  /** The first row from `row` on, going by `step`, that is not known to take no room. It may be -1. */
  skipCollapsed(row: number, step: 1 | -1): number {
    if (row < 0) return -1;
    if (this.#differences.valueAt(row) !== -this.#estimate) return row;
    const run = this.#differences.runAt(row);
    return step > 0 ? run.end : run.start - 1;
  }

  record(row: number, height: number): void {
    if (height === this.heightOf(row) || this.hidden.has(row)) return;
    if (height > 0 && ++this.#measured > MAX_MEASURED) this.forget();
    this.#differences.fill(row, row + 1, height - this.#estimate);
  }

  setHidden(start: number, end: number, hidden: boolean): void {
    this.hidden.set(start, end, hidden);
    this.#differences.fill(start, end, hidden ? -this.#estimate : 0);
  }

  splice(at: number, removed: number, inserted: number): void {
    this.hidden.splice(at, removed, inserted);
    this.#differences.splice(at, removed, inserted);
  }

  /** Goes back to the estimate for all rows that are not hidden. */
  forget(): void {
    this.#measured = 0;
    this.#differences.clear();
    for (const { start, end } of this.hidden.ranges()) this.#differences.fill(start, end, -this.#estimate);
  }
}
