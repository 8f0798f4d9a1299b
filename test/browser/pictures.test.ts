import { readFileSync } from 'node:fs';
import * as damask from 'damask-ui';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { decodeImage } from '../../render/skia/image-codec.js';
import { skia } from '../render/fixtures.js';
import { firstDifference, start as startHeadless } from '../support/apps.js';
import { held, serveAssets } from './asset-server.js';
import { wrongBytes } from './canvas.js';
import { openPage } from './page.js';

const LARGE = '/test/fixtures/large/quarters.png';

let site, browser, page;
beforeAll(async () => {
  site = await serveAssets();
  browser = await openPage('about:blank');
  ({ page } = browser);
});
afterAll(() => Promise.all([site.close(), browser.close()]));
beforeEach(async () => {
  site.reset();
  await page.goto(`${site.url}test/browser/fixtures/start.html`);
  await page.waitForFunction('window.start');
});

const run = (code) => page.evaluate(`(async () => { ${code} })()`);
const decode = (png) => decodeImage(skia, Uint8Array.from(png));
const mountPicture = (source, options = {}) =>
  run(`window.picture = new damask.Picture({ source: ${source}, width: 333 });
    window.app = await damask.mount(canvas, new damask.Label({ label: picture }), ${JSON.stringify(options)});`);

async function headlessPixels() {
  const source = readFileSync(new URL(`../..${LARGE}`, import.meta.url));
  const label = new damask.Label({ label: new damask.Picture({ source, width: 333 }) });
  const app = await startHeadless(label, { theme: damask.lightTheme() });
  await app.ready();
  return app.pixels();
}

test('a large picture has the headless pixels before Skia and after it, and is decoded once', async () => {
  const download = (site.rules.canvaskit = held());
  await mountPicture(`'${LARGE}'`);
  await page.waitForFunction('picture.pixels');
  const headless = await headlessPixels();
  expect(await run('window.data = picture.pixels.data; return app.renderer')).toBe('browser');
  expect(firstDifference(decode(await page.evaluate('[...app.png()]')), headless)).toBeUndefined();
  download.release();
  expect(await run('await app.ready(); return app.renderer')).toBe('skia');
  expect(firstDifference(decode(await page.evaluate('[...app.png()]')), headless)).toBeUndefined();
  expect(await page.evaluate('picture.pixels.data === data')).toBe(true);
  expect(await wrongBytes(page)).toEqual([0, 0]);
});

test('a large picture is read from the browser in small strips', async () => {
  await run(`await start({ skia: 'wait' });
    const { prototype } = OffscreenCanvasRenderingContext2D;
    const { getImageData } = prototype;
    window.areas = [];
    prototype.getImageData = function (x, y, width, height) {
      areas.push(width * height);
      return getImageData.call(this, x, y, width, height);
    };
    label.label = new damask.Picture({ source: '${LARGE}', width: 50 });
    app.flush();
    await app.ready();`);
  const areas = await page.evaluate('areas');
  expect(areas.reduce((sum, area) => sum + area)).toBe(1200 * 700);
  expect(Math.max(...areas)).toBeLessThan(150_000);
});

test('small pictures that load together are decoded by Skia, each in a task of its own', async () => {
  const counts = await run(`await start({ skia: 'wait' });
    const source = app.png();
    const pictures = Array.from({ length: 5 }, () => new damask.Picture({ source, width: 20 }));
    window.createImageBitmap = () => Promise.reject(new Error('Not for small pictures'));
    label.label = pictures;
    app.flush();
    const counts = new Set();
    const { port1, port2 } = new MessageChannel();
    while (!counts.has(5) && errors.length === 0) {
      await new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(0)));
      counts.add(pictures.filter(({ pixels }) => pixels).length);
    }
    return [...counts].filter((count) => count > 0);`);
  expect(counts.at(-1)).toBe(5);
  expect(counts.length).toBeGreaterThan(1);
});

test('a picture past the limit is refused without being decoded', async () => {
  await run(`window.createImageBitmap = () => Promise.reject(new Error('Decoded'));
    window.file = new Uint8Array(await (await fetch('${LARGE}')).arrayBuffer());
    new DataView(file.buffer).setUint32(20, 60000);`);
  await mountPicture('file', { skia: 'on-demand' });
  await page.waitForFunction('picture.error');
  expect(await page.evaluate('picture.error.message')).toContain('1200 × 60000 is more than the limit');
});

test('in a worker, a large picture is decoded by the browser, to the headless pixels', async () => {
  const { png, bitmaps } = await run(`
    const { attachWorker } = await import('/dist/worker.js');
    const worker = new Worker('./picture-worker.js', { type: 'module', name: '${LARGE}' });
    attachWorker(canvas, worker);
    return new Promise((resolve) => worker.addEventListener('message', ({ data }) => data.png && resolve(data)));`);
  expect(bitmaps).toBe(1);
  expect(firstDifference(decode(png), await headlessPixels())).toBeUndefined();
});
