import { compress } from 'wawoff2';
import { PRIVATE_BLOCK_AT } from '../render/text/known-kerning.js';
import { learnKerning } from './kerning.js';
import { subset } from './subset.js';

export async function packFont(font: Buffer): Promise<Buffer> {
  return Buffer.from(await compress(await subset(font)));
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
