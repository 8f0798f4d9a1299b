import type { Rect } from '../../../engine/base/geometry.js';
import type { Painter } from '../../../engine/paint/painter.js';
import type { Column } from './column-layout.js';
import type { ListEvents, ListOptions, RowState } from '../core/list-options.js';

/** A cell that is about to be drawn. */
export interface Cell extends RowState {
  readonly row: number;
  readonly column: number;
  readonly text: string;
  /** Where to draw. The painter is clipped to it. */
  readonly rect: Rect;
}

/** Returns true if it drew the cell. Otherwise the usual content goes on top of whatever it drew. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- A hook that only adds a background returns nothing.
export type DrawCell = (painter: Painter, cell: Cell) => boolean | void;

export interface ColumnListOptions extends ListOptions {
  readonly columns?: readonly Column[];
  /** In CSS pixels. Without it, each row is measured when it is shown. */
  readonly rowHeight?: number;
  /** How many of the first columns stay in place when the others scroll sideways. */
  readonly frozenColumns?: number;
  readonly drawCell?: DrawCell;
}

export interface ColumnListEvents extends ListEvents {
  /** The user clicked a column's label, or pressed Enter or Space on it. */
  readonly headerClick: { readonly column: number };
  /** The user resized or fitted a column, by pointer or keys. `columns` has the new width already. */
  readonly columnResize: { readonly column: number; readonly width: number };
}
