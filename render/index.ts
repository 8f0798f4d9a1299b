// Skia is not among these: a page imports `skia/index.js` when it fetches Skia.
export { browserRenderer, canStandIn, systemFonts } from './browser/index.js';
export { createSurface, type RasterSurface, type SurfaceOptions } from './raster-surface.js';
export type { Renderer } from './renderer.js';
export type { SkiaSupply } from './rendering.js';
export { isWoff2 } from './text/font-table.js';
export type { BundledFont, FontSources } from './text/font-library.js';
export { canvasSizeError } from './present/canvas-limits.js';
