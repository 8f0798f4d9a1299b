import { mkdir, writeFile } from 'node:fs/promises';
import { cpus } from 'node:os';
import { dirname, resolve } from 'node:path';
import type { Browser } from 'puppeteer-core';
import { launchChromium } from '../scripts/chromium.js';
import { Arena } from './arena.js';
import { measureData } from './data-meter.js';
import { judgeData, raceData, type DataResult } from './data-trials.js';
import { parseFlags, USAGE, type Flags } from './flags.js';
import { GRID } from './grid.js';
import { race } from './race.js';
import { formatDataResults, formatResults, formatSelfTimes, formatVerdicts } from './report.js';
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
  const racing = flags.race ? flags.contenders : [];
  const site = await serveContenders(flags.profile === undefined ? racing : ['damask'], flags.data);
  try {
    await (flags.profile === undefined
      ? runBenchmarks(flags, site.url)
      : runProfile(flags, site.url, flags.profile));
  } finally {
    await site.close();
  }
}

async function runBenchmarks(flags: Flags, url: string): Promise<void> {
  const { rounds, frames } = flags;
  const machine = { browser: '', processor: cpus()[0]?.model ?? 'unknown', cores: cpus().length };
  const print = async (browser: Browser, title: string, table: string): Promise<void> => {
    machine.browser = await browser.version();
    console.log(`\n${title}: the median ± half the range.`);
    console.log(`${machine.browser}, ${machine.cores} × ${machine.processor}\n\n${table}\n`);
  };

  const results: Result[] = [];
  for (const scale of flags.race ? flags.scales : []) {
    await withBrowser(scale, async (browser) => {
      const atScale = await race(
        new Arena(browser, url, frames),
        planTrials(flags, scale),
        rounds,
        (round) => {
          console.error(`Scale ${scale}, round ${round + 1} of ${rounds}`);
        },
      );
      await print(browser, `Scale ${scale}, rounds ${rounds}, frames ${frames}`, formatResults(atScale));
      results.push(...atScale);
    });
  }
  const verdicts = judge(results);
  if (verdicts.length > 0) console.log(formatVerdicts(verdicts));
  else if (flags.race) console.log('No target applies to this choice of trials.');

  const data: DataResult[] = [];
  if (flags.data) {
    await withBrowser(1, async (browser) => {
      const announce = (round: number): void => {
        console.error(`Data, round ${round + 1} of ${rounds}`);
      };
      data.push(...(await raceData((trial) => measureData(browser, url, trial), rounds, announce)));
      await print(browser, `Data, rounds ${rounds}`, formatDataResults(data));
    });
    console.log(formatVerdicts(judgeData(data), 'Target (data)'));
  }
  if (flags.json === undefined) return;
  await save(flags.json, {
    machine,
    rounds,
    frames,
    results,
    data,
    verdicts: [...verdicts, ...judgeData(data)],
  });
}

async function runProfile({ scenarios, scales, frames }: Flags, url: string, file: string): Promise<void> {
  const trial = raceTrial('damask', scenarios[0]!, scales[0]!);
  await withBrowser(trial.scale, async (browser) => {
    const profile = await new Arena(browser, url, frames).profile(trial, scenarios);
    console.log(formatSelfTimes(selfTimes(profile).slice(0, TOP_FUNCTIONS), frames * scenarios.length));
    await save(file, profile);
  });
}

async function withBrowser(scale: number, use: (browser: Browser) => Promise<void>): Promise<void> {
  const browser = await launchChromium({ width: GRID.width, height: GRID.height, scale });
  try {
    await use(browser);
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
