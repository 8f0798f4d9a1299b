import { parseArgs } from 'node:util';
import { CONTENDERS, type Contender } from './contenders.js';
import { SCENARIOS, type Scenario } from './scenarios.js';

export interface Flags {
  readonly help: boolean;
  readonly scales: readonly number[];
  readonly scenarios: readonly Scenario[];
  readonly contenders: readonly Contender[];
  readonly rounds: number;
  readonly frames: number;
  readonly sizes: boolean;
  readonly race: boolean;
  readonly data: boolean;
  readonly json: string | undefined;
  readonly profile: string | undefined;
}

export const USAGE = `Usage: npm run bench -- [flags]       A LIST is separated by commas.

  --scale LIST       device scale factors from 0.5 to 4 (default 1)
  --scenario LIST    ${SCENARIOS.join(', ')} (default all)
  --contender LIST   ${CONTENDERS.join(', ')} (default all)
  --rounds N         interleaved rounds (default 3)
  --frames N         billed steps in a round (default 60)
  --no-sizes         skip Damask at 100,000,000 rows against 1,000
  --data             run only the data benchmark: loading, opening and inserting
  --no-data          skip the data benchmark
  --json FILE        save every sample and the verdicts
  --profile FILE     in place of the race, save a CPU profile of Damask and print its top functions
  --help`;

/** Throws an error that names the flag, if any is wrong. */
export function parseFlags(args: readonly string[]): Flags {
  const { values } = parseArgs({
    args: [...args],
    options: {
      help: { type: 'boolean', default: false },
      scale: { type: 'string', default: '1' },
      scenario: { type: 'string', default: SCENARIOS.join() },
      contender: { type: 'string', default: CONTENDERS.join() },
      rounds: { type: 'string', default: '3' },
      frames: { type: 'string', default: '60' },
      'no-sizes': { type: 'boolean', default: false },
      data: { type: 'boolean', default: false },
      'no-data': { type: 'boolean', default: false },
      json: { type: 'string' },
      profile: { type: 'string' },
    },
  });
  const { help, json, profile } = values;
  const scales = [...new Set(values.scale.split(',').map(parseScale))];
  if (json === '' || profile === '')
    throw new Error(`${json === '' ? '--json' : '--profile'} needs a file name`);
  if (profile !== undefined && json !== undefined)
    throw new Error('--profile runs no race for --json to save');
  if (profile !== undefined && scales.length > 1) throw new Error('--profile takes one --scale');
  if (values.data && values['no-data']) throw new Error('--data and --no-data leave nothing to run');
  if (values.data && profile !== undefined) throw new Error('--profile does not cover --data');
  return {
    help,
    scales,
    scenarios: parseChoices('--scenario', values.scenario, SCENARIOS),
    contenders: parseChoices('--contender', values.contender, CONTENDERS),
    rounds: parseCount('--rounds', values.rounds),
    frames: parseCount('--frames', values.frames),
    sizes: !values['no-sizes'],
    race: !values.data,
    data: !values['no-data'] && profile === undefined,
    json,
    profile,
  };
}

function parseScale(text: string): number {
  const scale = Number(text);
  if (scale >= 0.5 && scale <= 4) return scale;
  throw new Error(`--scale must be a number from 0.5 to 4, not "${text}"`);
}

function parseCount(flag: string, text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new Error(`${flag} must be a whole number above 0, not "${text}"`);
}

function parseChoices<T extends string>(flag: string, text: string, choices: readonly T[]): T[] {
  const names = text.split(',');
  const unknown = names.find((name) => !choices.some((choice) => choice === name));
  if (unknown !== undefined) throw new Error(`${flag} must be among ${choices.join(', ')}, not "${unknown}"`);
  return choices.filter((choice) => names.includes(choice));
}
