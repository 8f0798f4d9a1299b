import { wrong } from '../engine/base/check.js';
import type { Pixels } from '../engine/paint/painter.js';
import { scalers } from './raster/images.js';
import type { Renderer } from './renderer.js';

/** To copy a longer file would hold up the page. */
const MOST_COPIED_BYTES = 1 << 23;

/** For each image that the stand-in decoded: its file and, once Skia has read that, Skia's pixels. Apps may share an image. */
const provisional = new WeakMap<Pixels, { readonly file: Uint8Array; exact?: Pixels }>();

/** Decodes image files. Decoders differ in the last bits, so Skia decodes again the small ones that the stand-in did. */
export class Pictures {
  constructor(private readonly renderer: Renderer) {}

  async decode(file: Uint8Array): Promise<Pixels> {
    if (!ArrayBuffer.isView(file)) throw wrong('bytes', 'a Uint8Array', file);
    // The caller may use its bytes for something else.
    const copy = file.length > MOST_COPIED_BYTES ? file : new Uint8Array(file);
    const image = await this.renderer.loadImage(copy);
    if (this.renderer.name !== 'skia' && !scalers.has(image)) provisional.set(image, { file: copy });
    return image;
  }

  /** Does the slow part of `beforeDrawing`, and changes nothing that shows. Where Skia fails, the browser's pixels stay. */
  prepare(image: Pixels): Pixels | undefined {
    const known = this.renderer.name === 'skia' ? provisional.get(image) : undefined;
    if (!known) return undefined;
    try {
      known.exact ??= this.renderer.decodeImage!(known.file);
    } catch {
      known.exact = image;
    }
    return known.exact;
  }

  /** On Skia, gives an image that the stand-in decoded the pixels that Skia would have. */
  beforeDrawing(image: Pixels): void {
    const exact = this.prepare(image);
    if (!exact) return;
    provisional.delete(image);
    if (exact.width === image.width && exact.height === image.height) Object.assign(image, exact);
  }
}
