import { STAGE } from '../../engine/app/app.js';
import type { Disposer } from '../../engine/base/clock.js';
import type { KeyInput } from '../../engine/events/input.js';
import type { WidgetEvent } from '../../engine/events/widget-event.js';
import { containsPoint, type Point, type Size } from '../../engine/base/geometry.js';
import type { Painter } from '../../engine/paint/painter.js';
import type { Description } from '../../engine/content/semantics.js';
import { NODE, Widget } from '../../engine/tree/widget.js';
import { MODEL } from '../lists/core/item-list.js';
import { placeMenu } from '../menus/placement.js';
import { boxInsets, isBevelled } from '../theme/boxes.js';
import type { AnyList } from './chooser-rows.js';
import { interceptEvents } from '../../engine/tree/behaviours.js';
import { inheritedTheme } from '../../engine/tree/surroundings.js';

const MAX_ROWS = 8;
const MOVES = ['ArrowDown', 'ArrowUp', 'PageDown', 'PageUp'];

/** A list that floats by a field, which keeps the focus. The highlighted row is the list's selected one. */
export class DropDown extends Widget {
  static override readonly styleName: string = 'DropDown';

  readonly #field: Widget;
  readonly #list: AnyList;
  readonly #picked: (row: number) => void;
  #close: Disposer | undefined;
  #isPicking = false;
  #closingPress: Point | undefined;
  #canvas: Size | undefined;

  constructor(field: Widget, list: AnyList, picked: (row: number) => void) {
    super();
    this.#field = field;
    this.#list = list;
    this.#picked = picked;
    this.overflow = { left: 20, top: 16, right: 20, bottom: 24 };
    list['focusable'] = false;
    list.selection = 'single';
    this.addChild(list);
    interceptEvents(list, (event, taken) => !taken && this.#listEvent(event));
    // A press on a tree's chevron picks nothing.
    (list as Widget as Widget<{ toggle: unknown }>).on('toggle', () => (this.#isPicking = false));
  }

  get isOpen(): boolean {
    return this.app !== undefined;
  }

  /** Whether the press that is under way closed it, and so must not open it again. */
  get closedByPress(): boolean {
    const press = this.#field.app?.[STAGE].pointer.pressedAt;
    return press !== undefined && press === this.#closingPress;
  }

  /** What the field says of itself. WAI-ARIA allows a combobox no placeholder. */
  get combobox(): Description {
    const { role } = this.#list['describe']();
    const haspopup = role === 'tree' || role === 'grid' ? role : role === 'treegrid' ? 'grid' : 'listbox';
    return { role: 'combobox', expanded: this.isOpen, haspopup, placeholder: undefined };
  }

  /** Opens it, or fits it to its rows again. It opens only while the field has the focus. */
  open(): void {
    const field = this.#field;
    const { app } = field;
    this.invalidateLayout();
    if (this.isOpen || !app || !field.focused) return;
    field[NODE].damage();
    this.theme = inheritedTheme(field);
    this.#close = app.showOverlay(this, {
      onPressOutside: () => {
        this.#closingPress = app[STAGE].pointer.pressedAt;
        this.close();
      },
    });
    app[STAGE].overlaySight.show(this[NODE]);
    // What scrolls around the field would take it away from the list.
    const closeOnWheel = ({ type }: WidgetEvent): boolean => {
      if (type === 'wheel') this.close();
      return false;
    };
    for (let around = field.parent; around; around = around.parent)
      this.untilUnmount(interceptEvents(around, closeOnWheel));
  }

  close(): void {
    const close = this.#close;
    this.#close = undefined;
    if (close) this.#field[NODE].damage();
    close?.();
  }

  highlight(row: number | undefined): void {
    this.#list.value = this.#list.currentRow = row;
    if (row !== undefined) this.#list.scrollToRow(row);
  }

  /** Sees the field's events first, and returns whether it took one. */
  fieldEvent(event: WidgetEvent): boolean {
    if (event.type === 'blur' || event.type === 'unmount') this.close();
    return this.isOpen && event.type === 'keydown' && this.#key(event);
  }

  /** The field was laid out, and may have moved. */
  follow(): void {
    this.invalidateLayout();
  }

  protected override layout(): void {
    const list = this.#list;
    const canvas = this.app![STAGE].room;
    const { top, bottom } = boxInsets(list['look'].box, list['look'], this.scale);
    const { heights, walker } = list[MODEL];
    list['layout']();
    let rows = 1;
    while (rows < MAX_ROWS && walker.has(rows)) rows++;
    const content = walker.has(0) ? heights.offsetOf(rows) : this.look.controlHeight;
    const anchor = this.#field.toCanvas();
    const size = { width: anchor.width, height: Math.ceil(content + list['headerHeight'] + top + bottom) };
    this.bounds = placeMenu(size, anchor, 'below', canvas, undefined);
    list.bounds = this.area;
    const isResized =
      this.#canvas && (this.#canvas.width !== canvas.width || this.#canvas.height !== canvas.height);
    this.#canvas = canvas;
    // The field may not have reached its new place yet.
    if (isResized)
      this.after(0, () => {
        this.follow();
      });
  }

  protected override draw(painter: Painter): void {
    const { box, shadowColor } = this.look;
    const shadow = isBevelled(box) ? { blur: 3, offsetX: 2, offsetY: 2 } : { blur: 12, offsetY: 4 };
    painter.shadow(this.area, 0, { color: shadowColor, ...shadow });
  }

  #key(event: KeyInput): boolean {
    const list = this.#list;
    const { key } = event;
    const row = list.value;
    if (key === 'Escape' || (event.alt && key === 'ArrowUp')) {
      this.close();
      return true;
    }
    if (event.alt || event.ctrl || event.meta || event.shift) return false;
    if (key === 'Enter') {
      this.close();
      if (row !== undefined) this.#picked(row);
      return row !== undefined;
    }
    const isAcross = key === 'ArrowLeft' || key === 'ArrowRight';
    const walksTree = isAcross && row !== undefined && list['describe']().role.startsWith('tree');
    if (!walksTree && !MOVES.includes(key)) return false;
    list[NODE].send(row === undefined && key === 'ArrowUp' ? { ...event, key: 'End' } : event);
    this.follow();
    return true;
  }

  #listEvent(event: WidgetEvent): boolean {
    if (event.type !== 'pointerdown' && event.type !== 'pointerup') return false;
    const list = this.#list;
    const isOnRows = event.button === 'left' && containsPoint(list.interior, event);
    if (event.type === 'pointerdown') {
      this.#isPicking = isOnRows;
      this.follow();
      return false;
    }
    const row = isOnRows ? list.rowAt(event.y) : undefined;
    // The list must finish with the press before it is taken off the canvas.
    list['handle'](event);
    this.follow();
    if (this.#isPicking && row !== undefined) {
      this.close();
      this.#picked(row);
    }
    return true;
  }
}
