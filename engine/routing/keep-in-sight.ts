import type { Stage } from '../app/stage.js';
import { intersection, offsetRect, sameRect, type Rect } from '../base/geometry.js';
import type { Description } from '../content/semantics.js';
import type { SceneNode } from '../tree/scene-node.js';

/** The innermost of `parts` that has the focus, or its bounds if the one inside has none. */
function focusedPart(parts: readonly Description[] = []): Rect | undefined {
  for (const part of parts) {
    const rect = focusedPart(part.parts) ?? (part.focused ? part.bounds : undefined);
    if (rect) return rect;
  }
  return undefined;
}

/** Where in a focused widget the keys act, in its own coordinates: its caret or its current part. A child may hold that, as a header does. */
export function keyboardSpot(node: SceneNode): Rect | undefined {
  const own = node.guard(
    () => node.widget['textInput']()?.caret ?? focusedPart(node.widget['describe']()?.parts),
  );
  if (own) return own;
  for (const child of node.children) {
    const spot = child.visible
      ? child.guard(() => focusedPart(child.widget['describe']()?.parts))
      : undefined;
    if (spot) return offsetRect(spot, child.bounds.x, child.bounds.y);
  }
  return undefined;
}

/** A rectangle of `node`, on the canvas. */
export function onCanvas(node: SceneNode, rect: Rect): Rect {
  const { x, y } = node.canvasOrigin();
  return offsetRect(rect, x, y);
}

/**
 * Has all that scrolls around the focused widget show where the keys act, from the inside out. The page follows only `keys` and
 * a `focus` that keys moved, and not a change of `room`.
 */
export function keepInSight(stage: Stage, cause: 'keys' | 'focus' | 'room'): void {
  const { node } = stage.focus;
  const scrollers = node?.lineage().filter((around) => around !== node && around.scroller?.reveal) ?? [];
  const revealInPage = cause === 'room' ? undefined : stage.platform.reveal;
  if (!node || (scrollers.length === 0 && !revealInPage)) return;
  stage.settle();
  if (stage.focus.node !== node) return;
  const spot = keyboardSpot(node);
  // A row that is wider than its list ends at the list's edge.
  const part = spot ? intersection(spot, node.area()) : node.area();
  if (part.height === 0) return;
  // Moving the focus has revealed the widget as a whole.
  for (const around of spot || cause !== 'focus' ? scrollers : []) {
    around.guard(() => {
      const [wanted, view] = [onCanvas(node, part), onCanvas(around, around.scroller!.area())];
      if (!sameRect(intersection(wanted, view), wanted)) around.scroller!.reveal!(node.widget, part);
    });
    stage.settle();
  }
  revealInPage?.(stage.toScreen(onCanvas(node, part)));
}
