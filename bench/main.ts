import { mkdir, writeFile } from 'node:fs/promises';
import { cpus } from 'node:os';
import { dirname, resolve } from 'node:path';
import { launchChromium } from '../scripts/chromium.js';
import { Arena } from './arena.js';
import { parseFlags, USAGE, type Flags } from './flags.js';
import { GRID } from './grid.js';
import { race } from './race.js';
import { formatResults, formatSelfTimes, formatVerdicts } from './report.js';
import { selfTimes } from './self-time.js';
import { serveContenders } from './site.js';
import { planTrials, raceTrial, type Result } from './trials.js';
import { judge } from './verdicts.js';

const TOP_FUNCTIONS = 25;

async function main(flags: Flags): Promise<void> {
  if (flags.help) {
    console.log(USAGE);
    return;
  }
  const site = await serveContenders(flags.profile === undefined ? flags.contenders : ['damask']);
  try {
    await (flags.profile === undefined
      ? runRace(flags, site.url)
      : runProfile(flags, site.url, flags.profile));
  } finally {
    await site.close();
  }
}

async function runRace(flags: Flags, url: string): Promise<void> {
  const { rounds, frames } = flags;
  const machine = { browser: '', processor: cpus()[0]?.model ?? 'unknown', cores: cpus().length };
  const results: Result[] = [];
  for (const scale of flags.scales) {
    await withArena(url, scale, frames, async (arena, browser) => {
      machine.browser = browser;
      const atScale = await race(arena, planTrials(flags, scale), rounds, (round) => {
        console.error(`Scale ${scale}, round ${round + 1} of ${rounds}`);
      });
      console.log(`\nScale ${scale}, rounds ${rounds}, frames ${frames}: the median ± half the range.`);
      console.log(`${browser}, ${machine.cores} × ${machine.processor}\n\n${formatResults(atScale)}\n`);
      results.push(...atScale);
    });
  }
  const verdicts = judge(results);
  console.log(verdicts.length > 0 ? formatVerdicts(verdicts) : 'No target applies to this choice of trials.');
  if (flags.json !== undefined) await save(flags.json, { machine, rounds, frames, results, verdicts });
}

async function runProfile({ scenarios, scales, frames }: Flags, url: string, file: string): Promise<void> {
  const trial = raceTrial('damask', scenarios[0]!, scales[0]!);
  await withArena(url, trial.scale, frames, async (arena) => {
    const profile = await arena.profile(trial, scenarios);
    console.log(formatSelfTimes(selfTimes(profile).slice(0, TOP_FUNCTIONS), frames * scenarios.length));
    await save(file, profile);
  });
}

async function withArena(
  url: string,
  scale: number,
  frames: number,
  use: (arena: Arena, browserVersion: string) => Promise<void>,
): Promise<void> {
  const browser = await launchChromium({ width: GRID.width, height: GRID.height, scale });
  try {
    await use(new Arena(browser, url, frames), await browser.version());
  } finally {
    await browser.close();
  }
}

async function save(file: string, value: unknown): Promise<void> {
  // npm runs scripts in the package's root, and keeps the user's directory in INIT_CWD.
  const path = resolve(process.env.INIT_CWD ?? '.', file);
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, `${JSON.stringify(value, undefined, 2)}\n`);
  console.error(`Saved ${path}`);
}

try {
  await main(parseFlags(process.argv.slice(2)));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
