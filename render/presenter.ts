import { areaOf, isEmpty, type Rect, union } from '../engine/geometry.js';
import type { Raster } from './raster.js';

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** About as many pixels as can be copied in the time that one more call to `putImageData` takes. */
const CALL_COST = 4096;

/** Shows a raster on a canvas, through an `ImageData` that views its memory. */
export class Presenter {
  readonly #image: ImageData | undefined;

  /** Gives the canvas the size of `raster`. */
  constructor(
    private readonly context: Context,
    { width, height, pixels }: Raster,
  ) {
    // Setting either side blanks the canvas and reallocates it, even when the value is the same.
    if (context.canvas.width !== width) context.canvas.width = width;
    if (context.canvas.height !== height) context.canvas.height = height;
    if (pixels.length > 0) this.#image = new ImageData(new Uint8ClampedArray(pixels.buffer), width, height);
  }

  present(rects: readonly Rect[]): void {
    if (!this.#image) return;
    // The page may have set the canvas's size, which blanks it.
    const { canvas } = this.context;
    const whole = { x: 0, y: 0, width: this.#image.width, height: this.#image.height };
    const resized = canvas.width !== whole.width || canvas.height !== whole.height;
    if (resized) [canvas.width, canvas.height] = [whole.width, whole.height];
    for (const { x, y, width, height } of resized ? [whole] : mergeCheaply(rects)) {
      this.context.putImageData(this.#image, 0, 0, x, y, width, height);
    }
  }
}

/** Joins rectangles wherever copying the one around them costs less than copying each. O(n²). */
export function mergeCheaply(rects: readonly Rect[]): Rect[] {
  const merged: Rect[] = [];
  for (let rect of rects) {
    if (isEmpty(rect)) continue;
    for (let index = merged.length - 1; index >= 0; index--) {
      const other = merged[index]!;
      const both = union(rect, other);
      if (areaOf(both) > areaOf(rect) + areaOf(other) + CALL_COST) continue;
      rect = both;
      merged.splice(index, 1);
      index = merged.length;
    }
    merged.push(rect);
  }
  return merged;
}
