import type { KeyWriter } from '../values/sort-key.js';

/** Sort keys, numbered from 0 in the order of writing. A key compares byte by byte, as if zeros followed its end. */
export class ByteKeys implements KeyWriter {
  size = 0;
  /** Where the next byte goes. */
  end = 0;
  #bytes: Uint8Array;
  /** Where each key starts, and the last one ends. */
  readonly #starts: Uint32Array;

  /** At most `capacity` keys can be written. Room is made at first for keys of `length` bytes. */
  constructor(capacity: number, length: number = 9) {
    this.#starts = new Uint32Array(capacity + 1);
    this.#bytes = new Uint8Array(Math.ceil(length * capacity) + 16);
  }

  /** The bytes of all keys, with room for `length` more from `end` on. */
  room(length: number): Uint8Array {
    const full = this.#bytes;
    if (this.end + length <= full.length) return full;
    this.#bytes = new Uint8Array(2 * full.length + length);
    this.#bytes.set(full);
    return this.#bytes;
  }

  byte(value: number): void {
    this.room(1)[this.end++] = value;
  }

  word(value: number): void {
    const bytes = this.room(4);
    const at = (this.end += 4);
    bytes[at - 4] = value >> 24;
    bytes[at - 3] = value >> 16;
    bytes[at - 2] = value >> 8;
    bytes[at - 1] = value;
  }

  /** Ends the key that is being written. */
  close(): void {
    this.#starts[++this.size] = this.end;
  }

  lengthOf(key: number): number {
    return this.#starts[key + 1]! - this.#starts[key]!;
  }

  /** Four bytes of a key from `offset` on, as one number. */
  wordAt(key: number, offset: number): number {
    const bytes = this.#bytes;
    const at = this.#starts[key]! + offset;
    const left = this.#starts[key + 1]! - at;
    if (left >= 4)
      return ((bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!) >>> 0;
    if (left <= 0) return 0;
    return (
      ((bytes[at]! << 24) | (left > 1 ? bytes[at + 1]! << 16 : 0) | (left > 2 ? bytes[at + 2]! << 8 : 0)) >>>
      0
    );
  }

  compare(a: number, b: number): number {
    const length = Math.max(this.lengthOf(a), this.lengthOf(b));
    for (let offset = 0; offset < length; offset += 4) {
      const difference = this.wordAt(a, offset) - this.wordAt(b, offset);
      if (difference !== 0) return difference;
    }
    return 0;
  }
}
