import type { Typeface } from 'canvaskit-wasm';
import { Writer } from '../text/formats/bytes.js';
import { writeSfnt } from '../text/formats/sfnt.js';
import { borrow, type Skia } from './canvaskit.js';
import { openTypeface, register } from './shared-typefaces.js';

/*
 * Two of Skia's caches hold on to a typeface, and so to its file, after it is deleted: that of the shaper's last 100 fonts, and
 * that of the last 2 MiB of glyphs. CanvasKit has no call to empty either. Both drop what was used longest ago, so
 * using enough other fonts empties them.
 */

const FILLERS = 100;
/** The glyph of a filler is a square of one em, so all of them at this size are 3 MB. */
const SIZE = 176;
const UNITS = 1000;

const fillers = new WeakMap<Skia, readonly Typeface[]>();

/** Has Skia let go of the typefaces that have been deleted. Those in use lose only what they can make again. */
export function releaseDeletedFonts(skia: Skia): void {
  let typefaces = fillers.get(skia);
  if (!typefaces) {
    const bytes = fillerFont();
    fillers.set(skia, (typefaces = Array.from({ length: FILLERS }, () => openTypeface(skia, bytes)!)));
  }
  shapeIn(skia, typefaces);
  drawIn(skia, typefaces);
}

function shapeIn(skia: Skia, typefaces: readonly Typeface[]): void {
  borrow(skia.TypefaceFontProvider.Make(), (provider) => {
    const style = new skia.ParagraphStyle({ textStyle: {} });
    borrow(skia.ParagraphBuilder.MakeFromFontProvider(style, provider), (builder) => {
      typefaces.forEach((typeface, index) => {
        register(skia, provider, typeface, `filler${index}`);
        builder.pushStyle(new skia.TextStyle({ fontFamilies: [`filler${index}`] }));
        builder.addText('x');
        builder.pop();
      });
      borrow(builder.build(), (paragraph) => paragraph.layout(1e12));
    });
  });
}

function drawIn(skia: Skia, typefaces: readonly Typeface[]): void {
  const surface = skia.MakeSurface(1, 1);
  if (!surface) return;
  const canvas = surface.getCanvas();
  borrow(new skia.Paint(), (paint) => {
    for (const typeface of typefaces)
      borrow(new skia.Font(typeface, SIZE), (font) => canvas.drawGlyphs([1], [0, 0], 0, 1, font, paint));
  });
  surface.dispose();
}

/** The least that Skia takes for a font, with a square for the letter x. */
function fillerFont(): Uint8Array<ArrayBuffer> {
  /** A table of `length` 16-bit words, which are 0 where `words` has none. */
  const table = (length: number, words: Partial<Record<number, number>>): Uint8Array => {
    const writer = new Writer();
    for (let at = 0; at < length; at++) writer.u16(words[at] ?? 0);
    return writer.bytes;
  };
  const square = [1, 0, 0, UNITS, UNITS, 3, 0, 0x101, 0x101, 0, 0, UNITS, 0, 0, UNITS, 0, -UNITS];
  return writeSfnt(
    new Map([
      ['head', table(27, { 0: 1, 6: 0x5f0f, 7: 0x3cf5, 9: UNITS, 20: UNITS, 21: UNITS })],
      ['hhea', table(18, { 0: 1, 2: UNITS, 17: 1 })],
      ['maxp', table(16, { 0: 1, 2: 2, 3: 4, 4: 1 })],
      ['hmtx', table(3, [UNITS])],
      ['cmap', table(12, [0, 1, 3, 1, 0, 12, 6, 12, 0, 'x'.charCodeAt(0), 1, 1])],
      ['loca', table(3, [0, 0, square.length])],
      ['glyf', table(square.length, square)],
    ]),
  );
}
