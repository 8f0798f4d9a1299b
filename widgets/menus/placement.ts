import { clamp, type Point, type Rect, type Size } from '../../engine/base/geometry.js';

/** Where a menu goes from its anchor: below a button, beside a row, or at a pointer. */
export type Side = 'below' | 'beside' | 'point';

/** Kept between a menu and the canvas's edge, and between a pulldown and its button. */
const GAP = 4;
/** With less room than this on either side of its button, a pulldown covers the button. */
const MIN_HEIGHT = 96;

/** Whether a canvas is so low that a menu needs all of its height for the items. */
export function isCramped(canvas: Size): boolean {
  return canvas.height < MIN_HEIGHT;
}

/** After `to` if it fits, else before `from` if it fits, else on the side with more room. */
function flip(from: number, to: number, length: number, room: number): number {
  const after = room - GAP - to;
  return length <= after || after >= from - GAP ? to : from - length;
}

/** The bounds of a menu, always within the canvas. `lift` is how far its top wants to be above the anchor's. */
export function placeMenu(
  size: Size,
  anchor: Rect,
  side: Side,
  canvas: Size,
  lift: number | undefined,
): Rect {
  const width = clamp(size.width, 0, Math.max(0, canvas.width - 2 * GAP));
  let height = clamp(size.height, 0, Math.max(0, canvas.height - 2 * GAP));
  let { x, y } = anchor;
  if (side === 'below') {
    const [top, bottom] = [y - GAP, y + anchor.height + GAP];
    const room = Math.max(top, canvas.height - bottom) - GAP;
    if (room >= MIN_HEIGHT) height = Math.min(height, room);
    y = flip(top, bottom, height, canvas.height);
  } else {
    x = side === 'point' && lift !== undefined ? x - 16 : flip(x, x + anchor.width, width, canvas.width);
    y = lift === undefined ? flip(y, y, height, canvas.height) : y - lift;
  }
  const inside = (start: number, length: number, room: number): number =>
    Math.max(Math.min(GAP, room), Math.min(start, room - GAP - length));
  if (isCramped(canvas))
    return { x: inside(x, width, canvas.width), y: 0, width, height: Math.min(size.height, canvas.height) };
  return { x: inside(x, width, canvas.width), y: inside(y, height, canvas.height), width, height };
}

/** Whether a pointer that went from `from` to `to` would reach the near side of `target` if it kept on. */
export function headsFor(from: Point, to: Point, target: Rect): boolean {
  const edge = target.x > from.x ? target.x : target.x + target.width;
  const share = (to.x - from.x) / (edge - from.x);
  if (!(share > 0)) return false;
  const y = from.y + (to.y - from.y) / share;
  return y >= target.y - 8 && y <= target.y + target.height + 8;
}
