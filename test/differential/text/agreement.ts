import { expect } from 'vitest';
import { compare } from './compare.js';

/**
 * Compares as many actions as `runs` sequences of `length` hold. A sequence ends early where known differences leave
 * nothing to do, and others make up for it. `DAMASK_SEED` chooses other sequences.
 */
export async function expectAgreement(driver, scenario, { runs, length }) {
  const base = [...scenario.name].reduce((sum, letter) => sum + letter.charCodeAt(0), 0);
  const most = 10 * runs;
  let compared = 0;
  for (let run = 0; run < most && compared < runs * length; run++) {
    const seed = base + 10_000 * (run + most * Number(process.env.DAMASK_SEED ?? 0));
    const { count, disagreements } = await compare(driver, scenario, seed, length);
    expect(disagreements).toEqual([]);
    compared += count;
  }
  expect(compared, 'actions compared').toBeGreaterThanOrEqual(runs * length);
}
