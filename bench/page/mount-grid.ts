import type { Cell } from '../grid.js';

export interface TableSource {
  readonly size: number;
  text(row: number, column: number): string;
}

/** What the driver does to a contender between frames. Each draws when and how it normally would. */
export interface MountedGrid {
  scrollTo(top: number): void;
  cellsChanged(cells: readonly Cell[]): void;
}

/** Fills `stage` with the table that `GRID` describes. */
export type MountGrid = (stage: HTMLElement, source: TableSource) => MountedGrid | Promise<MountedGrid>;
