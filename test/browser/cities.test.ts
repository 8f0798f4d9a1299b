import { afterAll, beforeAll, expect, test } from 'vitest';
import { frames, middleOf, openApp, wrongBytes } from './canvas.js';
import { serveSource } from './page.js';

let site;
beforeAll(async () => (site = await serveSource('demos')) && undefined);
afterAll(() => site.close());

test('the demo shows every city, a frame time, and flashes on request', async () => {
  const { page } = await openApp(site.url, { width: 1100, height: 700 });
  expect(await page.evaluate("app.get({ role: 'grid', name: 'Cities' }).count")).toBe(171_075);
  await page.keyboard.press('End');
  expect(await page.evaluate("app.all({ role: 'row' }).at(-1).name")).toMatch(/Zimbabwe/);
  await page.waitForFunction("/ms a frame/.test(app.get({ role: 'timer' }).name)");

  const toggle = await middleOf(page, { role: 'switch', name: 'Flash repaints' });
  await page.mouse.click(...toggle);
  expect((await wrongBytes(page))[0] + (await wrongBytes(page))[0]).toBeGreaterThan(0);
  await page.mouse.click(...toggle);
  await frames(page);
  expect(await wrongBytes(page)).toEqual([0, 0]);
});
