/** A visitor who sets off a faulty listener pauses for longer than the gap, sooner or later. */
const RUN_MS = { longestGap: 250, lasting: 3000 };

/** Tells an error now and then from errors in frame after frame. */
export class ErrorRun {
  #first = 0;
  #last = -Infinity;

  /** Notes an error, and returns whether they have been coming without a break for three seconds. */
  isLasting(now: number): boolean {
    if (now - this.#last > RUN_MS.longestGap) this.#first = now;
    const lasting = now - this.#first >= RUN_MS.lasting;
    this.#last = lasting ? -Infinity : now;
    return lasting;
  }
}
