/** One of a parent's children that has state of its own. The links and sums belong to `SparseChildren`. */
export abstract class Entry {
  left: Entry | undefined;
  right: Entry | undefined;
  up: Entry | undefined;
  /** How many plain children lie between the entry before and this one. */
  gap = 0;
  /** Children, rows and hidden children in this entry's splay subtree, gaps included. */
  spanSum = 1;
  rowSum = 1;
  hiddenSum = 0;
  /** The rows that this child takes, as last told to `weigh`. */
  rows = 1;
}

/** What lies before a child, among its siblings. */
export interface Position<Child> {
  readonly index: number;
  readonly row: number;
  readonly hiddenBefore: number;
  /** Undefined for a plain child. */
  readonly entry: Child | undefined;
}

function total(entry: Entry): void {
  const { left, right, gap, rows } = entry;
  entry.spanSum = gap + 1 + (left?.spanSum ?? 0) + (right?.spanSum ?? 0);
  entry.rowSum = gap + rows + (left?.rowSum ?? 0) + (right?.rowSum ?? 0);
  entry.hiddenSum = Number(rows === 0) + (left?.hiddenSum ?? 0) + (right?.hiddenSum ?? 0);
}

function rotate(entry: Entry): void {
  const above = entry.up!;
  const top = above.up;
  const inner = above.left === entry ? entry.right : entry.left;
  if (above.left === entry) [above.left, entry.right] = [inner, above];
  else [above.right, entry.left] = [inner, above];
  if (inner) inner.up = above;
  above.up = entry;
  entry.up = top;
  if (top?.left === above) top.left = entry;
  else if (top) top.right = entry;
  total(above);
  total(entry);
}

/**
 * The few children of one parent that are not plain rows. It is a splay tree of gaps, so an edit renumbers
 * nothing, each call takes amortised logarithmic time, and neighbours are found in constant time.
 */
export class SparseChildren<Child extends Entry> {
  #top: Entry | undefined;

  get isEmpty(): boolean {
    return !this.#top;
  }

  /** How many more rows there are than children. */
  get extraRows(): number {
    return this.#top ? this.#top.rowSum - this.#top.spanSum : 0;
  }

  get hiddenCount(): number {
    return this.#top?.hiddenSum ?? 0;
  }

  positionOf(entry: Child): Position<Child> {
    const { left, gap } = this.#splay(entry);
    const [index, row] = [(left?.spanSum ?? 0) + gap, (left?.rowSum ?? 0) + gap];
    return { index, row, hiddenBefore: left?.hiddenSum ?? 0, entry };
  }

  atIndex(index: number): Position<Child> {
    return this.#plainOrEntry(this.#from(index, false), index, 'index');
  }

  /** The child whose rows include `row`. */
  atRow(row: number): Position<Child> {
    return this.#plainOrEntry(this.#from(row, true), row, 'row');
  }

  weigh(entry: Child, rows: number): void {
    if (entry.rows === rows) return;
    this.#splay(entry).rows = rows;
    total(entry);
  }

  /** Makes `entry`, which must be new, stand for the plain child at `index`. */
  add(index: number, entry: Child): void {
    const next = this.#from(index, false);
    entry.left = next ? next.left : this.#top;
    entry.gap = index - (entry.left?.spanSum ?? 0);
    if (entry.left) entry.left.up = entry;
    if (next) {
      next.gap -= entry.gap + 1;
      [next.left, next.up, entry.right] = [undefined, entry, next];
      total(next);
    }
    total(entry);
    this.#top = entry;
  }

  /** Makes a plain child of `entry`. */
  delete(entry: Child): void {
    const { left, right, gap } = this.#splay(entry);
    entry.left = entry.right = undefined;
    if (left) left.up = undefined;
    this.#top = left;
    if (!right) return;
    right.up = undefined;
    let next = right;
    while (next.left) next = next.left;
    this.#splay(next).gap += gap + 1;
    next.left = left;
    if (left) left.up = next;
    total(next);
  }

  /** `removed` children at `index` give way to `inserted` plain ones. Returns the entries that went. */
  splice(index: number, removed: number, inserted: number): Child[] {
    const gone: Child[] = [];
    let next = this.#from(index, false);
    for (; next && this.positionOf(next).index < index + removed; next = this.#from(index, false)) {
      gone.push(next);
      this.delete(next);
    }
    if (next) {
      next.gap += inserted - removed;
      total(next);
    }
    return gone;
  }

  /** Counts back from `next` to a plain child, or on from the last entry if there is no `next`. */
  #plainOrEntry(next: Child | undefined, at: number, unit: 'index' | 'row'): Position<Child> {
    const top = this.#top;
    const known = next
      ? this.positionOf(next)
      : { index: top?.spanSum ?? 0, row: top?.rowSum ?? 0, hiddenBefore: this.hiddenCount, entry: undefined };
    const step = at - known[unit];
    if (next && step >= 0) return known;
    return {
      index: known.index + step,
      row: known.row + step,
      hiddenBefore: known.hiddenBefore,
      entry: undefined,
    };
  }

  /** The first entry that ends after `at`, brought to the top. */
  #from(at: number, inRows: boolean): Child | undefined {
    let [found, last]: (Entry | undefined)[] = [];
    for (let entry = this.#top, start = 0; entry;) {
      last = entry;
      const { left, gap, rows } = entry;
      const end = start + gap + (inRows ? (left?.rowSum ?? 0) + rows : (left?.spanSum ?? 0) + 1);
      if (end > at) found = entry;
      else start = end;
      entry = end > at ? left : entry.right;
    }
    // The deepest entry visited pays for the search.
    if (last) this.#splay(last);
    return found && (this.#splay(found) as Child);
  }

  #splay(entry: Entry): Entry {
    for (let above = entry.up; above; above = entry.up) {
      if (above.up) rotate((above.up.left === above) === (above.left === entry) ? above : entry);
      rotate(entry);
    }
    return (this.#top = entry);
  }
}
