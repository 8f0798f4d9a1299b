import type { Disposer } from '../../engine/base/clock.js';
import type { Stage } from '../../engine/app/stage.js';
import { listen } from '../../input/dom-listeners.js';
import { PAGE_CLOCK } from '../../input/page-clock.js';
import type { RasterSurface, SkiaSupply } from '../../render/index.js';
import type { AppAssets } from './app-assets.js';

/** The wait before another attempt doubles from the first to the longest. */
const RETRY_MS = { first: 1000, longest: 60_000 };
/** How long the steps of a hand-over run before input and frames get a turn. */
const SLICE_MS = 6;
/** A page that is hidden has no frames to wait for. */
const FRAME_PATIENCE_MS = 250;

/** Brings Skia to an app that started on the stand-in. Only the first failure is reported, and it tries until it succeeds. */
export class HandOver implements SkiaSupply {
  readonly #assets: AppAssets;
  #app: { readonly stage: Stage; readonly surface: RasterSurface } | undefined;
  /** The latest attempt. It never rejects. */
  #attempt: Promise<void> | undefined;
  #retryMs = RETRY_MS.first;
  #cancelled = false;
  /** Ends whichever wait is under way. */
  #wake: Disposer | undefined;
  #endAttempt: Disposer | undefined;

  constructor(assets: AppAssets) {
    this.#assets = assets;
  }

  /** Call it as soon as the app exists. With `isWanted`, Skia is fetched once the first frame is out. */
  attach(stage: Stage, surface: RasterSurface, isWanted: boolean): void {
    this.#app = { stage, surface };
    if (isWanted) this.#begin(this.#afterFirstFrame());
    if (this.#attempt) stage.waitFor(this.#attempt);
  }

  get attempt(): Promise<void> | undefined {
    return this.#attempt;
  }

  need(): Promise<void> {
    if (!this.#attempt) this.#begin(Promise.resolve());
    return this.#attempt!;
  }

  cancel(): void {
    this.#cancelled = true;
    this.#wake?.();
    this.#endAttempt?.();
    this.#assets.release();
  }

  #begin(start: Promise<void>): void {
    this.#attempt = new Promise((resolve) => {
      this.#endAttempt = resolve;
      void start
        .then(() => this.#takeOver())
        .catch(this.#failed)
        .then(resolve);
    });
    this.#app?.stage.waitFor(this.#attempt);
  }

  async #takeOver(): Promise<void> {
    const parts = this.#cancelled ? undefined : await this.#assets.skia(false);
    await this.#pause();
    if (!parts || this.#cancelled) return;
    const steps = this.#app!.surface.handOver(parts.makeRenderer(), parts.regular);
    for (let end = performance.now() + SLICE_MS; !steps.next().done;) {
      // Timers are slow in a hidden page, and nobody there is waiting for a frame.
      if (performance.now() < end || (globalThis as Partial<typeof globalThis>).document?.hidden) continue;
      await this.#pause();
      end = performance.now() + SLICE_MS;
    }
    this.#assets.release();
  }

  readonly #failed = (error: unknown): void => {
    if (this.#cancelled) return;
    const wait = this.#retryMs;
    this.#retryMs = Math.min(2 * wait, RETRY_MS.longest);
    void this.#until((done) => [PAGE_CLOCK.after(wait, done), listen(globalThis, { online: done })]).then(
      () => this.#begin(Promise.resolve()),
    );
    if (wait === RETRY_MS.first) this.#app!.stage.errors.report(error);
  };

  async #afterFirstFrame(): Promise<void> {
    // The first frame is on the screen only when the next begins.
    for (let frames = 0; frames < 2; frames++)
      await this.#until((done) => [PAGE_CLOCK.nextFrame(done), PAGE_CLOCK.after(FRAME_PATIENCE_MS, done)]);
    await this.#pause();
  }

  #pause(): Promise<void> {
    return this.#until((done) => [PAGE_CLOCK.after(0, done)]);
  }

  /** Resolves when one of the things that `start` sets up calls back, or when the hand-over is cancelled. */
  #until(start: (done: () => void) => Disposer[]): Promise<void> {
    if (this.#cancelled) return Promise.resolve();
    return new Promise((resolve) => {
      this.#wake = (): void => {
        for (const stop of stops) stop();
        resolve();
      };
      const stops = start(this.#wake);
    });
  }
}
