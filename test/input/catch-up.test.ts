import { expect, test } from 'vitest';
import { ManualClock } from '../../engine/base/manual-clock.js';
import { CatchUp } from '../../input/mirror/catch-up.js';

test('work runs soon at first, then each second until a pause, and leaves no timer', () => {
  const clock = new ManualClock();
  const runs = [];
  const catchUp = new CatchUp(
    clock,
    { isPending: false },
    (isChanging) => (runs.push([clock.now(), isChanging]), 0),
    () => {},
  );
  for (let step = 0; step < 125; step++) {
    catchUp.changed();
    expect(clock.pending).toBe(1);
    clock.advance(20);
  }
  clock.advance(5000);
  expect(runs).toEqual([
    [100, true],
    [1100, true],
    [2100, true],
    [2600, false],
  ]);
  expect(clock.pending).toBe(0);
});

test.each([
  [10, 0, 3000],
  [4, 6, 3000],
  [100, 0, 5000],
])(
  'work that takes %i ms and leaves the browser %i is done every %i ms while changes go on',
  (cost, left, period) => {
    const [clock, runs] = [new ManualClock(), []];
    let spent = 0;
    const slowed = { now: () => clock.now() + spent, after: (ms, callback) => clock.after(ms, callback) };
    const catchUp = new CatchUp(
      slowed,
      { isPending: false },
      () => (runs.push(clock.now()), (spent += cost), left),
      () => {},
    );
    while (runs.length < 3) {
      catchUp.changed();
      clock.advance(20);
    }
    expect(runs).toEqual([100, 100 + period, 100 + 2 * period]);
  },
);

test('frames that take longer than a pause do not each bring the work', () => {
  const [clock, frames, runs] = [new ManualClock(), { isPending: true }, []];
  const catchUp = new CatchUp(
    clock,
    frames,
    (isChanging) => (runs.push([clock.now(), isChanging]), 0),
    () => {},
  );
  for (let step = 0; step < 6; step++) {
    catchUp.changed();
    clock.advance(250);
  }
  frames.isPending = false;
  clock.advance(5000);
  expect(runs).toEqual([
    [100, true],
    [1250, true],
    [1550, false],
  ]);
});
