/** How a list's owner gives access to its items. None of these may throw. */
export interface ItemLinks<Item> {
  first(): Item | undefined;
  last(): Item | undefined;
  next(item: Item): Item | undefined;
  previous(item: Item): Item | undefined;
  /** Undefined if the owner does not know. */
  count(): number | undefined;
  readonly at: ((row: number) => Item | undefined) | undefined;
  readonly rowOf: ((item: Item) => number | undefined) | undefined;
}

interface Checkpoint<Item> {
  row: number;
  readonly item: Item;
}

/** Rows between two checkpoints. */
const STRIDE = 256;

/**
 * Gives row numbers to a chain of items. It remembers a checkpoint every few hundred rows that it has
 * walked, so a look-up walks at most about that far, and an edit costs O(n / 256).
 */
export class ItemWalker<Item> {
  /** The rows known to exist. */
  count = 0;
  /** Whether `count` is all of them. */
  complete = false;
  readonly #links: ItemLinks<Item>;
  /** Ascending by row. */
  #checkpoints: Checkpoint<Item>[] = [];
  readonly #byItem = new Map<Item, Checkpoint<Item>>();
  #cursor: Checkpoint<Item> | undefined;

  constructor(links: ItemLinks<Item>) {
    this.#links = links;
  }

  /** Walks on as far as `row` if it must. */
  has(row: number): boolean {
    if (row >= this.count && !this.complete) this.#walkTo(row);
    return row >= 0 && row < this.count;
  }

  /** O(n) the first time, if the owner does not know its count. */
  countAll(): number {
    this.has(Infinity);
    return this.count;
  }

  itemAt(row: number): Item | undefined {
    if (!this.has(row)) return undefined;
    return this.#links.at ? this.#links.at(row) : this.#walkTo(row);
  }

  /** Undefined if `item` is not in the list. */
  rowOf(item: Item): number | undefined {
    if (this.#links.rowOf) return this.#links.rowOf(item);
    const passed: Checkpoint<Item>[] = [];
    let steps = 0;
    let known = this.#known(item);
    for (let at = item; !known; known = this.#known(at)) {
      const previous = this.#links.previous(at);
      if (previous === undefined) {
        if (at !== this.#links.first()) return undefined;
        break;
      }
      at = previous;
      if (++steps % STRIDE === 0) passed.push({ row: -steps, item: at });
    }
    const row = (known?.row ?? 0) + steps;
    for (const checkpoint of passed.reverse()) this.#mark(row + checkpoint.row, checkpoint.item);
    if (!this.complete) this.count = Math.max(this.count, row + 1);
    return row;
  }

  /** Renumbers after `removed` rows at `at` gave way to `inserted` others. It reads no item. */
  splice(at: number, removed: number, inserted: number): void {
    if (at <= this.count) this.count = Math.max(at, this.count - removed) + inserted;
    this.#cursor = undefined;
    const checkpoints = this.#checkpoints;
    if (checkpoints.length === 0) return;
    const from = this.#search(at);
    for (const { item } of checkpoints.splice(from, this.#search(at + removed) - from))
      this.#byItem.delete(item);
    for (let index = from; index < checkpoints.length; index++) checkpoints[index]!.row += inserted - removed;
  }

  /** Forgets every item, and the count too unless `keepCount`. */
  reset(keepCount: boolean = false): void {
    this.#checkpoints = [];
    this.#byItem.clear();
    this.#cursor = undefined;
    if (!keepCount) [this.count, this.complete] = [0, false];
  }

  #known(item: Item): Checkpoint<Item> | undefined {
    return this.#cursor?.item === item ? this.#cursor : this.#byItem.get(item);
  }

  /** The index of the first checkpoint at or after `row`. */
  #search(row: number): number {
    let [low, high] = [0, this.#checkpoints.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#checkpoints[middle]!.row < row) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #mark(row: number, item: Item): void {
    const index = this.#search(row - STRIDE / 2);
    if ((this.#checkpoints[index]?.row ?? Infinity) <= row + STRIDE / 2) return;
    const checkpoint = { row, item };
    this.#checkpoints.splice(index, 0, checkpoint);
    this.#byItem.set(item, checkpoint);
  }

  #nearest(row: number): Checkpoint<Item> | undefined {
    const cursor = this.#cursor;
    if (cursor && Math.abs(cursor.row - row) <= 1) return cursor;
    const index = this.#search(row);
    const end = (at: number, item: Item | undefined): Checkpoint<Item> | undefined =>
      item === undefined ? undefined : { row: at, item };
    let nearest = end(0, this.#links.first());
    if (!nearest) return undefined;
    const last = this.complete ? end(this.count - 1, this.#links.last()) : undefined;
    for (const start of [this.#checkpoints[index - 1], this.#checkpoints[index], cursor, last]) {
      if (!start) continue;
      if (
        row === Infinity ? start.row > nearest.row : Math.abs(start.row - row) < Math.abs(nearest.row - row)
      )
        nearest = start;
    }
    return nearest;
  }

  #walkTo(row: number): Item | undefined {
    const start = this.#nearest(row);
    if (!start) {
      [this.count, this.complete] = [0, true];
      return undefined;
    }
    let { row: at, item } = start;
    const step = row > at ? 1 : -1;
    while (at !== row) {
      const next = step > 0 ? this.#links.next(item) : this.#links.previous(item);
      if (next === undefined) break;
      item = next;
      at += step;
      if (at % STRIDE === 0) this.#mark(at, item);
    }
    this.#cursor = { row: at, item };
    if (at < row) [this.count, this.complete] = [at + 1, true];
    else this.count = Math.max(this.count, at + 1);
    return at === row ? item : undefined;
  }
}
