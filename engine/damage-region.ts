import { areaOf, containsRect, intersection, isEmpty, subtract, union, type Rect } from './geometry.js';

/** The fixed cost of painting and presenting one more rectangle, as a number of pixels. */
const RECT_COST = 1500;
const MAX_RECTS = 32;

/** Pixels that would be painted needlessly if `a` and `b` became one rectangle. */
function waste(a: Rect, b: Rect): number {
  return areaOf(union(a, b)) - areaOf(a) - areaOf(b) + areaOf(intersection(a, b));
}

/** A small set of device-pixel rectangles that covers at least what was added. */
export class DamageRegion {
  #rects: Rect[] = [];

  /** They may overlap. */
  get rects(): readonly Rect[] {
    return this.#rects;
  }

  add(rect: Rect): void {
    if (isEmpty(rect)) return;
    let cheapest = -1;
    let cheapestWaste = Infinity;
    for (const [index, other] of this.#rects.entries()) {
      if (containsRect(other, rect)) return;
      const wasted = waste(other, rect);
      if (wasted < cheapestWaste) {
        cheapest = index;
        cheapestWaste = wasted;
      }
    }
    if (cheapestWaste <= RECT_COST || this.#rects.length >= MAX_RECTS) {
      const [other] = this.#rects.splice(cheapest, 1);
      this.add(union(other!, rect));
    } else {
      this.#rects.push(rect);
    }
  }

  /** Empties the region and returns it as rectangles that do not overlap. */
  take(): Rect[] {
    const rects = this.#rects.sort((a, b) => areaOf(b) - areaOf(a));
    this.#rects = [];
    if (rects.length < 2) return rects;
    const apart: Rect[] = [];
    for (const [index, rect] of rects.entries()) {
      let parts = [rect];
      for (let larger = 0; larger < index; larger++) {
        if (isEmpty(intersection(rect, rects[larger]!))) continue;
        parts = parts.flatMap((part) => subtract(part, rects[larger]!));
      }
      apart.push(...parts);
    }
    const all = rects.reduce(union);
    const cost = apart.reduce((sum, rect) => sum + areaOf(rect) + RECT_COST, -RECT_COST);
    return cost >= areaOf(all) ? [all] : apart;
  }
}
