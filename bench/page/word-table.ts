import { cellId, type Cell, type RowLayout } from '../grid.js';
import { hash } from '../hash.js';
import type { TableSource } from './mount-grid.js';

/** A table of any size whose cells are words chosen by position. It notes which cells are read. */
export class WordTable implements TableSource {
  readonly size: number;
  readonly layout: RowLayout;
  readonly #distinctRows: number;
  readonly #words: readonly string[];
  readonly #versions = new Map<number, number>();
  #reads: number[] = [];

  constructor(words: readonly string[], size: number, distinctRows: number, layout: RowLayout) {
    this.layout = layout;
    this.#words = words;
    this.size = size;
    this.#distinctRows = distinctRows;
  }

  text(row: number, column: number): string {
    const id = cellId(row, column);
    this.#reads.push(id);
    // Counted so that the middle of a table, where a run starts, has the same text at any size.
    const distinct = (row + (this.size + this.#distinctRows) / 2) % this.#distinctRows;
    const choice = hash(cellId(distinct, column), this.#versions.get(id) ?? 0);
    return this.#words[choice % this.#words.length]!;
  }

  change(cells: readonly Cell[]): void {
    for (const { row, column } of cells) {
      const id = cellId(row, column);
      this.#versions.set(id, (this.#versions.get(id) ?? 0) + 1);
    }
  }

  /** A list that gains the id of each cell read, until the next call. */
  logReads(): readonly number[] {
    this.#reads = [];
    return this.#reads;
  }
}
