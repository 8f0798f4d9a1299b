import subsetFont from 'subset-font';
import { PRIVATE_BLOCK_AT } from '../render/text/known-kerning.js';
import { learnKerning } from './kerning.js';

/** Those that the shaper applies unasked, and tabular figures. Nothing in the API can turn on another. */
const FEATURES = 'ccmp locl rvrn kern dist curs mark mkmk liga clig calt rclt rlig frac numr dnom tnum'.split(
  ' ',
);
/** The copyright notice, the licence and its URL. */
const NAMES = [0, 13, 14];

/** Planes 0 and 1, less the surrogates and the private use area. */
function publicCharacters(): string {
  let text = '';
  for (let code = 0; code < 0x20000; code++)
    if (code < 0xd800 || code > 0xf8ff) text += String.fromCodePoint(code);
  return text;
}

/** A font as WOFF2, with every character of Unicode that it had, but no glyph that only an optional feature reaches. */
export function packFont(font: Buffer): Promise<Buffer> {
  return subsetFont(font, publicCharacters(), {
    targetFormat: 'woff2',
    keepFeatures: FEATURES,
    preserveNameIds: NAMES,
  });
}

/** Adds what Skia's shaper says of every Latin pair to a WOFF2 file, as its private data block. */
export async function withKerning(wasm: Buffer, font: Buffer): Promise<Buffer> {
  const block = Buffer.from(JSON.stringify(await learnKerning(wasm, font)));
  const file = Buffer.concat([font, Buffer.alloc(-font.length & 3), block]);
  file.writeUInt32BE(file.length, 8);
  file.writeUInt32BE(file.length - block.length, PRIVATE_BLOCK_AT);
  file.writeUInt32BE(block.length, PRIVATE_BLOCK_AT + 4);
  return file;
}
