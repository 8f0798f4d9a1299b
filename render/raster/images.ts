import { checkCount, checkObject, wrong } from '../../engine/base/check.js';
import type { Rect } from '../../engine/base/geometry.js';
import type { Pixels } from '../../engine/paint/painter.js';
import type { Raster } from './raster.js';
import type { Scaler } from './rasterizer.js';
import { Sprite } from './stamp.js';
import type { Shape, Tiles } from './tiles.js';

/** The ink for a tile that is all black, and so became a mask. */
const BLACK = 0xff << 24;

/** For each large picture that the browser decoded, what scales it on either renderer. */
export const scalers = new WeakMap<Pixels, Scaler>();

/** Draws images: straight from their bytes at their own size. At any other, small ones come from scaled tiles. */
export class Images {
  readonly #ids = new WeakMap<Pixels, number>();
  #nextId = 0;

  constructor(private readonly tiles: Tiles) {}

  draw(raster: Raster, image: Pixels, box: Rect): void {
    const { width, height, data } = checkImage(image);
    if (width === 0 || height === 0) return;
    if (box.width === width && box.height === height && data.byteOffset % 4 === 0) {
      const colors = new Int32Array(data.buffer, data.byteOffset, width * height);
      new Sprite({ width, height, colors }, 0, 0).draw(raster, box.x, box.y, BLACK);
      return;
    }
    const scaler = scalers.get(image) ?? this.tiles.rasterizer.scalerFor?.(image);
    if (scaler) {
      scaler.draw(raster, box);
      return;
    }
    const id = this.#ids.get(image) ?? this.#nextId++;
    this.#ids.set(image, id);
    const shape: Shape = {
      key: `image ${id} ${box.width} ${box.height}`,
      bounds: { x: 0, y: 0, width: box.width, height: box.height },
      figureIn: ({ x, y }) => ({ kind: 'image', image, box: { ...box, x: -x, y: -y } }),
    };
    this.tiles.draw(raster, shape, box.x, box.y, BLACK);
  }
}

function checkImage(image: Pixels): Pixels {
  const { width, height, data } = checkObject('image', image);
  const length = 4 * checkCount('image.width', width) * checkCount('image.height', height);
  if (!ArrayBuffer.isView(data) || data.BYTES_PER_ELEMENT !== 1) {
    throw wrong('image.data', 'a Uint8Array or a Uint8ClampedArray', data);
  }
  if (data.length !== length) {
    throw new RangeError(
      `image.data must hold ${length} bytes for ${width} × ${height} pixels, but holds ${data.length}`,
    );
  }
  return image;
}
