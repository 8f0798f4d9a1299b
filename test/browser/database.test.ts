import { afterAll, beforeAll, expect, test } from 'vitest';
import { frames, middleOf, openApp, wrongBytes } from './canvas.js';
import { serveSource } from './page.js';

let site;
beforeAll(async () => (site = await serveSource('demos')) && undefined);
afterAll(() => site.close());

test('SQLite pages, sorts and filters the cities', async () => {
  const { page } = await openApp(`${site.url}database.html`, { width: 1100, height: 700 });
  const loaded = async () => {
    await page.waitForFunction("!app.get({ role: 'grid' }).busy", { timeout: 90_000 });
    return page.evaluate('({ size: table.size, top: table.source.row(table.topRow ?? 0) })');
  };
  const filter = async (text) => {
    await page.focus('input');
    await page.$eval('input', (input) => input.select());
    await page.keyboard.type(text);
    return loaded();
  };
  expect((await loaded()).size).toBe(171_075);
  await page.evaluate('table.scrollTop = Infinity');
  expect((await loaded()).top[2]).toBe('Zimbabwe');

  const latitude = await middleOf(page, { role: 'columnheader', name: 'Latitude' });
  await page.mouse.click(...latitude);
  expect(Number((await loaded()).top[3])).toBeLessThan(-54);
  await page.mouse.click(...latitude);
  expect((await loaded()).top[0]).toBe('Longyearbyen');

  expect((await filter('zurich')).top.join()).toMatch(/Z[uü]rich/);
  expect((await filter("l'aquila")).top[0]).toMatch(/L'Aquila/);
  expect((await filter('100%')).size).toBe(0);
  await frames(page);
  expect(await wrongBytes(page)).toEqual([0, 0]);
});
