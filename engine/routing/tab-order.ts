import type { Layers } from '../tree/layers.js';
import type { SceneNode } from '../tree/scene-node.js';

/** Where Tab starts from: a widget or, with `gap`, the place before its child of that index, where one was removed. */
export interface TabPlace {
  node: SceneNode;
  gap: number | undefined;
}

/** The widgets in and under `node` that Tab stops at, in order. */
function tabStops(node: SceneNode, into: SceneNode[] = []): SceneNode[] {
  if (!node.visible || !node.enabled || node.inert) return into;
  if (node.widget['focusable']) into.push(node);
  for (const child of node.children) tabStops(child, into);
  return into;
}

/** The stop that Tab reaches from `from`, or the first if that is nowhere that takes input. Undefined past the last. */
export function nextStop(
  layers: Layers,
  from: TabPlace | undefined,
  backwards: boolean,
): SceneNode | undefined {
  const roots = layers.reachable.map(({ node }) => node);
  const stopsOf = (nodes: readonly SceneNode[]): SceneNode[] => nodes.flatMap((node) => tabStops(node));
  const lineage = from?.node.lineage() ?? [];
  if (!from || !roots.includes(lineage.at(-1)!)) return stopsOf(roots).at(backwards ? -1 : 0);
  const open = new Set(stopsOf(roots));
  const { node, gap } = from;
  // All on the side of `from` that Tab goes to, nearest level first.
  const side = (nodes: readonly SceneNode[], start: number, end: number): SceneNode[] =>
    backwards ? stopsOf(nodes.slice(0, start)).reverse() : stopsOf(nodes.slice(end));
  const ahead = side(node.children, gap ?? 0, gap ?? 0);
  if (backwards && gap !== undefined) ahead.push(node);
  const around = lineage.flatMap((level) => {
    const peers = level.parent?.children ?? roots;
    const index = peers.indexOf(level);
    return [...side(peers, index, index + 1), ...(backwards && level.parent ? [level.parent] : [])];
  });
  return [...ahead, ...around].find((stop) => open.has(stop));
}

/** Keeps `place` where it was, as `child` is added to `parent` at `index` or removed from there. */
export function followChild(place: TabPlace, parent: SceneNode, index: number, removed?: SceneNode): void {
  if (removed && place.node.lineage().includes(removed)) [place.node, place.gap] = [parent, index];
  else if (place.node === parent && place.gap !== undefined && index < place.gap)
    place.gap += removed ? -1 : 1;
}
