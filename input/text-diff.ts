import type { TextEdit } from '../engine/events/text-input.js';

/** What an editable element holds. */
export interface FieldSnapshot {
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

/** Whether `index` lies between the two halves of a character. */
export function splitsPair(text: string, index: number): boolean {
  return index > 0 && text.codePointAt(index - 1)! > 0xffff;
}

/**
 * The edit that made `after` of `before`. It covers the old selection, the new caret and, while an input method is
 * at work, all of `composition`, so that repeated letters cannot make it land in the wrong place.
 */
export function editBetween(
  before: FieldSnapshot,
  after: FieldSnapshot,
  composition: string | undefined,
): TextEdit {
  const [old, now] = [before.value, after.value];
  const found = composition ? now.lastIndexOf(composition, Math.max(0, after.end - 1)) : -1;
  const [from, to] =
    found >= 0 && found + composition!.length >= after.end
      ? [found, found + composition!.length]
      : [after.end, after.end];
  let head = 0;
  while (head < Math.min(before.start, from) && old[head] === now[head]) head++;
  let tail = 0;
  while (tail < Math.min(old.length - before.end, now.length - to) && old.at(-1 - tail) === now.at(-1 - tail))
    tail++;
  if (splitsPair(old, head) || splitsPair(now, head)) head--;
  if (tail > 0 && splitsPair(now, now.length - tail)) tail--;
  return {
    type: 'textinput',
    text: now.slice(head, now.length - tail),
    replaceBefore: before.start - head,
    replaceAfter: old.length - tail - before.end,
    caret: after.end - head,
    composing: composition !== undefined,
  };
}
