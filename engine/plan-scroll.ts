import { areaOf, intersection, isEmpty, offsetRect, subtract, type Rect } from './geometry.js';

/** All in device pixels. */
export interface ScrollRequest {
  readonly area: Rect;
  /** How far the content moves. */
  readonly dx: number;
  readonly dy: number;
  /** Whether the content hides what lies behind it, which does not move. */
  readonly opaque: boolean;
  /** Things drawn over the area that stay where they are. */
  readonly above: readonly Rect[];
  /** Parts of the surface that are already out of date. */
  readonly damage: readonly Rect[];
}

export type ScrollPlan =
  | { readonly kind: 'copy'; readonly repaint: readonly Rect[] }
  | { readonly kind: 'repaint'; readonly reason: 'translucent' | 'jump' | 'overlay' | 'damage' };

/** A copy must save at least this share of the area to be worth its own cost. */
const MIN_SAVING = 0.25;

/**
 * Decides how to scroll. Overlays and pending damage do not rule a copy out: the wrong pixels that it
 * drags along are repainted where they land. Only when that is most of the area does it give up.
 */
export function planScroll({ area, dx, dy, opaque, above, damage }: ScrollRequest): ScrollPlan {
  if (!opaque) return { kind: 'repaint', reason: 'translucent' };
  const target = intersection(area, offsetRect(area, dx, dy));
  const inTarget = (rects: readonly Rect[], byX: number, byY: number): Rect[] =>
    rects.map((rect) => intersection(offsetRect(rect, byX, byY), target)).filter((rect) => !isEmpty(rect));
  const spoiled = [
    { reason: 'jump', rects: subtract(area, target) },
    { reason: 'overlay', rects: [...inTarget(above, 0, 0), ...inTarget(above, dx, dy)] },
    { reason: 'damage', rects: inTarget(damage, dx, dy) },
  ] as const;

  let saved = areaOf(area);
  for (const { reason, rects } of spoiled) {
    for (const rect of rects) saved -= areaOf(rect);
    if (saved <= MIN_SAVING * areaOf(area)) return { kind: 'repaint', reason };
  }
  return { kind: 'copy', repaint: spoiled.flatMap(({ rects }) => rects) };
}
