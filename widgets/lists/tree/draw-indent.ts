import { strokeToDevice, type Rect } from '../../../engine/geometry.js';
import { drawIcon, type VectorIcon } from '../../../engine/icon.js';
import type { Painter } from '../../../engine/painter.js';
import { CELL_PADDING } from '../cell-face.js';
import type { TreeRow } from './tree-rows.js';

const MARGIN = 4;
/** The last level reaches this far into the padding of the text, to keep a chevron near its label. */
const OVERLAP = CELL_PADDING - 2;
const CHEVRON_SIZE = 16;
const CLOSED: VectorIcon = { path: 'M6.5 4.5L10 8L6.5 11.5', viewBox: 16, stroke: 1.5 };
const OPEN: VectorIcon = { path: 'M4.5 6.5L8 10L11.5 6.5', viewBox: 16, stroke: 1.5 };

/** Where a level starts in its cell. The top level is 0. */
export function levelStart(level: number, step: number): number {
  return MARGIN + level * step;
}

/** The room before the content of an item whose path is `depth` long. */
export function indentWidth(depth: number, step: number): number {
  return Math.max(1, levelStart(depth, step) - OVERLAP);
}

export interface IndentLook {
  readonly step: number;
  readonly chevronColor: string;
  /** Undefined for no connectors. */
  readonly lineColor: string | undefined;
}

/** Draws only the levels that touch the clip, so that depth costs nothing. */
export function drawTreeIndent(painter: Painter, cell: Rect, item: TreeRow, look: IndentLook): void {
  const { step, lineColor } = look;
  const { y, height } = cell;
  const own = item.path.length - 1;
  const clip = painter.clipBounds;
  const levelAt = (x: number): number => Math.floor((x - cell.x - MARGIN) / step);
  const last = Math.min(own, levelAt(clip.x + clip.width) + 1);
  const thickness = strokeToDevice(1, painter.scale) / painter.scale;
  for (let level = Math.max(0, levelAt(clip.x) - 1); level <= last; level++) {
    const left = cell.x + levelStart(level, step);
    const x = Math.floor((left + step / 2) * painter.scale) / painter.scale;
    // A line hangs from the parent's chevron, so it lies one level to the left of the siblings that it joins.
    const goesOn = item.continues[level + 1];
    if (lineColor !== undefined && level < own && (goesOn || level === own - 1)) {
      const half = Math.floor((height / 2) * painter.scale) / painter.scale;
      painter.fillRect({ x, y, width: thickness, height: goesOn ? height : half + thickness }, lineColor);
    }
    if (lineColor !== undefined && level === own && own > 0) {
      const start = Math.floor((left - step / 2) * painter.scale) / painter.scale + thickness;
      const end = left + (item.isParent ? 0.15 : 0.8) * step;
      const middle = y + Math.floor((height / 2) * painter.scale) / painter.scale;
      painter.fillRect({ x: start, y: middle, width: Math.max(0, end - start), height: thickness }, lineColor);
    }
    if (level === own && item.isParent) {
      const size = Math.min(CHEVRON_SIZE, step);
      const box = { x: x + thickness / 2 - size / 2, y, width: size, height };
      drawIcon(painter, item.open ? OPEN : CLOSED, box, look.chevronColor);
    }
  }
}
