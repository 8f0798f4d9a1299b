import type { Clock, Undo } from '../../engine/clock.js';

const QUIET_MS = 100;
const LONGEST_WAIT_MS = 1000;

/** Runs some work once changes have paused, or have gone on for long. It keeps one timer, and none at rest. */
export class CatchUp {
  readonly #clock: Clock;
  readonly #work: () => void;
  #first = 0;
  #last = 0;
  #stopTimer: Undo | undefined;

  constructor(clock: Clock, work: () => void) {
    this.#clock = clock;
    this.#work = work;
  }

  readonly changed = (): void => {
    this.#last = this.#clock.now();
    if (this.#stopTimer) return;
    this.#first = this.#last;
    this.#stopTimer = this.#clock.after(QUIET_MS, this.#check);
  };

  cancel(): void {
    this.#stopTimer?.();
    this.#stopTimer = undefined;
  }

  readonly #check = (): void => {
    const wait = Math.min(this.#last + QUIET_MS, this.#first + LONGEST_WAIT_MS) - this.#clock.now();
    this.#stopTimer = wait >= 1 ? this.#clock.after(wait, this.#check) : undefined;
    if (!this.#stopTimer) this.#work();
  };
}
