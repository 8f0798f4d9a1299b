import type { Size } from '../../engine/base/geometry.js';

/** The area of the largest canvas that browsers allow. */
export const MAX_PIXELS = 16384 * 16384;

/** The longest side that is known to work, and the shortest that is known not to. */
let [longestGood, shortestBad] = [8192, Infinity];

/** Tries a canvas one pixel wide. What it reads back does not matter, since some browsers answer with noise. */
function takesSide(length: number): boolean {
  try {
    const context = new OffscreenCanvas(1, length).getContext('2d', { willReadFrequently: true })!;
    context.fillRect(0, 0, 1, 1);
    context.getImageData(0, 0, 1, 1);
    return (context as Partial<typeof context>).isContextLost?.() !== true;
  } catch {
    // A browser without this kind of canvas cannot be asked.
    return typeof OffscreenCanvas === 'undefined';
  }
}

function learnSide(length: number): void {
  if (takesSide(length)) longestGood = length;
  else shortestBad = length;
}

/** The error for a canvas of this many device pixels, if the browser would leave it blank. No such canvas is made. */
export function canvasSizeError({ width, height }: Size): RangeError | undefined {
  const error = (limit: string): RangeError =>
    new RangeError(
      `A canvas of ${width} × ${height} device pixels exceeds this browser's limit of ${limit}. ` +
        'Make it no larger than the window, and let a list or a Viewport scroll inside it',
    );
  if (width * height > MAX_PIXELS) return error(`${MAX_PIXELS} pixels in all`);
  const side = width * height === 0 ? 0 : Math.max(width, height);
  if (side > longestGood && side < shortestBad) learnSide(side);
  if (side <= longestGood) return undefined;
  while (shortestBad - longestGood > 1) learnSide(Math.floor((longestGood + shortestBad) / 2));
  return error(`${longestGood} pixels a side`);
}
