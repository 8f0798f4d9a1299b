import type { Point } from '../base/geometry.js';
import type { PointerInput, WheelInput } from '../events/input.js';
import type { SceneNode } from '../tree/scene-node.js';

/** How far a pointer may stray and still be in the same place, in CSS pixels. */
export const SLOP = { mouse: 4, pen: 6, touch: 10 } as const;

/** Whether `to` is further from a press than `factor` times its pointer's slop. */
export function strayed(from: PointerInput, to: Point, factor: number = 1): boolean {
  return Math.hypot(to.x - from.x, to.y - from.y) > factor * SLOP[from.pointerType];
}

/** A point of the canvas, from the corner of `node`. */
export function pointIn(node: SceneNode, point: Point): Point {
  const { x, y } = node.canvasOrigin();
  return { x: point.x - x, y: point.y - y };
}

/** Gives `node` an event whose position is on the canvas. Returns whether it took it. */
export function deliver(node: SceneNode, event: PointerInput | WheelInput): boolean {
  if (!node.stage || !node.isEnabled()) return false;
  return node.send({ ...event, ...pointIn(node, event) });
}

/** Offers an event to each of `path` in turn, and returns the one that took it. */
export function bubble(path: readonly SceneNode[], event: PointerInput | WheelInput): SceneNode | undefined {
  return path.find((node) => deliver(node, event));
}

/** Shows an event of a press to the widgets of `path` that watch for it, and returns the one that took it. */
export function watch(path: readonly SceneNode[], event: PointerInput): SceneNode | undefined {
  return path.find((node) => node.isEnabled() && node.guard(() => node.widget['watchPress']?.(event)));
}
