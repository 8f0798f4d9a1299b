import type { Pixels } from '../../engine/paint/painter.js';

/** It is a string so that no bundler has to find it. It reads the picture in strips, since a canvas has a limit on its area. */
const SCRIPT = `onmessage = async ({ data: file }) => {
  try {
    const bitmap = await createImageBitmap(file);
    const { width, height } = bitmap;
    const rows = Math.min(height, 4096, Math.ceil(2 ** 22 / width));
    const context = new OffscreenCanvas(width, rows).getContext('2d', { willReadFrequently: true });
    const data = new Uint8ClampedArray(4 * width * height);
    for (let top = 0; top < height; top += rows) {
      context.clearRect(0, 0, width, rows);
      context.drawImage(bitmap, 0, -top);
      data.set(context.getImageData(0, 0, width, Math.min(rows, height - top)).data, 4 * width * top);
    }
    bitmap.close();
    postMessage({ width, height, data }, [data.buffer]);
  } catch {
    postMessage(undefined);
  }
};`;

/** Decodes `file` in a worker of its own. Undefined if that fails, as it does where the page's policy allows no such worker. */
export async function decodeInWorker(file: Blob): Promise<Pixels | undefined> {
  const url = URL.createObjectURL(new Blob([SCRIPT], { type: 'text/javascript' }));
  let worker: Worker | undefined;
  try {
    return await new Promise((resolve, reject) => {
      worker = new Worker(url);
      worker.onmessage = ({ data }: MessageEvent<Pixels | undefined>): void => resolve(data);
      worker.onerror = worker.onmessageerror = reject;
      worker.postMessage(file);
    });
  } catch {
    return undefined;
  } finally {
    worker?.terminate();
    URL.revokeObjectURL(url);
  }
}
