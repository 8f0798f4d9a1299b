import { isOpaque } from '../../engine/color.js';
import { strokeToDevice, type Rect } from '../../engine/geometry.js';
import type { Painter } from '../../engine/painter.js';
import type { Description } from '../../engine/semantics.js';
import { Widget } from '../../engine/widget.js';
import { CELL_PADDING, ColumnLayout } from './column-layout.js';

/** The row of labels above a list's columns. */
export class ColumnHeader extends Widget {
  #layout = new ColumnLayout([]);
  /** Where the first column starts, which is to the left of the header once the list has scrolled. */
  #start = 0;
  #end = 0;

  /** Follows the list. `layout` must have been fitted. */
  follow(layout: ColumnLayout, start: number): void {
    const end = layout.startOf(layout.columns.length);
    if (layout === this.#layout && start === this.#start && end === this.#end) return;
    [this.#layout, this.#start, this.#end] = [layout, start, end];
    this.damage();
  }

  protected override get opaque(): boolean {
    return isOpaque(this.look.buttonColor);
  }

  protected override draw(painter: Painter): void {
    const { area, look } = this;
    const hairline = strokeToDevice(1, this.scale) / this.scale;
    painter.fillRect(area, look.buttonColor);
    painter.fillRect({ ...area, y: area.height - hairline, height: hairline }, look.borderColor);
    this.#forEachShown((column, { x, width, height }) => {
      const { label = '', align = 'left' } = this.#layout.columns[column]!;
      const text = {
        x: x + CELL_PADDING,
        y: 0,
        width: Math.max(0, width - 2 * CELL_PADDING),
        height: height - hairline,
      };
      painter.text(label, text, { align, color: look.mutedColor });
      if (column === this.#layout.columns.length - 1) return;
      painter.fillRect(
        { x: x + width - hairline, y: height / 4, width: hairline, height: height / 2 },
        look.borderColor,
      );
    });
  }

  protected override describe(): Description {
    const parts: Description[] = [];
    this.#forEachShown((index, bounds) => {
      parts.push({ role: 'columnheader', name: this.#layout.columns[index]!.label, index, bounds });
    });
    return { role: 'row', name: parts.map((part) => part.name).join(' '), parts };
  }

  #forEachShown(visit: (column: number, bounds: Rect) => void): void {
    const { width: room, height } = this.area;
    this.#layout.forEachIn(-this.#start, room - this.#start, (column, x, width) => {
      visit(column, { x: this.#start + x, y: 0, width, height });
    });
  }
}
