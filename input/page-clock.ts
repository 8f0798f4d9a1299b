import type { Clock, Disposer } from '../engine/base/clock.js';
import { windowOf } from './surroundings.js';

type Timers = Pick<Window, 'setTimeout' | 'clearTimeout' | 'requestAnimationFrame' | 'cancelAnimationFrame'>;

/** How long a frame of another window is waited for. One that has closed has no more, and the canvas may have left it. */
const FRAME_PATIENCE_MS = 250;

function clockOf(scope: Timers): Clock {
  return {
    now: () => performance.now(),
    after(ms, callback) {
      const id = scope.setTimeout(callback, ms);
      return () => {
        scope.clearTimeout(id);
      };
    },
    nextFrame(callback) {
      const id = scope.requestAnimationFrame(callback);
      return () => {
        scope.cancelAnimationFrame(id);
      };
    },
  };
}

/** The timers and animation frames of the script's window or worker. */
export const PAGE_CLOCK: Clock = clockOf(globalThis);

/** Those of the window that shows `canvas`. They go on while the script's own window is hidden, as a popup's opener may be. */
export function canvasClock(canvas: HTMLCanvasElement): Clock {
  const wait = (
    start: (clock: Clock, done: () => void) => Disposer,
    ms: number,
    callback: () => void,
  ): Disposer => {
    const view = windowOf(canvas);
    if (view === window) return start(PAGE_CLOCK, callback);
    const stop = (): void => {
      for (const cancel of cancels) cancel();
    };
    const done = (): void => {
      stop();
      callback();
    };
    const cancels = [start(clockOf(view), done), PAGE_CLOCK.after(ms, done)];
    return stop;
  };
  return {
    now: () => PAGE_CLOCK.now(),
    after: (ms, callback) => wait((clock, done) => clock.after(ms, done), ms, callback),
    nextFrame: (callback) => wait((clock, done) => clock.nextFrame(done), FRAME_PATIENCE_MS, callback),
  };
}

/** Workers and Safari have no idle callbacks, and get a short slice between pauses. */
const [PAUSE_MS, SLICE_MS] = [30, 3];

/** Calls `work` once, when the thread has nothing else to do. It should return soon after `hasTime` says no. */
export function whenIdle(work: (hasTime: () => boolean) => void): Disposer {
  if (typeof requestIdleCallback !== 'function') {
    return PAGE_CLOCK.after(PAUSE_MS, () => {
      const end = performance.now() + SLICE_MS;
      work(() => performance.now() < end);
    });
  }
  const id = requestIdleCallback((deadline) => {
    // Input that arrives meanwhile has to wait, so even a long pause is used in slices.
    const end = performance.now() + Math.min(deadline.timeRemaining() - 1, 2 * SLICE_MS);
    work(() => performance.now() < end);
  });
  return () => {
    cancelIdleCallback(id);
  };
}
