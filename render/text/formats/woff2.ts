import { Reader } from './bytes.js';
import { checkLength, checkUnpacked, damaged, reading } from './faults.js';
import type { Tables } from './sfnt.js';
import { unpack } from './unpack.js';
import { readShort, restoreGlyphs, restoreMetrics } from './woff2-glyphs.js';

/** A face as WOFF2 stores it. The tables in `transformed` are not yet in their usual form. */
export interface PackedFace {
  readonly tables: Tables;
  readonly transformed?: ReadonlySet<string>;
}

interface TableRecord {
  readonly tag: string;
  readonly isTransformed: boolean;
  readonly length: number;
}

const HEADER = 48;
/** The tables that the format names by number, four letters each. */
const KNOWN_TAGS =
  'cmapheadhheahmtxmaxpnameOS/2postcvt fpgmglyflocaprepCFF VORGEBDTEBLCgasphdmxkernLTSHPCLTVDMXvheavmtxBASEGDEFGPOSGSUBEBSCJSTFMATH' +
  'CBDTCBLCCOLRCPALSVG sbixacntavarbdatblocbslncvarfdscfeatfmtxfvargvarhstyjustlcarmortmorxopbdproptrakZapfSilfGlatGlocFeatSill';
const OTHER_TAG = 63;

/** The faces in a WOFF2 file, whose tables are one Brotli stream. */
export async function readWoff2(file: Uint8Array): Promise<PackedFace[]> {
  checkLength(file, HEADER);
  const reader = new Reader(file, 4);
  const isCollection = reader.tag() === 'ttcf';
  checkLength(file, reader.u32());
  const [count, packedLength] = [reader.u16(), reader.skip(6).u32()];
  reader.at = HEADER;
  const { records, faces, packed } = reading('directory', () => {
    const records = reader.list(count, () => readRecord(reader));
    const faces = isCollection ? readFaces(reader, count) : [[...records.keys()]];
    return { records, faces, packed: reader.take(packedLength) };
  });
  const data = new Reader(await unpack('brotli', packed, checkUnpacked(records), 'compressed data'));
  const stored = records.map((record) => ({ ...record, bytes: data.take(record.length) }));
  return faces.map((indices) => {
    const own = indices.map((index) => stored[index]!);
    return {
      tables: new Map(own.map(({ tag, bytes }) => [tag, bytes])),
      transformed: new Set(own.flatMap(({ tag, isTransformed }) => (isTransformed ? tag : []))),
    };
  });
}

/** All the tables of a face in their usual form. */
export async function restore({ tables, transformed }: PackedFace): Promise<Tables> {
  if (!transformed?.has('glyf')) {
    if (transformed?.size) throw damaged('directory');
    return tables;
  }
  const restored = new Map(tables);
  try {
    const { glyf, loca, lefts } = await restoreGlyphs(tables.get('glyf')!);
    // The glyphs may come out larger than they went in, so their offsets are always long ones.
    const head = tables.get('head')!.slice();
    head.set([0, 1], 50);
    restored.set('glyf', glyf).set('loca', loca).set('head', head);
    if (transformed.has('hmtx')) {
      const advances = new Reader(tables.get('hhea')!, 34).u16();
      restored.set('hmtx', restoreMetrics(tables.get('hmtx')!, advances, lefts));
    }
  } catch (cause) {
    throw damaged('glyphs', cause);
  }
  return restored;
}

function readRecord(reader: Reader): TableRecord {
  const flags = reader.u8();
  const [known, version] = [flags & 63, flags >> 6];
  const tag = known === OTHER_TAG ? reader.tag() : KNOWN_TAGS.slice(4 * known, 4 * known + 4);
  const isTransformed = version !== (tag === 'glyf' || tag === 'loca' ? 3 : 0);
  const length = readBase128(reader);
  return { tag, isTransformed, length: isTransformed ? readBase128(reader) : length };
}

/** For each face of a collection, which of the `count` tables are its own. */
function readFaces(reader: Reader, count: number): number[][] {
  const faces = reader.list(readShort(reader.skip(4)), () => {
    const own = readShort(reader);
    return reader.skip(4).list(own, () => readShort(reader));
  });
  if (faces.flat().some((index) => index >= count)) throw damaged('directory');
  return faces;
}

function readBase128(reader: Reader): number {
  for (let value = 0, bytes = 0; bytes < 5; bytes++) {
    const byte = reader.u8();
    value = 128 * value + (byte & 127);
    if (byte < 128) return value;
  }
  throw damaged('directory');
}
