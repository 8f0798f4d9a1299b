import { expect, test } from 'vitest';
import { BODY_HEIGHT, cellId, GRID } from '../../bench/grid.js';
import { WordTable } from '../../bench/page/word-table.js';
import { checkReads } from '../../bench/read-check.js';
import { SCENARIOS, Script, type Scenario, type Step } from '../../bench/scenarios.js';

function write(scenario: Scenario, rows: number, count: number, seed = 0): Step[] {
  const script = new Script(rows, seed);
  return [script.start(), ...script.steps(scenario, count)];
}

const idsOf = ({ cells }: Step) => cells.map(({ row, column }) => cellId(row, column));

test.each(SCENARIOS)('every %s step stays in the list and demands cells that are on screen', (scenario) => {
  for (const rows of [1_000, 100_000_000]) {
    let top = 0;
    for (const step of write(scenario, rows, 1000)) {
      if (step.kind === 'scroll') top = step.top;
      expect(top).toBeGreaterThanOrEqual(0);
      expect(top + BODY_HEIGHT).toBeLessThanOrEqual(rows * GRID.rowHeight);
      const ys = step.cells.map(({ row }) => row * GRID.rowHeight - top);
      expect(ys.length).toBeGreaterThan(0);
      expect(ys.filter((y) => y <= -GRID.rowHeight || y >= BODY_HEIGHT)).toEqual([]);
    }
  }
});

test('a ticker step changes 20 different cells', () => {
  for (const step of write('ticker', 1_000, 50).slice(1)) expect(new Set(idsOf(step)).size).toBe(20);
});

test('the seed alone decides the steps', () => {
  expect(write('jump', 100_000, 5, 1)).toEqual(write('jump', 100_000, 5, 1));
  expect(write('jump', 100_000, 5, 1)).not.toEqual(write('jump', 100_000, 5, 2));
});

test('reads may be one step late, but not two, and never missing', () => {
  const steps = write('jump', 100_000, 3);
  const reads = steps.map(idsOf);
  expect(() => checkReads('Grid', steps, reads)).not.toThrow();
  expect(() => checkReads('Grid', steps, [[], ...reads])).not.toThrow();
  expect(() => checkReads('Grid', steps, [[], [], ...reads])).toThrow(/Grid did not read .* step 0/);
  expect(() => checkReads('Grid', steps, reads.with(2, reads[2]!.slice(1)))).toThrow(/column 0 for step 2/);
});

test('a table spreads its words, repeats when told to, and logs reads', () => {
  const words = Array.from({ length: 100_000 }, (_, index) => `w${index}`);
  const table = new WordTable(words, 100_000_000, 1_000);
  expect(new Set(Array.from({ length: 1_000 }, (_, row) => table.text(row, 0))).size).toBeGreaterThan(980);
  const before = table.text(7, 2);
  expect(table.text(99_999_007, 2)).toBe(before);
  table.change([{ row: 7, column: 2 }]);
  const log = table.logReads();
  expect(table.text(7, 2)).not.toBe(before);
  expect(log).toEqual([cellId(7, 2)]);
});
