import type { Clock } from '../engine/clock.js';

/** The browser's timers and animation frames. */
export const PAGE_CLOCK: Clock = {
  now: () => performance.now(),
  after(ms, callback) {
    const id = setTimeout(callback, ms);
    return () => {
      clearTimeout(id);
    };
  },
  nextFrame(callback) {
    const id = requestAnimationFrame(callback);
    return () => {
      cancelAnimationFrame(id);
    };
  },
};
