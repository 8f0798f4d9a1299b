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
    const choice = hash(cellId(row % this.#distinctRows, column), this.#versions.get(id) ?? 0);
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
