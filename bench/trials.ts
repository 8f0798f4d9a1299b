import type { Contender } from './contenders.js';
import type { Flags } from './flags.js';
import type { Scenario } from './scenarios.js';
import type { Summary } from './statistics.js';

export const RACE_ROWS = 100_000;
export const FEW_ROWS = 1_000;
export const MANY_ROWS = 100_000_000;

/** Scrolling is where the size of a list can show. */
const SIZE_SCENARIOS: readonly Scenario[] = ['wheel', 'jump'];

/** One cell of the results table. */
export interface Trial {
  readonly contender: Contender;
  readonly scenario: Scenario;
  readonly scale: number;
  readonly rows: number;
  /** The text repeats after this many rows. */
  readonly distinctRows: number;
}

/** Milliseconds a frame, on the page's main thread and over all the browser's processes. */
export interface Sample {
  readonly main: number;
  readonly cpu: number;
}

export interface Result extends Trial {
  readonly samples: readonly Sample[];
  readonly main: Summary;
  readonly cpu: Summary;
}

export function raceTrial(contender: Contender, scenario: Scenario, scale: number): Trial {
  return { contender, scenario, scale, rows: RACE_ROWS, distinctRows: RACE_ROWS };
}

/** The trials at one scale, in groups whose members are compared with each other and so run back to back. */
export function planTrials(
  flags: Pick<Flags, 'scenarios' | 'contenders' | 'sizes'>,
  scale: number,
): Trial[][] {
  const { scenarios, contenders, sizes } = flags;
  const races = scenarios.map((scenario) =>
    contenders.map((contender) => raceTrial(contender, scenario, scale)),
  );
  if (!sizes || !contenders.includes('damask')) return races;
  // Both sizes show the same strings, so that the ratio measures the size and not the text caches.
  const sizePairs = scenarios
    .filter((scenario) => SIZE_SCENARIOS.includes(scenario))
    .map((scenario) =>
      [FEW_ROWS, MANY_ROWS].map((rows): Trial => ({
        contender: 'damask',
        scenario,
        scale,
        rows,
        distinctRows: FEW_ROWS,
      })),
    );
  return [...races, ...sizePairs];
}

/** Each round starts a group at its next member, so that no contender always follows the same one. */
export function orderForRound(groups: readonly (readonly Trial[])[], round: number): Trial[] {
  return groups.flatMap((group) => group.map((_, index) => group[(index + round) % group.length]!));
}
