import { SIMPLE_LIMIT } from './characters.js';
import type { FaceMetrics } from './shaper.js';

/*
 * The build writes all that the fast path needs of a bundled font into the private block of its WOFF2 file. Both
 * renderers set text from it, so text stays where it is when one takes over from the other.
 *
 * The block is a line of JSON, a `TableHead`, and then whole numbers of seven bits to a byte, low bits first:
 * - the coverage: the length of each gap and of each range, in turn;
 * - for each character: the gap to the one before, its advance, and its class as the left and as the right of a pair.
 *   Characters that kern alike share a class;
 * - the kerns, by left class and then right class. An even number 2n skips n + 1 pairs that do not kern, and an odd
 *   number 2n + 1 is one pair with the kern `kerns[n]`.
 */

/** What a table starts with. */
export interface TableHead {
  readonly metrics: FaceMetrics;
  /** The ems in a unit of the advances and kerns. */
  readonly unit: number;
  readonly ranges: number;
  readonly characters: number;
  readonly leftClasses: number;
  readonly rightClasses: number;
  readonly kerns: readonly number[];
}

/** Where the header of a WOFF2 file gives the offset, and then the length, of its private data. */
export const PRIVATE_BLOCK_AT = 40;

/** In place of a kern: only the shaper can set this pair. */
export const NEEDS_SHAPER = -32768;

/** The measures of a bundled font, unpacked so that a pair costs three array reads. */
export class FontTable {
  readonly metrics: FaceMetrics;
  /** By code, in ems. 0 for a character that the fast path cannot set. */
  readonly advances = new Float32Array(SIMPLE_LIMIT);
  readonly #unit: number;
  /** The codes at which coverage starts and stops, in turn. */
  readonly #coverage: number[] = [];
  /** By code: the start of its row in `#kerns`, and its column. */
  readonly #rows = new Int32Array(SIMPLE_LIMIT);
  readonly #columns = new Int16Array(SIMPLE_LIMIT);
  readonly #kerns: Int16Array;

  constructor(block: Uint8Array) {
    let at = block.indexOf(10);
    const head = JSON.parse(new TextDecoder().decode(block.subarray(0, at++))) as TableHead;
    const next = (): number => {
      let value = 0;
      let shift = -7;
      do value |= (block[at]! & 127) << (shift += 7);
      while (block[at++]! > 127);
      return value;
    };
    this.metrics = head.metrics;
    this.#unit = head.unit;
    for (let index = 0, code = 0; index < 2 * head.ranges; index++) this.#coverage.push((code += next()));
    for (let index = 0, code = 0; index < head.characters; index++) {
      code += next();
      this.advances[code] = next() * head.unit;
      this.#rows[code] = next() * head.rightClasses;
      this.#columns[code] = next();
    }
    this.#kerns = new Int16Array(head.leftClasses * head.rightClasses);
    // The first frame waits for this loop, so it reads the many numbers of one byte in place.
    const [pairs, { kerns }] = [this.#kerns, head];
    for (let index = 0; index < pairs.length; index++) {
      const word = block[at]! < 128 ? block[at++]! : next();
      if (word & 1) pairs[index] = kerns[word >> 1]!;
      else index += word >> 1;
    }
  }

  /** Whether the font has a glyph for a code point. The Latin part of Inter answers for the whole. O(log n). */
  covers(code: number): boolean {
    let [low, high] = [0, this.#coverage.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#coverage[middle]! <= code) low = middle + 1;
      else high = middle;
    }
    return low % 2 === 1;
  }

  /** In ems, for two characters that have an advance. -Infinity if the pair needs the shaper. */
  kern(left: number, right: number): number {
    const kern = this.#kerns[this.#rows[left]! + this.#columns[right]!]!;
    return kern === NEEDS_SHAPER ? -Infinity : kern * this.#unit;
  }
}

const unpacked = new WeakMap<Uint8Array, FontTable>();

/** The table that the build put into a bundled font, if it has one. */
export function tableIn(font: Uint8Array): FontTable | undefined {
  if (!unpacked.has(font) && isWoff2(font)) {
    const header = new DataView(font.buffer, font.byteOffset + PRIVATE_BLOCK_AT, 8);
    const block = font.subarray(header.getUint32(0)).subarray(0, header.getUint32(4));
    if (startsTable(block)) unpacked.set(font, new FontTable(block));
  }
  return unpacked.get(font);
}

/** Whether a file starts as WOFF2 does. */
export function isWoff2(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === 'wOF2';
}

/** A site may serve the fonts of another version, or its own, which have another block or none. */
function startsTable(block: Uint8Array): boolean {
  return String.fromCharCode(...block.subarray(0, 10)) === '{"metrics"';
}
