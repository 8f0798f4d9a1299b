import type { KeyInput, PointerInput } from '../../../engine/events/input.js';
import type { WidgetEvent } from '../../../engine/events/widget-event.js';
import { containsPoint } from '../../../engine/base/geometry.js';
import type { ListFeature } from '../core/list-feature.js';
import { levelStart } from './draw-indent.js';
import type { TreeHost } from './tree-host.js';

/** `*` opens at most this many siblings, those around the focus, so that it stays quick among millions. */
const MAX_OPENED = 10_000;

/** What the keyboard and the pointer do to a tree, beyond what they do to any list. */
export class TreeInput implements ListFeature {
  readonly #tree: TreeHost;
  /** The row whose chevron a finger is on. It may yet mean to scroll, so it toggles when it lifts. */
  #touched: number | undefined;

  constructor(tree: TreeHost) {
    this.#tree = tree;
  }

  handle(event: WidgetEvent): boolean {
    if (this.#retry(event)) return true;
    if (event.type === 'keydown') return this.#key(event);
    if (event.type === 'pointerdown') return this.#down(event);
    if (this.#touched === undefined || (event.type !== 'pointerup' && event.type !== 'pointercancel'))
      return false;
    const row = this.#touched;
    this.#touched = undefined;
    if (event.type === 'pointerup' && this.#chevronAt(event) === row) this.toggle(row);
    return true;
  }

  /** Opens or closes a parent as the user. */
  toggle(row: number): void {
    const tree = this.#tree;
    const { path, open, isParent } = tree.item(row);
    if (!isParent) return;
    const { store } = tree.model().selection;
    const [selected, wasSelected] = [store.read().size, store.has(row)];
    if (!(open ? tree.list.close(path) : tree.list.open(path))) return;
    const changed = store.read().size !== selected || store.has(row) !== wasSelected;
    tree.toggled({ row, path: [...path], open: !open });
    if (changed) tree.user.selected(true);
  }

  /** Asks again for top-level items that failed to come. A finger may yet mean to scroll, so it asks when it lifts. */
  #retry(event: WidgetEvent): boolean {
    const isTap = event.type === 'pointerup' && event.pointerType === 'touch';
    const asks = isTap || event.type === 'pointerdown' || (event.type === 'keydown' && event.key === 'Enter');
    if (!asks || this.#tree.outline().root.failure === undefined) return false;
    if (event.type !== 'pointerdown' || event.pointerType !== 'touch') this.#tree.list.open([]);
    return true;
  }

  #down(event: PointerInput): boolean {
    const row = event.button === 'left' ? this.#chevronAt(event) : undefined;
    if (row === undefined) return false;
    if (event.pointerType === 'touch') this.#touched = row;
    else this.toggle(row);
    this.#tree.user.released();
    return true;
  }

  #chevronAt(event: PointerInput): number | undefined {
    const tree = this.#tree;
    const row = containsPoint(tree.list.interior, event) ? tree.list.rowAt(event.y) : undefined;
    if (row === undefined || (tree.list.columns.length > 0 && tree.list.columnAt(event.x) !== 0))
      return undefined;
    const { path, isParent } = tree.item(row);
    const x =
      event.x +
      tree.host.widget.toCanvas().x -
      tree.list.cellBounds(row, 0).x -
      levelStart(path.length - 1, tree.list.indent);
    return isParent && x >= 0 && x < tree.list.indent ? row : undefined;
  }

  #key({ key, alt, ctrl, meta, shift }: KeyInput): boolean {
    const tree = this.#tree;
    if (alt || ctrl || meta || tree.list.size === 0) return false;
    if (tree.list.selection === 'none' && (key === 'ArrowUp' || key === 'ArrowDown'))
      return this.#step(key === 'ArrowUp' ? -1 : 1);
    // With Shift, Left and Right scroll sideways, as they do in any list.
    if (key !== '*' && (shift || (key !== 'ArrowLeft' && key !== 'ArrowRight'))) return false;
    const row = tree.list.currentRow;
    if (row === undefined) {
      this.#moveTo(tree.list.topRow ?? 0);
      return true;
    }
    const { open, parentRow } = tree.item(row);
    if (key === '*') this.#openSiblings(row);
    else if (open === (key === 'ArrowLeft')) this.toggle(row);
    else if (!open && parentRow >= 0) this.#moveTo(parentRow);
    else if (open && row + 1 < tree.list.size && tree.item(row + 1).parentRow === row) this.#moveTo(row + 1);
    return true;
  }

  /** In a tree that selects nothing, Up and Down scroll until Left or Right has made a row the current one. */
  #step(step: 1 | -1): boolean {
    const { selection, window } = this.#tree.model();
    const { current } = selection;
    if (current === undefined) return false;
    const next = window.slotOf(current) ? window.shown(current + step, step) : window.slots[0];
    if (next) this.#moveTo(next.row);
    return next !== undefined;
  }

  #moveTo(row: number): void {
    const tree = this.#tree;
    const { selection } = tree.model();
    const changed = selection.mode !== 'none' && selection.moveTo(row, { extend: false, toggle: false });
    selection.current = row;
    tree.bringIntoView(row);
    tree.user.selected(changed);
  }

  #openSiblings(row: number): void {
    const tree = this.#tree;
    const { path, parent } = tree.item(row);
    const above = path.slice(0, -1);
    const first = Math.max(0, Math.min(path.at(-1)! - MAX_OPENED / 2, parent.size - MAX_OPENED));
    for (let index = first; index < Math.min(parent.size, first + MAX_OPENED); index++) {
      const sibling = tree.list.rowOf([...above, index]);
      if (sibling !== undefined && !tree.item(sibling).open) this.toggle(sibling);
    }
    if (tree.list.currentRow !== undefined) tree.list.scrollToRow(tree.list.currentRow);
  }
}
