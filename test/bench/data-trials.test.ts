import { expect, test } from 'vitest';
import { judgeData, raceData } from '../../bench/data-trials.js';

const linear = ({ size }) => ({ ms: size / 1000, bytes: 84 * size, textBytes: 20 * size });
const missed = async (measure) =>
  judgeData(await raceData(async (trial) => ({ ...linear(trial), ...measure(trial) }), 1))
    .filter(({ met }) => !met)
    .map(({ target }) => target);

test('each job runs at two sizes, and the median of its rounds counts', async () => {
  let calls = 0;
  const results = await raceData(
    async (trial) => ({ ...linear(trial), ms: [9, 1, 2][Math.floor(calls++ / 8)] }),
    3,
  );
  expect(results.map(({ job, size }) => `${job} ${size}`).join()).toBe(
    'load 100000,load 1000000,add 100000,add 1000000,open 100000,open 1000000,insert 10000,insert 100000',
  );
  expect(results[0].ms.median).toBe(2);
  expect(judgeData(results)).toHaveLength(10);
});

test('linear growth at 64 bytes a row meets every target, and worse misses its own', async () => {
  expect(await missed(() => ({}))).toEqual([]);
  expect(await missed(({ job, size }) => job === 'insert' && { ms: size ** 1.1 })).toEqual([
    'Browser.insert at random: time at ten times the size',
  ]);
  expect(await missed(({ job, size }) => job === 'add' && { bytes: 85 * size })).toEqual([
    'Browser.add: bytes a row beyond the text',
  ]);
});

test('memory too small to measure is not growth, but growth from there is', async () => {
  const open = (small, large) =>
    missed(({ job, size }) => job === 'open' && { bytes: size > 100_000 ? large : small });
  expect(await open(100, 9000)).toEqual([]);
  expect(await open(-100, 8_000_000)).toEqual(['TreeBrowser.open: memory at ten times the size']);
});
