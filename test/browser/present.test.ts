import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { decodeImage } from '../../render/skia/image-codec.js';
import { skia } from '../render/fixtures.js';
import { firstDifference } from '../support/apps.js';
import { frames } from './canvas.js';
import { openPage, serveBuild } from './page.js';

let site;
beforeAll(async () => (site = await serveBuild()) && undefined);
afterAll(() => site.close());

describe.each([
  { canvas: 'software', scale: 1.25 },
  { canvas: 'accelerated', scale: 1.5 },
])('on a $canvas canvas at scale $scale', ({ canvas, scale }) => {
  let browser, page;
  beforeAll(async () => {
    browser = await openPage('about:blank', {
      width: 640,
      height: 480,
      scale,
      isAccelerated: canvas === 'accelerated',
    });
    ({ page } = browser);
  });
  afterAll(() => browser.close());

  const run = (code) => page.evaluate(`(async () => { ${code} })()`);

  /** Mounts `count` tables of one size, from the page's corner, and counts the pixels that are sent to canvases. */
  async function mountTables(options, count = 1, [width, height] = [400, 400]) {
    await page.goto(`${site.url}test/browser/fixtures/strict.html`);
    await page.waitForFunction('window.damask');
    await run(`
      document.body.style.cssText = 'margin: 0; display: flex; flex-wrap: wrap';
      Object.assign(window, { sent: 0, tick: 0 });
      for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
        const put = prototype.putImageData;
        prototype.putImageData = function (...all) { sent += all[5] * all[6]; put.apply(this, all); };
      }
      window.apps = [];
      for (let index = 0; index < ${count}; index++) {
        const list = new damask.VirtualBrowser({
          rowHeight: 24,
          columns: [0, 1, 2, 3, 4, 5].map((column) => ({ label: 'C' + column, width: 100 })),
          source: { size: 1000, text: (row, column) => row + ':' + (row === 11 + column ? tick : column) },
        });
        apps.push(await damask.mount(addCanvas('width: ${width}px; height: ${height}px'), list, { skia: 'on-demand', ...${JSON.stringify(options)} }));
      }
      window.step = async (change) => {
        for (const { root } of apps) change(root);
        await new Promise(requestAnimationFrame);
        await new Promise(requestAnimationFrame);
      };
      for (let count = 0; count < 5; count++) await step((list) => (list.scrollTop += 37));`);
  }

  async function expectScreenEqualsSurfaces() {
    await frames(page);
    const shot = decodeImage(skia, await page.screenshot({ captureBeyondViewport: false }));
    const shown = await run(
      'return apps.map((app) => [app.canvas.offsetLeft, app.canvas.offsetTop, [...app.png()]])',
    );
    for (const [left, top, png] of shown) {
      const surface = decodeImage(skia, Uint8Array.from(png));
      const data = new Uint8Array(surface.data.length);
      for (let y = 0; y < surface.height; y++) {
        const from = 4 * ((top * scale + y) * shot.width + left * scale);
        data.set(shot.data.subarray(from, from + 4 * surface.width), 4 * y * surface.width);
      }
      expect(firstDifference({ ...surface, data }, surface)).toBeUndefined();
    }
    expect(browser.errors).toEqual([]);
  }

  const SCROLL_AND_TICK = `
    await step((list) => (list.scrollTop -= 13));
    await step((list) => (list.scrollLeft += 31));
    await step((list) => [0, 1, 2, 3, 4].forEach((column) => (tick++, list.redrawCell(11 + column, column))));
    await step((list) => (list.scrollTop += 50));`;

  test.each([{}, { present: 'software', desynchronized: true }, { present: 'accelerated' }])(
    'with %j the screen equals the surface, and a scroll sends what that way should',
    async (options) => {
      await mountTables(options);
      const sent = await run('sent = 0; await step((list) => (list.scrollTop += 24)); return sent');
      const share = sent / (400 * scale) ** 2;
      if ((options.present ?? canvas) === 'accelerated') expect(share).toBeLessThan(0.3);
      else expect(share).toBeGreaterThan(0.7);
      await run(SCROLL_AND_TICK);
      await expectScreenEqualsSurfaces();
    },
  );

  test.each([
    [{}, false],
    [{ desynchronized: false }, false],
    [{ desynchronized: true }, true],
  ])('with %j the context is desynchronized: %s', async (options, expected) => {
    await mountTables(options);
    expect(await run("return apps[0].canvas.getContext('2d').getContextAttributes().desynchronized")).toBe(
      expected,
    );
  });

  test('a jump sends an accelerated canvas the text alone', async () => {
    await mountTables({ present: 'accelerated' });
    await run('await step((list) => ((list.value = 502), list.resizeColumn(0, 380)))');
    const sent = await run('sent = 0; await step((list) => (list.topRow = 500)); return sent');
    expect(sent / (400 * scale) ** 2).toBeLessThan(0.5);
    await expectScreenEqualsSurfaces();
  });

  test("a lost context, the page's drawing and its leftover state do not stay on the screen", async () => {
    await mountTables({ present: 'accelerated' });
    await run(`const [app] = apps;
      const context = app.canvas.getContext('2d');
      context.reset();
      app.canvas.dispatchEvent(new Event('contextrestored'));
      context.scale(2, 2);
      context.globalAlpha = 0.5;
      ${SCROLL_AND_TICK}`);
    await expectScreenEqualsSurfaces();
    await run(`apps[0].canvas.getContext('2d').fillRect(40, 80, 20, 20);
      apps[0].root.scrollTop += 48;
      apps[0].present({ x: 40, y: 80, width: 80, height: 80 });`);
    await expectScreenEqualsSurfaces();
  });

  test('twenty apps each show their own surface', async () => {
    await mountTables({ present: 'accelerated' }, 20, [120, 112]);
    await run(SCROLL_AND_TICK);
    await expectScreenEqualsSurfaces();
  });
});
