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
  expect(runs).toEqual([1000, 2000, 2580]);
  expect(clock.pending).toBe(0);
});
