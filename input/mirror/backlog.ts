import type { Clock, Disposer } from '../../engine/base/clock.js';

/** The browser takes about 3 ms to restyle and lay out what this many writes change, which fits beside a frame. */
const WRITES_PER_TURN = 40;
const MOST_TURNS = 10;
const PAUSE_MS = 70;

/** Writes to the DOM, done at once or, so that an app in motion drops no frames, a few at a time. They keep their order. */
export class Backlog {
  readonly #clock: Clock;
  #writes: (() => void)[] = [];
  #isCollecting = false;
  #stopTimer: Disposer | undefined;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** Whether a write that is added now is put off. */
  get isCollecting(): boolean {
    return this.#isCollecting;
  }

  add(write: () => void): void {
    if (this.#isCollecting) this.#writes.push(write);
    else write();
  }

  /** Runs `work`, and spreads the writes that it adds over the next 0.7 s. Returns how many there are. */
  spread(work: () => void): number {
    this.finish();
    this.#isCollecting = true;
    try {
      work();
      return this.#writes.length;
    } finally {
      this.#isCollecting = false;
      this.#schedule(Math.max(WRITES_PER_TURN, Math.ceil(this.#writes.length / MOST_TURNS)));
    }
  }

  finish(): void {
    for (const write of this.cancel()) write();
  }

  /** Returns the writes that were still to do. */
  cancel(): (() => void)[] {
    this.#stopTimer?.();
    return this.#writes.splice(0);
  }

  #schedule(count: number): void {
    if (this.#writes.length === 0) return;
    this.#stopTimer = this.#clock.after(PAUSE_MS, () => {
      for (const write of this.#writes.splice(0, count)) write();
      this.#schedule(count);
    });
  }
}
