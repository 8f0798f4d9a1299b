import { Reader, Writer } from './bytes.js';
import { checkLength } from './faults.js';

/* TrueType and OpenType share one container, the "sfnt": a directory, and tables with names of four letters. */

/** The tables of one face, by name. */
export type Tables = ReadonlyMap<string, Uint8Array>;

const [HEADER, RECORD] = [12, 16];
const TRUETYPE = '\0\x01\0\0';

/** What a file of one face starts with. */
export const SFNT_SIGNATURES: readonly string[] = [TRUETYPE, 'true', 'OTTO'];

/** The face whose directory is at `start`. Its tables are not copied. */
export function readSfnt(file: Uint8Array, start: number = 0): Tables {
  checkLength(file, start + HEADER);
  const count = new Reader(file, start + 4).u16();
  checkLength(file, start + HEADER + RECORD * count);
  const reader = new Reader(file, start + HEADER);
  const records = reader.list(count, () => ({
    tag: reader.tag(),
    offset: reader.skip(4).u32(),
    length: reader.u32(),
  }));
  checkLength(file, Math.max(0, ...records.map(({ offset, length }) => length && offset + length)));
  return new Map(records.map(({ tag, offset, length }) => [tag, file.subarray(offset, offset + length)]));
}

/** The faces of a `.ttc` or `.otc` file. */
export function readCollection(file: Uint8Array): Tables[] {
  checkLength(file, HEADER);
  const reader = new Reader(file, 8);
  const count = reader.u32();
  checkLength(file, HEADER + 4 * count);
  return reader.list(count, () => readSfnt(file, reader.u32()));
}

/** A file of one face, which is the whole of its buffer. It has no checksums, since no renderer reads them. */
export function writeSfnt(tables: Tables): Uint8Array<ArrayBuffer> {
  const sorted = [...tables].sort(([a], [b]) => (a < b ? -1 : 1));
  const padded = ({ length }: Uint8Array): number => 4 * Math.ceil(length / 4);
  let offset = HEADER + RECORD * sorted.length;
  const file = new Writer(sorted.reduce((sum, [, table]) => sum + padded(table), offset));
  const depth = Math.floor(Math.log2(sorted.length));
  file.tag(tables.has('CFF ') || tables.has('CFF2') ? 'OTTO' : TRUETYPE).u16(sorted.length);
  for (const hint of [RECORD << depth, depth, RECORD * sorted.length - (RECORD << depth)]) file.u16(hint);
  for (const [tag, table] of sorted) {
    file.tag(tag).u32(0).u32(offset).u32(table.length);
    offset += padded(table);
  }
  for (const [, table] of sorted) file.put(table).pad();
  return file.bytes;
}
