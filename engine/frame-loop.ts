import type { Clock, Undo } from './clock.js';

interface Animation {
  readonly step: (elapsedMs: number) => void;
  last: number;
}

/** Asks the clock for a frame only while there is something to do. */
export class FrameLoop {
  readonly #clock: Clock;
  readonly #frame: () => void;
  readonly #animations = new Set<Animation>();
  #cancel: Undo | undefined;
  #stopped = false;

  constructor(clock: Clock, frame: () => void) {
    this.#clock = clock;
    this.#frame = frame;
  }

  request(): void {
    if (!this.#stopped) this.#cancel ??= this.#clock.nextFrame(this.#tick);
  }

  /** Says that the work is done, so that a frame asked for meanwhile is not needed, unless something moves. */
  rest(): void {
    if (this.#animations.size > 0) return;
    this.#cancel?.();
    this.#cancel = undefined;
  }

  animate(step: (elapsedMs: number) => void): Undo {
    const animation = { step, last: this.#clock.now() };
    this.#animations.add(animation);
    this.request();
    return () => void this.#animations.delete(animation);
  }

  stop(): void {
    this.#stopped = true;
    this.#animations.clear();
    this.rest();
  }

  readonly #tick = (): void => {
    // The request counts as open until the frame ends, so that damage made on the way asks for no other.
    this.#cancel = (): void => {};
    const now = this.#clock.now();
    try {
      for (const animation of [...this.#animations]) {
        if (!this.#animations.has(animation)) continue;
        const elapsed = now - animation.last;
        animation.last = now;
        animation.step(elapsed);
      }
    } finally {
      this.#cancel = undefined;
    }
    if (this.#animations.size > 0) this.request();
    if (!this.#stopped) this.#frame();
  };
}
