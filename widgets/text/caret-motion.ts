import { paragraphAt, type TextRange } from './boundaries.js';
import { caretAcross } from './piece-geometry.js';
import type { Unit } from './text-keys.js';
import type { Caret, TextModel } from './text-model.js';
import type { TextView } from './text-view.js';

/** Works out where keys take the caret. */
export class CaretMotion {
  readonly #model: TextModel;
  readonly #view: TextView;
  /** The x that moves up and down aim for, as long as the caret is where the last of them left it. */
  #goal: { readonly x: number; readonly offset: number; readonly text: string } | undefined;

  constructor(model: TextModel, view: TextView) {
    this.#model = model;
    this.#view = view;
  }

  /** The step through the text that a step along x amounts to in the caret's paragraph. */
  readingStep(step: 1 | -1): 1 | -1 {
    const { rows } = this.#view;
    const along = rows.directionOf(rows.at(this.#model.caret).paragraph) === rows.settings.direction;
    return along === step > 0 ? 1 : -1;
  }

  /** The selection after a key that moves the caret, with Shift if `extend`. */
  moved(unit: Unit, step: 1 | -1, extend: boolean, apple: boolean): { anchor: number; caret: Caret } {
    const { anchor, selection } = this.#model;
    const byGrapheme = unit === 'across' || unit === 'grapheme';
    const reading = unit === 'across' ? this.readingStep(step) : step;
    // Going along x through mixed directions would select a whole run at one press, and then give it back.
    if (extend) return { anchor, caret: this.target(byGrapheme ? 'grapheme' : unit, reading, apple) };
    const caret =
      byGrapheme && selection.start < selection.end
        ? { offset: reading > 0 ? selection.end : selection.start, upstream: reading > 0 }
        : this.target(unit, step, apple);
    return { anchor: caret.offset, caret };
  }

  /** What a key deletes: the selection, or else up to its target, and at least a character, such as a line break. */
  doomed(unit: Unit, step: 1 | -1, apple: boolean): TextRange {
    const { text, selection, boundaries } = this.#model;
    const { start, end } = selection;
    if (start < end) return { start, end };
    if (unit === 'grapheme' && step < 0) return { start: boundaries.backspace(text, start), end };
    let { offset } = this.target(unit, step, apple);
    if (offset === start) ({ offset } = this.target('grapheme', step, apple));
    return { start: Math.min(start, offset), end: Math.max(start, offset) };
  }

  target(unit: Unit, step: 1 | -1, apple: boolean): Caret {
    const { text, caret, boundaries } = this.#model;
    const { rows } = this.#view;
    const to = (offset: number): Caret => ({ offset, upstream: step > 0 });
    const edge = step > 0 ? 'end' : 'start';
    if (unit !== 'row' && unit !== 'page') this.#goal = undefined;
    switch (unit) {
      case 'across':
        return this.#across(caret, step);
      case 'word-across':
        return this.target('word', this.readingStep(step), apple);
      case 'grapheme':
        return to(boundaries.grapheme(text, caret.offset - Number(step < 0))[edge]);
      case 'word':
        // Stopping at words would tell where a password has spaces.
        if (rows.settings.password) return this.target('all', step, apple);
        return to(boundaries.wordEdge(text, caret.offset, step, apple ? 'end' : 'start'));
      case 'row-edge':
        return to(rows.at(caret)[edge]);
      case 'edge-across':
        return this.target('row-edge', this.readingStep(step), apple);
      case 'paragraph-edge':
        return to(paragraphAt(text, caret.offset)[edge]);
      case 'paragraph': {
        if (step < 0) return to(paragraphAt(text, caret.offset - 1).start);
        // Apple's keys stop at the ends of paragraphs, and the others at their starts.
        const { end } = paragraphAt(text, caret.offset + Number(apple));
        return to(Math.min(text.length, end + Number(!apple)));
      }
      case 'all':
        return to(step > 0 ? text.length : 0);
      default:
        return this.#down(step * (unit === 'row' ? 1 : this.pageRows));
    }
  }

  get pageRows(): number {
    const { inner, rowHeight } = this.#view.frame;
    return Math.max(1, Math.floor(inner.height / rowHeight) - 1);
  }

  #across(caret: Caret, step: 1 | -1): Caret {
    const { rows } = this.#view;
    const piece = rows.pieceAt(rows.at(caret), caret);
    const inside = caretAcross(piece, caret, step);
    if (inside) return inside;
    const { text, boundaries } = this.#model;
    if (this.readingStep(step) > 0) {
      if (piece.end === text.length) return caret;
      return { offset: boundaries.grapheme(text, piece.end).end, upstream: true };
    }
    return piece.start === 0
      ? caret
      : { offset: boundaries.grapheme(text, piece.start - 1).start, upstream: false };
  }

  #down(count: number): Caret {
    const view = this.#view;
    const { caret, text } = this.#model;
    const from = view.rows.at(caret);
    if (view.xOf(from, caret) === undefined) view.reveal(caret);
    const kept = this.#goal?.offset === caret.offset && this.#goal.text === text ? this.#goal.x : undefined;
    const x = kept ?? (view.xOf(from, caret) ?? 0) + view.left.x;
    const { row, moved } = view.walk(from, count);
    const end = { offset: count > 0 ? text.length : 0, upstream: count > 0 };
    const target = moved === 0 ? end : view.caretIn(row, x - view.left.x);
    this.#goal = { x, offset: target.offset, text };
    return target;
  }
}
