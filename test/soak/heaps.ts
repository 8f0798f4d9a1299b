import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Readings this close, as a share, count as the same. */
const SETTLED = 0.002;
/** Tells Skia's memory from that of the small modules which Node and Vite start. */
const SKIA_BYTES = 16 << 20;
const MAX_COLLECTIONS = 8;

/** Skia's memory has megabytes of zeros to spare, in which a leak would hide, so this finds how far it has written. */
function highWaterMark({ buffer }) {
  const [bytes, zeros] = [Buffer.from(buffer), Buffer.alloc(16_384)];
  let end = bytes.length;
  while (zeros.equals(bytes.subarray(end - zeros.length, end))) end -= zeros.length;
  return end;
}

/** Returns what reads both heaps, in bytes. Call it before the first mount: Skia's memory is noted as Skia starts. */
export function watchHeaps() {
  setFlagsFromString('--expose-gc');
  // V8 would drop the code of functions that have rested, and so hide as much of a leak.
  setFlagsFromString('--no-flush-bytecode');
  const collect = runInNewContext('gc');
  let memory;
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...parameters) => {
    const result = await instantiate(...parameters);
    for (const one of Object.values((result.instance ?? result).exports))
      if (one instanceof WebAssembly.Memory && one.buffer.byteLength >= SKIA_BYTES) memory ??= one;
    return result;
  };
  return async () => {
    // ArrayBuffers are freed after the collection that finds them, and finalizers leave garbage for the next.
    let [before, now] = [Infinity, Number.MAX_VALUE];
    for (let pass = 0; pass < MAX_COLLECTIONS && before - now > SETTLED * now; pass++) {
      collect();
      await setImmediate();
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      [before, now] = [now, heapUsed + arrayBuffers];
    }
    return { JavaScript: now, WebAssembly: highWaterMark(memory) };
  };
}
