/** Long work, as a generator that yields wherever it may be paused. Between two yields it does a millisecond's worth or so. */
export type Work<Result> = Generator<undefined, Result, undefined>;

declare const setImmediate: ((callback: () => void) => unknown) | undefined;
declare const MessageChannel: new () => {
  readonly port1: { onmessage: () => void; close(): void };
  readonly port2: { postMessage(message: unknown): void };
};

const SLICE_MS = 10;

/** Lets input and frames through. A timer would be slowed to one a second in a background tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === 'function') {
      setImmediate(resolve);
      return;
    }
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** Calls `step` for each stretch of `size` indexes below `count`, and pauses between them. */
export function* inChunks(count: number, size: number, step: (from: number, to: number) => void): Work<void> {
  for (let from = 0; from < count; from += size) {
    step(from, Math.min(count, from + size));
    yield;
  }
}

/** Does all of `work` now. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Does `work` in slices of about 10 ms, each a task of its own. It gives undefined if `goesOn` says no before a slice. */
export async function inSlices<Result>(
  work: Work<Result>,
  goesOn: () => boolean,
): Promise<Result | undefined> {
  for (;;) {
    await nextTask();
    if (!goesOn()) return undefined;
    const start = Date.now();
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (Math.abs(Date.now() - start) < SLICE_MS);
  }
}
