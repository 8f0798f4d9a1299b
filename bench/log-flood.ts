// A worker floods a Browser with log lines while keys are pressed. Run it with `npx tsx bench/log-flood.ts`.
import { mkdtemp, rm } from 'node:fs/promises';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Browser } from 'puppeteer-core';
import { bundleLibrary } from '../scripts/bundle.js';
import { launchChromium } from '../scripts/chromium.js';
import { inRepository } from '../scripts/repository.js';
import { startStaticServer, type Site } from '../scripts/static-server.js';
import { GRID } from './grid.js';
import type { FloodDriver } from './page/log-flood-driver.js';
import { summarise, type Summary } from './statistics.js';

declare const floodDriver: FloodDriver;

export interface Flood {
  /** Lines a second. */
  readonly rate: number;
  readonly seconds: number;
}

export interface FloodResult {
  /** Lines a second that reached the Browser. */
  readonly rate: number;
  readonly lost: number;
  readonly misplaced: number;
  readonly framesPerSecond: number;
  readonly keysPressed: number;
  readonly keysHandled: number;
  /** In milliseconds. */
  readonly keyDelay: Summary;
}

const FLOOD: Flood = { rate: 100_000, seconds: 3 };
const ROUNDS = 5;
/** No multiple of a frame, so that keys land in every part of one. */
const KEY_INTERVAL_MS = 23;

/** Serves the flood's page, with a build of the library of its own. */
export async function serveLogFlood(): Promise<Site> {
  const built = await mkdtemp(join(tmpdir(), 'damask-flood-'));
  await bundleLibrary(join(built, 'dist'));
  await build({
    absWorkingDir: inRepository('bench/page'),
    entryPoints: ['log-flood-driver.ts', 'log-flood-worker.ts'],
    outdir: built,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    // A worker has no import map.
    alias: { 'damask-ui': '/dist/index.js', 'damask-ui/worker': '/dist/worker.js' },
    external: ['/dist/*'],
    logLevel: 'warning',
  });
  const site = await startStaticServer({
    '/built/': built,
    '/dist/': join(built, 'dist'),
    '/': inRepository('bench/page'),
  });
  return {
    url: `${site.url}log-flood.html`,
    async close(): Promise<void> {
      await site.close();
      await rm(built, { recursive: true });
    },
  };
}

/** Runs one flood in a fresh page at the `url` of `serveLogFlood`, with no warm-up. */
export async function measureLogFlood(
  browser: Browser,
  url: string,
  flood: Flood = FLOOD,
): Promise<FloodResult> {
  const page = await browser.newPage();
  try {
    const errors: unknown[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(url);
    await page.evaluate(() => floodDriver.prepare());
    const running = page.evaluate((it) => floodDriver.run(it), flood);
    // A key does not wait for the one before it, or a stall would hide the keys that it delays.
    const presses: Promise<unknown>[] = [];
    const session = await page.createCDPSession();
    const end = Date.now() + 1000 * flood.seconds - 100;
    while (Date.now() < end) {
      const key = { key: 'x', code: 'KeyX', windowsVirtualKeyCode: 88 };
      const types = ['rawKeyDown', 'keyUp'] as const;
      presses.push(
        Promise.all(types.map((type) => session.send('Input.dispatchKeyEvent', { type, ...key }))),
      );
      await sleep(KEY_INTERVAL_MS);
    }
    const [{ ms, received, misplaced, frames, keyDelays }] = await Promise.all([running, ...presses]);
    if (errors.length > 0) throw new Error(`The flood threw in the page: ${String(errors[0])}`);
    return {
      rate: (1000 * received) / ms,
      lost: flood.rate * flood.seconds - received,
      misplaced,
      framesPerSecond: (1000 * frames) / ms,
      keysPressed: presses.length,
      keysHandled: keyDelays.length,
      keyDelay: summarise(keyDelays),
    };
  } finally {
    await page.close();
  }
}

export function formatLogFlood(result: FloodResult): string {
  const { rate, lost, misplaced, framesPerSecond, keysPressed, keysHandled, keyDelay } = result;
  return (
    `${rate.toFixed(0)} lines/s, ${lost} lost, ${misplaced} out of order, ${framesPerSecond.toFixed(0)} frames/s; ` +
    `${keysHandled} of ${keysPressed} keys, delay median ${keyDelay.median.toFixed(1)} ms, worst ${keyDelay.max.toFixed(1)} ms`
  );
}

async function main(): Promise<void> {
  const site = await serveLogFlood();
  const browser = await launchChromium({ width: GRID.width, height: GRID.height, scale: 1 });
  try {
    console.log(`${FLOOD.rate} lines a second for ${FLOOD.seconds} s`);
    console.log(`${await browser.version()}, ${cpus().length} × ${cpus()[0]?.model ?? 'unknown'}`);
    for (let round = 0; round < ROUNDS; round++)
      console.log(formatLogFlood(await measureLogFlood(browser, site.url)));
  } finally {
    await browser.close();
    await site.close();
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await main();
