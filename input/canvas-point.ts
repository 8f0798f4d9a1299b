import type { Point } from '../engine/base/geometry.js';
import { cssZoomOf } from './surroundings.js';

let countsBorder: boolean | undefined;

/** Whether `offsetX` starts outside the border, as in WebKit, where the standard has it start inside. Found out once. */
function offsetCountsBorder(page: Document): boolean {
  if (countsBorder !== undefined) return countsBorder;
  const probe = page.documentElement.appendChild(page.createElement('div'));
  const offsetWith = (border: string): number => {
    let offset = 0;
    probe.style.cssText = `all: initial; position: fixed; left: 0; top: 0; border-left: ${border}`;
    probe.addEventListener('probe', (event) => (offset = (event as MouseEvent).offsetX), { once: true });
    probe.dispatchEvent(new MouseEvent('probe', { clientX: 100, view: page.defaultView }));
    return offset;
  };
  countsBorder = offsetWith('none') === offsetWith('20px solid');
  probe.remove();
  return countsBorder;
}

/**
 * Where an event whose target is `canvas` lies on its picture, in the canvas's own CSS pixels, under any transform and CSS
 * `zoom`. `origin` is where the picture starts inside the padding.
 */
export function pointOnCanvas(canvas: HTMLCanvasElement, event: MouseEvent, origin: Point): Point {
  // Browsers take transforms out of the offsets, but not the zoom.
  const zoom = cssZoomOf(canvas);
  const { clientLeft, clientTop } = canvas;
  const border = clientLeft + clientTop > 0 && offsetCountsBorder(canvas.ownerDocument) ? 1 : 0;
  return {
    x: event.offsetX / zoom - border * clientLeft - origin.x,
    y: event.offsetY / zoom - border * clientTop - origin.y,
  };
}
