import type { Size } from '../engine/base/geometry.js';
import { sizeInHeader } from './image-header.js';

/** A small file can claim any size, and Skia's heap never shrinks. */
const MAX_DECODED_PIXELS = 2 ** 26;

const CAUSES = { format: 'it is not a PNG, JPEG or WebP file', damage: 'it is damaged or cut short' };

function failure(bytes: Uint8Array, cause: string): Error {
  return new Error(`Cannot decode the image of ${bytes.length} bytes: ${cause}`);
}

/** The error for an image file that a renderer cannot read. */
export function undecodable(bytes: Uint8Array, fault: keyof typeof CAUSES): Error {
  return failure(bytes, CAUSES[fault]);
}

/** Throws if an image file is too large to decode. */
export function checkDecodedSize(bytes: Uint8Array, { width, height }: Size): void {
  if (width * height > MAX_DECODED_PIXELS)
    throw failure(bytes, `${width} × ${height} is more than the limit of ${MAX_DECODED_PIXELS} pixels`);
}

/** The size in an image file's header, if it has one. Throws if that is too large to decode. */
export function claimedSize(bytes: Uint8Array): Size | undefined {
  const size = sizeInHeader(bytes);
  if (size) checkDecodedSize(bytes, size);
  return size;
}
