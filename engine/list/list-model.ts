import { HeightIndex } from './height-index.js';
import { ItemWalker, type ItemLinks } from './item-walker.js';
import { RangeSet } from './range-set.js';
import { RowWindow, type ItemHeights } from './row-window.js';
import { ItemStore, RangeStore } from './selection-store.js';
import { Selection } from './selection.js';

/** All that the list mathematics asks of the owner of the items. None of it may throw. */
export interface ListItems<Item> extends ItemLinks<Item> {
  readonly heights: ItemHeights<Item>;
  /** Given if the items carry their own selection. */
  readonly flags: { get(item: Item): boolean; set(item: Item, selected: boolean): void } | undefined;
}

/** Which rows will be selected and hidden once they are in a new order. */
export interface MovedState {
  readonly selected: RangeSet;
  readonly hidden: RangeSet;
  /** Whether the list's state is still what this was worked out from. */
  isCurrent(): boolean;
}

/** Everything that a list knows by row number, kept in step through edits. */
export class ListModel<Item> {
  readonly walker: ItemWalker<Item>;
  readonly heights = new HeightIndex();
  readonly window: RowWindow<Item>;
  readonly selection: Selection;
  readonly #items: ListItems<Item>;

  constructor(items: ListItems<Item>) {
    const { flags } = items;
    this.#items = items;
    this.walker = new ItemWalker(items);
    this.window = new RowWindow(this.walker, this.heights, items.heights);
    const store = flags
      ? new ItemStore(this.walker, flags.get.bind(flags), flags.set.bind(flags))
      : new RangeStore();
    this.selection = new Selection(store, this.heights);
    this.recount();
  }

  /** Takes the owner's word for the count. Rows that came or went without notice did so at the end. */
  recount(): void {
    const { walker } = this;
    const count = this.#items.count();
    if (count === undefined) return;
    walker.complete = true;
    const change = count - walker.count;
    if (change !== 0) this.splice(Math.min(count, walker.count), Math.max(0, -change), Math.max(0, change));
  }

  /** `removed` rows at `at` give way to `inserted` others. It reads no item, so it may come before the edit. */
  splice(at: number, removed: number, inserted: number): void {
    this.walker.splice(at, removed, inserted);
    this.heights.splice(at, removed, inserted);
    this.window.splice(at, removed, inserted);
    this.selection.splice(at, removed, inserted, this.walker.complete ? this.walker.count : Infinity);
  }

  /** `row` may have another height now, or be another item. It keeps its selection. */
  changed(row: number): void {
    this.walker.splice(row, 1, 1);
    this.heights.record(row, this.heights.estimate);
    this.window.remeasure(row);
  }

  /** Two rows trade places, and their state goes with them. */
  swap(a: number, b: number): void {
    const { store } = this.selection;
    const { hidden } = this.heights;
    const [aHidden, bHidden] = [hidden.has(a), hidden.has(b)];
    if (!this.#items.flags) {
      const [aSelected, bSelected] = [store.has(a), store.has(b)];
      store.set(a, bSelected);
      store.set(b, aSelected);
    }
    this.selection.renumber((row) => (row === a ? b : row === b ? a : row));
    this.setHidden(a, bHidden);
    this.setHidden(b, aHidden);
    this.changed(a);
    this.changed(b);
  }

  /** A row goes from one place to another, and its state with it. For lists that keep their own selection. */
  move(from: number, to: number): void {
    const { selection, heights } = this;
    const [selected, hidden] = [selection.store.has(from), heights.hidden.has(from)];
    for (const part of [heights, this.window, selection.store]) {
      part.splice(from, 1, 0);
      part.splice(to, 0, 1);
    }
    selection.store.set(to, selected);
    this.setHidden(to, hidden);
    selection.renumber((row) => {
      const without = row - Number(row > from);
      return row === from ? to : without + Number(without >= to);
    });
  }

  /** Whether the selected rows and the hidden ones make at most `ranges` ranges each, in whatever order the rows come. */
  stateIsSmall(ranges: number): boolean {
    const sets = [this.selection.store.read(), this.heights.hidden];
    return sets.every(({ size }) => Math.min(size, this.walker.count - size) <= ranges);
  }

  /** Works out, in steps, the state that `reorder(order)` needs. O(n). */
  *moveState(order: Uint32Array): Generator<undefined, MovedState, undefined> {
    const [selected, hidden] = [this.selection.store.read(), this.heights.hidden.clone()];
    return {
      selected: yield* selected.reordered(order),
      hidden: yield* hidden.reordered(order),
      isCurrent: () =>
        selected.isCloneOf(this.selection.store.read()) && hidden.isCloneOf(this.heights.hidden),
    };
  }

  /** Row `n` is now what row `order[n]` was, and state goes along. For lists that keep their own selection. O(n). */
  reorder(order: Uint32Array, state: MovedState): void {
    this.selection.store.write(state.selected);
    this.selection.renumber((row) => order.indexOf(row));
    this.heights.hidden = state.hidden;
    this.remeasure();
  }

  setHidden(row: number, hidden: boolean): void {
    this.heights.setHidden(row, row + 1, hidden);
    this.window.remeasure(row);
  }

  /** Any row may have another height now. */
  remeasure(): void {
    this.heights.forget();
    this.window.remeasure();
  }

  /** The list is another one altogether. */
  reset(): void {
    this.walker.reset();
    this.heights.hidden = new RangeSet();
    this.remeasure();
    this.window.toStart();
    if (!this.#items.flags) this.selection.clear();
    this.selection.renumber(() => undefined);
    this.recount();
  }
}
