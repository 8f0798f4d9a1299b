import { expect, test } from 'vitest';
import { pacingOf, spread, summarise } from '../../bench/statistics.js';

test('the median orders by value and ignores an outlier', () => {
  expect(summarise([100, 9, 10])).toEqual({ median: 10, min: 9, max: 100 });
});

test('an even count takes the mean of the middle two', () => {
  expect(summarise([4, 1, 2, 8]).median).toBe(3);
});

test('no samples is an error', () => {
  expect(() => summarise([])).toThrow(RangeError);
});

test('the spread is half the range over the median', () => {
  expect(spread(summarise([3, 4, 5]))).toBe(0.25);
  expect(spread(summarise([0]))).toBe(0);
});

test('a long interval counts as the frames that it missed', () => {
  const steady = Array(97).fill(16.7);
  expect(pacingOf(steady)).toEqual({ p99: 16.7, dropped: 0 });
  expect(pacingOf([50, ...steady, 16.6, 33.3])).toEqual({ p99: 33.3, dropped: 3 / 103 });
});
