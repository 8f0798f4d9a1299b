import { finish, inChunks, inSlices, type Work } from '../../engine/base/work.js';
import { mergeSort } from '../sorting/merge-sort.js';

/** A folder of no more entries than this is sorted or filtered in one step. */
const FEW_ENTRIES = 2000;
/** How many entries are handled between two pauses. */
const CHUNK = 256;

/** Does `work` on `count` entries: at once if they are few, and else in slices. Undefined if it stops being `wanted`. */
export function workOn<Result>(
  count: number,
  work: Work<Result>,
  wanted: () => boolean,
): Promise<Result | undefined> {
  return count > FEW_ENTRIES ? inSlices(work, wanted) : Promise.resolve(finish(work));
}

/** Calls `visit` for each of `items`, with pauses. */
export function each<Item>(items: readonly Item[], visit: (item: Item, index: number) => void): Work<void> {
  return inChunks(items.length, CHUNK, (from, to) => {
    for (let index = from; index < to; index++) visit(items[index]!, index);
  });
}

/** The `items` that pass `test`. */
export function* passing<Item>(items: readonly Item[], test: (item: Item) => boolean): Work<Item[]> {
  const passed: Item[] = [];
  yield* each(items, (item) => test(item) && passed.push(item));
  return passed;
}

/** A copy of `items` in the order of `compare`, which is given two of their indexes. */
export function* sortedBy<Item>(
  items: readonly Item[],
  compare: (a: number, b: number) => number,
): Work<Item[]> {
  const { order } = yield* mergeSort(
    new Uint32Array(items.length).map((_, index) => index),
    compare,
  );
  const sorted: Item[] = [];
  yield* each(items, (_, at) => sorted.push(items[order[at]!]!));
  return sorted;
}

/** The order of character codes. */
export function compareCodes(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
