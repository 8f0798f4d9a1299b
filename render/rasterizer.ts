import type { Canvas, MallocObj, Paint, Surface } from 'canvaskit-wasm';
import type { Bitmap } from './mask.js';
import { borrow, rgbaInfo, type Skia } from './skia.js';

/** The longest side that `rasterize` accepts. */
export const SCRATCH_SIDE = 256;

/**
 * The one place where Skia draws. Its anti-aliasing gives other bytes under another clip, so it only ever
 * sees a blank scratch surface, and neither the app's clip nor where on the screen a thing will go.
 */
export class Rasterizer {
  readonly #memory: MallocObj;
  readonly #surface: Surface;
  readonly #canvas: Canvas;

  constructor(readonly skia: Skia) {
    this.#memory = skia.Malloc(Uint8Array, 4 * SCRATCH_SIDE * SCRATCH_SIDE);
    const info = rgbaInfo(skia, SCRATCH_SIDE, SCRATCH_SIDE, 'Premul');
    const surface = skia.MakeRasterDirectSurface(info, this.#memory, 4 * SCRATCH_SIDE);
    if (!surface) throw new Error('Skia has no memory left for a surface');
    this.#surface = surface;
    this.#canvas = surface.getCanvas();
  }

  /** The premultiplied pixels that `draw` makes. The paint is black and anti-aliased. */
  rasterize(width: number, height: number, draw: (canvas: Canvas, paint: Paint) => void): Bitmap {
    const { skia } = this;
    const canvas = this.#canvas;
    this.#pixels().fill(0, 0, height * SCRATCH_SIDE);
    const depth = canvas.save();
    try {
      canvas.clipRect([0, 0, width, height], skia.ClipOp.Intersect, false);
      borrow(new skia.Paint(), (paint) => {
        paint.setAntiAlias(true);
        draw(canvas, paint);
      });
    } finally {
      canvas.restoreToCount(depth);
    }
    const drawn = this.#pixels();
    const colors = new Int32Array(width * height);
    for (let y = 0, to = 0; y < height; y++) {
      for (let from = y * SCRATCH_SIDE, end = from + width; from < end; from++) colors[to++] = drawn[from]!;
    }
    return { width, height, colors };
  }

  dispose(): void {
    this.#surface.delete();
    this.skia.Free(this.#memory);
  }

  /** Valid only until the next call into Skia, which may grow the heap. */
  #pixels(): Int32Array {
    const { buffer, byteOffset } = this.#memory.toTypedArray();
    return new Int32Array(buffer, byteOffset, SCRATCH_SIDE * SCRATCH_SIDE);
  }
}
