import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { sourceAliases } from '../../scripts/entry-points.js';
import { inRepository } from '../../scripts/repository.js';
import { startStaticServer } from '../../bench/static-server.js';
import { frames, openApp } from './canvas.js';

async function serveBuiltDemo() {
  const outDir = await mkdtemp(join(tmpdir(), 'damask-kiosk-'));
  onTestFinished(() => rm(outDir, { recursive: true }));
  await build({
    configFile: false,
    root: inRepository('demos'),
    base: './',
    logLevel: 'error',
    resolve: { alias: sourceAliases },
    build: { outDir, rolldownOptions: { input: inRepository('demos/kiosk.html') } },
  });
  return startStaticServer({ '/': outDir });
}

test('the built finder is scaled and locked down, and is searched by touch without its server', async () => {
  const site = await serveBuiltDemo();
  const { page } = await openApp(`${site.url}kiosk.html`, { width: 640, height: 400 });
  expect(await page.evaluate('[app.size, app.scale]')).toEqual([{ width: 1280, height: 800 }, 0.5]);
  await page.waitForFunction(
    `caches.open('kiosk').then((cache) => cache.keys()).then((keys) => performance.getEntriesByType('resource')
      .every(({ name }) => keys.some(({ url }) => url === name)))`,
    { polling: 300 },
  );
  await site.close();
  await page.reload();
  await page.waitForFunction('window.app');

  for (const name of ['Touch to find a city', ...'oslo']) {
    const point = await page.evaluate((wanted) => {
      const { x, y, width, height } = window.app.get({ role: 'button', name: wanted }).bounds;
      const { left, top, width: shown } = window.app.canvas.getBoundingClientRect();
      return [left + ((x + width / 2) * shown) / 1280, top + ((y + height / 2) * shown) / 1280];
    }, name);
    await page.touchscreen.tap(...point);
    await frames(page);
  }
  expect(await page.evaluate(`app.all({ role: 'gridcell' }).slice(0, 3).map(({ name }) => name)`)).toEqual([
    'Oslo',
    'Oslo',
    'Norway',
  ]);
  expect(
    await page.evaluate(`[app.focused.value, document.activeElement.inputMode, !!document.fullscreenElement,
      document.body.dispatchEvent(new Event('contextmenu', { bubbles: true, cancelable: true })),
      getComputedStyle(app.canvas).cursor, getComputedStyle(document.documentElement).touchAction]`),
  ).toEqual(['oslo', 'none', true, false, 'none', 'none']);
}, 120_000);
