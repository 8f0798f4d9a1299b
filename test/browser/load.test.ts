import { afterAll, beforeAll, expect, test } from 'vitest';
import { openApp } from './canvas.js';
import { serveBuild } from './page.js';

let site;
beforeAll(async () => (site = await serveBuild()) && undefined);
afterAll(() => site.close());

test('a page fetches the table reader on first use, and draws frames while it reads a legacy file', async () => {
  const { page } = await openApp(`${site.url}test/browser/fixtures/page.html`);
  const seen = await page.evaluate(`(async () => {
    const fetched = () => performance.getEntriesByType('resource').some(({ name }) => name.includes('read-table'));
    const before = fetched();
    const table = new damask.Browser();
    const last = Uint8Array.from('"caf\\xe9";5 \\x80', (character) => character.charCodeAt(0));
    const file = new Blob(['name;price\\r\\n', 'tea;1,5\\r\\n'.repeat(1e6), last]);
    let drewMeanwhile = false;
    const onProgress = () => requestAnimationFrame(() => (drewMeanwhile ||= table.size === 0));
    const { encoding } = await table.loadTable(file, { onProgress });
    return [before, fetched(), drewMeanwhile, encoding, table.text(1e6)];
  })()`);
  expect(seen).toEqual([false, true, true, 'windows-1252', 'café\t5 €']);
});
