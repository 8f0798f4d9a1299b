export { createSurface, type SurfaceOptions } from './raster-surface.js';
export { loadSkia, type Skia } from './skia.js';
export type { BundledFont, FontSources } from './text/font-library.js';
export { systemFonts } from './text/system-fonts.js';
export { isWoff2 } from './text/font-file.js';
