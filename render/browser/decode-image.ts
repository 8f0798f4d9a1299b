import type { Size } from '../../engine/base/geometry.js';
import { inChunks, inSlices, type Work } from '../../engine/base/work.js';
import type { Pixels } from '../../engine/paint/painter.js';
import { checkDecodedSize, claimedSize, undecodable } from '../image-faults.js';
import { scalers } from '../raster/images.js';
import { isLarge, Mipmaps } from '../raster/mipmaps.js';
import { decodeInWorker } from './decode-in-worker.js';
import { Scratch } from './scratch.js';

/** How the files start that Skia reads. A browser reads more, but what loads must not depend on when it is asked for. */
const KNOWN_START = /^(.PNG|\xff\xd8\xff|RIFF.{4}WEBP|GIF8|BM|\0\0.\0)/s;
/** By a file's first byte. */
const TYPES: Readonly<Record<number, string>> = {
  0x89: 'png',
  0xff: 'jpeg',
  0x52: 'webp',
  0x47: 'gif',
  0x42: 'bmp',
};
/** How much is copied between two pauses: bytes of a file, and pixels of a picture. */
const [CHUNK_BYTES, CHUNK_PIXELS] = [1 << 20, 1 << 17];
/** Every browser has canvases this wide. */
const MAX_STRIP_WIDTH = 8192;

/** The large picture that was asked for last. They wait for each other, since each is in memory twice while it is decoded. */
let latest: Promise<unknown> = Promise.resolve();

/** Decodes an image file with the browser's codecs, off the main thread. A large picture comes ready to be scaled. */
export async function decodeImage(bytes: Uint8Array): Promise<Pixels> {
  if (!KNOWN_START.test(String.fromCharCode(...bytes.subarray(0, 12)))) throw undecodable(bytes, 'format');
  const size = claimedSize(bytes);
  if (!size || !isLarge(size)) return decode(bytes, false);
  const decoded = latest.then(() => decode(bytes, true));
  // It must not hold on to the pixels.
  latest = decoded.then(
    () => undefined,
    () => undefined,
  );
  return decoded;
}

/** Only Chromium's `createImageBitmap` leaves the thread free. Firefox has another decoder that does, and WebKit needs a worker. */
async function decode(bytes: Uint8Array, isLong: boolean): Promise<Pixels> {
  const file = await whole(blobOf(bytes));
  const agent = isLong ? navigator.userAgent : '';
  const isWebKit = agent.includes('AppleWebKit/') && !agent.includes('Chrome/');
  const image =
    (agent.includes('Firefox/') ? await decodeAsFrame(bytes, file) : undefined) ??
    (isWebKit ? await decodeInWorker(file) : undefined) ??
    (await decodeAsBitmap(bytes, file));
  if (isLarge(image)) {
    const mipmaps = new Mipmaps(image);
    await whole(mipmaps.prepare());
    scalers.set(image, mipmaps);
  }
  return image;
}

async function decodeAsBitmap(bytes: Uint8Array, file: Blob): Promise<Pixels> {
  const bitmap = await createImageBitmap(file).catch(() => {
    throw undecodable(bytes, 'damage');
  });
  try {
    checkDecodedSize(bytes, bitmap);
    return await whole(pixelsOf(bitmap, bitmap));
  } finally {
    bitmap.close();
  }
}

/** Undefined if it fails, as it does in a page without HTTPS, which has no `ImageDecoder`. */
async function decodeAsFrame(bytes: Uint8Array, file: Blob): Promise<Pixels | undefined> {
  let decoder: ImageDecoder | undefined;
  let frame: VideoFrame | undefined;
  try {
    decoder = new ImageDecoder({ type: `image/${TYPES[bytes[0]!]!}`, data: file.stream() });
    await Promise.all([decoder.completed, decoder.tracks.ready]);
    frame = (await decoder.decode()).image;
    return await whole(pixelsOf(frame, { width: frame.displayWidth, height: frame.displayHeight }));
  } catch {
    return undefined;
  } finally {
    frame?.close();
    decoder?.close();
  }
}

async function whole<Result>(work: Work<Result>): Promise<Result> {
  return (await inSlices(work, () => true)) as Result;
}

function* blobOf(bytes: Uint8Array): Work<Blob> {
  const parts: Blob[] = [];
  yield* inChunks(bytes.length, CHUNK_BYTES, (from, to) => {
    parts.push(new Blob([new Uint8Array(bytes.subarray(from, to))]));
  });
  return new Blob(parts);
}

function* pixelsOf(source: CanvasImageSource, { width, height }: Size): Work<Pixels> {
  const all = new Int32Array(width * height);
  const stripWidth = Math.min(width, MAX_STRIP_WIDTH);
  const stripHeight = Math.min(height, MAX_STRIP_WIDTH, Math.ceil(CHUNK_PIXELS / stripWidth));
  const scratch = new Scratch(stripWidth, stripHeight);
  for (let left = 0; left < width; left += stripWidth) {
    const across = Math.min(stripWidth, width - left);
    yield* inChunks(height, stripHeight, (top, bottom) => {
      const down = bottom - top;
      const { colors } = scratch.capture(across, down, (context) =>
        context.drawImage(source, left, top, across, down, 0, 0, across, down),
      );
      for (let row = 0; row < down; row++)
        all.set(colors.subarray(row * across, (row + 1) * across), (top + row) * width + left);
    });
  }
  return { width, height, data: new Uint8ClampedArray(all.buffer) };
}
