import type { Branch } from './branch.js';
import { placeOf } from './place.js';
import { forSource, type TreePath } from './tree-source.js';

/** Finds the paths of rows in order, each in amortised constant time whatever its depth. It holds until the next edit. */
export class RowCursor {
  readonly #root: Branch;
  #parent: Branch;
  #path: number[] = [];
  #row: number | undefined;

  constructor(root: Branch) {
    this.#root = this.#parent = root;
  }

  /** The result holds until the next call. */
  pathOf(row: number): TreePath {
    if (this.#row === row - 1) {
      this.#step();
    } else {
      const { parent, path } = placeOf(this.#root, row);
      [this.#parent, this.#path] = [parent, [...path]];
    }
    this.#row = row;
    return forSource(this.#path);
  }

  #step(): void {
    const { entry } = this.#parent.children.atIndex(this.#path.at(-1)!);
    let offset = 0;
    if (entry && entry.rows > 1) {
      this.#parent = entry;
    } else {
      for (;;) {
        const left = this.#parent.children.atIndex(this.#path.pop()!);
        offset = left.row + (left.entry?.rows ?? 1);
        if (offset < this.#parent.innerRows) break;
        this.#parent = this.#parent.parent!;
      }
    }
    this.#path.push(this.#parent.children.atRow(offset).index);
  }
}
