import type { Size } from '../engine/geometry.js';
import { blend, toWeight, unpremultiply, weightOf } from './blend.js';
import type { Ink, Raster } from './raster.js';

/** Colours, row by row. */
export interface Bitmap extends Size {
  readonly colors: Int32Array;
}

/** Finished pixels. Each depends only on the one beneath it, so a clip cannot change how it looks. */
export interface Stamp {
  /** Memory held, with an allowance for the objects around the pixels. */
  readonly bytes: number;
  /** Puts the origin of the stamp on pixel `x`, `y`. */
  draw(raster: Raster, x: number, y: number, ink: Ink): void;
}

const OVERHEAD = 256;

/** A shape without a colour. Only covered pixels are listed, so the loop that blends them never branches. */
export class Mask implements Stamp {
  readonly bytes: number;
  /** In row order: the row from bit 20, the column from bit 9, and below it the coverage from 0 to 256. */
  readonly #cells: Int32Array;
  readonly #left: number;
  readonly #top: number;
  readonly #right: number;
  readonly #bottom: number;

  /** Takes the alpha of `bitmap`, whose corner is at `left`, `top` from the origin, through `curve`. */
  constructor({ colors, width, height }: Bitmap, left: number, top: number, curve?: Uint8Array) {
    const cells = new Int32Array(colors.length);
    let count = 0;
    let minX = width;
    let maxX = -1;
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at++) {
        const alpha = colors[at]! >>> 24;
        if (alpha === 0) continue;
        cells[count++] = (y << 20) | (x << 9) | toWeight(curve ? curve[alpha]! : alpha);
        minX = Math.min(minX, x);
        maxX = Math.max(maxX, x);
      }
    }
    const minY = (cells[0] ?? 0) >> 20;
    const maxY = (cells[count - 1] ?? 0) >> 20;
    for (let index = 0; index < count; index++) cells[index]! -= (minY << 20) | (minX << 9);
    this.#cells = cells.slice(0, count);
    this.#left = (left + minX) | 0;
    this.#right = (left + maxX + 1) | 0;
    this.#top = (top + minY) | 0;
    this.#bottom = (top + maxY + 1) | 0;
    this.bytes = this.#cells.byteLength + OVERHEAD;
  }

  draw(raster: Raster, x: number, y: number, ink: Ink): void {
    const left = x + this.#left;
    const top = y + this.#top;
    const right = x + this.#right;
    const bottom = y + this.#bottom;
    if (right <= raster.left || left >= raster.right || bottom <= raster.top || top >= raster.bottom) return;
    const cells = this.#cells;
    const start = top >= raster.top ? 0 : this.#startOfRow(raster.top - top);
    const end = bottom <= raster.bottom ? cells.length : this.#startOfRow(raster.bottom - top);

    if (typeof ink === 'number' && left >= raster.left && right <= raster.right) {
      blendCells(raster.pixels, raster.width, (top * raster.width + left) | 0, cells, start, end, ink);
      return;
    }
    for (let index = start; index < end; index++) {
      const cell = cells[index]!;
      const column = left + ((cell >> 9) & 0x7ff);
      if (column < raster.left || column >= raster.right) continue;
      raster.plot(column, top + (cell >> 20), ink, cell & 0x1ff);
    }
  }

  /** Index of the first cell in `row` or below it. O(log n). */
  #startOfRow(row: number): number {
    let low = 0;
    let high = this.#cells.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#cells[middle]! >> 20 < row) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/**
 * The loop that text spends its time in. It is `blend` written out, with what depends on the colour alone
 * worked out once. The two must give the same bytes, since a clip decides which of them draws a glyph.
 */
function blendCells(
  pixels: Int32Array,
  stride: number,
  corner: number,
  cells: Int32Array,
  start: number,
  end: number,
  color: number,
): void {
  const opacity = toWeight(color >>> 24) | 0;
  const overRedBlue = color & 0xff00ff;
  const overGreen = color & 0xff00;
  for (let index = start | 0; index < end; index++) {
    const cell = cells[index]!;
    const at = (corner + Math.imul(cell >> 20, stride) + ((cell >> 9) & 0x7ff)) | 0;
    const weight = (Math.imul(cell & 0x1ff, opacity) + 128) >> 8;
    const under = pixels[at]!;
    const redBlue = under & 0xff00ff;
    const green = under & 0xff00;
    pixels[at] =
      (((Math.imul(overRedBlue - redBlue, weight) + (redBlue << 8) + 0x800080) >> 8) & 0xff00ff) |
      (((Math.imul(overGreen - green, weight) + (green << 8) + 0x8000) >> 8) & 0xff00) |
      (0xff << 24);
  }
}

/** Pixels with colours of their own. Of the ink, only the alpha counts. */
export class Sprite implements Stamp {
  readonly bytes: number;

  /** `bitmap` has straight alpha, and its corner is at `left`, `top` from the origin. */
  constructor(
    private readonly bitmap: Bitmap,
    private readonly left: number,
    private readonly top: number,
  ) {
    this.bytes = bitmap.colors.byteLength + OVERHEAD;
  }

  draw(raster: Raster, x: number, y: number, ink: Ink): void {
    const { colors, width, height } = this.bitmap;
    const { pixels, width: stride } = raster;
    const left = x + this.left;
    const top = y + this.top;
    const opacity = typeof ink === 'number' ? weightOf(ink, 256) : 256;
    const first = Math.max(left, raster.left);
    const count = Math.min(left + width, raster.right) - first;
    const bottom = Math.min(top + height, raster.bottom);
    for (let row = Math.max(top, raster.top); row < bottom; row++) {
      let from = ((row - top) * width + first - left) | 0;
      for (let at = (row * stride + first) | 0, end = at + count; at < end; at++) {
        const color = colors[from++]!;
        const weight = weightOf(color, opacity);
        pixels[at] = weight === 256 ? color : blend(pixels[at]!, color, weight);
      }
    }
  }
}

/** What Skia drew, as a mask if it is all in the paint's black, and otherwise as a sprite. */
export function toStamp(drawn: Bitmap, left: number, top: number, curve?: Uint8Array): Stamp {
  if (drawn.colors.every((color) => (color & 0xffffff) === 0)) return new Mask(drawn, left, top, curve);
  return new Sprite({ ...drawn, colors: drawn.colors.map(unpremultiply) }, left, top);
}
