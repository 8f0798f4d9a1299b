import { lineage, type Branch } from './branch.js';
import type { Outline } from './outline.js';
import { placeOf } from './place.js';
import type { TreePath } from './tree-source.js';

/** The item after `path` if all were open and shown. Children that have not arrived are passed over. */
export function nextPath(outline: Outline, path: TreePath): TreePath | undefined {
  return outline.visit(path, (branch) => {
    outline.count(branch, [...path]);
    if (branch.size > 0) return [...path, 0];
    const next = [...path];
    for (const { parent } of lineage(branch)) {
      const index = next.pop()! + 1;
      if (parent && index < parent.size) return [...next, index];
    }
    return undefined;
  });
}

/** The nearest item with a row after `path`, or before it. `path` itself need not have one. */
export function visibleNeighbour(outline: Outline, path: TreePath, step: 1 | -1): TreePath | undefined {
  const row = outline.visit(path, (branch) => {
    let top: Branch = branch;
    for (const at of lineage(branch)) if (at.hidden || !at.open) top = at;
    if (top.hidden) return top.row! - Number(step < 0);
    return top.row! + (top !== branch && step < 0 ? 0 : step);
  });
  return row >= 0 && row < outline.root.innerRows ? placeOf(outline.root, row).path : undefined;
}

/**
 * Opens the way to `path` as its ancestors' children arrive, and then calls `arrive` with its row. What is
 * known already is done before this returns, and what is known to be wrong throws. Resolves to whether it arrived.
 */
export function openWayTo(
  outline: Outline,
  path: TreePath,
  isWanted: () => boolean,
  arrive: (row: number) => void,
): Promise<boolean> {
  let at = outline.descend(path);
  const advance = (): Promise<void> | undefined => {
    const { branch, depth } = at;
    outline.expose(branch);
    if (depth === path.length) {
      const row = branch.row!;
      branch.prune();
      arrive(row);
      return undefined;
    }
    outline.setOpen(branch, path.slice(0, depth), true);
    return branch.loading ?? Promise.resolve();
  };
  const follow = async (first: Promise<void> | undefined): Promise<boolean> => {
    for (let wait = first; wait; wait = advance()) {
      await wait;
      const { branch, depth } = at;
      if (!isWanted() || !branch.open || !branch.path || branch.failure !== undefined) return false;
      try {
        at = outline.descend(path, branch, depth);
      } catch {
        // The children that arrived do not include the one that was asked for.
        return false;
      }
    }
    return true;
  };
  return follow(advance());
}
