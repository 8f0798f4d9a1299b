import { dropTarget, Viewport, type Point } from 'damask-ui';
import { placesFreely } from '../../design/catalogue.js';
import { add } from '../edits/arrange.js';
import { Namer } from '../edits/naming.js';
import { parentOf } from '../edits/state.js';
import type { Session } from '../session.js';
import { Board } from './board.js';
import { gapAt } from './gestures.js';
import { Glass } from './glass.js';
import { snap } from './snapping.js';

/** What a drag from the palette carries: the type of a widget. */
export const WIDGET_TYPE = 'application/x-damask-widget';

/** The board and its glass, scrolled. */
export class Workspace extends Viewport {
  readonly board: Board;
  readonly glass: Glass;
  readonly #session: Session;

  constructor(session: Session) {
    super({ style: { box: 'none' } });
    this.#session = session;
    this.child = this.board = new Board();
    this.glass = new Glass(session, this.board);
    this.board.add(this.glass);
    dropTarget(this.glass, {
      types: [WIDGET_TYPE],
      highlight: false,
      accepts: ({ source }) => source !== undefined,
      onDrop: (drop) => {
        this.addWidget(drop.data[WIDGET_TYPE]!, drop);
        this.app?.focus(this.glass);
      },
    });
    session.watch((source) => {
      this.glass.refresh();
      if (source !== undefined) this.#revealSelection();
    });
  }

  /** At `point` of the board, or else where there is room. */
  addWidget(type: string, point?: Point): void {
    const { board } = this;
    const { looks, snaps } = this.#session;
    this.#session.edit(`Add ${type}`, (state) => {
      const node = new Namer(state.design).create(type, looks);
      if (!point) return add(state, board, node);
      const origin = board.boxOf(state.scope);
      const [x = 0, y = 0] = [point.x - origin.x, point.y - origin.y].map((at) =>
        Math.max(0, snaps ? snap([0], at, []).by : Math.round(at)),
      );
      return add(
        state,
        board,
        node,
        { x, y },
        placesFreely(parentOf(state)) ? undefined : gapAt(state, board, point).index,
      );
    });
    if (!point) this.#revealSelection();
  }

  #revealSelection(): void {
    const { scope, selection } = this.#session.state;
    if (selection.length > 0) this.reveal(this.board.widgetAt([...scope, selection.at(-1)!]));
  }
}
