import { isPrintable, type KeyInput } from '../../engine/events.js';
import type { ListModel } from '../../engine/list/list-model.js';
import type { ListCore } from './list-core.js';
import type { ListView } from './list-view.js';
import { TypeAhead } from './type-ahead.js';

const STEPS: Readonly<Record<string, 1 | -1>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 1,
  PageUp: -1,
  End: 1,
  Home: -1,
};

/** What the keyboard does to a list. */
export class ListKeys<Item> {
  readonly #list: ListCore<Item>;
  readonly #model: ListModel<Item>;
  readonly #view: ListView<Item>;
  readonly #typeAhead = new TypeAhead();

  constructor(list: ListCore<Item>, model: ListModel<Item>, view: ListView<Item>) {
    this.#list = list;
    this.#model = model;
    this.#view = view;
  }

  handle(event: KeyInput): boolean {
    const { key } = event;
    const { selection, heights, walker } = this.#model;
    const list = this.#list;
    const command = event.ctrl || event.meta;
    if (event.type === 'keyup') {
      if (key === ' ' && selection.mode === 'momentary') list['userSelected'](selection.clear());
      list['userReleased']();
      return false;
    }
    if (event.alt) return false;
    if (key === 'ArrowLeft' || key === 'ArrowRight') {
      return this.#view.scrollBy((key === 'ArrowLeft' ? -2 : 2) * heights.estimate, 0);
    }
    if (Object.hasOwn(STEPS, key)) {
      // Control with a Page key changes the browser's tab.
      if (command && key.startsWith('Page')) return false;
      this.#typeAhead.reset();
      if (selection.mode === 'none') this.#scroll(key, STEPS[key]!);
      else this.#moveTo(this.#target(key, STEPS[key]!), event.shift, command);
      return true;
    }
    if (selection.mode === 'none') return false;

    const now = list.app!.now;
    const current =
      selection.current !== undefined && !heights.hidden.has(selection.current)
        ? selection.current
        : undefined;
    if (command && !event.shift && key.toLowerCase() === 'a' && selection.mode === 'multi') {
      list['userSelected'](selection.all(walker.countAll()));
    } else if (key === 'Enter' && !command && current !== undefined) {
      list['userActivated'](current);
    } else if (key === ' ' && (command || !this.#typeAhead.isActive(now))) {
      const row = current ?? this.#model.window.slots[0]?.row;
      if (row !== undefined && !event.repeat)
        list['userSelected'](selection.press(row, { extend: event.shift, toggle: true }));
    } else if (isPrintable(event) && list['itemText']) {
      this.#search(key, now);
    } else {
      return false;
    }
    return true;
  }

  #scroll(key: string, step: 1 | -1): void {
    const { estimate } = this.#model.heights;
    const page = Math.max(estimate, this.#view.frame.interior.height - estimate);
    if (key === 'Home' || key === 'End') this.#list.scrollTop = step * Infinity;
    else this.#view.scrollBy(0, step * (key.startsWith('Page') ? page : estimate));
  }

  #target(key: string, step: 1 | -1): number | undefined {
    const { window, selection } = this.#model;
    const { current } = selection;
    if (key === 'Home') return window.shown(0, 1)?.row;
    if (key === 'End') return window.lastShown()?.row;
    if (current === undefined) return (window.slots.find((slot) => slot.top >= 0) ?? window.slots[0])?.row;
    let target = window.shown(current + step, step);
    if (!target) return window.shown(current, step > 0 ? -1 : 1)?.row;
    if (key.startsWith('Arrow')) return target.row;

    // A page moves the view by the rows passed, so the current row keeps its place on the screen.
    let distance = target.height;
    for (let next = window.shown(target.row + step, step); next; next = window.shown(next.row + step, step)) {
      if (distance + next.height > this.#view.frame.interior.height) break;
      distance += next.height;
      target = next;
    }
    if (window.slotOf(current)) this.#view.scrollBy(0, step * distance);
    return target.row;
  }

  #moveTo(row: number | undefined, extend: boolean, toggle: boolean): void {
    if (row === undefined) return;
    const changed = this.#model.selection.moveTo(row, { extend, toggle });
    this.#list.scrollToRow(row);
    this.#list['userSelected'](changed);
  }

  #search(character: string, now: number): void {
    const { walker, heights, selection } = this.#model;
    const text = (row: number): string | undefined => {
      const item = heights.heightOf(row) > 0 ? walker.itemAt(row) : undefined;
      return item === undefined ? undefined : this.#list['itemText']!(item);
    };
    const rows = { count: walker.countAll(), current: selection.current, text };
    this.#moveTo(this.#typeAhead.find(character, now, rows), false, false);
  }
}
