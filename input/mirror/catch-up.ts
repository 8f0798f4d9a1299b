import type { Clock, Disposer } from '../../engine/base/clock.js';
import { clamp } from '../../engine/base/geometry.js';

const QUIET_MS = 100;
/** While changes go on, the work waits this many times as long as it last took, so a slow machine keeps its frames. */
const PATIENCE = 300;
const [LEAST_WAIT_MS, MOST_WAIT_MS] = [1000, 5000];

/** Is told whether changes are still going on. It returns the milliseconds that it has left for the browser to spend. */
type Work = (isChanging: boolean) => number;

/** A frame that is slow to come is no pause. */
interface Frames {
  readonly isPending: boolean;
}

/** Runs some work once changes have paused, or have gone on for long. It keeps one timer, and none at rest. */
export class CatchUp {
  readonly #clock: Clock;
  readonly #frames: Frames;
  readonly #work: Work;
  readonly #meanwhile: () => void;
  #isChanging = false;
  #deadline = 0;
  /** The first run does not wait for a pause: an app that never rests would have no mirror meanwhile. */
  #longestWait = 0;
  #stopTimer: Disposer | undefined;

  /** `meanwhile` is for the little that cannot wait. It runs ten times a second while the work is put off. */
  constructor(clock: Clock, frames: Frames, work: Work, meanwhile: () => void) {
    this.#clock = clock;
    this.#frames = frames;
    this.#work = work;
    this.#meanwhile = meanwhile;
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
    const isChanging = this.#isChanging || this.#frames.isPending;
    const waits = isChanging && start < this.#deadline;
    this.#isChanging = false;
    this.#stopTimer = waits ? this.#clock.after(QUIET_MS, this.#check) : undefined;
    if (waits) {
      this.#meanwhile();
      return;
    }
    const cost = this.#work(isChanging) + this.#clock.now() - start;
    this.#longestWait = clamp(PATIENCE * cost, LEAST_WAIT_MS, MOST_WAIT_MS);
  };
}
