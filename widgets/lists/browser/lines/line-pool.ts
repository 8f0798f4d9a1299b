import type { SpanReader } from '../../../sorting/text-list.js';

const STEP_BITS = 6;

/** Neighbouring lines that never change. */
export interface LineBlock {
  readonly size: number;
  text(index: number): string;
  read<Result>(index: number, reader: SpanReader<Result>): Result;
  attachment(index: number, kind: number): unknown;
}

/** Blocks of lines, in which any line is found in O(1) by its address: its place among the lines of all the blocks. */
export class LinePool {
  readonly size: number;
  readonly #starts: Uint32Array;
  /** For every `1 << STEP_BITS`th address, the block that has it. */
  readonly #index: Uint32Array;

  constructor(readonly blocks: readonly LineBlock[]) {
    const starts = (this.#starts = new Uint32Array(blocks.length + 1));
    blocks.forEach((block, index) => (starts[index + 1] = starts[index]! + block.size));
    this.size = starts[blocks.length]!;
    this.#index = new Uint32Array((this.size >> STEP_BITS) + 1);
    const stepOf = (address: number): number => Math.ceil(address / (1 << STEP_BITS));
    blocks.forEach((_, index) => this.#index.fill(index, stepOf(starts[index]!), stepOf(starts[index + 1]!)));
  }

  text(address: number): string {
    const block = this.#blockOf(address);
    return this.blocks[block]!.text(address - this.#starts[block]!);
  }

  read<Result>(address: number, reader: SpanReader<Result>): Result {
    const block = this.#blockOf(address);
    return this.blocks[block]!.read(address - this.#starts[block]!, reader);
  }

  attachment(address: number, kind: number): unknown {
    const block = this.#blockOf(address);
    return this.blocks[block]!.attachment(address - this.#starts[block]!, kind);
  }

  #blockOf(address: number): number {
    let block = this.#index[address >> STEP_BITS]!;
    while (address >= this.#starts[block + 1]!) block++;
    return block;
  }
}
