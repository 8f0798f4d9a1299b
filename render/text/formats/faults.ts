/** No font unpacks to more, and a damaged header must not claim the memory. */
const MAX_UNPACKED = 256 << 20;

/** The error for a file whose `part` makes no sense. */
export function damaged(part: string, cause?: unknown): Error {
  return new Error(`the file is damaged in its ${part}`, { cause });
}

/** Runs `read`, and blames `part` of the file if that reads past the end of its bytes. */
export function reading<Result>(part: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    throw cause instanceof RangeError ? damaged(part, cause) : cause;
  }
}

/** Throws unless the file has `needed` bytes. */
export function checkLength({ length }: Uint8Array, needed: number): void {
  if (length < needed) throw new Error(`the file is cut short: it has ${length} bytes of at least ${needed}`);
}

/** Throws if the tables of a packed file claim to be larger than any font. */
export function checkUnpacked(tables: readonly { readonly length: number }[]): number {
  const total = tables.reduce((sum, { length }) => sum + length, 0);
  if (total > MAX_UNPACKED)
    throw new Error(`it unpacks to ${total} bytes, over the limit of ${MAX_UNPACKED >> 20} MiB`);
  return total;
}
