import type { Font, Typeface } from 'canvaskit-wasm';
import type { FontInfo } from '../../engine/surface.js';
import { findTable } from './font-file.js';
import { kerningIn } from './known-kerning.js';
import { PairTable } from './pair-table.js';
import { EM, type Shaper, type ShaperFont } from './shaper.js';

/** One font file, loaded. Lengths are in ems. */
export class Face implements ShaperFont {
  readonly alias: string;
  readonly typeface: Typeface;
  readonly ascent: number;
  readonly descent: number;
  /** From the baseline down to the top of the underline. */
  readonly underlineOffset: number;
  readonly underlineThickness: number;
  readonly hasColor: boolean;
  readonly pairs: PairTable;
  readonly #probe: Font;
  readonly #cuts: readonly Cut[];

  constructor(
    shaper: Shaper,
    bytes: Uint8Array,
    readonly info: FontInfo,
    readonly isBundled: boolean = true,
  ) {
    const font = shaper.register(bytes, isBundled);
    if (!font) throw new Error('it is not a TrueType or OpenType font, or it is damaged');
    this.hasColor = !isBundled && ['COLR', 'CBDT', 'sbix'].some((tag) => findTable(bytes, tag) !== undefined);
    this.alias = font.alias;
    this.typeface = font.typeface;
    this.#probe = new shaper.skia.Font(font.typeface, EM);
    this.#probe.setHinting(shaper.skia.FontHinting.None);
    this.#probe.setLinearMetrics(true);
    this.#probe.setSubpixel(true);
    const metrics = this.#probe.getMetrics();
    this.ascent = -metrics.ascent / EM;
    this.descent = metrics.descent / EM;
    this.underlineOffset = Math.min((metrics.underlinePosition ?? EM / 10) / EM, this.descent / 2);
    this.underlineThickness = (metrics.underlineThickness || EM / 16) / EM;
    this.pairs = new PairTable(shaper, this, this.#probe, isBundled ? kerningIn(bytes) : undefined);
    this.#cuts = [0, 1, 2, 3].map((style) => ({ face: this, embolden: style >= 2, skew: style % 2 === 1 }));
  }

  /** This face in a style, with whatever it lacks for that synthesised. Equal results are identical. */
  cut(bold: boolean, italic: boolean): Cut {
    return this.#cuts[
      styleIndex(
        bold && !this.hasColor && this.info.weight < 600,
        italic && !this.hasColor && !this.info.italic,
      )
    ]!;
  }

  has(character: string): boolean {
    return this.#probe.getGlyphIDs(character, 1)[0] !== 0;
  }

  dispose(): void {
    this.#probe.delete();
    this.typeface.delete();
  }
}

/** A face as it is drawn. Synthesis leaves the advances alone. */
export interface Cut {
  readonly face: Face;
  readonly embolden: boolean;
  readonly skew: boolean;
}

/** From 0 to 3. */
export function styleIndex(bold: boolean, italic: boolean): number {
  return (bold ? 2 : 0) + (italic ? 1 : 0);
}
