import type { Coverage } from '../shaper.js';
import { Reader } from './bytes.js';

const LAST_CODE = 0x10ffff;
/** Platform and encoding, best first: all of Unicode, its first plane, then symbols and the Macintosh's Roman. */
const ENCODINGS = ['3 10', '0 4', '0 6', '3 1', '0 3', '0 2', '0 1', '0 0', '3 0', '1 0'];
const MAC_ROMAN = '1 0';

type Add = (first: number, last: number) => void;

/** By format. Each starts after the format's number, and tells `add` of the codes that have a glyph. */
const READERS: Partial<Record<number, (reader: Reader, add: Add) => void>> = {
  0: (reader, add) => {
    reader.skip(4);
    readGlyphs(0, 256, () => reader.u8(), add);
  },
  4: readSegments,
  6: (reader, add) => readGlyphs(reader.skip(4).u16(), reader.u16(), () => reader.u16(), add),
  10: (reader, add) => readGlyphs(reader.skip(10).u32(), reader.u32(), () => reader.u16(), add),
  12: (reader, add) => readGroups(reader, add, true),
  13: (reader, add) => readGroups(reader, add, false),
};

/** The code points that have a glyph, from the `cmap` table. It keeps a bit for each, and not the table. */
export function readCoverage(cmap: Uint8Array): Coverage {
  const reader = new Reader(cmap, 2);
  const maps = reader.list(reader.u16(), () => ({
    encoding: `${reader.u16()} ${reader.u16()}`,
    body: new Reader(cmap, reader.u32()),
  }));
  for (const { encoding, body } of ENCODINGS.flatMap((one) => maps.filter((map) => map.encoding === one))) {
    const read = READERS[body.u16()];
    if (!read) continue;
    const bits = new Uint8Array((LAST_CODE >> 3) + 1);
    const roman = encoding === MAC_ROMAN ? new TextDecoder('macintosh') : undefined;
    let highest = 0;
    read(body, (first, last) => {
      for (let each = first; each <= Math.min(last, LAST_CODE); each++) {
        const code = roman ? roman.decode(Uint8Array.of(each)).charCodeAt(0) : each;
        bits[code >> 3]! |= 1 << (code & 7);
        highest = Math.max(highest, code);
      }
    });
    return coverageOf(bits.slice(0, (highest >> 3) + 1));
  }
  throw new Error('it does not map Unicode characters to its glyphs');
}

function coverageOf(bits: Uint8Array): Coverage {
  return { has: (code) => ((bits[code >> 3] ?? 0) & (1 << (code & 7))) !== 0 };
}

function readGlyphs(first: number, count: number, next: () => number, add: Add): void {
  for (let code = first; code < first + count; code++) if (next() !== 0) add(code, code);
}

/** Segments are in order, so no code is visited twice, however a damaged table overlaps them. */
function readSegments(reader: Reader, add: Add): void {
  const count = reader.skip(4).u16() >> 1;
  const column = (): number[] => reader.list(count, () => reader.u16());
  reader.skip(6);
  const ends = column();
  reader.skip(2);
  const [starts, deltas, offsetsAt, offsets] = [column(), column(), reader.at, column()];
  const { bytes } = reader;
  for (let segment = 0, code = 0; segment < count; segment++) {
    const [start, offset] = [starts[segment]!, offsets[segment]!];
    for (code = Math.max(code, start); code <= Math.min(ends[segment]!, 0xfffe); code++) {
      const at = offsetsAt + 2 * segment + offset + 2 * (code - start);
      const listed = offset === 0 ? code : ((bytes[at] ?? 0) << 8) | (bytes[at + 1] ?? 0);
      if ((offset === 0 || listed !== 0) && ((listed + deltas[segment]!) & 0xffff) !== 0) add(code, code);
    }
  }
}

/** With `counts`, the glyphs of a group count up from its first. Otherwise they are all the same. */
function readGroups(reader: Reader, add: Add, counts: boolean): void {
  for (let left = reader.skip(10).u32(), next = 0; left > 0; left--) {
    const [first, last, glyph] = [reader.u32(), reader.u32(), reader.u32()];
    if (glyph !== 0 || counts) add(Math.max(next, glyph === 0 ? first + 1 : first), last);
    next = Math.max(next, last + 1);
  }
}
