import type { Chrome } from './chrome/chrome.js';
import { DATA_JOBS, type DataSample, type DataTrial } from './data-trials.js';
import { retainedBytes } from './meter.js';
import type { DataDriver } from './page/data-driver.js';

declare const dataDriver: DataDriver;

const WARM_UPS = 2;

/** Runs one trial in a fresh page, after warming up on the job's smaller size. */
export function measureData(chrome: Chrome, url: string, trial: DataTrial): Promise<DataSample> {
  return chrome.withTab(`${url}?driver=data-driver`, async (tab) => {
    const prepare = (next: DataTrial): Promise<number> => tab.evaluate((it) => dataDriver.prepare(it), next);
    const run = (): Promise<number> => tab.evaluate(() => dataDriver.run());
    for (let warmUp = 0; warmUp < WARM_UPS; warmUp++) {
      await prepare({ ...trial, size: DATA_JOBS[trial.job].size });
      await run();
    }
    const textBytes = await prepare(trial);
    const before = await retainedBytes(tab);
    const ms = await run();
    return { ms, bytes: (await retainedBytes(tab)).script - before.script, textBytes };
  });
}
