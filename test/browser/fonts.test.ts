import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { fixture } from '../render/font-files.js';
import { answers, held, serveAssets } from './asset-server.js';
import { headlessReport, kind, KINDS } from './font-kinds.js';
import { openPage } from './page.js';

let site, browser, page, headless;
beforeAll(async () => {
  site = await serveAssets();
  browser = await openPage('about:blank');
  ({ page } = browser);
  headless = await headlessReport(KINDS);
});
afterAll(() => Promise.all([site.close(), browser.close()]));

beforeEach(async () => {
  site.reset();
  await page.goto(`${site.url}test/browser/fixtures/start.html`);
  await page.waitForFunction('window.start');
});

const run = (code) => page.evaluate(`(async () => { ${code} })()`);

const show = (fonts, skia) =>
  run(`
    const { createFontScene } = await import('./font-scene.js');
    window.scene = createFontScene(damask, ${JSON.stringify(fonts)});
    window.app = await damask.mount(canvas, scene.root, { skia: '${skia}' });
    await scene.addTo(app);
    return scene.report(app);`);

/** The stand-in has its own rasteriser, so its ink is only near Skia's. */
function expectLikeHeadless({ renderer, lines }) {
  expect(renderer).toBe('browser');
  for (const [index, { name, width, red, dark }] of headless.lines.entries()) {
    expect(lines[index].width, name).toBeCloseTo(width, 1.5);
    const ink = red > 0 ? lines[index].red / red : lines[index].dark / dark;
    expect(Math.abs(ink - 1), name).toBeLessThan(0.35);
  }
  const inkOf = (wanted) => lines.find(({ name }) => name === wanted).dark;
  for (const family of ['variable', 'shaped'])
    expect(inkOf(`${family} bold`) / inkOf(`${family} normal`), family).toBeGreaterThan(1.3);
}

test('every kind of font draws before Skia, and as in a headless app once Skia has taken over', async () => {
  const skia = (site.rules.canvaskit = held());
  expectLikeHeadless(await show(KINDS, 'background'));
  skia.release();
  expect(await run('await app.ready(); return scene.report(app)')).toEqual(headless);
});

test('so it does in a worker', async () => {
  const skia = (site.rules.canvaskit = held());
  const before = await run(`
    const { attachWorker } = await import('/dist/worker.js');
    const channel = new BroadcastChannel('fonts');
    const answer = () => new Promise((resolve) => (channel.onmessage = ({ data }) => resolve(data)));
    window.ask = (question) => (channel.postMessage(question), answer());
    attachWorker(canvas, new Worker('./font-worker.js', { type: 'module' }));
    await answer();
    return ask(${JSON.stringify(KINDS)});`);
  expectLikeHeadless(before);
  skia.release();
  expect(await run("return ask('ready')")).toEqual(headless);
});

test('on demand, no kind of font fetches Skia, and nor does a file that is no font', async () => {
  expectLikeHeadless(await show(KINDS, 'on-demand'));
  await expect(run("await app.fonts.add('./start.js')")).rejects.toThrow('start.js: it is not a TrueType');
  expect(site.fetched()).not.toContain('canvaskit.wasm');
});

test('on demand, fonts that the browser refuses are drawn by Skia', async () => {
  const bare = [kind('a', fixture('collection.ttc'), '■'), kind('b', fixture('bitmap-colour.ttf'), '■■')];
  expect(await show(bare, 'on-demand')).toEqual(await headlessReport(bare));
});

const LARGE = '/node_modules/@expo-google-fonts/noto-sans-jp/400Regular/NotoSansJP_400Regular.ttf';

test('a large font waits for Skia, so that the browser need not check it', async () => {
  const skia = (site.rules.canvaskit = held());
  await run(`await start();
    const [large, small] = await Promise.all(
      ['${LARGE}', '/test/fixtures/fonts/layered-colour.otf'].map((url) => fetch(url).then((file) => file.arrayBuffer())),
    );
    window.added = app.fonts.add(large).then(() => app.renderer);
    await app.fonts.add(small);`);
  expect(await page.evaluate('document.fonts.size'), 'Inter and the small font').toBe(2);
  skia.release();
  expect(await page.evaluate('added')).toBe('skia');
});

test('a large font goes to the browser if Skia does not come', async () => {
  site.rules.canvaskit = answers.brokenOff;
  await run(`await start(); await app.fonts.add('${LARGE}')`);
  expect(await page.evaluate('app.renderer')).toBe('browser');
});

test("an app that is destroyed lets go of the browser's fonts, though the page keeps the app", async () => {
  // Only the bundled fonts, which all apps share, reach the browser as WOFF2.
  await run(`window.faces = [];
    window.FontFace = class extends FontFace {
      constructor(family, bytes, descriptors) {
        super(family, bytes, descriptors);
        if (String.fromCharCode(...bytes.subarray(0, 4)) !== 'wOF2') faces.push(new WeakRef(this));
      }
    };`);
  await show(KINDS, 'on-demand');
  await run('app.destroy()');
  expect(await page.evaluate('faces.length')).toBeGreaterThan(KINDS.length);
  expect(await page.evaluate('document.fonts.size')).toBe(0);
  const session = await page.createCDPSession();
  const left = async () => {
    await session.send('HeapProfiler.collectGarbage');
    return page.evaluate('faces.filter((face) => face.deref()).length');
  };
  await expect.poll(left, { timeout: 15_000 }).toBe(0);
});
