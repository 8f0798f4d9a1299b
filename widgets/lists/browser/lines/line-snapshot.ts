import { inChunks, type Work } from '../../../../engine/base/work.js';
import type { LineLeaf, Origins } from './line-leaf.js';
import { LinePool, type LineBlock } from './line-pool.js';

const CHUNK = 1 << 16;

/** The lines of a store as they were at one moment. Any row is read in O(1). */
export class LineSnapshot {
  readonly size: number;
  readonly pool: LinePool;
  /** Where in the pool each row is. */
  readonly addresses: Uint32Array;
  readonly #leaves: { readonly size: number; readonly origins: Origins }[] = [];

  /** It copies no text. The leaves that are views must all be of one pool, which the new one then begins with. */
  constructor(leaves: readonly LineLeaf[], size: number) {
    const shared = leaves.find((leaf) => leaf.view)?.view?.pool;
    const blocks: LineBlock[] = [...(shared?.blocks ?? [])];
    const addresses = (this.addresses = new Uint32Array((this.size = size)));
    let [row, address] = [0, shared?.size ?? 0];
    for (const leaf of leaves) {
      this.#leaves.push({ size: leaf.size, origins: leaf.renumber(row) });
      if (leaf.view) {
        addresses.set(leaf.view.addresses, row);
      } else {
        blocks.push(leaf.copy());
        for (let index = 0; index < leaf.size; index++) addresses[row + index] = address++;
      }
      row += leaf.size;
    }
    this.pool = new LinePool(blocks);
  }

  text(row: number): string {
    return this.pool.text(this.addresses[row]!);
  }

  attachment(row: number, kind: number): unknown {
    return this.pool.attachment(this.addresses[row]!, kind);
  }

  /** The rows and their addresses in the order in which their text lies in memory, which is much the quickest to read. */
  *inMemoryOrder(): Work<{ rows: Uint32Array; addresses: Uint32Array }> {
    const rowAt = new Int32Array(this.pool.size).fill(-1);
    const [rows, addresses] = [new Uint32Array(this.size), new Uint32Array(this.size)];
    yield* inChunks(this.size, CHUNK, (from, to) => {
      for (let row = from; row < to; row++) rowAt[this.addresses[row]!] = row;
    });
    let count = 0;
    yield* inChunks(rowAt.length, CHUNK, (from, to) => {
      for (let address = from; address < to; address++) {
        if (rowAt[address]! < 0) continue;
        rows[count] = rowAt[address]!;
        addresses[count++] = address;
      }
    });
    return { rows, addresses };
  }

  /** Calls `visit` with each row and the row that it was in the store's snapshot before, or -1 if it has been edited since. */
  trace(visit: (row: number, origin: number) => void): void {
    let row = 0;
    for (const { size, origins } of this.#leaves) {
      for (let index = 0; index < size; index++)
        visit(row++, typeof origins !== 'number' ? origins[index]! : origins < 0 ? -1 : origins + index);
    }
  }
}
