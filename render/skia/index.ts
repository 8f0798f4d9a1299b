import { simdMemories } from '../raster/simd-memory.js';
import type { Renderer } from '../renderer.js';
import type { Skia } from './canvaskit.js';
import { decodeImage, encodePng, loadImage } from './image-codec.js';
import { SkiaRasterizer } from './rasterizer.js';
import { drawWithSkia } from './raw-skia.js';
import { SkiaShaper } from './shaper.js';

export { loadSkia, startSkia, type Skia } from './canvaskit.js';

/** The renderer of record, for one surface. */
export function skiaRenderer(skia: Skia): Renderer {
  return {
    name: 'skia',
    shared: skia,
    rasterizer: new SkiaRasterizer(skia),
    shaper: new SkiaShaper(skia),
    memories: simdMemories(),
    encodePng: (pixels) => encodePng(skia, pixels),
    loadImage: (bytes) => loadImage(skia, bytes),
    decodeImage: (bytes) => decodeImage(skia, bytes),
    drawWithSkia: (size, scale, draw) => drawWithSkia(skia, size, scale, draw),
  };
}
