import { expect, test } from 'vitest';
import { ManualClock } from '../../engine/manual-clock.js';
import { CatchUp } from '../../input/mirror/catch-up.js';

test('work waits for a pause, runs each second without one, and leaves no timer', () => {
  const clock = new ManualClock();
  const runs = [];
  const catchUp = new CatchUp(clock, () => runs.push(clock.now()));
  for (let step = 0; step < 125; step++) {
    catchUp.changed();
    expect(clock.pending).toBe(1);
    clock.advance(20);
  }
  clock.advance(5000);
  expect(runs).toEqual([1000, 2000, 2600]);
  expect(clock.pending).toBe(0);
});

test.each([
  [10, 3000],
  [100, 5000],
])('work that takes %i ms is done every %i ms while changes go on', (cost, period) => {
  const [clock, runs] = [new ManualClock(), []];
  let spent = 0;
  const slowed = { now: () => clock.now() + spent, after: (ms, callback) => clock.after(ms, callback) };
  const catchUp = new CatchUp(slowed, () => (runs.push(clock.now()), (spent += cost)));
  while (runs.length < 3) {
    catchUp.changed();
    clock.advance(20);
  }
  expect(runs).toEqual([1000, 1000 + period, 1000 + 2 * period]);
});
