/** Joining longer texts would cost more to copy than it saves. */
const MAX_PACKED_LENGTH = 1 << 22;

/**
 * Up to a few hundred neighbouring lines. At rest they are one string and their end offsets, which costs
 * four bytes a line and gives the garbage collector nothing to trace. An edit unpacks them.
 */
export class LineLeaf {
  size = 0;
  #texts: string[] | undefined = [];
  #packed = '';
  #ends: Uint32Array | undefined;
  /** What is attached to the lines, by kind. An array is made only once a line has something of its kind. */
  #attached: (unknown[] | undefined)[] = [];
  /** The row that the first line was in the last snapshot, or once a line has been edited, that of each. -1 is none. */
  #origins: number | number[] = -1;

  /** A leaf of `texts`, which it takes over, at rest. */
  static of(texts: string[]): LineLeaf {
    const leaf = new LineLeaf();
    leaf.#texts = texts;
    leaf.size = texts.length;
    leaf.pack();
    return leaf;
  }

  get hasAttachments(): boolean {
    return this.#attached.length > 0;
  }

  originOf(index: number): number {
    const origins = this.#origins;
    return typeof origins !== 'number' ? origins[index]! : origins < 0 ? -1 : origins + index;
  }

  /** A copy that later edits do not touch. The lines of this leaf then have their origins from `firstRow` on. */
  snapshot(firstRow: number): LineLeaf {
    const copy = new LineLeaf();
    copy.size = this.size;
    copy.#texts = this.#texts?.slice();
    copy.#packed = this.#packed;
    copy.#ends = this.#ends;
    copy.#attached = this.#attached.map((values) => values?.slice());
    copy.#origins = this.#origins;
    this.#origins = firstRow;
    return copy;
  }

  text(index: number): string {
    return this.#texts
      ? this.#texts[index]!
      : this.#packed.slice(index > 0 ? this.#ends![index - 1] : 0, this.#ends![index]);
  }

  setText(index: number, text: string): void {
    this.#unpack()[index] = text;
    this.#eachOrigin()?.fill(-1, index, index + 1);
  }

  attachment(index: number, kind: number): unknown {
    return this.#attached[kind]?.[index];
  }

  attach(index: number, kind: number, value: unknown): void {
    if (value === undefined && !this.#attached[kind]) return;
    this.#eachOrigin()?.fill(-1, index, index + 1);
    (this.#attached[kind] ??= new Array<unknown>(this.size).fill(undefined))[index] = value;
  }

  insert(index: number, text: string): void {
    if (index === this.size) this.#unpack().push(text);
    else this.#unpack().splice(index, 0, text);
    for (const values of this.#attached) values?.splice(index, 0, undefined);
    this.#eachOrigin()?.splice(index, 0, -1);
    this.size++;
  }

  remove(index: number): void {
    this.#unpack().splice(index, 1);
    for (const values of this.#attached) values?.splice(index, 1);
    this.#eachOrigin()?.splice(index, 1);
    this.size--;
  }

  /** Moves the lines from `index` on into a new leaf. */
  split(index: number): LineLeaf {
    const rest = new LineLeaf();
    rest.#texts = this.#unpack().splice(index);
    rest.#attached = Array.from(this.#attached, (values) => values?.splice(index));
    rest.#origins = this.#eachOrigin()?.splice(index) ?? -1;
    rest.size = this.size - index;
    this.size = index;
    return rest;
  }

  pack(): void {
    const texts = this.#texts;
    if (!texts) return;
    const ends = new Uint32Array(texts.length);
    let end = 0;
    for (let index = 0; index < texts.length; index++) ends[index] = end += texts[index]!.length;
    if (end > MAX_PACKED_LENGTH) return;
    this.#packed = texts.join('');
    this.#ends = ends;
    this.#texts = undefined;
  }

  /** Undefined if no line has an origin. */
  #eachOrigin(): number[] | undefined {
    const origins = this.#origins;
    if (typeof origins !== 'number') return origins;
    if (origins < 0) return undefined;
    return (this.#origins = Array.from({ length: this.size }, (_, index) => origins + index));
  }

  #unpack(): string[] {
    if (!this.#texts) {
      this.#texts = Array.from({ length: this.size }, (_, index) => this.text(index));
      this.#packed = '';
      this.#ends = undefined;
    }
    return this.#texts;
  }
}
