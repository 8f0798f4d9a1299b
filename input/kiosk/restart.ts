import type { Disposer } from '../../engine/base/clock.js';
import { listen } from '../dom-listeners.js';

const WAIT_MS = { first: 1000, longest: 60_000 };
/** A page that has run this long was healthy, and starts again from the first wait. */
const HEALTHY_MS = 300_000;
/** How often a reload that can wait looks whether the visit is over. */
const VISIT_CHECK_MS = 500;
const KEY = 'damask-kiosk-wait';

/** Twice the last wait, which outlives the reload in the tab's storage. */
function nextWait(): number {
  try {
    const last = performance.now() < HEALTHY_MS ? Number(sessionStorage.getItem(KEY)) : 0;
    const wait = Math.min(2 * last || WAIT_MS.first, WAIT_MS.longest);
    sessionStorage.setItem(KEY, String(wait));
    return wait;
  } catch {
    // With no storage, one reload cannot be told from a loop of them.
    return WAIT_MS.longest;
  }
}

/** The browser's own error page would run none of this again, so the page must be there to load. */
async function pageAnswers(): Promise<boolean> {
  const signal = AbortSignal.timeout(WAIT_MS.longest);
  const response = await fetch(location.href, { cache: 'no-cache', signal }).catch(() => undefined);
  return response?.ok === true;
}

/** Reloads the page after a fatal error. Nothing less helps: a page has one Skia, and a module is imported once. */
export class Restart {
  readonly #isInUse: () => boolean;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #cancelled = false;
  #isUrgent = false;

  /** `isInUse` says whether a reload now would take a visitor's work. */
  constructor(isInUse: () => boolean) {
    this.#isInUse = isInUse;
  }

  readonly request = (): void => {
    this.#isUrgent = true;
    this.#schedule(nextWait);
  };

  readonly cancel = (): void => {
    this.#cancelled = true;
    clearTimeout(this.#timer);
  };

  /**
   * Asks for a restart when WebAssembly aborts or traps, after which its memory cannot be trusted. For an error that
   * `isBrokenDownload`, the restart waits until nobody is using the page.
   */
  watchErrors(isBrokenDownload: (error: unknown) => boolean): Disposer {
    const check = (event: Event): void => {
      const { error, reason } = event as { error?: unknown; reason?: unknown };
      if ((error ?? reason) instanceof WebAssembly.RuntimeError) this.request();
      else if (isBrokenDownload(error ?? reason)) this.#schedule(nextWait);
    };
    const listeners = { error: check, unhandledrejection: check };
    return listen(window, listeners);
  }

  get #mustWait(): boolean {
    return !this.#isUrgent && this.#isInUse();
  }

  #schedule(wait: () => number): void {
    if (!this.#cancelled) this.#timer ??= setTimeout(() => void this.#reload(), wait());
  }

  async #reload(): Promise<void> {
    const isReachable = !this.#mustWait && (await pageAnswers());
    this.#timer = undefined;
    if (this.#mustWait) this.#schedule(() => VISIT_CHECK_MS);
    else if (isReachable && !this.#cancelled) location.reload();
    else this.#schedule(nextWait);
  }
}
