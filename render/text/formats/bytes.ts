/** Reads big-endian numbers in turn. Reading past the end throws a `RangeError`. */
export class Reader {
  readonly #view: DataView;

  constructor(
    readonly bytes: Uint8Array,
    public at: number = 0,
  ) {
    this.#view = viewOf(bytes);
  }

  u8(): number {
    return this.#view.getUint8(this.at++);
  }

  u16(): number {
    return this.#view.getUint16((this.at += 2) - 2);
  }

  i16(): number {
    return this.#view.getInt16((this.at += 2) - 2);
  }

  u32(): number {
    return this.#view.getUint32((this.at += 4) - 4);
  }

  /** A number with 16 bits on each side of the point. */
  fixed(): number {
    return (this.u32() | 0) / 0x10000;
  }

  tag(): string {
    return String.fromCharCode(...this.take(4));
  }

  skip(length: number): this {
    this.at += length;
    return this;
  }

  /** The next bytes, not copied. */
  take(length: number): Uint8Array {
    if (length < 0 || this.at + length > this.bytes.length) throw new RangeError('Read past the end');
    return this.bytes.subarray(this.at, (this.at += length));
  }

  /** Calls `read` `count` times. A count that the bytes cannot hold fails before it costs memory. */
  list<Item>(count: number, read: () => Item): Item[] {
    const items: Item[] = [];
    while (items.length < count) items.push(read());
    return items;
  }
}

/** Appends big-endian numbers to a buffer that grows. */
export class Writer {
  length = 0;
  #bytes: Uint8Array<ArrayBuffer>;

  constructor(expected: number = 64) {
    this.#bytes = new Uint8Array(expected);
  }

  /** What has been written, not copied. */
  get bytes(): Uint8Array<ArrayBuffer> {
    return this.#bytes.subarray(0, this.length);
  }

  u8(value: number): this {
    this.#reserve(1);
    this.#bytes[this.length++] = value;
    return this;
  }

  /** It takes a negative number too. */
  u16(value: number): this {
    return this.u8(value >> 8).u8(value);
  }

  u32(value: number): this {
    return this.u16(value >> 16).u16(value);
  }

  tag(tag: string): this {
    return this.put(Array.from(tag, (letter) => letter.charCodeAt(0)));
  }

  put(bytes: ArrayLike<number>): this {
    this.#reserve(bytes.length);
    this.#bytes.set(bytes, this.length);
    this.length += bytes.length;
    return this;
  }

  /** Adds zeros up to a multiple of four bytes. */
  pad(): this {
    while (this.length % 4 > 0) this.u8(0);
    return this;
  }

  #reserve(more: number): void {
    if (this.length + more <= this.#bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + more));
    larger.set(this.#bytes);
    this.#bytes = larger;
  }
}

/** A view of just these bytes of their buffer. */
export function viewOf({ buffer, byteOffset, length }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, length);
}
