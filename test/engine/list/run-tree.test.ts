import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HeightIndex } from '../../../engine/list/height-index.js';
import { RangeSet } from '../../../engine/list/range-set.js';
import { RunTree } from '../../../engine/list/run-tree.js';

test('a run tree behaves as an array does, and joins equal neighbours', () => {
  const splice = fc.tuple(fc.nat(40), fc.nat(8), fc.nat(8), fc.integer({ min: -2, max: 2 }));
  fc.assert(
    fc.property(fc.array(splice, { maxLength: 30, size: 'max' }), (splices) => {
      const tree = new RunTree();
      const values = new Array(600).fill(0);
      for (const [at, removed, inserted, value] of splices) {
        tree.splice(at, removed, inserted, value);
        values.splice(at, removed, ...new Array(inserted).fill(value));
      }
      const shown = values.slice(0, 100);
      const sums = shown.map((_, index) => values.slice(0, index).reduce((a, b) => a + b, 0));
      expect(shown.map((_, index) => tree.runAt(index).value)).toEqual(shown);
      expect(shown.map((_, index) => tree.valueAt(index))).toEqual(shown);
      expect(shown.map((_, index) => tree.sumBefore(index))).toEqual(sums);
      expect(shown.map((_, index) => tree.seek(3 * index + sums[index] + 0.5, 3))).toEqual([...shown.keys()]);
      const changes = values.filter((value, index) => index > 0 && value !== values[index - 1]).length;
      expect(tree.runCount).toBe(changes);
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('a clone is not touched by later changes', () => {
  const rows = new RangeSet();
  rows.set(0, 1e12, true);
  const before = rows.clone();
  rows.set(5, 7, false);
  expect([...before.ranges()]).toEqual([{ start: 0, end: 1e12 }]);
  expect([...rows.gaps(0, 10)]).toEqual([{ start: 5, end: 7 }]);
  expect([rows.size, rows.equals(before)]).toEqual([1e12 - 2, false]);
});

test('ascending edits keep the tree shallow enough for the stack', () => {
  const rows = new RangeSet();
  for (let row = 0; row < 100_000; row += 2) rows.set(row, row + 1, true);
  expect(rows.size).toBe(50_000);
});

test('the height index forgets measurements past its bound, but not hidden rows', () => {
  const index = new HeightIndex();
  index.estimate = 20;
  index.setHidden(0, 10, true);
  for (let row = 10; row < 50_020; row++) index.record(row, 21 + (row % 2));
  expect([index.heightOf(5), index.heightOf(10), index.heightOf(50_019)]).toEqual([0, 20, 22]);
  expect([index.rowAt(0), index.skipCollapsed(0, 1), index.skipCollapsed(9, -1)]).toEqual([10, 10, -1]);
});
