import type { Browser, CDPSession } from 'puppeteer-core';
import { DATA_JOBS, type DataSample, type DataTrial } from './data-trials.js';
import type { DataDriver } from './page/data-driver.js';

declare const dataDriver: DataDriver;

const WARM_UPS = 2;

/** Runs one trial in a fresh page, after warming up on the job's smaller size. */
export async function measureData(browser: Browser, url: string, trial: DataTrial): Promise<DataSample> {
  const { label, size } = DATA_JOBS[trial.job];
  const page = await browser.newPage();
  try {
    const errors: unknown[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(url);
    await page.addScriptTag({ url: '/built/data-driver.js', type: 'module' });
    const session = await page.createCDPSession();
    const prepare = (next: DataTrial): Promise<number> => page.evaluate((it) => dataDriver.prepare(it), next);
    const run = (): Promise<number> => page.evaluate(() => dataDriver.run());
    for (let warmUp = 0; warmUp < WARM_UPS; warmUp++) {
      await prepare({ ...trial, size });
      await run();
    }
    const textBytes = await prepare(trial);
    const before = await retainedBytes(session);
    const ms = await run();
    const bytes = (await retainedBytes(session)) - before;
    if (errors.length > 0) throw new Error(`${label} threw in the page: ${String(errors[0])}`);
    return { ms, bytes, textBytes };
  } finally {
    await page.close();
  }
}

/** The JavaScript heap, and the ArrayBuffers and strings that are stored outside it. */
async function retainedBytes(session: CDPSession): Promise<number> {
  // One collection finds the dead buffers, and the next waits until they are freed.
  for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  if (Number.isFinite(backingStorageSize)) return usedSize + backingStorageSize;
  throw new Error(
    'This Chromium is too old to report the size of ArrayBuffers: use a newer one, or --no-data',
  );
}
