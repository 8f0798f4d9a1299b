import type { CDPSession } from 'puppeteer-core';
import type { Sample } from './trials.js';

/** The milliseconds that `work` costs in all. Both clocks count time on a processor, not time waiting for one. */
export async function meter(
  page: CDPSession,
  browser: CDPSession,
  work: () => Promise<void>,
): Promise<Sample> {
  await page.send('Performance.enable', { timeDomain: 'threadTicks' });
  const cpuBefore = await processSeconds(browser);
  const mainBefore = await mainThreadSeconds(page);
  await work();
  const main = (await mainThreadSeconds(page)) - mainBefore;
  // By process, because one that exits in between takes its total with it.
  let cpu = 0;
  for (const [id, seconds] of await processSeconds(browser)) cpu += seconds - (cpuBefore.get(id) ?? 0);
  return { main: main * 1000, cpu: cpu * 1000 };
}

async function mainThreadSeconds(page: CDPSession): Promise<number> {
  const { metrics } = await page.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'TaskDuration')!.value;
}

async function processSeconds(browser: CDPSession): Promise<Map<number, number>> {
  const { processInfo } = await browser.send('SystemInfo.getProcessInfo');
  return new Map(processInfo.map(({ id, cpuTime }) => [id, cpuTime]));
}
