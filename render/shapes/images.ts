import type { Image } from 'canvaskit-wasm';
import { checkCount, checkObject, wrong } from '../../engine/check.js';
import type { Rect } from '../../engine/geometry.js';
import type { Pixels } from '../../engine/painter.js';
import type { Raster } from '../raster.js';
import { rgbaInfo } from '../skia.js';
import { Sprite } from '../stamp.js';
import type { Shape, Tiles } from '../tiles.js';

/** The ink for a tile that is all black, and so became a mask. */
const BLACK = 0xff << 24;

/** Draws images: straight from their bytes at their own size, and from tiles that Skia scales at any other. */
export class Images {
  readonly #ids = new WeakMap<Pixels, number>();
  #nextId = 0;
  /** The image scaled last stays in Skia's heap, because scrolling asks for its tiles a strip at a time. */
  #uploaded: { readonly id: number; readonly image: Image } | undefined;

  constructor(private readonly tiles: Tiles) {}

  draw(raster: Raster, image: Pixels, box: Rect): void {
    const { width, height, data } = checkImage(image);
    if (width === 0 || height === 0) return;
    if (box.width === width && box.height === height && data.byteOffset % 4 === 0) {
      const colors = new Int32Array(data.buffer, data.byteOffset, width * height);
      new Sprite({ width, height, colors }, 0, 0).draw(raster, box.x, box.y, BLACK);
      return;
    }
    const id = this.#ids.get(image) ?? this.#nextId++;
    this.#ids.set(image, id);
    const { FilterMode, MipmapMode } = this.tiles.rasterizer.skia;
    const shape: Shape = {
      key: `image ${id} ${box.width} ${box.height}`,
      bounds: { x: 0, y: 0, width: box.width, height: box.height },
      draw: (canvas, paint, { x, y }): void => {
        const source = [0, 0, width, height];
        const target = [-x, -y, box.width - x, box.height - y];
        canvas.drawImageRectOptions(
          this.#upload(id, image),
          source,
          target,
          FilterMode.Linear,
          MipmapMode.Linear,
          paint,
        );
      },
    };
    this.tiles.draw(raster, shape, box.x, box.y, BLACK);
  }

  clear(): void {
    this.#uploaded?.image.delete();
    this.#uploaded = undefined;
  }

  #upload(id: number, { width, height, data }: Pixels): Image {
    if (this.#uploaded?.id === id) return this.#uploaded.image;
    this.clear();
    const { skia } = this.tiles.rasterizer;
    const image = skia.MakeImage(rgbaInfo(skia, width, height, 'Premul'), premultiply(data), 4 * width);
    if (!image) throw new RangeError(`An image of ${width} × ${height} pixels is too large to scale`);
    this.#uploaded = { id, image };
    return image;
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

/** Filtering straight alpha would let the colour of invisible pixels bleed into their neighbours. */
function premultiply(straight: Pixels['data']): Uint8ClampedArray {
  const bytes = new Uint8ClampedArray(straight);
  for (let at = 0; at < bytes.length; at += 4) {
    const alpha = bytes[at + 3]!;
    if (alpha === 255) continue;
    for (let channel = at; channel < at + 3; channel++) bytes[channel] = (bytes[channel]! * alpha) / 255;
  }
  return bytes;
}
