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

export interface Cell {
  readonly row: number;
  readonly column: number;
}

/** One number for a cell, exact for any row count that a scroll position can address. */
export function cellId(row: number, column: number): number {
  return row * GRID.columns.length + column;
}

/** The rows with more than `inset` pixels in view at scroll position `top`. A negative inset widens the view. */
export function rowsInView(top: number, inset: number): number[] {
  const first = Math.floor((top + inset) / GRID.rowHeight);
  const end = Math.ceil((top + BODY_HEIGHT - inset) / GRID.rowHeight);
  return Array.from({ length: end - first }, (_, index) => first + index);
}

export function cellsOfRows(rows: readonly number[]): Cell[] {
  return rows.flatMap((row) => GRID.columns.map((_, column) => ({ row, column })));
}
