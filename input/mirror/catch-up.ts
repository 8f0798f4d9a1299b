import type { Clock, Undo } from '../../engine/clock.js';

const QUIET_MS = 100;
/** While changes go on, the work waits this many times as long as it last took, so a slow machine keeps its frames. */
const PATIENCE = 300;
const [LEAST_WAIT_MS, MOST_WAIT_MS] = [1000, 5000];

/** Runs some work once changes have paused, or have gone on for long. It keeps one timer, and none at rest. */
export class CatchUp {
  readonly #clock: Clock;
  readonly #work: () => void;
  #isChanging = false;
  #deadline = 0;
  #longestWait = LEAST_WAIT_MS;
  #stopTimer: Undo | undefined;

  constructor(clock: Clock, work: () => void) {
    this.#clock = clock;
    this.#work = work;
  }

  /** Called for all damage, so it does not even read the clock while it is waiting. */
  readonly changed = (): void => {
    this.#isChanging = this.#stopTimer !== undefined;
    if (this.#isChanging) return;
    this.#deadline = this.#clock.now() + this.#longestWait;
    this.#stopTimer = this.#clock.after(QUIET_MS, this.#check);
  };

  cancel(): void {
    this.#stopTimer?.();
    this.#stopTimer = undefined;
  }

  readonly #check = (): void => {
    const start = this.#clock.now();
    const waits = this.#isChanging && start < this.#deadline;
    this.#isChanging = false;
    this.#stopTimer = waits ? this.#clock.after(QUIET_MS, this.#check) : undefined;
    if (waits) return;
    this.#work();
    this.#longestWait = Math.min(
      MOST_WAIT_MS,
      Math.max(LEAST_WAIT_MS, PATIENCE * (this.#clock.now() - start)),
    );
  };
}
