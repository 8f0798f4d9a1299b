import { BODY_HEIGHT, cellsOfRows, EDGE_TOLERANCE, GRID, rowsInView, type Cell } from './grid.js';
import { randomSequence } from './hash.js';

/** What happens between two frames. `cells` are those that a contender must read to show the result. */
export type Step =
  | { readonly kind: 'scroll'; readonly top: number; readonly cells: readonly Cell[] }
  | { readonly kind: 'change'; readonly cells: readonly Cell[] };

export const SCENARIOS = ['wheel', 'jump', 'ticker'] as const;
export type Scenario = (typeof SCENARIOS)[number];

const WHEEL_PIXELS = 40;
const TICKER_CELLS = 20;

/** Writes the steps of one run. Two scripts with the same rows and seed write the same steps. */
export class Script {
  readonly #maxTop: number;
  readonly #random: () => number;
  #top = 0;
  #direction = 1;

  constructor(rows: number, seed: number) {
    this.#maxTop = rows * GRID.rowHeight - BODY_HEIGHT - EDGE_TOLERANCE;
    this.#random = randomSequence(seed);
  }

  /** Runs start in the middle, so that large lists work with large offsets. */
  start(): Step {
    return this.#scrollTo(Math.floor(this.#maxTop / 2));
  }

  steps(scenario: Scenario, count: number): Step[] {
    const writers: Record<Scenario, () => Step> = {
      wheel: () => this.#wheel(),
      jump: () => this.#jump(),
      ticker: () => this.#ticker(),
    };
    return Array.from({ length: count }, writers[scenario]);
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
    const visible = cellsOfRows(rowsInView(this.#top, EDGE_TOLERANCE));
    const takeOne = (): Cell => visible.splice(Math.floor(this.#random() * visible.length), 1)[0]!;
    return { kind: 'change', cells: Array.from({ length: TICKER_CELLS }, takeOne) };
  }

  #scrollTo(top: number): Step {
    const shown = new Set(rowsInView(this.#top, -EDGE_TOLERANCE));
    const exposed = rowsInView(top, EDGE_TOLERANCE).filter((row) => !shown.has(row));
    this.#top = top;
    return { kind: 'scroll', top, cells: cellsOfRows(exposed) };
  }
}
