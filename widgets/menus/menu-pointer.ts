import type { Disposer } from '../../engine/base/clock.js';
import type { PointerInput } from '../../engine/events/input.js';
import { containsPoint, type Point } from '../../engine/base/geometry.js';
import { strayed } from '../../engine/routing/deliver.js';
import { VIEW } from '../lists/core/item-list.js';
import type { MenuPanel } from './menu-panel.js';
import type { OpenMenu } from './open-menu.js';
import { headsFor } from './placement.js';

/** How long a pointer on its way to a submenu may rest on another item before that one takes over. */
const AIM_MS = 300;
/** A press this soon after the pointer swept onto a title means to open it, not to close it. */
const SWEEP_MS = 400;
/** A drag past the end of a menu that is too tall scrolls it by `SCROLL_STEP` pixels this often. */
const SCROLL_MS = 16;
const SCROLL_STEP = 8;

/** What a mouse, a pen or a finger does in an open menu. Positions are relative to the canvas. */
export class MenuPointer {
  readonly #open: OpenMenu;
  /** The press that is held. It is `armed` once its release can pick. */
  #press:
    { readonly at: PointerInput; armed: boolean; entered?: true; readonly beganInside: boolean } | undefined;
  #last: Point | undefined;
  #sweptAt = -Infinity;
  #wasInside = false;
  #stopTimer: Disposer | undefined;

  constructor(open: OpenMenu) {
    this.#open = open;
  }

  /** Takes over the press that opened the menu, if there is one. */
  adoptPress(at: PointerInput | undefined): void {
    this.#press = at && { at, armed: false, beganInside: false };
  }

  /** The items have moved, so the next move counts even if it is to the same place. */
  forgetPlace(): void {
    this.#last = undefined;
  }

  handle(event: PointerInput): void {
    // Of two pointers, the menu follows the one that went down last.
    if (event.type !== 'pointerdown' && this.#press && event.pointerId !== this.#press.at.pointerId) return;
    this.#stopTimer?.();
    if (event.type === 'pointerdown') this.#down(event);
    else if (event.type === 'pointermove') this.#move(event);
    else if (event.type === 'pointerup') this.#up(event);
    else this.#press = undefined;
  }

  #panelAt(point: Point): MenuPanel | undefined {
    return this.#open.panels.findLast((panel) => panel.contains(point));
  }

  #down(event: PointerInput): void {
    const open = this.#open;
    const panel = this.#panelAt(event);
    const title = open.titles?.at(event);
    this.#press = { at: event, armed: panel !== undefined, beganInside: panel !== undefined };
    if (panel) {
      // A finger may yet mean to scroll, so it opens a submenu only when it lifts.
      this.#point(event, event.pointerType !== 'touch');
    } else if (
      title &&
      (title !== open.title || !title.submenu || open.host.app.now - this.#sweptAt < SWEEP_MS)
    ) {
      this.#sweptAt = -Infinity;
      open.capturePress();
      if (title !== open.title && open.isOpen) open.openTitle(title);
      this.adoptPress(event);
    } else {
      open.close();
    }
  }

  #move(event: PointerInput): void {
    const open = this.#open;
    const [from, press] = [this.#last, this.#press];
    if (from?.x === event.x && from.y === event.y) return;
    this.#last = event;
    if (press) press.armed ||= strayed(press.at, event);
    if (press && (!press.armed || (press.beganInside && event.pointerType === 'touch'))) return;
    const panel = this.#panelAt(event);
    const title = panel ? undefined : open.titles?.at(event);
    const submenu = panel && open.panels[open.panels.indexOf(panel) + 1];
    if (title && title !== open.title) {
      if (!press) this.#sweptAt = open.host.app.now;
      open.openTitle(title);
    } else if (submenu && from && headsFor(from, event, submenu.bounds)) {
      this.#stopTimer = open['after'](AIM_MS, () => {
        this.#point(event, true);
      });
    } else {
      this.#point(event, true);
      if (press && panel) press.entered = true;
      else if (press?.entered && !title) this.#scrollTowards(event);
    }
  }

  #scrollTowards(point: Point): void {
    const panel = this.#open.panels.at(-1);
    if (!panel?.contains({ x: point.x, y: panel.bounds.y })) return;
    if (!panel.rows[VIEW].scrollBy(0, Math.sign(point.y - panel.bounds.y) * SCROLL_STEP)) return;
    this.#stopTimer = this.#open['after'](SCROLL_MS, () => {
      this.#scrollTowards(point);
    });
  }

  #up(event: PointerInput): void {
    const open = this.#open;
    const press = this.#press;
    this.#press = undefined;
    if (!press) return;
    const panel = this.#panelAt(event);
    const title = panel ? undefined : open.titles?.at(event);
    if (title && !title.submenu) open.close(title);
    if (!press.armed || !open.isOpen) return;
    if (panel) {
      this.#point(event, true);
      const item = panel.rows.current;
      if (item && !item.submenu && open.panels.includes(panel)) open.close(item);
    } else if (!title && !this.#isOnButton(event)) {
      open.close();
    }
  }

  #isOnButton(point: Point): boolean {
    const { widget } = this.#open.host;
    return widget?.['focusable'] === true && containsPoint(widget.toCanvas(), point);
  }

  /** Highlights what is at `point`. Away from all panels, the way to the deepest one stays lit. */
  #point(point: Point, expands: boolean): void {
    const open = this.#open;
    const panel = this.#panelAt(point) ?? open.panels.at(-1);
    if (!panel) return;
    const row = panel.rowAt(point);
    // A pointer that has not been inside leaves alone what the keys or the value highlighted.
    if (!panel.contains(point) && !this.#wasInside) return;
    this.#wasInside = panel.contains(point);
    open.highlight(panel, row !== undefined && panel.rows.at(row).reachable ? row : undefined);
    const below = open.panels[open.panels.indexOf(panel) + 1];
    if (below) open.highlight(below, undefined);
    else if (expands) open.expand(panel);
  }
}
