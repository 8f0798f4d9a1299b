import type { Rect, Size } from '../../engine/base/geometry.js';
import { finish, inChunks, type Work } from '../../engine/base/work.js';
import type { Pixels } from '../../engine/paint/painter.js';
import { toWeight } from './blend.js';
import type { Bitmap } from './mask.js';
import type { Raster } from './raster.js';
import type { Scaler } from './rasterizer.js';

/** Skia takes some tens of milliseconds to decode this many pixels, or to make them ready for scaling. */
const MOST_SMALL_PIXELS = 2 ** 19;
/** How many pixels of a level are made between two pauses. */
const CHUNK = 1 << 15;
/** A level is drawn at between 0.6 and 1.2 times its size. Shrunk further, fine lines would break up. */
const LEVEL_BIAS = 0.25;
/** Two channels, which share each multiplication. */
const PAIR = 0xff00ff;

/** Whether an image is too large for a renderer to decode or to scale in one step. */
export function isLarge({ width, height }: Size): boolean {
  return width * height > MOST_SMALL_PIXELS;
}

/** An image at its own size, at half of that, at a quarter and so on. Drawing it costs only as much as the pixels that show. */
export class Mipmaps implements Scaler {
  readonly #levels: Bitmap[];
  /** The level that is one pixel. */
  readonly #last: number;

  constructor({ width, height, data }: Pixels) {
    const { buffer, byteOffset } = data.byteOffset % 4 === 0 ? data : new Uint8Array(data);
    this.#levels = [{ width, height, colors: new Int32Array(buffer, byteOffset, width * height) }];
    this.#last = Math.ceil(Math.log2(Math.max(width, height)));
  }

  /** Makes the levels up to `last`, which `draw` would otherwise make in one step when it needs them. */
  *prepare(last: number = this.#last): Work<void> {
    while (this.#levels.length <= last) {
      const source = this.#levels.at(-1)!;
      const [width, height] = [Math.ceil(source.width / 2), Math.ceil(source.height / 2)];
      const half = { width, height, colors: new Int32Array(width * height) };
      yield* inChunks(height, Math.ceil(CHUNK / width), (from, to) => {
        for (let row = from; row < to; row++) halveRow(source, half, row);
      });
      this.#levels.push(half);
    }
  }

  draw(raster: Raster, box: Rect): void {
    const [right, bottom] = [box.x + box.width, box.y + box.height];
    if (!raster.shows(box.x, box.y, right, bottom)) return;
    const whole = this.#levels[0]!;
    const [stepX, stepY] = [whole.width / box.width, whole.height / box.height];
    const level = Math.min(this.#last, Math.floor(Math.log2(Math.max(1, stepX, stepY)) + LEVEL_BIAS));
    finish(this.prepare(level));
    const { width, height, colors } = this.#levels[level]!;
    const [left, top] = [Math.max(box.x, raster.left), Math.max(box.y, raster.top)];
    const columns = samples(left - box.x, Math.min(right, raster.right) - left, stepX / 2 ** level, width);
    const rows = samples(top - box.y, Math.min(bottom, raster.bottom) - top, stepY / 2 ** level, height);
    raster.willDraw(box.x, box.y, right, bottom);
    for (let at = 0, start = top * raster.width + left; at < rows.length; at += 3, start += raster.width)
      drawRow(raster.pixels, start, colors, rows[at]! * width, rows[at + 1]! * width, rows[at + 2]!, columns);
  }
}

/**
 * Three numbers for each of `count` pixels along one side of a box, from the pixel `first`: the two pixels of the image that
 * it lies between, and the weight of the second, out of 256. They depend on its place in the box alone, and so not on the clip.
 */
function samples(first: number, count: number, step: number, length: number): Int32Array {
  const table = new Int32Array(3 * count);
  for (let index = 0; index < count; index++) {
    const place = Math.max(0, Math.min(length - 1, (first + index + 0.5) * step - 0.5));
    const before = Math.floor(place);
    table[3 * index] = before;
    table[3 * index + 1] = Math.min(length - 1, before + 1);
    table[3 * index + 2] = Math.round(256 * (place - before));
  }
  return table;
}

function drawRow(
  pixels: Int32Array,
  start: number,
  colors: Int32Array,
  upper: number,
  lower: number,
  down: number,
  columns: Int32Array,
): void {
  for (let index = 0, at = start | 0; index < columns.length; index += 3, at++) {
    const left = columns[index]!;
    const right = columns[index + 1]!;
    const across = columns[index + 2]!;
    const a = colors[upper + left]!;
    const b = colors[upper + right]!;
    const c = colors[lower + left]!;
    const d = colors[lower + right]!;
    let weightD = (across * down + 128) >> 8;
    let weightB = across - weightD;
    let weightC = down - weightD;
    let weightA = 256 - across - weightC;
    let redBlue = 0x800080;
    let green = 0x8000;
    if ((a & b & c & d) >>> 24 !== 255) {
      // What a colour lacks in alpha goes to the pixel beneath, so an invisible one adds nothing of its own.
      weightA = (weightA * toWeight(a >>> 24) + 128) >> 8;
      weightB = (weightB * toWeight(b >>> 24) + 128) >> 8;
      weightC = (weightC * toWeight(c >>> 24) + 128) >> 8;
      weightD = (weightD * toWeight(d >>> 24) + 128) >> 8;
      const rest = 256 - weightA - weightB - weightC - weightD;
      redBlue = (redBlue + Math.imul(pixels[at]! & PAIR, rest)) | 0;
      green += Math.imul(pixels[at]! & 0xff00, rest);
    }
    redBlue =
      (redBlue +
        Math.imul(a & PAIR, weightA) +
        Math.imul(b & PAIR, weightB) +
        Math.imul(c & PAIR, weightC) +
        Math.imul(d & PAIR, weightD)) |
      0;
    green +=
      (a & 0xff00) * weightA + (b & 0xff00) * weightB + (c & 0xff00) * weightC + (d & 0xff00) * weightD;
    pixels[at] = ((redBlue >> 8) & PAIR) | ((green >> 8) & 0xff00) | (0xff << 24);
  }
}

/** Each pixel of `half` is the mean of four of `source`. An odd last row or column counts twice. */
function halveRow({ width, height, colors }: Bitmap, half: Bitmap, row: number): void {
  const upper = 2 * row * width;
  const lower = Math.min(2 * row + 1, height - 1) * width;
  const target = half.colors;
  for (let left = 0, at = row * half.width; left < width; left += 2, at++) {
    const right = left + 1 < width ? left + 1 : left;
    const a = colors[upper + left]!;
    const b = colors[upper + right]!;
    const c = colors[lower + left]!;
    const d = colors[lower + right]!;
    if (((a ^ b) | (a ^ c) | (a ^ d)) >>> 24 !== 0) {
      target[at] = meanByAlpha(a, b, c, d);
      continue;
    }
    const redBlue = (a & PAIR) + (b & PAIR) + (c & PAIR) + (d & PAIR) + 0x20002;
    const green = (a & 0xff00) + (b & 0xff00) + (c & 0xff00) + (d & 0xff00) + 0x200;
    target[at] = ((redBlue >> 2) & PAIR) | ((green >> 2) & 0xff00) | (a & (0xff << 24));
  }
}

/** At least one of the colours must be visible. */
function meanByAlpha(a: number, b: number, c: number, d: number): number {
  const total = (a >>> 24) + (b >>> 24) + (c >>> 24) + (d >>> 24);
  let mean = ((total + 2) >> 2) << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const sum =
      ((a >> shift) & 255) * (a >>> 24) +
      ((b >> shift) & 255) * (b >>> 24) +
      ((c >> shift) & 255) * (c >>> 24) +
      ((d >> shift) & 255) * (d >>> 24);
    mean |= (sum / total + 0.5) << shift;
  }
  return mean;
}
