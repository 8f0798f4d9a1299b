import { inChunks, type Work } from '../../engine/base/work.js';
import { RangeSet } from '../../engine/list/range-set.js';
import type { DirectoryEntry } from './file-system.js';
import { each } from './folder-work.js';

const CHUNK = 1024;

/** The rows of `after` that have the names of the `selected` rows of `before`, and the last of them. */
export function* keptSelection(
  selected: RangeSet,
  before: readonly DirectoryEntry[],
  after: readonly DirectoryEntry[],
): Work<{ readonly rows: RangeSet; readonly last: number | undefined }> {
  const names = new Set<string | undefined>();
  for (const { start, end } of selected.ranges()) {
    yield* inChunks(end - start, CHUNK, (from, to) => {
      for (let row = start + from; row < start + to; row++) names.add(before[row]?.name);
    });
  }
  const rows = new RangeSet();
  let [start, end] = [0, 0];
  yield* each(names.size > 0 ? after : [], ({ name }, row) => {
    if (!names.has(name)) return;
    if (row > end) {
      rows.set(start, end, true);
      start = row;
    }
    end = row + 1;
  });
  rows.set(start, end, true);
  return { rows, last: end > 0 ? end - 1 : undefined };
}
