import { clamp, type Rect } from '../../engine/base/geometry.js';
import { TEXT_CONTEXT, type TextInputState } from '../../engine/events/text-input.js';
import { wholeCharacter } from './boundaries.js';
import type { RowFace } from './text-face.js';
import type { Caret, TextModel } from './text-model.js';
import type { TextView } from './text-view.js';

/** As much of the text as an input method is shown. No cut splits a surrogate pair. */
export function textAround({
  text,
  selection,
}: TextModel): Pick<TextInputState, 'before' | 'selected' | 'after'> {
  const { start, end } = selection;
  const whole = (cut: number): number => wholeCharacter(text, cut);
  return {
    before: text.slice(whole(Math.max(0, start - TEXT_CONTEXT + 1)), start),
    selected: text.slice(start, whole(Math.min(end, start + TEXT_CONTEXT))),
    after: text.slice(end, whole(end + TEXT_CONTEXT)),
  };
}

/** Where an input method's window belongs: at the caret, or at the edge that it has scrolled past. */
export function caretInSight(view: TextView, caret: Caret, shown: readonly RowFace[]): Rect {
  const { inner, rowHeight } = view.frame;
  const row = shown.findLast((each) => each.start <= caret.offset);
  const at = view.pointOf(caret) ?? { x: inner.x, y: row?.band.y ?? inner.y };
  return {
    x: clamp(at.x, inner.x, inner.x + inner.width),
    y: clamp(at.y, inner.y, Math.max(inner.y, inner.y + inner.height - rowHeight)),
    width: 1,
    height: rowHeight,
  };
}

/** The rows in sight from one end of the selection to the other. */
export function selectedRows(view: TextView, { selection }: TextModel, shown: readonly RowFace[]): Rect {
  const first = caretInSight(view, { offset: selection.start, upstream: false }, shown);
  const last = caretInSight(view, { offset: selection.end, upstream: true }, shown);
  const y = Math.min(first.y, last.y);
  return { ...view.frame.inner, y, height: Math.max(first.y, last.y) + last.height - y };
}
