const wait = setTimeout.bind(window);

/** For caret blinks, scroll-end timers and the like to run out. */
const SETTLE_MS = 1500;

/** From now on, counts the animation frames and timers that fire. The result counts those of one quiet second. */
export function countWakeups(): () => Promise<number> {
  let count = 0;
  for (const name of ['requestAnimationFrame', 'requestIdleCallback', 'setTimeout', 'setInterval'] as const) {
    const real = window[name].bind(window) as (...args: unknown[]) => number;
    const counting = (callback: (...args: unknown[]) => unknown, ...rest: unknown[]): number =>
      real(
        (...args: unknown[]) => {
          count++;
          callback(...args);
        },
        ...rest,
      );
    Object.assign(window, { [name]: counting });
  }
  return async () => {
    await new Promise((resolve) => wait(resolve, SETTLE_MS));
    count = 0;
    await new Promise((resolve) => wait(resolve, 1000));
    return count;
  };
}
