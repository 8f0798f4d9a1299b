import type { Arena } from './arena.js';
import { summarise } from './statistics.js';
import { orderForRound, type Result, type Sample, type Trial } from './trials.js';

/** Interleaves the rounds, so that a slow minute on the machine falls on every contender alike. */
export async function race(
  arena: Pick<Arena, 'measure'>,
  groups: readonly (readonly Trial[])[],
  rounds: number,
  onRound: (round: number) => void,
): Promise<Result[]> {
  const samplesOf = new Map(groups.flat().map((trial): [Trial, Sample[]] => [trial, []]));
  for (let round = 0; round < rounds; round++) {
    onRound(round);
    for (const trial of orderForRound(groups, round))
      samplesOf.get(trial)!.push(await arena.measure(trial, round));
  }
  return [...samplesOf].map(([trial, samples]) => ({
    ...trial,
    samples,
    main: summarise(samples.map(({ main }) => main)),
    cpu: summarise(samples.map(({ cpu }) => cpu)),
  }));
}
