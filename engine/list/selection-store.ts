import type { ItemWalker } from './item-walker.js';
import { RangeSet } from './range-set.js';

/** Where a list keeps which rows are selected. */
export interface SelectionStore {
  has(row: number): boolean;
  set(row: number, selected: boolean): void;
  /** A copy that later changes do not touch. */
  read(): RangeSet;
  /** Takes `next` over, and returns whether anything changed. */
  write(next: RangeSet): boolean;
  splice(at: number, removed: number, inserted: number): void;
}

/** The list's own store: ranges, so that selecting everything takes constant time and memory. */
export class RangeStore implements SelectionStore {
  #rows = new RangeSet();

  has(row: number): boolean {
    return this.#rows.has(row);
  }

  set(row: number, selected: boolean): void {
    this.#rows.set(row, row + 1, selected);
  }

  read(): RangeSet {
    return this.#rows.clone();
  }

  write(next: RangeSet): boolean {
    const changed = !next.equals(this.#rows);
    this.#rows = next;
    return changed;
  }

  splice(at: number, removed: number, inserted: number): void {
    this.#rows.splice(at, removed, inserted);
  }
}

/** A flag on each of the owner's items. `read` and `write` are O(n), since any flag may have been set. */
export class ItemStore<Item> implements SelectionStore {
  readonly #walker: ItemWalker<Item>;
  readonly #get: (item: Item) => boolean;
  readonly #set: (item: Item, selected: boolean) => void;

  constructor(
    walker: ItemWalker<Item>,
    get: (item: Item) => boolean,
    set: (item: Item, selected: boolean) => void,
  ) {
    this.#walker = walker;
    this.#get = get;
    this.#set = set;
  }

  has(row: number): boolean {
    const item = this.#walker.itemAt(row);
    return item !== undefined && this.#get(item);
  }

  set(row: number, selected: boolean): void {
    const item = this.#walker.itemAt(row);
    if (item !== undefined && this.#get(item) !== selected) this.#set(item, selected);
  }

  read(): RangeSet {
    const rows = new RangeSet();
    const count = this.#walker.countAll();
    for (let start = 0; start < count;) {
      let end = start;
      while (end < count && this.has(end)) end++;
      rows.set(start, end, true);
      start = end + 1;
    }
    return rows;
  }

  write(next: RangeSet): boolean {
    const now = this.read();
    for (const row of now.rows()) if (!next.has(row)) this.set(row, false);
    for (const row of next.rows()) this.set(row, true);
    return !now.equals(next);
  }

  splice(): void {
    // The flags move with their items.
  }
}
