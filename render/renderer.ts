import type { Size } from '../engine/base/geometry.js';
import type { Pixels } from '../engine/paint/painter.js';
import type { RendererName } from '../engine/paint/surface.js';
import type { PixelMemories } from './raster/raster.js';
import type { Rasterizer } from './raster/rasterizer.js';
import type { Shaper } from './text/shaper.js';

/**
 * All that a surface cannot do with its own loops. There are two: Skia, and the browser's Canvas 2D, which stands in
 * until Skia has arrived. Each surface has its own.
 */
export interface Renderer {
  readonly name: RendererName;
  /** What the renderers of this kind have in common, such as a running CanvasKit. */
  readonly shared: object;
  readonly rasterizer: Rasterizer;
  readonly shaper: Shaper;
  /** Only a renderer that needs WebAssembly anyway has them, so that a page's policy need allow no more. */
  readonly memories?: PixelMemories;
  encodePng(pixels: Pixels): Uint8Array;
  /** Decodes an image file without holding up a page. Fails with an `undecodable` error. */
  loadImage(bytes: Uint8Array): Promise<Pixels>;
  /** Decodes it in one step, which only Skia can. */
  decodeImage?(bytes: Uint8Array): Pixels;
  /** What `draw` makes on a fresh, transparent Skia surface of `size` device pixels. */
  drawWithSkia?(size: Size, scale: number, draw: (canvas: unknown, skia: unknown) => void): Pixels;
}
