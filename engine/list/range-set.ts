import { RunTree } from './run-tree.js';

/** The rows from `start` up to but not including `end`. */
export interface RowRange {
  readonly start: number;
  readonly end: number;
}

/** A set of rows, kept as ranges. With r ranges it takes O(r) memory and a change takes O(log r). */
export class RangeSet {
  readonly #tree: RunTree;

  constructor(tree: RunTree = new RunTree()) {
    this.#tree = tree;
  }

  /** The number of rows. O(1). */
  get size(): number {
    return this.#tree.sum;
  }

  /** O(1). */
  clone(): RangeSet {
    return new RangeSet(this.#tree.clone());
  }

  has(row: number): boolean {
    return this.#tree.valueAt(row) !== 0;
  }

  set(start: number, end: number, member: boolean): void {
    if (end > start) this.#tree.fill(start, end, Number(member));
  }

  /** Renumbers the rows after `removed` rows at `at` gave way to `inserted` new ones, which are not members. */
  splice(at: number, removed: number, inserted: number): void {
    this.#tree.splice(at, removed, inserted);
  }

  /** Ascending and lazy. */
  *ranges(from: number = 0, to: number = Infinity): Generator<RowRange, void> {
    for (const { start, end } of this.#tree.runs(from, to)) yield { start, end };
  }

  /** The stretches between `from` and `to` that are not in the set. */
  *gaps(from: number, to: number): Generator<RowRange, void> {
    let start = from;
    for (const range of this.ranges(from, to)) {
      if (range.start > start) yield { start, end: range.start };
      start = range.end;
    }
    if (start < to) yield { start, end: to };
  }

  *rows(): Generator<number, void> {
    for (const { start, end } of this.ranges()) for (let row = start; row < end; row++) yield row;
  }

  /** The set after a shuffle in which row `order[n]` became row `n`. */
  reordered(order: Uint32Array): RangeSet {
    if (this.size === 0 || this.size === order.length) return this.clone();
    const was = new Uint8Array(order.length);
    for (const { start, end } of this.ranges()) was.fill(1, start, end);
    const rows = new RangeSet();
    for (let start = 0; start < order.length;) {
      let end = start;
      while (end < order.length && was[order[end]!]) end++;
      rows.set(start, end, true);
      start = end + 1;
    }
    return rows;
  }

  equals(other: RangeSet): boolean {
    if (this.size !== other.size) return false;
    for (const { start, end } of this.ranges()) {
      const run = other.#tree.runAt(start);
      if (run.value === 0 || run.end !== end) return false;
    }
    return true;
  }
}
