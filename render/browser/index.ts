import type { Renderer } from '../renderer.js';
import { tableIn } from '../text/font-table.js';
import type { SystemFonts } from '../text/shaper.js';
import { encodePng } from './png.js';
import { BrowserRasterizer } from './rasterizer.js';
import { readBack } from './scratch.js';
import { BrowserShaper } from './shaper.js';
import { CanvasFonts } from './system-fonts.js';
import { fontSet } from './typeface.js';

/** Inter sets these at widths that no other font is likely to share. */
const SAMPLE = 'Wm1';

/** Whether this page or worker has all that the stand-in needs, and reads a canvas back unchanged. */
export function canStandIn(): boolean {
  return (
    fontSet() !== undefined &&
    readBack() === 'exact' &&
    'roundRect' in OffscreenCanvasRenderingContext2D.prototype
  );
}

/**
 * The stand-in for Skia, for one surface whose regular font is `regular`. Undefined if the browser will not draw in that
 * font, as where the user has turned off the fonts of pages.
 */
export async function browserRenderer(regular: Uint8Array): Promise<Renderer | undefined> {
  const shaper = new BrowserShaper();
  const table = tableIn(regular);
  const isRead = await shaper.prepare(regular).then(
    () => true,
    () => false,
  );
  if (!table || !isRead) return undefined;
  const typeface = shaper.open({ bytes: regular });
  const codes = Array.from(SAMPLE, (character) => character.charCodeAt(0));
  const advances = typeface.advancesOf(codes);
  typeface.dispose();
  if (codes.some((code, at) => Math.abs(advances[at]! - table.advances[code]!) > 0.005)) return undefined;
  return {
    name: 'browser',
    shared: globalThis,
    rasterizer: new BrowserRasterizer(),
    shaper,
    encodePng,
    loadImage: async (bytes) => (await import('./decode-image.js')).decodeImage(bytes),
  };
}

/** The system's fonts, in a page or a worker that can read what it draws with them. */
export function systemFonts(): SystemFonts | undefined {
  return readBack() === 'noise' ? undefined : new CanvasFonts();
}
