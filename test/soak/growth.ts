const MAX_GROWTH = 0.05;
/** A level is the median of this many readings, because a cache drops half of itself at once. */
const WINDOW = 5;
/** The warm-up is over when a level is less than this above the one before it. */
const FLAT = 0.01;
/** It is over after this share of the readings in any case, so that a leak cannot pass for one. */
const LONGEST_WARM_UP = 0.4;

/** From one heap's evenly spaced readings: how many were the warm-up, the levels at its end and at the last, and the verdict. */
export function judgeGrowth(readings) {
  const latest = Math.floor(LONGEST_WARM_UP * readings.length);
  if (latest < WINDOW) throw new RangeError('There are too few readings to judge');
  const levelAt = (end) => readings.slice(end - WINDOW, end).sort((a, b) => a - b)[WINDOW >> 1];
  let warmUp = Math.min(2 * WINDOW, latest);
  while (warmUp < latest && levelAt(warmUp) >= (1 + FLAT) * levelAt(warmUp - WINDOW)) warmUp++;
  const [warm, last] = [levelAt(warmUp), levelAt(readings.length)];
  const growth = last / warm - 1;
  return { warmUp, warm, last, growth, flat: growth < MAX_GROWTH };
}

/** Judges each heap of a list of `{ JavaScript, WebAssembly }` readings. */
export const judgeHeaps = (readings) =>
  Object.keys(readings[0]).map((heap) => ({ heap, ...judgeGrowth(readings.map((one) => one[heap])) }));
