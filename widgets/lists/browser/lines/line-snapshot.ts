import type { LineLeaf } from './line-leaf.js';

const STEP_BITS = 6;

/** The lines of a store as they were at one moment. Any row is read in O(1). */
export class LineSnapshot {
  readonly size: number;
  readonly #leaves: readonly LineLeaf[];
  readonly #starts: Uint32Array;
  /** For every `1 << STEP_BITS`th row, the leaf that has it. */
  readonly #index: Uint32Array;

  /** Nothing else may change the leaves. */
  constructor(leaves: readonly LineLeaf[]) {
    const starts = (this.#starts = new Uint32Array(leaves.length + 1));
    leaves.forEach((leaf, index) => (starts[index + 1] = starts[index]! + leaf.size));
    this.#leaves = leaves;
    this.size = starts[leaves.length]!;
    this.#index = new Uint32Array((this.size >> STEP_BITS) + 1);
    leaves.forEach((_, index) => {
      const firstStep = (row: number): number => Math.ceil(row / (1 << STEP_BITS));
      this.#index.fill(index, firstStep(starts[index]!), firstStep(starts[index + 1]!));
    });
  }

  get hasAttachments(): boolean {
    return this.#leaves.some((leaf) => leaf.hasAttachments);
  }

  text(row: number): string {
    const leaf = this.#leafOf(row);
    return this.#leaves[leaf]!.text(row - this.#starts[leaf]!);
  }

  attachment(row: number, kind: number): unknown {
    const leaf = this.#leafOf(row);
    return this.#leaves[leaf]!.attachment(row - this.#starts[leaf]!, kind);
  }

  /** Calls `visit` with each row and the row that it was in the store's snapshot before, or -1 if it has been edited since. */
  trace(visit: (row: number, origin: number) => void): void {
    let row = 0;
    for (const leaf of this.#leaves)
      for (let index = 0; index < leaf.size; index++) visit(row++, leaf.originOf(index));
  }

  #leafOf(row: number): number {
    let leaf = this.#index[row >> STEP_BITS]!;
    while (row >= this.#starts[leaf + 1]!) leaf++;
    return leaf;
  }
}
