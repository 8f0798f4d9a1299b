import { afterAll, beforeAll, expect, test } from 'vitest';
import { middleOf, openApp, wrongBytes } from './canvas.js';
import { serveBuild } from './page.js';

let site;
beforeAll(async () => void (site = await serveBuild()));
afterAll(() => site.close());

test('a click sorts a long list between frames, and keeps the rows that are added meanwhile', async () => {
  const { page } = await openApp(`${site.url}test/browser/fixtures/form.html`);
  await page.evaluate(() => {
    const { list, app } = window;
    list.clear();
    list.columns = [{ label: 'Item' }, { label: 'Due' }];
    for (let row = 0; row < 400_000; row++)
      list.add(`Item ${row}\t${new Date(((row * 7919) % 400_000) * 60_000).toUTCString()}`);
    window.busyFrames = 0;
    const watch = () => {
      if (app.get({ role: 'grid' }).busy && ++window.busyFrames === 2)
        list.add('Late\tWed, 31 Dec 1969 00:00:00 GMT');
      requestAnimationFrame(watch);
    };
    watch();
    list.on('sort', (event) => (window.sorted = event));
  });
  await page.mouse.click(...(await middleOf(page, { role: 'columnheader', name: 'Due' })));
  await page.waitForFunction('window.sorted', { timeout: 90_000 });
  expect(await page.evaluate('busyFrames')).toBeGreaterThan(1);
  expect(await page.evaluate('[0, 1].map((row) => list.text(row, 0))')).toEqual(['Late', 'Item 0']);
  expect(await page.evaluate('list.size')).toBe(400_001);
  expect(await page.evaluate('list.sortIndicator')).toEqual({ column: 1, direction: 'ascending' });
  expect(await wrongBytes(page)).toEqual([0, 0]);
});
