const MEMORY_SECTION = 5;
/** In pages of 64 KiB. Both take two bytes to write, so nothing after them moves. */
const [SHIPPED_PAGES, PAGES] = [2048, 256];

/** An unsigned LEB128 number, and where it ends. */
function readNumber(bytes: Uint8Array, start: number): [value: number, end: number] {
  let [value, at] = [0, start];
  do value += (bytes[at]! & 127) * 128 ** (at - start);
  while (bytes[at++]! > 127);
  return [value, at];
}

/**
 * CanvasKit with a memory that starts at 16 MiB and not 128. It grows as before. V8 counts all of a memory, used or not,
 * against the limit at which it collects garbage, so the larger one costs a major collection at start and another soon after.
 */
export function withSmallMemory(wasm: Buffer): Buffer {
  for (let at = 8; at < wasm.length;) {
    const [length, body] = readNumber(wasm, at + 1);
    // After the number of memories, and the flags of the first.
    if (wasm[at] === MEMORY_SECTION && readNumber(wasm, body + 2)[0] === SHIPPED_PAGES) {
      const copy = Buffer.from(wasm);
      copy.set([128 | (PAGES & 127), PAGES >> 7], body + 2);
      return copy;
    }
    at = body + length;
  }
  throw new Error(`CanvasKit has changed: it has no memory of ${SHIPPED_PAGES} pages`);
}
