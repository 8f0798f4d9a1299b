import type { Branch } from './branch.js';
import type { TreePath } from './tree-source.js';

/** Stays on its item while others are inserted, removed, opened and closed. */
export interface TreeMark {
  /** Undefined once the item is removed or the mark is released. */
  readonly path: TreePath | undefined;
  /** Lets the tree forget the item. */
  release(): void;
}

export function markOn(branch: Branch): TreeMark {
  let held: Branch | undefined = branch;
  branch.holds++;
  return {
    get path(): TreePath | undefined {
      return held?.path;
    },
    release(): void {
      if (!held) return;
      held.holds--;
      held.prune();
      held = undefined;
    },
  };
}
