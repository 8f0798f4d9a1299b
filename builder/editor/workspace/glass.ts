import {
  containsPoint,
  Control,
  insetRect,
  intersects,
  type Description,
  type Painter,
  type Point,
  type PointerInput,
  type Rect,
  type WidgetEvent,
} from 'damask-ui';
import { kindOf, placesFreely } from '../../design/catalogue.js';
import type { DesignNode } from '../../design/model.js';
import { canNarrow, goTo, narrow } from '../edits/arrange.js';
import { parentOf, siblingsOf, type EditState } from '../edits/state.js';
import type { Session } from '../session.js';
import type { Board } from './board.js';
import { rubberBand, shuffle, transform, type Gesture, type Grip, type Outcome } from './gestures.js';
import { workspaceKey } from './keys.js';
import { drawBand, drawScope, drawSelected, handlesOf, MARK_REACH } from './marks.js';

/** A press that moves less than this is a click. */
const SLOP = 4;
const HINT = 'Drag a widget here from the palette, or double-click it there.';

/** What has no pixels of its own gets an outline. */
const isUnseen = (node: DesignNode): boolean =>
  ['Glue', 'SkiaView'].includes(node.type) ||
  (kindOf(node).holds !== undefined && !kindOf(node).isWindow && !node.children);

/** Lies over the live widgets: it takes the pointer and the keys, and draws the selection. */
export class Glass extends Control<{ examine: object }> {
  protected override dragsByTouch = true;
  readonly #session: Session;
  readonly #board: Board;
  #drag: { from: Point; gesture: Gesture; click?: EditState; outcome?: Outcome } | undefined;

  constructor(session: Session, board: Board) {
    super({ label: 'Workspace' });
    this.#session = session;
    this.#board = board;
  }

  /** Shows the session's state, and ends any drag. */
  refresh(): void {
    this.#drag = undefined;
    this.#board.show(this.#session.state);
    this.damage();
  }

  /** What is on the board: the session's state, or what a drag has made of it so far. */
  get #state(): EditState {
    const { outcome } = this.#drag ?? {};
    return outcome && (outcome.isLive ?? outcome.band) ? outcome.state : this.#session.state;
  }

  protected override layout(): void {
    this.damage();
  }

  protected override draw(painter: Painter): void {
    const { look, area } = this;
    const state = this.#state;
    const { design, scope, selection } = state;
    if (design.widgets.length === 0)
      painter.text(HINT, area, { align: 'center', font: look.font, color: look.mutedColor });
    if (scope.length > 0) drawScope(painter, area, this.#board.boxOf(scope), look);
    for (const [index, node] of siblingsOf(state).entries())
      if (isUnseen(node)) painter.strokeRect(this.#boxOf(index), look.disabledColor);
    const [reach, hasHandles] = [insetRect(painter.clipBounds, -MARK_REACH), placesFreely(parentOf(state))];
    for (const [order, index] of selection.entries()) {
      const box = this.#boxOf(index);
      if (intersects(box, reach))
        drawSelected(painter, box, look, hasHandles, selection.length > 1 ? order + 1 : undefined);
    }
    const { band, guides = [], outlines = [] } = this.#drag?.outcome ?? {};
    for (const guide of guides) painter.fillRect(guide, look.errorColor);
    for (const box of outlines) if (intersects(box, reach)) drawBand(painter, box, look);
    if (band) drawBand(painter, band, look);
  }

  protected override describe(): Description {
    const state = this.#state;
    const selected = new Set(state.selection);
    const parts = siblingsOf(state).map((node, index) => ({
      role: 'option',
      name: node.name ?? node.type,
      bounds: this.#boxOf(index),
      selected: selected.has(index),
    }));
    return { role: 'listbox', multiselectable: true, parts };
  }

  protected override handle(event: WidgetEvent): boolean {
    switch (event.type) {
      case 'pointerdown':
        if (event.button === 'left') this.#press(event);
        return event.button === 'left';
      case 'pointermove':
        this.#move(event);
        return true;
      case 'pointerup':
        this.#release();
        return true;
      case 'pointercancel':
        this.refresh();
        return true;
      case 'keydown':
        if (this.#drag && event.key === 'Escape') this.refresh();
        else if (!this.#drag && event.key === 'Enter' && !event.shift) this.#enter();
        else if (!this.#drag) return workspaceKey(event, this.#session, this.#board);
        return true;
      default:
        return false;
    }
  }

  #boxOf(index: number): Rect {
    return this.#board.boxOf([...this.#session.state.scope, index]);
  }

  #childAt(point: Point): number | undefined {
    const { state } = this.#session;
    const index = siblingsOf(state).findLastIndex(
      (_, child) =>
        this.#board.isShown([...state.scope, child]) &&
        containsPoint(insetRect(this.#boxOf(child), -2), point),
    );
    return index < 0 ? undefined : index;
  }

  #handleAt(point: Point): { index: number; grip: Grip } | undefined {
    const { state } = this.#session;
    if (!placesFreely(parentOf(state))) return undefined;
    return state.selection
      .flatMap((index) => handlesOf(this.#boxOf(index)).map((handle) => ({ index, ...handle })))
      .find(({ rect }) => containsPoint(insetRect(rect, -1), point));
  }

  /** Narrows into the selected composition, or examines a widget that is none. */
  #enter(point?: Point): void {
    const session = this.#session;
    if (canNarrow(session.state)) {
      session.select(narrow(session.state));
      const index = point ? this.#childAt(point) : siblingsOf(session.state)[0] && 0;
      if (index !== undefined) session.select({ selection: [index] });
    } else if (session.state.selection.length > 0) {
      this.emit('examine', {});
    }
  }

  #press(event: PointerInput): void {
    const session = this.#session;
    const { selection, scope } = session.state;
    const extending = event.shift || event.ctrl || event.meta;
    const handle = extending ? undefined : this.#handleAt(event);
    const index = handle?.index ?? this.#childAt(event);
    const wasSelected = index !== undefined && selection.includes(index);
    if (event.count % 2 === 0 && !extending && !handle && (wasSelected || index === undefined)) {
      if (wasSelected) this.#enter(event);
      else if (!containsPoint(this.#board.boxOf(scope), event)) session.select(goTo(session.state, scope));
      return;
    }
    if (!wasSelected)
      session.select({
        selection: [...(extending ? selection : []), ...(index === undefined ? [] : [index])],
      });
    const { state, snaps } = session;
    const press = { state, snaps, board: this.#board, from: event };
    const gesture =
      index === undefined
        ? rubberBand(press)
        : placesFreely(parentOf(state))
          ? transform(press, index, handle?.grip)
          : shuffle(press);
    // A press on what is selected may start a drag of it all, so only a click narrows the selection.
    const click =
      wasSelected && !handle
        ? { ...state, selection: extending ? selection.filter((other) => other !== index) : [index] }
        : undefined;
    this.#drag = { from: event, gesture, click };
  }

  #move(event: PointerInput): void {
    const drag = this.#drag;
    if (!drag) {
      const { grip } = this.#handleAt(event) ?? {};
      this.cursor = grip && `${['n', '', 's'][grip.y + 1]!}${['w', '', 'e'][grip.x + 1]!}-resize`;
    } else if (drag.outcome ?? Math.hypot(event.x - drag.from.x, event.y - drag.from.y) >= SLOP) {
      drag.outcome = drag.gesture.moveTo(event);
      this.#board.show(this.#state);
      this.damage();
    }
  }

  #release(): void {
    const { gesture, outcome, click } = this.#drag ?? {};
    const chosen = outcome?.state ?? click;
    this.refresh();
    if (outcome && gesture?.label !== undefined) this.#session.edit(gesture.label, () => outcome.state);
    else if (chosen) this.#session.select(chosen);
  }
}
