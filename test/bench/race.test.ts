import { expect, test } from 'vitest';
import { parseFlags } from '../../bench/flags.js';
import { race } from '../../bench/race.js';
import { FEW_ROWS, MANY_ROWS, planTrials, type Trial } from '../../bench/trials.js';

const plan = (line: string) => planTrials(parseFlags(line.split(' ')), 1);

test('rounds interleave, rotate who goes first, and share a seed', async () => {
  const order: string[] = [];
  const measure = async ({ contender }: Trial, seed: number) => {
    order.push(`${contender} ${seed}`);
    return { main: order.length, cpu: 10 * order.length };
  };
  const results = await race({ measure }, plan('--scenario jump --contender floor,glide'), 3, () => {});
  expect(order).toEqual(['floor 0', 'glide 0', 'glide 1', 'floor 1', 'floor 2', 'glide 2']);
  expect(results).toMatchObject([
    { contender: 'floor', main: { median: 4 }, cpu: { median: 40 } },
    { contender: 'glide', main: { median: 3 }, cpu: { median: 30 } },
  ]);
});

test('the two sizes run together and show the same strings', () => {
  expect(plan('--scenario jump --contender damask')[1]).toMatchObject([
    { rows: FEW_ROWS, distinctRows: FEW_ROWS },
    { rows: MANY_ROWS, distinctRows: FEW_ROWS },
  ]);
  expect(plan('--scenario jump --no-sizes')).toHaveLength(1);
});
