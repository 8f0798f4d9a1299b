import { checkCount, checkPositive } from '../engine/check.js';
import { containsRect, isEmpty, offsetRect, type Rect, type Size } from '../engine/geometry.js';
import type { Pixels, TextMeasurer } from '../engine/painter.js';
import type { Fonts, Surface, SurfaceObserver, SurfacePainter } from '../engine/surface.js';
import { checkBox } from './arguments.js';
import type { WhenIdle } from './idle-queue.js';
import { decodeImage, encodePng } from './image-codec.js';
import { type Context, Presenter } from './presenter.js';
import { RasterPainter } from './raster-painter.js';
import { Raster } from './raster.js';
import { drawWithSkia } from './raw-skia.js';
import { Resources } from './resources.js';
import type { Skia } from './skia.js';
import type { FontSources } from './text/font-library.js';

export interface SurfaceOptions extends FontSources {
  readonly skia: Skia;
  /** Where `present` shows the pixels. `resize` also sizes its canvas. */
  readonly context?: Context;
  /** Lets the surface prepare for text that it is likely to meet. The pixels are the same without it. */
  readonly whenIdle?: WhenIdle;
}

/** The area of the largest canvas that browsers allow. */
const MAX_PIXELS = 16384 * 16384;

/** A surface of no size. Call `resize` before painting. */
export function createSurface(options: SurfaceOptions): Surface {
  return new RasterSurface(options);
}

class RasterSurface implements Surface {
  readonly text: TextMeasurer;
  readonly fonts: Fonts;
  readonly #skia: Skia;
  readonly #context: Context | undefined;
  readonly #resources: Resources;
  #raster = new Raster(0, 0, 1);
  #painter: RasterPainter;
  #presenter: Presenter | undefined;
  #phase: 'idle' | 'painting' | 'disposed' = 'idle';

  constructor(options: SurfaceOptions) {
    this.#skia = options.skia;
    this.#context = options.context;
    this.#resources = new Resources(options.skia, options, options.whenIdle);
    this.#painter = new RasterPainter(this.#raster, this.#resources);
    this.text = this.#resources.measurer;
    this.fonts = this.#resources.fonts;
  }

  observe(observer: SurfaceObserver): void {
    this.#resources.fonts.observer = observer;
  }

  resize(width: number, height: number, scale: number): void {
    this.#checkIdle('resize');
    if (checkCount('width', width) * checkCount('height', height) > MAX_PIXELS) {
      throw new RangeError(`A surface of ${width} × ${height} exceeds the limit of ${MAX_PIXELS} pixels`);
    }
    this.#raster = new Raster(width, height, checkPositive('scale', scale));
    this.#painter = new RasterPainter(this.#raster, this.#resources);
    this.#presenter = this.#context && new Presenter(this.#context, this.#raster);
  }

  paint(clip: Rect, draw: (painter: SurfacePainter) => void): void {
    this.#checkIdle('paint');
    checkBox('clip', clip);
    this.#phase = 'painting';
    try {
      this.#painter.run(clip, draw);
    } finally {
      this.#endPaint();
    }
  }

  copy(source: Rect, dx: number, dy: number): void {
    this.#checkIdle('copy');
    if (isEmpty(checkBox('source', source))) return;
    const { width, height } = this.#raster;
    const whole = { x: 0, y: 0, width, height };
    const isWhole = [source.x, source.y, source.width, source.height, dx, dy].every(Number.isInteger);
    if (!isWhole || !containsRect(whole, source) || !containsRect(whole, offsetRect(source, dx, dy))) {
      const move = `${JSON.stringify(source)} by ${dx}, ${dy}`;
      throw new RangeError(`copy must move whole pixels within ${width} × ${height}, but moves ${move}`);
    }
    this.#raster.copy(source, dx, dy);
  }

  present(rects: readonly Rect[]): void {
    this.#presenter?.present(rects);
  }

  pixels(): Pixels {
    if (this.#phase === 'disposed') this.#checkIdle('read');
    const { width, height, pixels } = this.#raster;
    return { width, height, data: new Uint8ClampedArray(pixels.slice().buffer) };
  }

  png(): Uint8Array {
    return encodePng(this.#skia, this.pixels());
  }

  drawWithSkia(size: Size, scale: number, draw: (canvas: unknown, skia: unknown) => void): Pixels {
    return drawWithSkia(this.#skia, size, scale, draw);
  }

  decodeImage(bytes: Uint8Array): Pixels {
    return decodeImage(this.#skia, bytes);
  }

  /** Called while painting, it lets that paint finish before anything is freed. */
  dispose(): void {
    const wasIdle = this.#phase === 'idle';
    this.#phase = 'disposed';
    if (wasIdle) this.#release();
  }

  #endPaint(): void {
    if (this.#phase === 'disposed') this.#release();
    else this.#phase = 'idle';
  }

  #release(): void {
    this.#resources.dispose();
    this.#raster = new Raster(0, 0, 1);
    this.#painter = new RasterPainter(this.#raster, this.#resources);
    this.#presenter = undefined;
  }

  #checkIdle(action: string): void {
    if (this.#phase !== 'idle') throw new Error(`Cannot ${action} a surface that is ${this.#phase}`);
  }
}
