import { loadSkia } from '../render/skia.js';
import { Face } from '../render/text/face.js';
import { NEEDS_SHAPER, type KerningData } from '../render/text/known-kerning.js';
import { COMPLEX } from '../render/text/pair-table.js';
import { EM, Shaper } from '../render/text/shaper.js';

/** The letters of the languages written in Latin script, and common punctuation. */
const RANGES: KerningData['ranges'] = [
  [0x20, 0x7f],
  [0xa0, 0x180],
  [0x1a0, 0x1b1],
  [0x218, 0x21c],
  [0x259, 0x25a],
  [0x2bb, 0x2bd],
  [0x1e00, 0x1efa],
  [0x2013, 0x2027],
];

/** Gives equal lines one number. */
function classify(lines: readonly (readonly number[])[]): { classes: number[]; firsts: number[] } {
  const numbers = new Map<string, number>();
  const firsts: number[] = [];
  const classes = lines.map((line, index) => {
    const key = line.join();
    if (!numbers.has(key)) numbers.set(key, firsts.push(index) - 1);
    return numbers.get(key)!;
  });
  return { classes, firsts };
}

/** Asks Skia's shaper about every Latin pair of a font whose em is `EM` units. It takes a few seconds. */
export async function learnKerning(wasm: Uint8Array, font: Uint8Array): Promise<KerningData> {
  const { pairs } = new Face(new Shaper(await loadSkia(wasm)), font, {
    family: '',
    weight: 400,
    italic: false,
  });
  const codes = RANGES.flatMap(([first, end]) =>
    Array.from({ length: end - first }, (_, index) => first + index),
  );
  const kernOf = (left: number, right: number): number => {
    // The table is never asked about a character that has no advance.
    if (pairs.advance(left) === COMPLEX || pairs.advance(right) === COMPLEX) return 0;
    const step = pairs.step(left, right);
    return step === COMPLEX ? NEEDS_SHAPER : Math.round((step - pairs.advance(left)) * EM) || 0;
  };
  const rows = codes.map((left) => codes.map((right) => kernOf(left, right)));
  const lefts = classify(rows);
  const rights = classify(codes.map((_, column) => lefts.firsts.map((row) => rows[row]![column]!)));
  return {
    ranges: RANGES,
    leftClasses: lefts.classes,
    rightClasses: rights.classes,
    kerns: lefts.firsts.map((row) => rights.firsts.map((column) => rows[row]![column]!)),
  };
}
