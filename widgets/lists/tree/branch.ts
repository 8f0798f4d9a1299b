import { Entry, SparseChildren } from './sparse-children.js';

/** An item that a tree has something to remember about, or an ancestor of one. */
export class Branch extends Entry {
  readonly parent: Branch | undefined;
  readonly children = new SparseChildren<Branch>();
  /** Undefined until they are counted. */
  count: number | 'leaf' | undefined;
  open = false;
  hidden = false;
  removed = false;
  /** Marks, and calls under way, that need this branch to stay. */
  holds = 0;
  /** The request under way. It never rejects, and only the latest one's reply counts. */
  loading: Promise<void> | undefined;
  /** Whether the count came by a promise, which makes it worth keeping while the item is closed. */
  costly = false;
  failure: string | undefined;

  constructor(parent?: Branch) {
    super();
    this.parent = parent;
  }

  /** The children that are known of. */
  get size(): number {
    return typeof this.count === 'number' ? this.count : 0;
  }

  /** The rows that its descendants take while it is open. */
  get innerRows(): number {
    return this.size + this.children.extraRows;
  }

  /** Undefined if it, or an ancestor, was removed. O(depth). */
  get path(): number[] | undefined {
    const path: number[] = [];
    for (const branch of lineage(this)) {
      if (branch.removed) return undefined;
      if (branch.parent) path.push(branch.parent.children.positionOf(branch).index);
    }
    return path.reverse();
  }

  /** Where its row is or, if it is hidden, would be: -1 for the root, and undefined if its parent shows no children. */
  get row(): number | undefined {
    let row = -1;
    for (const branch of lineage(this)) {
      const { parent } = branch;
      if (!parent) break;
      if (!parent.open || parent.hidden) return undefined;
      row += 1 + parent.children.positionOf(branch).row;
    }
    return row;
  }

  child(index: number): Branch {
    const known = this.children.atIndex(index).entry;
    if (known) return known;
    const child = new Branch(this);
    this.children.add(index, child);
    return child;
  }

  /** Brings the row counts up to date, from here to the root. */
  reweigh(): void {
    for (const branch of lineage(this)) {
      branch.parent?.children.weigh(branch, branch.hidden ? 0 : 1 + (branch.open ? branch.innerRows : 0));
    }
  }

  /** Forgets this branch and its ancestors, as far as they say nothing that a plain row does not. */
  prune(): void {
    for (const branch of lineage(this)) {
      const { parent, open, hidden, removed, holds, costly, failure, children } = branch;
      if (!parent || open || hidden || removed || holds > 0 || costly) return;
      if (failure !== undefined || !children.isEmpty) return;
      parent.children.delete(branch);
      branch.removed = true;
    }
  }
}

/** From `branch` up to the root. */
export function* lineage(branch: Branch): Generator<Branch, void> {
  for (let at: Branch | undefined = branch; at; at = at.parent) yield at;
}
