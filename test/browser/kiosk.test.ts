import { expect, test } from 'vitest';
import { frames, openApp } from './canvas.js';
import { serveSource } from './page.js';

test('the finder is scaled, locked down, typed into by touch, and loads without its server', async () => {
  const site = await serveSource('demos');
  const { page, errors } = await openApp(`${site.url}kiosk.html`, { width: 640, height: 400 });
  const tap = async (query) => {
    const point = await page.evaluate((wanted) => {
      const { x, y, width, height } = window.app.get(wanted).bounds;
      const { left, top, width: shown } = window.app.canvas.getBoundingClientRect();
      return [left + ((x + width / 2) * shown) / 1280, top + ((y + height / 2) * shown) / 1280];
    }, query);
    await page.touchscreen.tap(...point);
    await frames(page);
  };
  expect(await page.evaluate('[app.size, app.scale]')).toEqual([{ width: 1280, height: 800 }, 0.5]);
  await tap({ name: 'Touch to find a city' });
  await tap({ role: 'textbox' });
  await tap({ role: 'button', name: 'q' });
  expect(
    await page.evaluate(`[app.focused.value, document.activeElement.inputMode, !!document.fullscreenElement,
      document.body.dispatchEvent(new Event('contextmenu', { bubbles: true, cancelable: true })),
      getComputedStyle(app.canvas).cursor, getComputedStyle(document.documentElement).touchAction]`),
  ).toEqual(['q', 'none', true, false, 'none', 'none']);
  await page.waitForFunction(
    `caches.open('kiosk').then((cache) => cache.keys()).then((keys) => performance.getEntriesByType('resource')
      .every(({ name }) => keys.some(({ url }) => url === name)))`,
    { polling: 300 },
  );
  await site.close();
  await page.reload();
  await page.waitForFunction('window.app');
  // Vite's own client misses its server.
  await page.goto('about:blank');
  errors.splice(0, Infinity, ...errors.filter((error) => !String(error).includes('@vite/client')));
}, 120_000);
