import type { App } from '../engine/app/app.js';

/** The last mount asked for on each canvas. It resolves to undefined if it failed. */
const claims = new WeakMap<object, Promise<App | undefined>>();

/**
 * Runs `start` once no other app has the canvas, or rejects. It waits for a mount that is still loading, and for
 * whoever is waiting to destroy that one, as React's strict mode is.
 */
export function claimCanvas<Started extends App>(
  canvas: object,
  start: () => Promise<Started>,
): Promise<Started> {
  const before = claims.get(canvas);
  const result = !before
    ? start()
    : before.then(async (other) => {
        if (other?.destroyed === false) await new Promise((resolve) => setTimeout(resolve));
        if (other?.destroyed !== false) return start();
        throw new TypeError('This canvas has an app already. Destroy that one before mounting another');
      });
  claims.set(
    canvas,
    result.catch(() => before),
  );
  return result;
}

/** Settles as `work` does, or rejects as soon as `signal` is aborted. */
export function unlessAborted<Value>(work: Promise<Value>, signal: AbortSignal | undefined): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = (): void => {
      reject(signal?.reason as Error);
    };
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}
