import { checkIndex, checkPositive } from '../../engine/check.js';
import { strokeToDevice, type Rect } from '../../engine/geometry.js';
import type { Painter, TextOptions } from '../../engine/painter.js';
import type { Description } from '../../engine/semantics.js';
import type { Look } from '../../engine/style-values.js';
import { ColumnHeader } from './column-header.js';
import { CELL_PADDING, checkColumns, ColumnLayout, type Column } from './column-layout.js';
import { ListCore, MODEL, VIEW } from './list-core.js';
import type { ListEvents, ListOptions, RowState } from './list-options.js';

export interface ColumnListOptions extends ListOptions {
  readonly columns?: readonly Column[];
  /** In CSS pixels. Without it, each row is measured when it is shown. */
  readonly rowHeight?: number;
}

/** Space above and below the text of a measured row. */
const ROW_PADDING = 4;
/** A row's height follows this many columns, so that measuring does not depend on how many there are. */
const MEASURED_COLUMNS = 32;
const MAX_LINES = 100;
const LINE_BREAK = /\r\n?|\n/;
const ALIGNED: Readonly<Record<string, TextOptions>> = {
  left: {},
  center: { align: 'center' },
  right: { align: 'right' },
};

/** What the browsers share: rows known by their number, in columns under a header. */
export abstract class ColumnList<Events extends ListEvents = ListEvents> extends ListCore<number, Events> {
  static override readonly styleName: string = 'ColumnList';

  readonly #header = new ColumnHeader({ visible: false });
  #columns: readonly Column[] = [];
  #layout = new ColumnLayout([]);
  #labelled = false;
  #rowHeight: number | undefined;
  #headerLook: Look | undefined;
  #failed = false;

  constructor(options: ColumnListOptions = {}) {
    super(options);
    this.addChild(this.#header, 0);
    this.columns = options.columns ?? [];
    this.rowHeight = options.rowHeight;
  }

  protected abstract override itemCount(): number;

  /** The text that a cell shows. If this throws, the cell shows that it failed and the error is reported. */
  protected abstract cellText(row: number, column: number): string;

  get columns(): readonly Column[] {
    return this.#columns;
  }

  set columns(columns: readonly Column[]) {
    this.#columns = checkColumns(columns);
    this.#layout = new ColumnLayout(this.#columns);
    this.#labelled = this.#columns.some((column) => Boolean(column.label));
    this.redrawLines();
  }

  get rowHeight(): number | undefined {
    return this.#rowHeight;
  }

  set rowHeight(height: number | undefined) {
    this.#rowHeight = height === undefined ? undefined : checkPositive('rowHeight', height);
    this.redrawLines();
  }

  /** Notice that the text of one cell changed. Only that cell is painted again. */
  redrawCell(row: number, column: number): void {
    this.checkRow(row);
    checkIndex('column', column, this.#layout.columns.length);
    this.invalidateLayout();
    if (this.#rowHeight === undefined) this[MODEL].changed(row);
    // Without columns the cell is the row, however far that scrolls.
    if (this.#columns.length === 0) this[VIEW].painted.invalidateItem(row);
    else this[VIEW].damageSpan(row, this.#layout.startOf(column), this.#layout.widthOf(column));
  }

  /** Notice that the text or the height of one row changed. */
  redrawRow(row: number): void {
    this.redrawLine(this.checkRow(row));
  }

  /** Relative to the canvas. */
  cellBounds(row: number, column: number): Rect {
    checkIndex('column', column, this.#layout.columns.length);
    const bounds = this.rowBounds(row);
    return {
      ...bounds,
      x: bounds.x + this.#layout.startOf(column) - this.scrollLeft,
      width: this.#layout.widthOf(column),
    };
  }

  protected override itemFirst(): number | undefined {
    return this.itemAt(0);
  }

  protected override itemNext(row: number): number | undefined {
    return this.itemAt(row + 1);
  }

  protected override itemPrev(row: number): number | undefined {
    return this.itemAt(row - 1);
  }

  protected override itemAt(row: number): number | undefined {
    return this[MODEL].walker.has(row) ? row : undefined;
  }

  protected override itemRow(row: number): number | undefined {
    return this.itemAt(row);
  }

  protected override itemText(row: number): string | undefined {
    return this.cellText(row, 0);
  }

  protected override incrHeight(): number {
    return this.#rowHeight ?? this.#linePitch + 2 * ROW_PADDING - this.look.leading;
  }

  protected override itemHeight(row: number): number {
    if (this.#rowHeight !== undefined) return this.#rowHeight;
    let lines = 1;
    for (let column = 0; column < Math.min(this.#layout.columns.length, MEASURED_COLUMNS); column++) {
      lines = Math.max(lines, this.#read(row, column)?.split(LINE_BREAK, MAX_LINES).length ?? 1);
    }
    return this.incrHeight() + (lines - 1) * this.#linePitch;
  }

  protected override itemWidth(row: number): number {
    if (this.#columns.length > 0) return this.#layout.leastWidth;
    const widths = this.#linesOf(this.#read(row, 0) ?? '').map((line) =>
      this.measurer.textWidth(line, this.look.font),
    );
    return Math.ceil(Math.max(...widths)) + 2 * CELL_PADDING;
  }

  protected override itemDraw(row: number, painter: Painter, rect: Rect, _state: RowState): void {
    const clip = painter.clipBounds;
    const { gridColor } = this.look;
    const hairline = strokeToDevice(1, painter.scale) / painter.scale;
    const last = this.#columns.length - 1;
    if (last >= 0)
      painter.fillRect({ x: 0, y: rect.height - hairline, width: rect.width, height: hairline }, gridColor);
    this.#layout.forEachIn(clip.x, clip.x + clip.width, (column, x, width) => {
      if (column < last) {
        painter.fillRect(
          { x: x + width - hairline, y: 0, width: hairline, height: rect.height - hairline },
          gridColor,
        );
      }
      const inner = { x: x + CELL_PADDING, y: 0, width: width - 2 * CELL_PADDING, height: rect.height };
      if (inner.width > 0)
        this.#drawText(painter, this.#read(row, column), inner, this.#layout.columns[column]!);
    });
  }

  protected override get headerHeight(): number {
    return this.#labelled ? Math.max(this.#linePitch + 14, Math.min(this.#rowHeight ?? 0, 48)) : 0;
  }

  protected override layout(): void {
    this.#failed = false;
    super.layout();
    const { frame, scrollLeft, contentWidth } = this[VIEW];
    const { buttonColor, borderColor, mutedColor, textFont, textSize } = this.look;
    this.#layout.fit(Math.max(contentWidth, frame.interior.width), this.scale);
    const header = this.#header;
    header.visible = this.#labelled;
    header.bounds = frame.header;
    if (this.look !== this.#headerLook)
      header.style.assign({ buttonColor, borderColor, mutedColor, textFont, textSize });
    this.#headerLook = this.look;
    header.follow(this.#layout, frame.interior.x - frame.header.x - scrollLeft);
  }

  protected override describe(): Description {
    const list = super.describe();
    return this.#columns.length > 0 ? { ...list, role: 'grid' } : list;
  }

  protected override describeItem(row: number, bounds: Rect): Partial<Description> {
    if (this.#columns.length === 0) return { name: this.#read(row, 0) };
    const { scrollLeft } = this[VIEW];
    const parts: Description[] = [];
    this.#layout.forEachIn(scrollLeft, scrollLeft + bounds.width, (index, x, width) => {
      const cell = { ...bounds, x: bounds.x + x - scrollLeft, width };
      parts.push({ role: 'gridcell', name: this.#read(row, index), index, bounds: cell });
    });
    return { role: 'row', name: parts.map((part) => part.name).join(' '), parts };
  }

  get #linePitch(): number {
    return Math.round(this.measurer.fontMetrics(this.look.font).lineHeight) + this.look.leading;
  }

  /** Undefined if the text cannot be had. A broken source fails for every cell, so one report a frame will do. */
  #read(row: number, column: number): string | undefined {
    try {
      return this.cellText(row, column);
    } catch (error) {
      if (!this.#failed) this.report(error);
      this.#failed = true;
      return undefined;
    }
  }

  /** Rows of a fixed height show all their text on one line. */
  #linesOf(text: string): string[] {
    return this.#rowHeight === undefined ? text.split(LINE_BREAK, MAX_LINES) : [text];
  }

  #drawText(painter: Painter, text: string | undefined, rect: Rect, { align = 'left' }: Column): void {
    if (text === undefined) {
      painter.text('Error', rect, { align, color: this.look.errorColor });
    } else if (this.#rowHeight !== undefined) {
      painter.text(text, rect, ALIGNED[align]);
    } else {
      const lines = this.#linesOf(text);
      const pitch = this.#linePitch;
      const top = Math.max(0, (rect.height - lines.length * pitch) / 2);
      for (const [index, line] of lines.entries()) {
        painter.text(line, { ...rect, y: top + index * pitch, height: pitch }, ALIGNED[align]);
      }
    }
  }
}
