import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decodeImage } from '../../render/skia/image-codec.js';
import { colorAt, skia } from '../render/fixtures.js';
import { describeBrowsers } from './harness/programs.js';
import { useSession } from './harness/session.js';

const FILES = ['quarters.png', 'quarters.webp', 'turned.jpg', 'translucent.png', 'wide.png'];

describeBrowsers('large pictures', (browser) => {
  const s = useSession(browser);

  /** Shows a picture on Skia, and counts the bitmaps that the page itself asks for. */
  async function show(source, first = '') {
    await s.open('test/browser/fixtures/start.html', 'window.start');
    return s.evaluate(`(async () => {
      await start({ skia: 'wait' });
      ${first};
      let bitmaps = 0;
      const create = createImageBitmap;
      window.createImageBitmap = (file) => (bitmaps++, create(file));
      window.picture = new damask.Picture({ source: ${source}, width: 100 });
      label.label = picture;
      app.flush();
      await app.ready();
      return { bitmaps, errors, size: picture.pixels && [picture.pixels.width, picture.pixels.height] };
    })()`);
  }

  test.each(FILES)('%s is decoded off the main thread, to the colours that Skia gives', async (name) => {
    const exact = decodeImage(skia, readFileSync(new URL(`../fixtures/large/${name}`, import.meta.url)));
    const { width, height } = exact;
    expect(await show(`'/test/fixtures/large/${name}'`)).toEqual({
      // The other browsers make a bitmap on the main thread.
      bitmaps: browser === 'chromium' ? 1 : 0,
      errors: [],
      size: [width, height],
    });
    const corners = [0, width - 1].flatMap((x) => [0, height - 1].map((y) => [x, y]));
    const found = await s.evaluate(
      `${JSON.stringify(corners)}.flatMap(([x, y]) => [...picture.pixels.data.subarray(4 * (y * ${width} + x)).subarray(0, 4)])`,
    );
    const wanted = corners.flatMap(([x, y]) => colorAt(exact, x, y));
    expect(Math.max(...wanted.map((byte, at) => Math.abs(byte - found[at])))).toBeLessThanOrEqual(3);
  });

  test('one loads where there is no ImageDecoder, and the policy allows no worker', async () => {
    const forbid = `delete window.ImageDecoder;
      document.head.append(Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content: "worker-src 'none'" }))`;
    expect(await show("'/test/fixtures/large/quarters.png'", forbid)).toEqual({
      bitmaps: 1,
      errors: [],
      size: [1200, 700],
    });
  });

  test('one that ends after its header is reported as damaged', async () => {
    const bytes = "(await (await fetch('/test/fixtures/large/quarters.png')).blob()).slice(0, 33)";
    expect((await show(bytes)).errors).toEqual([expect.stringContaining('it is damaged or cut short')]);
  });
});
