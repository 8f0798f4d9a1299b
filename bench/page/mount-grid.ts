import type { PageApp } from 'damask-ui';
import type { Cell, RowLayout } from '../grid.js';

export interface TableSource {
  readonly size: number;
  readonly layout: RowLayout;
  text(row: number, column: number): string;
}

/** What the driver does to a contender between frames. Each draws when and how it normally would. */
export interface MountedGrid {
  scrollTo(top: number): void;
  cellsChanged(cells: readonly Cell[]): void;
  /** Of Damask, whose painted pixels are counted and compared with the screen's. */
  readonly app?: PageApp;
}

/** Fills `stage` with the table that `GRID` describes. */
export type MountGrid = (stage: HTMLElement, source: TableSource) => MountedGrid | Promise<MountedGrid>;
