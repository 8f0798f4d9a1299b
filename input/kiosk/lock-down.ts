import type { Disposer } from '../../engine/base/clock.js';
import { lendStyles, listen } from '../dom-listeners.js';
import { windowOf } from '../surroundings.js';

const CURSOR_MS = 3000;
const LOCKED_STYLES = {
  'touch-action': 'none',
  'user-select': 'none',
  '-webkit-user-select': 'none',
  '-webkit-touch-callout': 'none',
  'overscroll-behavior': 'none',
  overflow: 'hidden',
};

/** Keeps the screen awake and the page fullscreen. Browsers grant fullscreen only during a touch or a click. */
export function holdScreen({ document: page, navigator }: Window): Disposer {
  let lock: Promise<WakeLockSentinel | undefined> | undefined;
  let stopped = false;
  const stayAwake = (): void => {
    if (lock || stopped || page.hidden || !('wakeLock' in navigator)) return;
    lock = navigator.wakeLock.request('screen').then(
      (sentinel) => {
        sentinel.addEventListener('release', () => {
          lock = undefined;
          setTimeout(stayAwake, 1000);
        });
        return sentinel;
      },
      () => (lock = undefined),
    );
  };
  const regain = (): void => {
    stayAwake();
    // A refusal is not an error: the next touch asks again.
    if (page.fullscreenEnabled && !page.fullscreenElement)
      page.documentElement.requestFullscreen().catch(() => undefined);
  };
  const listeners = { visibilitychange: stayAwake, pointerup: regain };
  const stop = listen(page, listeners);
  stayAwake();
  return () => {
    stopped = true;
    stop();
    void lock?.then((sentinel) => sentinel?.release());
  };
}

/** Turns off the context menu, zooming and selection, and hides a cursor that rests. */
export function lockDown(canvas: HTMLCanvasElement): Disposer {
  const page = canvas.ownerDocument;
  const sheet = new (windowOf(canvas).CSSStyleSheet)();
  sheet.replaceSync('* { cursor: none !important }');
  // The page's rules do not reach into a shadow root.
  const roots = new Set([page, canvas.isConnected ? (canvas.getRootNode() as ShadowRoot) : page]);
  for (const root of roots) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  const refuse = (event: Event): void => {
    event.preventDefault();
  };
  // Safari tells of a pinch by an event of its own.
  const refused = { contextmenu: refuse, gesturestart: refuse };
  let timer: ReturnType<typeof setTimeout> | undefined;
  const undos = [
    lendStyles(page.documentElement, LOCKED_STYLES),
    listen(page, {
      ...refused,
      wheel(event) {
        if (event.ctrlKey) event.preventDefault();
      },
      pointermove(event) {
        sheet.disabled = event.pointerType === 'mouse';
        clearTimeout(timer);
        timer = setTimeout(() => (sheet.disabled = false), CURSOR_MS);
      },
    }),
  ];
  return () => {
    clearTimeout(timer);
    for (const root of roots)
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
    for (const undo of undos) undo();
  };
}
