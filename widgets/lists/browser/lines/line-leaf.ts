import type { SpanReader } from '../../../sorting/text-list.js';
import type { LinePool } from './line-pool.js';

/** How many kinds of thing a line can have attached. */
export const ATTACHMENT_KINDS = 2;

/** The row that a leaf's first line was in the last snapshot or, once a line has been edited, that of each. -1 is none. */
export type Origins = number | number[];

/** Lines that lie in a pool. */
export interface LineView {
  readonly pool: LinePool;
  readonly addresses: Uint32Array;
}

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
  #origins: Origins = -1;
  /** After a sort the lines are still where they were, and this says where. An edit copies them in. */
  view: LineView | undefined;

  static viewing(view: LineView): LineLeaf {
    const leaf = new LineLeaf();
    leaf.view = view;
    leaf.#texts = undefined;
    leaf.size = view.addresses.length;
    return leaf;
  }

  /** Says that the lines are the rows from `firstRow` on of a new snapshot. Returns what they were in the last. */
  renumber(firstRow: number): Origins {
    const origins = this.#origins;
    this.#origins = firstRow;
    return origins;
  }

  /** A copy that later edits do not touch. */
  copy(): LineLeaf {
    const copy = new LineLeaf();
    copy.size = this.size;
    copy.#texts = this.#texts?.slice();
    copy.#packed = this.#packed;
    copy.#ends = this.#ends;
    copy.#attached = this.#attached.map((values) => values?.slice());
    return copy;
  }

  text(index: number): string {
    if (this.view) return this.view.pool.text(this.view.addresses[index]!);
    return this.#texts
      ? this.#texts[index]!
      : this.#packed.slice(index > 0 ? this.#ends![index - 1] : 0, this.#ends![index]);
  }

  /** Shows `reader` a line where it lies. */
  read<Result>(index: number, reader: SpanReader<Result>): Result {
    const ends = this.#ends;
    if (ends) return reader(this.#packed, index > 0 ? ends[index - 1]! : 0, ends[index]!);
    const text = this.text(index);
    return reader(text, 0, text.length);
  }

  setText(index: number, text: string): void {
    this.#unpack()[index] = text;
    this.#eachOrigin()?.fill(-1, index, index + 1);
  }

  attachment(index: number, kind: number): unknown {
    if (this.view) return this.view.pool.attachment(this.view.addresses[index]!, kind);
    return this.#attached[kind]?.[index];
  }

  attach(index: number, kind: number, value: unknown): void {
    if (value === undefined && this.attachment(index, kind) === undefined) return;
    if (this.view) this.#unpack();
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
    if (this.view) this.#unpack();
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
      for (let kind = 0; this.view && kind < ATTACHMENT_KINDS; kind++) {
        const values = this.#texts.map((_, index) => this.attachment(index, kind));
        if (values.some((value) => value !== undefined)) this.#attached[kind] = values;
      }
      this.#packed = '';
      this.#ends = this.view = undefined;
    }
    return this.#texts;
  }
}
