import { isWoff2 } from './font-file.js';
import { EM } from './shaper.js';

/**
 * The shaper's answers for every pair of some characters, asked at build time. Characters that kern alike
 * share a class, which keeps the table to a few kilobytes.
 */
export interface KerningData {
  /** Each range is a first code and the one after its last. */
  readonly ranges: readonly (readonly [number, number])[];
  /** For each character of the ranges, in order, its class as the left of a pair and as the right. */
  readonly leftClasses: readonly number[];
  readonly rightClasses: readonly number[];
  /** By left class, then right class, in units of 1 / `EM`. */
  readonly kerns: readonly (readonly number[])[];
}

/** Where the header of a WOFF2 file gives the offset, and then the length, of its private data. */
export const PRIVATE_BLOCK_AT = 40;

/** The table that the build put into a bundled font, if it has one. */
export function kerningIn(font: Uint8Array): KerningData | undefined {
  if (!isWoff2(font)) return undefined;
  const header = new DataView(font.buffer, font.byteOffset + PRIVATE_BLOCK_AT, 8);
  const block = font.subarray(header.getUint32(0)).subarray(0, header.getUint32(4));
  return block.length > 0 ? (JSON.parse(new TextDecoder().decode(block)) as KerningData) : undefined;
}

/** In place of a kern: only the shaper can set this pair. */
export const NEEDS_SHAPER = -32768;

/** `KerningData`, unpacked so that a pair costs three array reads. */
export class KnownKerning {
  /** By code: the start of its row in `#kerns`, and its column. -1 if the table does not have it. */
  readonly #rows: Int32Array;
  readonly #columns: Int16Array;
  readonly #kerns: Int16Array;

  constructor({ ranges, leftClasses, rightClasses, kerns }: KerningData, limit: number) {
    this.#rows = new Int32Array(limit).fill(-1);
    this.#columns = new Int16Array(limit).fill(-1);
    this.#kerns = Int16Array.from(kerns.flat());
    let index = 0;
    for (const [first, end] of ranges) {
      for (let code = first; code < end; code++, index++) {
        this.#rows[code] = leftClasses[index]! * kerns[0]!.length;
        this.#columns[code] = rightClasses[index]!;
      }
    }
  }

  /** In ems. NaN if the table does not have the pair, and -Infinity if the pair needs the shaper. */
  kern(left: number, right: number): number {
    const row = this.#rows[left]!;
    const column = this.#columns[right]!;
    if ((row | column) < 0) return NaN;
    const kern = this.#kerns[row + column]!;
    return kern === NEEDS_SHAPER ? -Infinity : kern / EM;
  }
}
