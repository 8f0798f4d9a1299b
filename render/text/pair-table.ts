import type { Font } from 'canvaskit-wasm';
import { LruCache } from '../../engine/lru-cache.js';
import { isSimple, printable } from './characters.js';
import { KnownKerning, type KerningData } from './known-kerning.js';
import { EM, type Shaper, type ShaperFont } from './shaper.js';

/** The answer for a character or a pair that only the shaper can set. */
export const COMPLEX = -1;

/** Latin, Greek, Cyrillic, punctuation and symbols all lie below this. */
const LIMIT = 0x2800;
const ASCII = 128;
/** Digits, capitals and small letters each lie within one block. */
const BLOCK = 32;
const MAX_ROWS = 4096;

/**
 * Glyphs, advances and kerning of one face, in ems, learned from the shaper as they are needed. A row
 * (one character before each of a block of 32) is always learned whole and from the same text, so no
 * answer depends on what was asked earlier. A known answer costs an array read; a new row, one shaping.
 */
export class PairTable {
  /** The glyphs of each block that has been asked about. It only grows. */
  readonly glyphsMet: number[] = [];
  readonly #glyphs = new Uint16Array(LIMIT);
  /** In these tables 0 means not yet learned. */
  readonly #advances = new Float32Array(LIMIT);
  readonly #asciiSteps = new Float32Array(ASCII * ASCII);
  readonly #otherSteps = new LruCache<number, Float32Array>(MAX_ROWS);
  readonly #known: KnownKerning | undefined;

  /** `probe` is `font` at the size `EM`. The pairs in `kerning` need no learning. */
  constructor(
    private readonly shaper: Shaper,
    private readonly font: ShaperFont,
    private readonly probe: Font,
    kerning?: KerningData,
  ) {
    this.#known = kerning && new KnownKerning(kerning, LIMIT);
  }

  /** The width of a character with nothing after it, or `COMPLEX`. */
  advance(code: number): number {
    if (code >= LIMIT) return COMPLEX;
    if (this.#advances[code] === 0) this.#learnBlock(code & -BLOCK);
    return this.#advances[code]!;
  }

  /** For a character that has an `advance`. */
  glyph(code: number): number {
    return this.#glyphs[code]!;
  }

  /** The distance from the origin of one character to that of the next, or `COMPLEX`. Both have an `advance`. */
  step(left: number, right: number): number {
    const kern = this.#known ? this.#known.kern(left, right) : NaN;
    if (!Number.isNaN(kern)) return Math.max(COMPLEX, this.#advances[left]! + kern);
    const first = right & -BLOCK;
    if ((left | right) < ASCII) {
      const at = left * ASCII + right;
      if (this.#asciiSteps[at] === 0) this.#asciiSteps.set(this.#learnRow(left, first), left * ASCII + first);
      return this.#asciiSteps[at]!;
    }
    const key = left * LIMIT + first;
    let row = this.#otherSteps.get(key);
    if (!row) this.#otherSteps.set(key, (row = this.#learnRow(left, first)));
    return row[right - first]!;
  }

  #learnBlock(first: number): void {
    const characters = printable(
      String.fromCharCode(...Array.from({ length: BLOCK }, (_, index) => first + index)),
    );
    const glyphs = this.probe.getGlyphIDs(characters);
    const widths = this.probe.getGlyphWidths(glyphs);
    for (let index = 0; index < BLOCK; index++) {
      const usable = glyphs[index] !== 0 && widths[index]! > 0 && isSimple(characters[index]!);
      if (usable) this.glyphsMet.push(glyphs[index]!);
      this.#glyphs[first + index] = glyphs[index]!;
      this.#advances[first + index] = usable ? widths[index]! / EM : COMPLEX;
    }
  }

  #learnRow(left: number, first: number): Float32Array {
    const codes: number[] = [];
    for (let right = first; right < first + BLOCK; right++)
      if (this.advance(right) > 0) codes.push(left, right);
    // The full stop keeps a last space from being dropped as trailing.
    const { runs } = this.shaper.shape(`${printable(String.fromCharCode(...codes))}.`, [this.font]);

    // A character has a place only if it became exactly its own glyph, on the baseline.
    const places = new Float64Array(codes.length).fill(NaN);
    for (const { glyphs, positions, clusters } of runs) {
      clusters.forEach((index, at) => {
        const isAlone = clusters[at - 1] !== index && clusters[at + 1] !== index;
        const isOwn = index < codes.length && glyphs[at] === this.#glyphs[codes[index]!];
        if (isAlone && isOwn && Math.abs(positions[2 * at + 1]!) < 1e-3) places[index] = positions[2 * at]!;
      });
    }
    const row = new Float32Array(BLOCK).fill(COMPLEX);
    for (let index = 0; index < codes.length; index += 2) {
      const step = places[index + 1]! - places[index]!;
      if (step > 0) row[codes[index + 1]! - first] = step;
    }
    return row;
  }
}
