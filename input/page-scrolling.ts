import type { Point, Rect } from '../engine/base/geometry.js';
import { lendStyles } from './dom-listeners.js';
import { parentOf, windowOf } from './surroundings.js';

function overflows(box: Element, scrolls: (overflow: string) => boolean, styled: Element = box): boolean {
  const { overflowX, overflowY } = getComputedStyle(styled);
  return (
    (scrolls(overflowY) && box.scrollHeight > box.clientHeight) ||
    (scrolls(overflowX) && box.scrollWidth > box.clientWidth)
  );
}

/** Whether a user could scroll anything around `element`. In a frame of another site that cannot be known, and is assumed. */
export function canScrollAround(element: Element): boolean {
  const view = windowOf(element);
  const { body, documentElement: root, scrollingElement } = element.ownerDocument;
  for (let box = parentOf(element); box && box !== root; box = parentOf(box))
    if (overflows(box, (overflow) => /auto|scroll/.test(overflow))) return true;
  const styled = getComputedStyle(root).overflow === 'visible' ? body : root;
  if (overflows(scrollingElement ?? root, (overflow) => !/hidden|clip/.test(overflow), styled)) return true;
  if ((view.visualViewport?.scale ?? 1) > 1) return true;
  return view.parent !== view && (!view.frameElement || canScrollAround(view.frameElement));
}

/**
 * Scrolls all that is around `canvas` as little as will show `rect` of its picture, which starts at `origin` inside the padding.
 * Margins shrink the canvas to that part, and the browser does the rest as it would for an element.
 */
export function revealInPage(canvas: HTMLCanvasElement, origin: Point, rect: Rect): void {
  if (!canScrollAround(canvas)) return;
  const { offsetWidth, offsetHeight, clientLeft, clientTop } = canvas;
  const box = canvas.getBoundingClientRect();
  // WebKit alone measures the margins after a transform has scaled the canvas.
  const isWebKit = CSS.supports('-webkit-nbsp-mode', 'space');
  const scale = (isWebKit && (box.width + box.height) / (offsetWidth + offsetHeight)) || 1;
  const [left, top] = [clientLeft + origin.x + rect.x, clientTop + origin.y + rect.y];
  const sides = [top, offsetWidth - left - rect.width, offsetHeight - top - rect.height, left];
  const restore = lendStyles(canvas, {
    'scroll-margin': sides.map((side) => `${-side * scale}px`).join(' '),
  });
  canvas.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  restore();
}
