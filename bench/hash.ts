const WORD = 2 ** 32;

/** Scatters two non-negative safe integers over the unsigned 32-bit range, the same way on every run. */
export function hash(value: number, salt: number): number {
  return mix(mix(mix(salt + 1) ^ Math.floor(value / WORD)) ^ value);
}

/** A repeatable sequence of numbers in [0, 1). */
export function randomSequence(seed: number): () => number {
  let index = 0;
  return () => hash(index++, seed) / WORD;
}

function mix(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x9e3779b1);
  const twice = Math.imul(once ^ (once >>> 15), 0x9e3779b1);
  return (twice ^ (twice >>> 16)) >>> 0;
}
