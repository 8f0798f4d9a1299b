import { expect, test } from 'vitest';
import { race } from '../../bench/race.js';
import { SCENARIO_SPECS } from '../../bench/scenarios.js';
import { FEW_ROWS, MANY_ROWS, planTrials } from '../../bench/trials.js';

const plan = (contenders, sizes = false, scale = 1) =>
  planTrials(
    { scenarios: new Map([['jump', SCENARIO_SPECS.jump]]), contenders, sizes },
    { scale, throttle: 1 },
  );

test('rounds interleave, rotate who goes first, and share a seed', async () => {
  const order = [];
  const measure = async ({ contender }, seed) => ({
    main: order.push(`${contender} ${seed}`),
    intervals: [16.7, 16.7 * (1 + seed)],
  });
  const results = await race(measure, plan(['floor', 'glide']), 3, () => {});
  expect(order).toEqual(['floor 0', 'glide 0', 'glide 1', 'floor 1', 'floor 2', 'glide 2']);
  expect(results).toMatchObject([
    { contender: 'floor', metrics: { main: { median: 4 } }, pacing: { dropped: 3 / 9 } },
    { contender: 'glide', metrics: { main: { median: 3 } } },
  ]);
});

test('a trial that fails once has no figures, and stops no other', async () => {
  const measure = async ({ contender }, seed) =>
    contender === 'glide' && seed === 1 ? Promise.reject(new Error('wrong rows')) : { main: 1 };
  const [floor, glide] = await race(measure, plan(['floor', 'glide']), 3, () => {});
  expect([floor.samples.length, glide.metrics, glide.failure]).toEqual([3, {}, 'wrong rows']);
});

test('the two sizes run together, at scale 1', () => {
  expect(plan(['damask'], true)[1]).toMatchObject([{ rows: FEW_ROWS }, { rows: MANY_ROWS }]);
  expect([plan(['damask']).length, plan(['damask'], true, 2).length]).toEqual([1, 1]);
});
