import type { ListModel, MovedState } from '../../../../engine/list/list-model.js';
import { sortColumn, type Sorted, type SortRequest } from '../../../sorting/sort-column.js';
import type { SpanReader } from '../../../sorting/text-list.js';
import { finish, inChunks, type Work } from '../../../../engine/base/work.js';
import type { LineSnapshot } from '../lines/line-snapshot.js';
import { LineStore } from '../lines/line-store.js';

type Compare = (a: string, b: string) => number;

/** A sort of one column of a store. */
export interface LineSort extends Omit<SortRequest, 'count' | 'textOf' | 'rows' | 'conventions'> {
  /** Reads the column's cell from a stored line. */
  readonly readCell: SpanReader<string>;
  conventions(lines: LineSnapshot): ReturnType<SortRequest['conventions']>;
}

/** A store's lines in another order. Row `n` of `lines` is the store's row `order[n]`. */
export interface SortedLines {
  readonly lines: LineStore;
  readonly order: Uint32Array;
  /** Compares the texts of two cells as the sort did. Undefined if rows came too fast to be put in their places, and are last. */
  readonly compare: Compare | undefined;
  readonly fits: Sorted['fits'];
}

/** So many edits, or ranges of selected rows, can be dealt with in the step that swaps the order in. */
const [FEW_EDITS, FEW_RANGES] = [100, 5000];
/** After so many rounds of catching up, edits are coming faster than they can be placed. */
const MAX_ROUNDS = 5;
const CHUNK = 32;

function* sortAll(snapshot: LineSnapshot, sort: LineSort): Work<SortedLines> {
  const { rows, addresses } = yield* snapshot.inMemoryOrder();
  const { order, compare, fits } = yield* sortColumn({
    ...sort,
    count: snapshot.size,
    rows,
    textOf: (entry) => snapshot.pool.read(addresses[entry]!, sort.readCell),
    conventions: () => sort.conventions(snapshot),
  });
  return { lines: yield* LineStore.gather(snapshot, order), order, compare, fits };
}

/** Brings `sorted` up to date with the store's next snapshot: takes out the rows that have gone or changed, and puts the new in. */
function* catchUp(
  { lines, order: before, compare, fits }: SortedLines,
  snapshot: LineSnapshot,
  sort: LineSort,
): Work<SortedLines> {
  const rowNow = new Int32Array(before.length).fill(-1);
  const fresh: number[] = [];
  snapshot.trace((row, origin) => {
    if (origin < 0) fresh.push(row);
    else rowNow[origin] = row;
  });
  yield;
  const kept = new Uint32Array(snapshot.size - fresh.length);
  const gone: number[] = [];
  for (let at = 0; at < before.length; at++) {
    const row = rowNow[before[at]!]!;
    if (row < 0) gone.push(at - gone.length);
    else kept[at - gone.length] = row;
  }
  yield* inChunks(gone.length, CHUNK, (from, to) => {
    for (const at of gone.slice(from, to)) lines.remove(at);
  });

  const order = new Uint32Array(snapshot.size);
  const cellOf = (row: number): string => snapshot.pool.read(snapshot.addresses[row]!, sort.readCell);
  /** The first of `rows` from `low` up to `high` that `row` comes before. */
  const placeOf = (row: number, rows: ArrayLike<number>, low: number, high: number): number => {
    const text = cellOf(row);
    while (compare && low < high) {
      const middle = (low + high) >>> 1;
      if ((compare(cellOf(rows[middle]!), text) || rows[middle]! - row) < 0) low = middle + 1;
      else high = middle;
    }
    return high;
  };
  const ranked: number[] = [];
  yield* inChunks(fresh.length, CHUNK, (from, to) => {
    for (const row of fresh.slice(from, to)) ranked.splice(placeOf(row, ranked, 0, ranked.length), 0, row);
  });
  let taken = 0;
  yield* inChunks(ranked.length, CHUNK, (from, to) => {
    for (let index = from; index < to; index++) {
      const row = ranked[index]!;
      const place = placeOf(row, kept, taken, kept.length);
      order.set(kept.subarray(taken, place), taken + index);
      order[place + index] = row;
      lines.insertFrom(place + index, snapshot, row);
      taken = place;
    }
  });
  order.set(kept.subarray(taken), taken + ranked.length);
  return { lines, order, compare, fits };
}

/**
 * Sorts the lines of `store`, which may be edited at any pause, as may the selection in `model`. It sorts a snapshot, and then
 * catches up with the edits. `swap` gets the result in the last step, when nothing can have changed since.
 */
export function* sortLines<Item>(
  store: LineStore,
  model: ListModel<Item>,
  sort: LineSort,
  swap: (sorted: SortedLines, state: MovedState) => void,
): Work<void> {
  let seen = store.edits;
  let sorted = yield* sortAll(store.snapshot(), sort);
  let state: MovedState | undefined;
  function* update(isLast: boolean): Work<MovedState> {
    const edits = store.edits - seen;
    seen = store.edits;
    if (edits > FEW_EDITS && !isLast && 32 * edits > store.size)
      sorted = yield* sortAll(store.snapshot(), sort);
    else if (edits > 0)
      sorted = yield* catchUp(
        edits > FEW_EDITS && isLast ? { ...sorted, compare: undefined } : sorted,
        store.snapshot(),
        sort,
      );
    // State is by row, so it is of no use to work it out for rows that have been edited again.
    return (state = yield* model.moveState(seen === store.edits ? sorted.order : new Uint32Array()));
  }
  for (let round = 0; ; round++) {
    if (seen === store.edits && state?.isCurrent()) {
      swap(sorted, state);
      return;
    }
    const isQuick = store.edits - seen <= FEW_EDITS && model.stateIsSmall(FEW_RANGES);
    if (isQuick || round === MAX_ROUNDS) {
      const last = finish(update(true));
      swap(sorted, last);
      return;
    }
    yield* update(false);
  }
}
