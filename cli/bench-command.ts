import { findInstalledChromium } from '../bench/chrome/installed-chromium.js';
import { parseFlags, type Flags } from '../bench/flags.js';
import { runBench } from '../bench/run.js';
import { DIST } from './package-folders.js';
import { UsageError } from './usage-error.js';

function readFlags(args: string[]): Flags {
  try {
    return parseFlags(args);
  } catch (cause) {
    throw new UsageError((cause as Error).message.split('. ')[0], { cause });
  }
}

export async function run(args: string[]): Promise<void> {
  const [flags, path] = [readFlags(args), findInstalledChromium()];
  if (path === undefined) throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH');
  process.exitCode = await runBench(flags, { dist: DIST, cwd: '.', chromium: { path, env: process.env } });
}
