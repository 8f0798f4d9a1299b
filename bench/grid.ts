/** The table that every contender draws, in CSS pixels. The columns leave room for a scrollbar. */
export const GRID = {
  width: 1280,
  height: 720,
  headerHeight: 32,
  rowHeight: 24,
  columnWidth: 250,
  columns: ['Origin', 'First stop', 'Second stop', 'Third stop', 'Destination'],
  textSize: 13,
} as const;

/** The height that rows scroll through. */
export const BODY_HEIGHT: number = GRID.height - GRID.headerHeight;

/** How far a contender's frame may move its rows from where the others have them. */
export const EDGE_TOLERANCE = 4;

const UNEQUAL_HEIGHTS = [24, 40, 24, 56, 32, 24, 48];

export interface Cell {
  readonly row: number;
  readonly column: number;
}

/** One number for a cell, exact for any row count that a scroll position can address. */
export function cellId(row: number, column: number): number {
  return row * GRID.columns.length + column;
}

export function cellsOfRows(rows: readonly number[]): Cell[] {
  return rows.flatMap((row) => GRID.columns.map((_, column) => ({ row, column })));
}

/** Where rows lie. Their heights repeat, so that any place follows from arithmetic. */
export class RowLayout {
  readonly #heights: readonly number[];
  /** Of each row in the pattern, and last of the pattern's end. */
  readonly #tops = [0];

  constructor(readonly isUnequal: boolean) {
    this.#heights = isUnequal ? UNEQUAL_HEIGHTS : [GRID.rowHeight];
    for (const height of this.#heights) this.#tops.push(this.#tops.at(-1)! + height);
  }

  heightOf(row: number): number {
    return this.#heights[row % this.#heights.length]!;
  }

  topOf(row: number): number {
    const { length } = this.#heights;
    return Math.floor(row / length) * this.#tops[length]! + this.#tops[row % length]!;
  }

  /** The rows with more than `inset` pixels in view at scroll position `top`. A negative inset widens the view. */
  rowsInView(top: number, inset: number): number[] {
    const { length } = this.#heights;
    const rows: number[] = [];
    let row = Math.floor(Math.max(0, top + inset) / this.#tops[length]!) * length;
    for (; this.topOf(row) < top + BODY_HEIGHT - inset; row++)
      if (this.topOf(row + 1) > top + inset) rows.push(row);
    return rows;
  }
}
