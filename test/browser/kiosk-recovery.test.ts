import { afterAll, beforeEach, expect, test } from 'vitest';
import { answers, serveAssets } from './asset-server.js';
import { openPage } from './page.js';

const site = await serveAssets();
const { page, errors, close } = await openPage('about:blank');
afterAll(() => Promise.all([close(), site.close()]));
beforeEach(async () => {
  site.reset();
  await page.goto(`${site.url}test/browser/fixtures/worker.html`);
  await page.evaluate(`(async () => {
    sessionStorage.clear();
    Object.assign(window, await import('/dist/index.js'), await import('/dist/kiosk.js'), { isFirstLoad: true });
    window.kiosk = (options) => mountKiosk(canvas, { create: () => new Button({ label: 'Go' }), ...options });
  })()`);
  errors.length = 0;
});

const PICTURE = "new Label({ label: new Picture({ source: '/test/fixtures/blue.jpg' }) })";
const run = (code) => page.evaluate(`(async () => { ${code} })()`);
const reloaded = () => page.waitForFunction('!window.isFirstLoad', { polling: 50, timeout: 30_000 });
/** A kiosk notes its wait as soon as it means to reload. */
const meansToReload = () => page.evaluate("'damask-kiosk-wait' in sessionStorage");

test.each([
  ['the font, before the first frame', 'inter-regular', "kiosk({ skia: 'wait' })"],
  ['Skia, before the first frame', 'canvaskit', "kiosk({ skia: 'wait' })"],
  ["Skia's script, before the first frame", 'skia-', "kiosk({ skia: 'wait' })"],
  ['the font, in the background', 'inter-regular', 'kiosk()'],
  ['Skia, in the background', 'canvaskit', 'kiosk()'],
  ["Skia's script, in the background", 'skia-', 'kiosk()'],
  [
    'a bold font',
    'inter-bold',
    "kiosk({ skia: 'on-demand', attract: new Label({ label: 'Hi', style: { labelWeight: 'bold' } }) })",
  ],
  ['a picture', 'blue', `kiosk({ skia: 'on-demand', attract: ${PICTURE} })`],
  [
    'a script of the page',
    'start-scene',
    "kiosk({ skia: 'on-demand' }).then((app) => app.on('frame', () => import('./start-scene.js')))",
  ],
])('a download that breaks off reloads: %s', async (_, file, start) => {
  site.rules[file] = answers.brokenOff;
  await run(`${start}.catch(() => undefined)`);
  await reloaded();
  expect(await meansToReload()).toBe(true);
});

test('that reload waits for the end of a visit', async () => {
  site.rules.blue = answers.brokenOff;
  await run(`
    // Each wait of the reload is counted, and cut short.
    const wait = setTimeout;
    window.waits = 0;
    window.app = await kiosk({ skia: 'on-demand', create: () => ${PICTURE} });
    window.setTimeout = (callback, ms) => wait(callback, ms === 500 && sessionStorage.length ? (waits++, 10) : ms);`);
  await page.mouse.click(100, 100);
  await page.waitForFunction('waits > 5', { polling: 50 });
  expect(errors.join()).toMatch(/Could not download \/test\/fixtures\/blue.jpg/);
  await run('app.root.reset()');
  await reloaded();
});

test.each([
  ['a wrong option', "kiosk({ skia: 'soon' })", /skia/],
  ['a second app', "kiosk({ skia: 'on-demand' }).then(() => kiosk())", /has an app already/],
  ['a canvas with another context', "(canvas.getContext('bitmaprenderer'), kiosk())", /another kind/],
])('a wrong call rejects and does not reload: %s', async (_, start, message) => {
  expect(await run(`return ${start}.catch(String)`)).toMatch(message);
  expect(await meansToReload()).toBe(false);
});

test('nor does a picture that the server does not have', async () => {
  site.rules.blue = answers.missing;
  await run(`(await kiosk({ skia: 'on-demand', attract: ${PICTURE} })).flush()`);
  await expect.poll(() => errors.join()).toMatch(/Cannot load the picture/);
  expect(await meansToReload()).toBe(false);
});
