import { Browser } from 'damask-ui';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SkiaShaper } from '../../../render/skia/shaper.js';
import { arabic } from '../../render/fixtures.js';
import { start } from '../../support/apps.js';

test('fitting a column to 2,000 Arabic words shapes only a little text, and gives the width that Latin gets', async () => {
  const browser = new Browser();
  const app = await start(browser);
  await app.fonts.add(arabic());
  const fitted = async (word) => {
    await browser.loadTable(new Blob([`a,b\n1,${`${word} `.repeat(2000)}\n`]));
    browser.resizeColumn(1, 50);
    browser.fitColumn(1);
    app.flush();
    return browser.cellBounds(0, 1).width;
  };
  const latin = await fitted('peace');
  const shape = vi.spyOn(SkiaShaper.prototype, 'shape');
  onTestFinished(() => shape.mockRestore());
  expect(await fitted('سلام')).toBe(latin);
  const shaped = shape.mock.calls.map(([text]) => text).join('');
  expect(shaped).toContain('سلام');
  expect(shaped.length).toBeLessThan(100);
});
