import type { KeyInput } from '../../../../engine/events/input.js';
import { isKey } from '../../../../engine/events/shortcut.js';
import type { WidgetEvent } from '../../../../engine/events/widget-event.js';
import type { SelectionIntent } from '../../../../engine/list/selection.js';
import type { ListFeature } from '../list-feature.js';
import type { ListParts } from '../list-parts.js';

const STEPS: Readonly<Record<string, 1 | -1>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 1,
  PageUp: -1,
  End: 1,
  Home: -1,
};

/** Whether a key moves through a list's rows. Control with a Page key changes the browser's tab instead. */
export function isStepKey({ key, alt, ctrl, meta }: KeyInput): boolean {
  return !alt && Object.hasOwn(STEPS, key) && !((ctrl || meta) && key.startsWith('Page'));
}

/** Makes `row`, if there is one, the current row as the user's doing, and brings it into view. */
export function goToRow<Item>(
  parts: ListParts<Item>,
  row: number | undefined,
  intent: SelectionIntent,
): void {
  if (row === undefined) return;
  const changed = parts.model().selection.moveTo(row, intent);
  parts.list.scrollToRow(row);
  parts.user.selected(changed);
}

/** The keys that move, select and activate. */
export class ListKeys<Item> implements ListFeature {
  constructor(private readonly parts: ListParts<Item>) {}

  handle(event: WidgetEvent): boolean {
    if (event.type !== 'keydown' && event.type !== 'keyup') return false;
    const { key } = event;
    const { selection, heights, walker } = this.parts.model();
    const { user } = this.parts;
    const command = event.ctrl || event.meta;
    if (event.type === 'keyup') {
      if (key === ' ' && selection.mode === 'momentary') user.selected(selection.clear());
      user.released();
      return false;
    }
    if (event.alt) return false;
    if (key === 'ArrowLeft' || key === 'ArrowRight') {
      return this.parts.view.scrollBy((key === 'ArrowLeft' ? -2 : 2) * heights.estimate, 0);
    }
    if (isStepKey(event)) {
      if (selection.mode === 'none') this.#scroll(key, STEPS[key]!);
      else goToRow(this.parts, this.#target(key, STEPS[key]!), { extend: event.shift, toggle: command });
      return true;
    }
    if (selection.mode === 'none') return false;

    const current =
      selection.current !== undefined && !heights.hidden.has(selection.current)
        ? selection.current
        : undefined;
    if (command && !event.shift && isKey('a', event) && selection.mode === 'multi') {
      user.selected(selection.all(walker.countAll()));
    } else if (key === 'Enter' && !command && current !== undefined) {
      user.activated(current);
    } else if (key === ' ') {
      const row = current ?? this.parts.model().window.slots[0]?.row;
      if (row !== undefined && !event.repeat)
        user.selected(selection.press(row, { extend: event.shift, toggle: true }));
    } else {
      return false;
    }
    return true;
  }

  #scroll(key: string, step: 1 | -1): void {
    const { estimate } = this.parts.model().heights;
    const page = Math.max(estimate, this.parts.view.frame.interior.height - estimate);
    if (key === 'Home' || key === 'End') this.parts.list.scrollTop = step * Infinity;
    else this.parts.view.scrollBy(0, step * (key.startsWith('Page') ? page : estimate));
  }

  #target(key: string, step: 1 | -1): number | undefined {
    const { window, selection } = this.parts.model();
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
      if (distance + next.height > this.parts.view.frame.interior.height) break;
      distance += next.height;
      target = next;
    }
    if (window.slotOf(current)) this.parts.view.scrollBy(0, step * distance);
    return target.row;
  }
}
