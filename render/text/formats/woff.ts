import { Reader } from './bytes.js';
import { checkLength, checkUnpacked, reading } from './faults.js';
import type { Tables } from './sfnt.js';
import { unpack } from './unpack.js';

const HEADER = 44;

/** The face in a WOFF file, whose tables are deflated one by one. */
export async function readWoff(file: Uint8Array): Promise<Tables> {
  checkLength(file, HEADER);
  const reader = new Reader(file, 8);
  checkLength(file, reader.u32());
  const count = reader.u16();
  reader.at = HEADER;
  const records = reading('directory', () =>
    reader.list(count, () => {
      const [tag, offset, packedLength, length] = [reader.tag(), reader.u32(), reader.u32(), reader.u32()];
      reader.skip(4);
      return { tag, length, packed: new Reader(file, offset).take(packedLength) };
    }),
  );
  checkUnpacked(records);
  const tables = new Map<string, Uint8Array>();
  for (const { tag, length, packed } of records) {
    const isStored = packed.length === length;
    tables.set(tag, isStored ? packed : await unpack('deflate', packed, length, 'compressed data'));
  }
  return tables;
}
