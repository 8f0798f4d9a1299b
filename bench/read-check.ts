import { cellId } from './grid.js';
import type { Step } from './scenarios.js';

/**
 * Throws unless the cells of every step were read. `reads[i]` has the ids of the cells read between step `i`
 * and the next. A read may come one step late, because React renders after the frame that reports a scroll.
 */
export function checkReads(
  contender: string,
  steps: readonly Step[],
  reads: readonly (readonly number[])[],
): void {
  steps.forEach(({ cells }, index) => {
    const read = new Set(reads.slice(index, index + 2).flat());
    const missed = cells.find(({ row, column }) => !read.has(cellId(row, column)));
    if (missed !== undefined) {
      throw new Error(
        `${contender} did not read row ${missed.row}, column ${missed.column} for step ${index}, so its time does not count`,
      );
    }
  });
}
