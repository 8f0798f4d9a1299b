import type { SceneNode } from './scene-node.js';

/**
 * Makes a mounted node the first child of another in the same app and theme. It is not unmounted on the way, so it keeps
 * the focus, its timers and any press or composition that is under way.
 */
export function moveNode(node: SceneNode, parent: SceneNode): void {
  const before = node.parent!;
  node.damage();
  // Placing a node has its parent forget where its children are.
  node.moveQuietly(node.bounds);
  before.children.splice(before.children.indexOf(node), 1);
  parent.children.unshift(node);
  node.parent = parent;
  for (const moved of node.subtree()) moved.depth = moved.parent!.depth + 1;
  node.moveQuietly(node.bounds);
  node.damage();
  before.observer?.childChanged(node.widget, 'removed');
  node.tellParent('added');
  before.invalidateMeasure();
  parent.invalidateMeasure();
}
