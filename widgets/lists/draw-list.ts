import { intersection, intersects, isEmpty, type Rect } from '../../engine/geometry.js';
import type { Painter } from '../../engine/painter.js';
import { isolate } from '../../engine/surface.js';
import type { ListCore } from './list-core.js';
import { EDGE_MARK, type ListView } from './list-view.js';
import type { PaintedRow } from './painted-rows.js';

function drawRow<Item>(
  painter: Painter,
  list: ListCore<Item>,
  view: ListView<Item>,
  row: PaintedRow<Item>,
  bounds: Rect,
): void {
  const look = list['look'];
  const { slot, state } = row;
  if (state.selected || state.hovered)
    painter.fillRect(bounds, state.selected ? look.selectionColor : look.highlightColor);
  const color = !list['interactive']
    ? look.mutedColor
    : state.selected
      ? look.selectionTextColor
      : look.textColor;
  const rect = { x: 0, y: 0, width: Math.max(view.contentWidth, bounds.width), height: bounds.height };
  isolate(painter, () => {
    painter.clip(bounds);
    painter.translate(bounds.x - view.scrollLeft, bounds.y);
    painter.setTextStyle(look.font, color);
    try {
      list['itemDraw'](slot.item, painter, rect, state);
    } catch (error) {
      list['report'](error);
    }
  });
  // These go on top, so that they show even on a row that paints its own background.
  if (state.selected) painter.fillRect({ ...bounds, width: EDGE_MARK }, look.accentColor);
  if (state.focused) painter.strokeRect(bounds, look.accentColor);
}

/** Paints a list's background, border and those of its rows that touch the clip. */
export function drawList<Item>(painter: Painter, list: ListCore<Item>, view: ListView<Item>): void {
  const look = list['look'];
  painter.fillRect(list['area'], look.color);
  if (look.borderWidth > 0) {
    painter.strokeRect(
      list['area'],
      list['focusVisible'] ? look.accentColor : look.borderColor,
      look.borderWidth,
    );
  }
  const clip = intersection(painter.clipBounds, view.frame.interior);
  if (isEmpty(clip)) return;
  painter.save();
  painter.clip(clip);
  for (const row of view.painted.rows) {
    const bounds = view.boundsOf(row.slot);
    if (intersects(bounds, clip)) drawRow(painter, list, view, row, bounds);
  }
  painter.restore();
}
