import type { Size } from '../engine/base/geometry.js';

/** The markers from 0xc0 to 0xcf that start no frame. */
const JPEG_TABLES = [0xc4, 0xc8, 0xcc];

function jpegSize(file: DataView): Size | undefined {
  for (let at = 2; ;) {
    const marker = file.getUint8(at + 1);
    const isBare = marker <= 1 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd8);
    if (file.getUint8(at) !== 0xff || isBare) at++;
    else if (marker >> 4 === 0xc && !JPEG_TABLES.includes(marker))
      return { width: file.getUint16(at + 7), height: file.getUint16(at + 5) };
    else if (marker === 0xd9 || marker === 0xda) return undefined;
    else at += 2 + file.getUint16(at + 2);
  }
}

function webpSize(file: DataView, kind: string): Size | undefined {
  const bits = (at: number, shift: number, count: number): number =>
    (file.getUint32(at, true) >>> shift) & ((1 << count) - 1);
  if (kind === 'VP8 ') return { width: bits(26, 0, 14), height: bits(26, 16, 14) };
  if (kind === 'VP8L') return { width: bits(21, 0, 14) + 1, height: bits(21, 14, 14) + 1 };
  if (kind === 'VP8X') return { width: bits(24, 0, 24) + 1, height: bits(26, 8, 24) + 1 };
  return undefined;
}

function bmpSize(file: DataView): Size {
  const isOld = file.getUint32(14, true) === 12;
  return isOld
    ? { width: file.getUint16(18, true), height: file.getUint16(20, true) }
    : { width: file.getInt32(18, true), height: Math.abs(file.getInt32(22, true)) };
}

/** The size that an image file claims, before any turn that its metadata asks for. Undefined if its header does not say. */
export function sizeInHeader(bytes: Uint8Array): Size | undefined {
  const file = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  try {
    if (/^.PNG.{8}IHDR/s.test(start)) return { width: file.getUint32(16), height: file.getUint32(20) };
    if (start.startsWith('\xff\xd8\xff')) return jpegSize(file);
    if (/^RIFF.{4}WEBP/s.test(start)) return webpSize(file, start.slice(12));
    if (start.startsWith('GIF8')) return { width: file.getUint16(6, true), height: file.getUint16(8, true) };
    if (/^BM.{12}[\f(48@l|]\0/s.test(start)) return bmpSize(file);
  } catch {
    // The file ends within its header.
  }
  return undefined;
}
