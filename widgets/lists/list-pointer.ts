import type { Disposer } from '../../engine/clock.js';
import type { PointerInput } from '../../engine/events.js';
import { clamp, containsPoint } from '../../engine/geometry.js';
import type { ListModel } from '../../engine/list/list-model.js';
import type { SelectionIntent } from '../../engine/list/selection.js';
import { NODE } from '../../engine/widget.js';
import type { ListCore } from './list-core.js';
import type { ListView } from './list-view.js';

/** Auto-scroll speed in pixels a millisecond: a start, and more for each pixel that the pointer is outside. */
const BASE_SPEED = 0.1;
const SPEED_PER_PIXEL = 0.015;

/** What a mouse, a pen or a finger does to a list. */
export class ListPointer<Item> {
  readonly #list: ListCore<Item>;
  readonly #model: ListModel<Item>;
  readonly #view: ListView<Item>;
  #pressed = false;
  #y = 0;
  /** The row of the press before, because a double click must land on one row twice. */
  #lastRow: number | undefined;
  #activates = false;
  /** A press on a selected row may start a drag of all that is selected, so it selects only if it comes to nothing. */
  #deferred: SelectionIntent | undefined;
  #stopScrolling: Disposer | undefined;

  constructor(list: ListCore<Item>, model: ListModel<Item>, view: ListView<Item>) {
    this.#list = list;
    this.#model = model;
    this.#view = view;
  }

  handle(event: PointerInput): boolean {
    if (this.#model.selection.mode === 'none') return false;
    if (event.type === 'pointerdown') {
      const taken = this.#down(event);
      // No release comes for a press that is not taken.
      if (!taken) this.#list['userReleased']();
      return taken;
    }
    if (!this.#pressed) {
      if (event.type === 'pointermove') this.hover(this.#rowAt(event));
      return false;
    }
    if (event.type !== 'pointermove') this.#up(event);
    else if (event.pointerType !== 'touch' && !this.#isDragSource) this.#drag(event.y);
    return true;
  }

  hover(row: number | undefined): void {
    if (row === this.#view.hoveredRow) return;
    this.#view.hoveredRow = row;
    this.#list['invalidateLayout']();
  }

  get #isDragSource(): boolean {
    return this.#list[NODE].dragSources.length > 0;
  }

  #rowAt(event: PointerInput): number | undefined {
    return containsPoint(this.#view.frame.interior, event) ? this.#view.slotAt(event.y)?.row : undefined;
  }

  #down(event: PointerInput): boolean {
    const { selection } = this.#model;
    const row = this.#rowAt(event);
    const plain = !event.shift && !event.ctrl && !event.meta;
    if (event.button !== 'left') {
      // A context menu is about the row under it, or about the whole selection if that row is part of it.
      const picks = event.button === 'right' && selection.mode !== 'momentary';
      if (picks && row !== undefined && !selection.store.has(row))
        this.#list['userSelected'](selection.only(row));
      return false;
    }
    if (row === undefined) {
      const onEmptySpace = containsPoint(this.#view.frame.interior, event);
      if (onEmptySpace && plain && selection.mode === 'multi') this.#list['userSelected'](selection.clear());
      return false;
    }
    this.#pressed = true;
    this.#activates = plain && event.count % 2 === 0 && row === this.#lastRow;
    this.#lastRow = row;
    // A finger may yet mean to scroll, so it selects when it lifts.
    if (event.pointerType === 'touch' && selection.mode !== 'momentary') return true;
    const intent = { extend: event.shift, toggle: event.ctrl || event.meta };
    if (this.#isDragSource && selection.store.has(row)) this.#deferred = intent;
    else this.#list['userSelected'](selection.press(row, intent));
    return true;
  }

  #drag(y: number): void {
    this.#y = y;
    this.hover(undefined);
    this.#sweep();
    if (this.#overshoot() === 0) return;
    this.#stopScrolling ??= this.#list['animate']((elapsed) => {
      const overshoot = this.#overshoot();
      const distance =
        Math.sign(overshoot) * (BASE_SPEED + SPEED_PER_PIXEL * Math.abs(overshoot)) * Math.max(1, elapsed);
      const moved = this.#view.scrollBy(0, distance);
      if (moved) this.#sweep();
      else this.#stopScrolling = undefined;
      return moved;
    });
  }

  #overshoot(): number {
    const { y, height } = this.#view.frame.interior;
    return this.#y - clamp(this.#y, y, y + height);
  }

  #sweep(): void {
    const { selection, window } = this.#model;
    const { y, height } = this.#view.frame.interior;
    const row = (this.#view.slotAt(clamp(this.#y, y, y + height - 0.01)) ?? window.slots.at(-1))?.row;
    if (row === undefined || row === selection.current) return;
    this.#activates = false;
    this.#list['userSelected'](selection.sweepTo(row));
  }

  #up(event: PointerInput): void {
    const { selection } = this.#model;
    const list = this.#list;
    this.#pressed = false;
    this.#stopScrolling?.();
    this.#stopScrolling = undefined;
    const row = event.type === 'pointerup' ? this.#rowAt(event) : undefined;
    if (this.#deferred && row !== undefined && row === this.#lastRow)
      list['userSelected'](selection.press(row, this.#deferred));
    this.#deferred = undefined;
    if (selection.mode === 'momentary') {
      // The row that was let go of is the one that the user meant.
      if (row !== undefined) list['userReleased']();
      list['userSelected'](selection.clear());
    } else if (event.pointerType === 'touch' && row !== undefined && !this.#activates) {
      // A finger has no Control key, so in a multi list each tap flips a row.
      list['userSelected'](selection.press(row, { extend: false, toggle: true }));
    }
    list['userReleased']();
    if (this.#activates && row !== undefined && row === this.#lastRow) list['userActivated'](row);
  }
}
