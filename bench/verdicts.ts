import type { Contender } from './contenders.js';
import type { Scenario } from './scenarios.js';
import { FEW_ROWS, MANY_ROWS, RACE_ROWS, type Result } from './trials.js';

export interface Verdict {
  readonly target: string;
  /** Of two medians or, for a target in bytes a row, of bytes to rows. */
  readonly ratio: number;
  readonly limit: number;
  readonly met: boolean;
}

const LIMITS_AGAINST_GLIDE: readonly (readonly [Scenario, number])[] = [
  ['wheel', 0.75],
  ['jump', 0.6],
];
const SIZE_LIMIT = 1.2;
const MIRROR_LIMIT = 1.1;

/** The targets hold at scale 1. One is judged only if all its trials ran, both of Glide's strategies included. */
export function judge(results: readonly Result[]): Verdict[] {
  const time = (contender: Contender, scenario: Scenario, rows: number): number =>
    results.find(
      (result) =>
        result.scale === 1 &&
        result.contender === contender &&
        result.scenario === scenario &&
        result.rows === rows,
    )?.main.median ?? NaN;

  const againstGlide = LIMITS_AGAINST_GLIDE.map(([scenario, limit]) => {
    const glide = Math.min(time('glide', scenario, RACE_ROWS), time('glide-direct', scenario, RACE_ROWS));
    return verdict(
      `${scenario}: Damask / the better Glide`,
      time('damask', scenario, RACE_ROWS) / glide,
      limit,
    );
  });
  const againstSize = [...new Set(results.map(({ scenario }) => scenario))].map((scenario) => {
    const ratio = time('damask', scenario, MANY_ROWS) / time('damask', scenario, FEW_ROWS);
    return verdict(`${scenario}: 100,000,000 rows / 1,000 rows`, ratio, SIZE_LIMIT);
  });
  const mirrored = time('damask', 'wheel', RACE_ROWS) / time('damask-no-mirror', 'wheel', RACE_ROWS);
  const againstNoMirror = verdict('wheel: Damask / Damask with no mirror', mirrored, MIRROR_LIMIT);
  return [...againstGlide, ...againstSize, againstNoMirror].filter(({ ratio }) => !Number.isNaN(ratio));
}

function verdict(target: string, ratio: number, limit: number): Verdict {
  return { target, ratio, limit, met: ratio <= limit };
}
