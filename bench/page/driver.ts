import { GRID } from '../grid.js';
import type { Step } from '../scenarios.js';
import type { Trial } from '../trials.js';
import { afterFrame } from './frames.js';
import type { MountedGrid, MountGrid } from './mount-grid.js';
import { WordTable } from './word-table.js';

/** Frames billed after the last step, so that work which a contender defers still counts. */
const TRAILING_FRAMES = 3;

/** The page's side of a trial. Steps go in before the meter starts and reads come out after it stops. */
export class Driver {
  #table!: WordTable;
  #grid!: MountedGrid;
  #billed: readonly Step[] = [];
  #reads: (readonly number[])[] = [];

  async prepare(trial: Trial, warmUp: readonly Step[], billed: readonly Step[]): Promise<void> {
    checkScreen(trial.scale);
    const words = (await (await fetch('/built/words.txt')).text()).split('\n');
    const { default: mountGrid } = (await import(`${location.origin}/built/${trial.contender}.js`)) as {
      default: MountGrid;
    };
    this.#table = new WordTable(words, trial.rows, trial.distinctRows);
    this.#grid = await mountGrid(document.getElementById('stage')!, this.#table);
    this.#billed = billed;
    await this.#take(warmUp);
  }

  play(): Promise<void> {
    return this.#take(this.#billed);
  }

  /** For each step played, the ids of the cells read until the next. */
  reads(): (readonly number[])[] {
    return this.#reads;
  }

  async #take(steps: readonly Step[]): Promise<void> {
    this.#reads = [];
    for (const step of steps) {
      await afterFrame();
      this.#reads.push(this.#table.logReads());
      if (step.kind === 'scroll') {
        this.#grid.scrollTo(step.top);
      } else {
        this.#table.change(step.cells);
        this.#grid.cellsChanged(step.cells);
      }
    }
    for (let frame = 0; frame < TRAILING_FRAMES; frame++) await afterFrame();
  }
}

function checkScreen(scale: number): void {
  const sized = innerWidth === GRID.width && innerHeight === GRID.height;
  if (sized && Math.abs(devicePixelRatio - scale) < 0.001) return;
  throw new Error(
    `The page is ${innerWidth}×${innerHeight} at scale ${devicePixelRatio}, not ${GRID.width}×${GRID.height} at ${scale}`,
  );
}

Object.assign(globalThis, { driver: new Driver() });
