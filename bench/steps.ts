import { BODY_HEIGHT, cellsOfRows, EDGE_TOLERANCE, GRID, RowLayout, type Cell } from './grid.js';
import { randomSequence } from './hash.js';

/** What happens between two frames. `cells` are those that a contender must read to show the result. */
export type Step =
  | { readonly kind: 'scroll'; readonly top: number; readonly cells: readonly Cell[] }
  | { readonly kind: 'change'; readonly cells: readonly Cell[] };

export type Motion = 'wheel' | 'jump' | 'ticker' | 'storm' | 'heights';

const WHEEL_PIXELS = 40;
const TICKER_CELLS = 20;

/** Writes the steps of one run. Two scripts with the same arguments write the same steps. */
export class Script {
  readonly #motion: Motion;
  readonly #layout: RowLayout;
  readonly #maxTop: number;
  readonly #random: () => number;
  #top = 0;
  #direction = 1;

  constructor(motion: Motion, rows: number, seed: number) {
    this.#motion = motion;
    this.#layout = new RowLayout(motion === 'heights');
    this.#maxTop = this.#layout.topOf(rows) - BODY_HEIGHT - EDGE_TOLERANCE;
    this.#random = randomSequence(seed);
  }

  /**
   * Runs start in the middle, so that large lists work with large offsets. Unequal rows start at the top: a list that
   * estimates their heights has no true offset for a row until it has shown those above.
   */
  start(): Step {
    return this.#scrollTo(this.#layout.isUnequal ? 0 : Math.floor(this.#maxTop / 2));
  }

  steps(count: number): Step[] {
    const writers: Record<Motion, () => Step> = {
      wheel: () => this.#wheel(),
      heights: () => this.#wheel(),
      jump: () => this.#jump(),
      ticker: () => this.#ticker(),
      storm: () => ({
        kind: 'change',
        cells: cellsOfRows(this.#layout.rowsInView(this.#top, EDGE_TOLERANCE)),
      }),
    };
    return Array.from({ length: count }, writers[this.#motion]);
  }

  #wheel(): Step {
    const next = this.#top + this.#direction * WHEEL_PIXELS;
    if (next < 0 || next > this.#maxTop) this.#direction *= -1;
    return this.#scrollTo(this.#top + this.#direction * WHEEL_PIXELS);
  }

  /** Never less than a screen, or a small list would get to reuse pixels where a large one cannot. */
  #jump(): Step {
    for (;;) {
      const top = Math.floor(this.#random() * this.#maxTop);
      if (Math.abs(top - this.#top) > GRID.height) return this.#scrollTo(top);
    }
  }

  #ticker(): Step {
    const visible = cellsOfRows(this.#layout.rowsInView(this.#top, EDGE_TOLERANCE));
    const takeOne = (): Cell => visible.splice(Math.floor(this.#random() * visible.length), 1)[0]!;
    return { kind: 'change', cells: Array.from({ length: TICKER_CELLS }, takeOne) };
  }

  #scrollTo(top: number): Step {
    const shown = new Set(this.#layout.rowsInView(this.#top, -EDGE_TOLERANCE));
    const exposed = this.#layout.rowsInView(top, EDGE_TOLERANCE).filter((row) => !shown.has(row));
    this.#top = top;
    return { kind: 'scroll', top, cells: cellsOfRows(exposed) };
  }
}
