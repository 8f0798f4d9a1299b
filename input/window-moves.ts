import type { Disposer } from '../engine/base/clock.js';
import { listen } from './dom-listeners.js';
import { PAGE_CLOCK } from './page-clock.js';
import { windowOf } from './surroundings.js';

/**
 * Calls `connect` now, and again whenever `canvas` is found in another document, after undoing the last call. No event tells of
 * such a move, so it is looked for at the events that tend to follow one.
 */
export function inEachWindow(canvas: HTMLCanvasElement, connect: () => Disposer[]): Disposer {
  let page: Document | undefined;
  let undos: Disposer[] = [];
  let cancelCheck: Disposer | undefined;
  const disconnect = (): void => {
    cancelCheck?.();
    for (const undo of undos.splice(0)) undo();
  };
  const checkSoon = (): void => {
    cancelCheck?.();
    cancelCheck = PAGE_CLOCK.after(0, check);
  };
  const check = (): void => {
    if (page === canvas.ownerDocument) return;
    page = canvas.ownerDocument;
    disconnect();
    const [moves, sizes] = [new MutationObserver(check), new (windowOf(canvas).ResizeObserver)(check)];
    if (canvas.parentNode) moves.observe(canvas.parentNode, { childList: true });
    sizes.observe(canvas);
    undos = [
      moves.disconnect.bind(moves),
      sizes.disconnect.bind(sizes),
      listen(canvas, { pointerover: check, focus: check }),
      // A page takes its canvas back from a closing popup in a listener of its own.
      listen(windowOf(canvas), { pagehide: checkSoon }),
      ...connect(),
    ];
  };
  check();
  return disconnect;
}
