import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serveBuild } from '../../browser/page.js';
import { expectAgreement } from './agreement.js';
import { startPuppet } from './puppet.js';
import { SCENARIOS, WORD_KEYS } from './scenarios.js';

let site;
beforeAll(async () => (site = await serveBuild()) && undefined);
afterAll(() => site.close());

// Damask's word keys follow Windows, so that is where all of them are compared.
const BY_WORDS = SCENARIOS.filter(({ value, name }) => !value && !/both|read-only/.test(name)).map(
  (scenario) => ({
    ...scenario,
    keys: WORD_KEYS,
    mix: { key: 1 },
  }),
);

describe.each([
  ['chromium', SCENARIOS, { runs: 3, length: 14 }],
  ['chromium-windows', BY_WORDS, { runs: 1, length: 12 }],
])('in %s, text and selection agree with a native control', (engine, scenarios, size) => {
  let driver;
  beforeAll(async () => (driver = await startPuppet(site, engine)) && undefined);
  afterAll(() => driver?.close());

  test.each(scenarios)('$name', async (scenario) => {
    await expectAgreement(driver, scenario, size);
    expect(driver.errors).toEqual([]);
  });
});
