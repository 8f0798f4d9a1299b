import type { Browser, CDPSession, Protocol } from 'puppeteer-core';
import { CONTENDER_SPECS } from './contenders.js';
import { meter } from './meter.js';
import type { Driver } from './page/driver.js';
import { checkReads } from './read-check.js';
import { Script, type Scenario, type Step } from './scenarios.js';
import type { Sample, Trial } from './trials.js';

declare const driver: Driver;

const WARM_UP_FRAMES = 60;
const PROFILE_INTERVAL_MICROSECONDS = 200;

/** Watches a page while `play` takes the billed steps. */
type Observer<T> = (session: CDPSession, play: () => Promise<void>) => Promise<T>;

/** Runs trials in one browser, each in a fresh page. */
export class Arena {
  readonly #browser: Browser;
  readonly #url: string;
  readonly #frames: number;

  constructor(browser: Browser, url: string, frames: number) {
    this.#browser = browser;
    this.#url = url;
    this.#frames = frames;
  }

  /** Trials given the same `seed` take the same steps. */
  async measure(trial: Trial, seed: number): Promise<Sample> {
    const browserSession = await this.#browser.target().createCDPSession();
    const { main, cpu } = await this.#run(trial, [trial.scenario], seed, (session, play) =>
      meter(session, browserSession, play),
    );
    await browserSession.detach();
    return { main: main / this.#frames, cpu: cpu / this.#frames };
  }

  /** One profile of the scenarios played in turn. */
  profile(trial: Trial, scenarios: readonly Scenario[]): Promise<Protocol.Profiler.Profile> {
    return this.#run(trial, scenarios, 0, async (session, play) => {
      await session.send('Profiler.enable');
      await session.send('Profiler.setSamplingInterval', { interval: PROFILE_INTERVAL_MICROSECONDS });
      await session.send('Profiler.start');
      await play();
      return (await session.send('Profiler.stop')).profile;
    });
  }

  async #run<T>(
    trial: Trial,
    scenarios: readonly Scenario[],
    seed: number,
    observe: Observer<T>,
  ): Promise<T> {
    const { label, readsCells } = CONTENDER_SPECS[trial.contender];
    const script = new Script(trial.rows, seed);
    const write = (count: number): Step[] => scenarios.flatMap((scenario) => script.steps(scenario, count));
    const warmUp = [script.start(), ...write(WARM_UP_FRAMES)];
    const billed = write(this.#frames);

    const page = await this.#browser.newPage();
    try {
      const errors: unknown[] = [];
      page.on('pageerror', (error) => errors.push(error));
      await page.goto(this.#url);
      await page.evaluate((...args) => driver.prepare(...args), trial, warmUp, billed);
      const observed = await observe(await page.createCDPSession(), () => page.evaluate(() => driver.play()));
      if (errors.length > 0) throw new Error(`${label} threw in the page: ${String(errors[0])}`);
      if (readsCells) checkReads(label, billed, await page.evaluate(() => driver.reads()));
      return observed;
    } finally {
      await page.close();
    }
  }
}
