import type { KeyInput, Point } from 'damask-ui';
import { placesFreely } from '../../design/catalogue.js';
import { goTo, moveBefore, place } from '../edits/arrange.js';
import { boxInScope, parentOf, siblingsOf, type EditState, type Geometry } from '../edits/state.js';
import type { Session } from '../session.js';
import { GRID } from './snapping.js';

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

function nudge(state: EditState, geometry: Geometry, { x, y }: Point, resizes: boolean): EditState {
  if (!resizes && !placesFreely(parentOf(state)))
    return moveBefore(
      state,
      x + y < 0 ? Math.max(0, Math.min(...state.selection) - 1) : Math.max(...state.selection) + 2,
    );
  return place(state, (own, index) => {
    if (!resizes) return { ...own, x: Math.max(0, own.x + x), y: Math.max(0, own.y + y) };
    const box = boxInScope(state, geometry, index);
    return { ...own, width: Math.max(1, box.width + x), height: Math.max(1, box.height + y) };
  });
}

/** The keys that work only in the workspace. Returns whether it took this one. */
export function workspaceKey(
  { key, shift, alt, ctrl, meta }: KeyInput,
  session: Session,
  geometry: Geometry,
): boolean {
  const { state } = session;
  const { selection, scope } = state;
  const [arrow, count] = [ARROWS[key], siblingsOf(state).length];
  if (ctrl || meta) return false;
  if (arrow && selection.length > 0) {
    const [step, label] = [shift ? GRID : 1, alt ? 'Resize' : 'Move'];
    session.edit(label, () => nudge(state, geometry, { x: arrow.x * step, y: arrow.y * step }, alt), label);
  } else if ((key === 'PageDown' || key === 'PageUp') && count > 0) {
    const next =
      ((selection.at(-1) ?? (key === 'PageDown' ? -1 : 0)) + (key === 'PageDown' ? 1 : count - 1)) % count;
    session.select({ selection: [...(shift ? selection.filter((index) => index !== next) : []), next] });
  } else if (key === 'Escape' && selection.length + scope.length > 0) {
    session.select(scope.length > 0 ? goTo(state, scope) : { selection: [] });
  } else {
    return false;
  }
  return true;
}
