import type { Point, Size } from '../base/geometry.js';
import type { WheelInput } from './input.js';

/**
 * How far a wheel asks to scroll, in CSS pixels. Shift turns it sideways. With Control, which a pinch on a trackpad sends too,
 * it asks for nothing, since it zooms the page. `line` is the length of one of the three lines that make a notch.
 */
export function wheelPixels(event: WheelInput, line: number, page: Size): Point {
  const { deltaX, deltaY, unit, shift, ctrl } = event;
  if (ctrl) return { x: 0, y: 0 };
  const [x, y] = shift && deltaX === 0 ? [deltaY, 0] : [deltaX, deltaY];
  const per = (whole: number): number => ({ pixel: 1, line, page: whole })[unit];
  return { x: x * per(page.width), y: y * per(page.height) };
}
