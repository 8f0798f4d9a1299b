import { pacingOf, summarise } from './statistics.js';
import { METRICS, orderForRound, type Metric, type Result, type Sample, type Trial } from './trials.js';

function resultOf(trial: Trial, samples: readonly Sample[]): Result {
  const metrics: Result['metrics'] = {};
  for (const metric of Object.keys(METRICS) as Metric[]) {
    const values = samples.flatMap((sample) => sample[metric] ?? []);
    if (values.length > 0) metrics[metric] = summarise(values);
  }
  const intervals = samples.flatMap((sample) => sample.intervals ?? []);
  return { ...trial, samples, metrics, ...(intervals.length > 0 && { pacing: pacingOf(intervals) }) };
}

/**
 * Interleaves the rounds, so that a slow minute on the machine falls on every contender alike. A trial that fails in any
 * round has no figures, and the others go on.
 */
export async function race(
  measure: (trial: Trial, seed: number) => Promise<Sample>,
  groups: readonly (readonly Trial[])[],
  rounds: number,
  onTrial: (trial: Trial) => void,
): Promise<Result[]> {
  const samplesOf = new Map(groups.flat().map((trial): [Trial, Sample[]] => [trial, []]));
  const failures = new Map<Trial, string>();
  for (let round = 0; round < rounds; round++) {
    for (const trial of orderForRound(groups, round)) {
      onTrial(trial);
      try {
        if (!failures.has(trial)) samplesOf.get(trial)!.push(await measure(trial, round));
      } catch (error) {
        failures.set(trial, (error as Error).message);
      }
    }
  }
  return [...samplesOf].map(([trial, samples]) =>
    failures.has(trial) ? { ...resultOf(trial, []), failure: failures.get(trial) } : resultOf(trial, samples),
  );
}
