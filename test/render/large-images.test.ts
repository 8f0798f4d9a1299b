import { expect, test, vi } from 'vitest';
import { Mipmaps } from '../../render/raster/mipmaps.js';
import { skiaRenderer } from '../../render/skia/index.js';
import { colorAt, difference, open, rect, render, SCALES, skia, WHOLE } from './fixtures.js';

function imageOf(width, height, colorOf) {
  const data = new Uint8Array(4 * width * height);
  for (let at = 0; at < width * height; at++) data.set(colorOf(at % width, Math.floor(at / width)), 4 * at);
  return { width, height, data };
}

const smooth = (side) =>
  imageOf(side, side, (x, y) => [x, y, side - x, side - y / 2].map((n) => (255 * (n + 0.5)) / (side + 1)));
const noisy = imageOf(1001, 777, (x, y) => [x * y, x ^ y, 7 * x, x < 500 ? 255 : 5 * y]);
const drawn = (image, box, surface = open()) => render(surface, (painter) => painter.image(image, box));

test.each([
  [1024, 512, true],
  [1025, 512, false],
])('an image of %i × %i goes to the renderer to be scaled: %s', (width, height, goes) => {
  const renderer = skiaRenderer(skia);
  const rasterize = vi.spyOn(renderer.rasterizer, 'rasterize');
  drawn({ width, height, data: new Uint8Array(4 * width * height) }, WHOLE, open(1, { renderer }));
  expect(rasterize.mock.calls.length > 0).toBe(goes);
});

test('a large image looks as Skia draws a small one of the same, at every size', () => {
  const [large, small] = [smooth(1024), smooth(512)];
  for (const side of [20, 150, 700, 1023, 3000]) {
    const box = rect(10 - side / 4, 10 - side / 4, side, side);
    expect(difference(drawn(large, box), drawn(small, box)), `${side} px`).toBeLessThanOrEqual(4);
  }
});

test('fine lines shrink to an even grey', () => {
  const lines = imageOf(1000, 1000, (x) => (x % 2 ? [0, 0, 0, 255] : [255, 255, 255, 255]));
  for (const side of [1, 33, 301, 520]) {
    const pixels = drawn(lines, rect(0, 0, side, side));
    const row = Array.from({ length: Math.min(side, WHOLE.width) }, (_, x) => colorAt(pixels, x, 0)[0]);
    expect([...new Set(row)], `${side} px`).toEqual([128]);
  }
});

test('the colour of invisible pixels does not show', () => {
  const dots = imageOf(1000, 1000, (x, y) => ((x + y) % 3 ? [0, 0, 0, 0] : [255, 255, 255, 200]));
  const blank = render(open(), () => {});
  for (const side of [40, 900, 2500]) expect(difference(drawn(dots, rect(0, 0, side, side)), blank)).toBe(0);
});

test.each(SCALES)('painted in pieces at scale %d, a large image has the pixels of one painting', (scale) => {
  const [whole, pieces] = [open(scale), open(scale)];
  for (const box of [rect(3.3, 7.7, 91, 60), rect(-400, -99.5, 800, 613), rect(-2e9, -70, 4e9, 3000)]) {
    let pixels;
    for (let y = 0; y < WHOLE.height; y += 80)
      for (let x = 0; x < WHOLE.width; x += 25)
        pixels = render(pieces, (painter) => painter.image(noisy, box), rect(x, y, 25, 80));
    expect(difference(pixels, drawn(noisy, box, whole))).toBe(0);
  }
});

test('an image of one row, whose bytes start at an odd address, is drawn', () => {
  const data = new Uint8Array(4 * 600_000).map((_, at) => [9, 99, 199, 255][at % 4]);
  const odd = new Uint8Array(data.length + 1).subarray(1);
  odd.set(data);
  const pixels = drawn({ width: 600_000, height: 1, data: odd }, rect(0, 0, 100, 10));
  expect(colorAt(pixels, 99, 9)).toEqual([9, 99, 199, 255]);
});

test('the smaller copies of an image are made in many steps', () => {
  const mipmaps = new Mipmaps({ width: 2048, height: 2048, data: new Uint8Array(4 * 2048 * 2048) });
  expect([...mipmaps.prepare()].length).toBeGreaterThan(40);
});
