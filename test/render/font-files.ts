import { readFileSync } from 'node:fs';
import { brotliCompressSync, constants, deflateSync } from 'node:zlib';
import { Writer } from '../../render/text/formats/bytes.js';
import { readSfnt, writeSfnt } from '../../render/text/formats/sfnt.js';

/**
 * The files in `fixtures/fonts` were made for these tests, and each has one square. It is U+25A0 in `collection.ttc`, the same
 * as a red picture in `bitmap-colour.ttf`, and U+1F7E5 as a red CFF outline in `layered-colour.otf`.
 */
export const fixture = (name) => readFileSync(new URL(`../fixtures/fonts/${name}`, import.meta.url));

export const VARIABLE = {
  inter: '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
  arabic: '@fontsource-variable/noto-sans-arabic/files/noto-sans-arabic-arabic-wght-normal.woff2',
};

/** The font with some tables replaced, or for `undefined`, removed. */
export function withTables(font, changes) {
  const tables = new Map([...readSfnt(font), ...Object.entries(changes)]);
  return writeSfnt(new Map([...tables].filter(([, table]) => table)));
}

export function toCollection(...fonts) {
  const head = new Writer().tag('ttcf').u32(0x10000).u32(fonts.length);
  let start = 12 + 4 * fonts.length;
  const faces = fonts.map((font) => {
    const face = Buffer.from(withTables(font, {}));
    for (let at = 20; at < 12 + 16 * face.readUInt16BE(4); at += 16)
      face.writeUInt32BE(face.readUInt32BE(at) + start, at);
    head.u32(start);
    start += face.length;
    return face;
  });
  return Buffer.concat([head.bytes, ...faces]);
}

export function toWoff(font) {
  const tables = [...readSfnt(font)];
  const [directory, data] = [new Writer(), new Writer()];
  const start = 44 + 20 * tables.length;
  for (const [tag, table] of tables) {
    const deflated = deflateSync(table);
    const stored = deflated.length < table.length ? deflated : table;
    directory.tag(tag).u32(start + data.length);
    directory.u32(stored.length).u32(table.length).u32(0);
    data.put(stored).pad();
  }
  const head = new Writer().tag('wOFF').put(font.subarray(0, 4));
  head.u32(start + data.length).u16(tables.length);
  return Buffer.concat([head.bytes, Buffer.alloc(30), directory.bytes, data.bytes]);
}

/** A WOFF2 collection in which no table is transformed. */
export function toWoff2Collection(...fonts) {
  const [directory, faces, data] = [new Writer(), new Writer().u32(0x10000).u8(fonts.length), []];
  for (const font of fonts) {
    const tables = readSfnt(font);
    faces.u8(tables.size).put(font.subarray(0, 4));
    for (const [tag, table] of tables) {
      directory.u8(['glyf', 'loca'].includes(tag) ? 255 : 63).tag(tag);
      for (let shift = 21; shift > 0; shift -= 7)
        if (table.length >> shift) directory.u8(128 | (table.length >> shift));
      directory.u8(table.length & 127);
      faces.u8(data.push(table) - 1);
    }
  }
  const packed = brotliCompressSync(Buffer.concat(data), { params: { [constants.BROTLI_PARAM_QUALITY]: 4 } });
  const head = new Writer().tag('wOF2').tag('ttcf');
  head.u32(48 + directory.length + faces.length + packed.length).u16(data.length);
  head.u16(0).u32(0).u32(packed.length);
  return Buffer.concat([head.bytes, Buffer.alloc(24), directory.bytes, faces.bytes, packed]);
}
