import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { inRepository } from '../../scripts/repository.js';
import { frames, openApp, wrongBytes } from './canvas.js';
import { serveBuild } from './page.js';

const FONTS = ['inter', 'noto-sans-arabic', 'noto-sans-thai', 'noto-color-emoji'];

/** Makes `FONTS` the only fonts that the system has, so that it is known what it lacks. */
async function limitSystemFonts() {
  const folder = await mkdtemp(join(tmpdir(), 'damask-fonts-'));
  const dirs = FONTS.map(
    (name) => `<dir>${inRepository(`node_modules/@expo-google-fonts/${name}/400Regular`)}</dir>`,
  );
  const file = join(folder, 'fonts.conf');
  await writeFile(file, `<fontconfig>${dirs.join('')}<cachedir>${folder}</cachedir></fontconfig>`);
  vi.stubEnv('FONTCONFIG_FILE', file);
  onTestFinished(async () => {
    vi.unstubAllEnvs();
    await rm(folder, { recursive: true });
  });
}

// Only Linux lets a test choose the system's fonts.
test.runIf(process.platform === 'linux')('the system draws what no font of the app has', async () => {
  await limitSystemFonts();
  const site = await serveBuild();
  onTestFinished(() => site.close());
  const { page } = await openApp(`${site.url}test/browser/fixtures/page.html`, { scale: 1.25 });
  const texts = ['مَرْحَبًا بالعالم 12', 'a น้ำที่นี่ b', '👍🏽 ❤️ 🇳🇴', 'x 東 y'];
  await page.evaluate(async (texts) => {
    window.missing = [];
    window.app.on('missingGlyph', ({ character }) => window.missing.push(character));
    window.list.source = { size: 1000, text: (row, column) => texts[(row + column) % texts.length] };
  }, texts);
  await frames(page);
  await page.mouse.move(200, 200);
  await page.mouse.wheel({ deltaY: 37 });
  await frames(page, 20);
  expect(await wrongBytes(page)).toEqual([0, 0]);
  expect(await page.evaluate('missing')).toEqual(['東']);

  const seen = await page.evaluate(async (texts) => {
    const font = { family: 'sans', size: 40, weight: 'normal', italic: false };
    let paint = () => {};
    class Sheet extends window.damask.Widget {
      draw(painter) {
        painter.fillRect(this.area, 'white');
        paint(painter);
      }
    }
    const canvas = document.body.appendChild(document.createElement('canvas'));
    canvas.style.cssText = 'width: 400px; height: 120px';
    const app = await window.damask.mount(canvas, new Sheet());
    const layouts = {};
    const shot = (text, { x = 0, y = 0, clips = [[0, 400]] } = {}) => {
      paint = (painter) => {
        layouts[text] = painter.layoutLine(text, font);
        for (const [left, width] of clips) {
          painter.save();
          painter.clip({ x: left, y: 0, width, height: 120 });
          painter.text(text, { x: 8 + x, y, width: 380, height: 100 }, { font, color: '#00f' });
          painter.restore();
        }
      };
      app.invalidate();
      const { data, width } = app.pixels();
      return [...new Uint32Array(data.buffer)].flatMap((color, at) =>
        color === 0xffffffff ? [] : [[(at % width) - x * 1.25, Math.floor(at / width) - y * 1.25, color]],
      );
    };
    const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
    const clips = [
      [0, 27],
      [27, 50],
      [77, 323],
    ];
    const invariant = texts.map(
      (text) => same(shot(text, { clips }), shot(text)) && same(shot(text, { x: 4, y: 8 }), shot(text)),
    );
    const columns = [...new Set(shot('ببببب').map(([x]) => x))];
    const isBlue = (text) => shot(text).every(([, , color]) => ((color >> 16) & 255) === 255);
    return { invariant, layouts, columns, blue: ['น้ำ', '👍🏽', '❤️'].map(isBlue) };
  }, texts);
  expect(seen.invariant).toEqual([true, true, true, true]);
  expect(seen.blue).toEqual([true, false, false]);

  const word = seen.layouts['ببببب'];
  const [left, right] = [Math.min(...seen.columns), Math.max(...seen.columns) + 1];
  expect(seen.columns, 'a joined word has no gap').toHaveLength(right - left);
  expect(Math.abs(left / 1.25 - 8) + Math.abs(right / 1.25 - 8 - word.width)).toBeLessThan(6);
  const widths = word.graphemes.map((box) => box.right - box.left);
  expect(word.graphemes[0].right).toBeCloseTo(word.width);
  expect(widths[4], 'the final form is the wide one').toBeGreaterThan(2 * widths[2]);
  expect(widths[2]).toBeGreaterThan(5);
  expect(seen.layouts[texts[2]].graphemes).toHaveLength(5);
});
