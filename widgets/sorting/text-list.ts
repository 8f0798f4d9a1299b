import { inChunks, type Work } from '../../engine/base/work.js';

/** Texts are joined in blocks of 2 to this power. */
const BLOCK_BITS = 7;
const BLOCK_SIZE = 1 << BLOCK_BITS;
/** Joining longer texts would cost more to copy than it saves. */
const MAX_JOINED_LENGTH = 1 << 20;

/** Reads the part of `text` from `start` up to `end`, which saves cutting it out. */
export type SpanReader<Result> = (text: string, start: number, end: number) => Result;

/** A list of texts that holds no object for each, so that a million of them cause no pause to collect garbage. */
export class TextList {
  size = 0;
  readonly #ends: Uint32Array;
  readonly #blocks: (string | string[])[] = [];

  /** At most `capacity` texts can be added. */
  constructor(capacity: number) {
    this.#ends = new Uint32Array(capacity);
  }

  push(text: string): void {
    const id = this.size++;
    const index = id & (BLOCK_SIZE - 1);
    if (index === 0) this.#blocks.push([]);
    const block = this.#blocks[id >> BLOCK_BITS] as string[];
    const end = (index === 0 ? 0 : this.#ends[id - 1]!) + text.length;
    block.push(text);
    this.#ends[id] = end;
    if (index === BLOCK_SIZE - 1 && end <= MAX_JOINED_LENGTH) this.#blocks[id >> BLOCK_BITS] = block.join('');
  }

  at(id: number): string {
    const block = this.#blocks[id >> BLOCK_BITS]!;
    const index = id & (BLOCK_SIZE - 1);
    if (typeof block !== 'string') return block[index]!;
    return block.slice(index === 0 ? 0 : this.#ends[id - 1], this.#ends[id]);
  }

  /** Shows `reader` each text from `from` up to `to`. */
  readEach(from: number, to: number, reader: SpanReader<void>): void {
    for (let id = from; id < to; id++) {
      const block = this.#blocks[id >> BLOCK_BITS]!;
      const index = id & (BLOCK_SIZE - 1);
      if (typeof block !== 'string') reader(block[index]!, 0, block[index]!.length);
      else reader(block, index === 0 ? 0 : this.#ends[id - 1]!, this.#ends[id]!);
    }
  }
}

/** Copies `count` texts into a list. */
export function* listTexts(count: number, textAt: (index: number) => string): Work<TextList> {
  const list = new TextList(count);
  yield* inChunks(count, 8 * BLOCK_SIZE, (from, to) => {
    for (let index = from; index < to; index++) list.push(textAt(index));
  });
  return list;
}
