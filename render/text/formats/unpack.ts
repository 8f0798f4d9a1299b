import { damaged } from './faults.js';

type Method = 'deflate' | 'brotli';

/** The `length` bytes that `packed` holds. Anything else is damage to `part` of the file. */
export async function unpack(
  method: Method,
  packed: Uint8Array,
  length: number,
  part: string,
): Promise<Uint8Array> {
  const stream = nativeStream(method);
  const script = stream ? undefined : await import('brotli/decompress');
  // Loading the script unpacks its dictionary, which takes as long as a small font does.
  if (script) await pause();
  try {
    const bytes = stream ? await drain(stream, packed, length) : script!.decompress(packed, length);
    if (bytes.length !== length) throw new RangeError(`It unpacks to ${bytes.length} bytes, not ${length}`);
    return bytes;
  } catch (cause) {
    throw damaged(part, cause);
  }
}

/** Lets a page draw and take input. Unlike a timer, a message is not slowed where the page is hidden. */
export function pause(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}

/** Not every platform has Brotli. */
function nativeStream(method: Method): DecompressionStream | undefined {
  try {
    return new DecompressionStream(method as CompressionFormat);
  } catch (error) {
    if (method === 'brotli') return undefined;
    throw error;
  }
}

/** A stream unpacks what it is given without a break, so it gets this much at a time. */
const PIECE = 128 << 10;

async function drain(stream: DecompressionStream, packed: Uint8Array, limit: number): Promise<Uint8Array> {
  let given = 0;
  const pieces = new ReadableStream<BufferSource>({
    async pull(controller): Promise<void> {
      if (given > 0 && given < packed.length) await pause();
      if (given < packed.length) controller.enqueue(packed.slice(given, (given += PIECE)));
      else controller.close();
    },
  });
  const reader = pieces.pipeThrough(stream).getReader();
  const bytes = new Uint8Array(limit);
  let length = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    bytes.set(part.value, length);
    length += part.value.length;
  }
  return bytes.subarray(0, length);
}
