import { wrong } from '../engine/check.js';
import type { Pixels } from '../engine/painter.js';
import { borrow, rgbaInfo, type Skia } from './skia.js';

/** A small file can claim any size, and Skia's heap never shrinks. */
const MAX_DECODED_PIXELS = 2 ** 26;

export function encodePng(skia: Skia, { width, height, data }: Pixels): Uint8Array {
  const image = data.length > 0 && skia.MakeImage(rgbaInfo(skia, width, height, 'Unpremul'), data, 4 * width);
  const bytes = image && borrow(image, () => image.encodeToBytes(skia.ImageFormat.PNG));
  if (!bytes) throw new RangeError(`Cannot make a PNG of ${width} × ${height} pixels`);
  return bytes;
}

export function decodeImage(skia: Skia, bytes: Uint8Array): Pixels {
  if (!ArrayBuffer.isView(bytes)) throw wrong('bytes', 'a Uint8Array', bytes);
  const failure = (cause: string): Error =>
    new Error(`Cannot decode the image of ${bytes.length} bytes: ${cause}`);
  const image = bytes.length > 0 && skia.MakeImageFromEncoded(bytes);
  if (!image) throw failure('it is not a PNG, JPEG or WebP file');
  return borrow(image, () => {
    const width = image.width();
    const height = image.height();
    if (width * height > MAX_DECODED_PIXELS) {
      throw failure(`${width} × ${height} is more than the limit of ${MAX_DECODED_PIXELS} pixels`);
    }
    const data = image.readPixels(0, 0, rgbaInfo(skia, width, height, 'Unpremul'));
    if (!data) throw failure('it is damaged or cut short');
    return { width, height, data: new Uint8ClampedArray(data.buffer, data.byteOffset, data.length) };
  });
}
