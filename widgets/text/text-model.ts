import { Boundaries, detached, type TextRange } from './boundaries.js';

/** A place for the caret. Where a line wraps or changes direction, one offset has two. */
export interface Caret {
  readonly offset: number;
  /** Whether it clings to the grapheme before it. */
  readonly upstream: boolean;
}

/** Edits of one kind that follow each other are undone together, except those that stand `'alone'`. */
export type EditKind = 'typing' | 'deleting' | 'composing' | 'alone';

interface Step {
  readonly at: number;
  readonly removed: string;
  readonly inserted: string;
  /** The selection before it. */
  readonly anchor: number;
  readonly caret: number;
}

const MAX_STEPS = 200;
const MAX_UNITS = 4_000_000;

/** A text, its selection and the history of its edits. */
export class TextModel {
  readonly boundaries = new Boundaries();
  text = '';
  anchor = 0;
  caret: Caret = { offset: 0, upstream: false };
  /** What an input method is still working on. */
  composition: TextRange | undefined;
  #done: Step[] = [];
  #undone: Step[] = [];
  #open: EditKind = 'alone';

  get selection(): TextRange {
    const { offset } = this.caret;
    return { start: Math.min(this.anchor, offset), end: Math.max(this.anchor, offset) };
  }

  get canUndo(): boolean {
    return this.#done.length > 0;
  }

  /** Starts afresh, with no history. */
  reset(text: string): void {
    this.text = text;
    this.#done = [];
    this.#undone = [];
    this.composition = undefined;
    this.select(text.length, { offset: text.length, upstream: true });
  }

  select(anchor: number, caret: Caret): void {
    this.anchor = anchor;
    this.caret = caret;
    if (!this.composition) this.closeStep();
  }

  closeStep(): void {
    this.#open = 'alone';
  }

  /** Leaves the caret `caret` units into `inserted`. */
  replace(
    { start, end }: TextRange,
    inserted: string,
    kind: EditKind,
    caret: number = inserted.length,
  ): void {
    const old = this.text;
    this.text = old.slice(0, start) + inserted + old.slice(end);
    const open = kind !== 'alone' && kind === this.#open ? this.#done.pop() : undefined;
    const step = open ?? {
      at: start,
      removed: '',
      inserted: '',
      anchor: this.anchor,
      caret: this.caret.offset,
    };
    const stepEnd = step.at + step.inserted.length;
    const [from, to] = [Math.min(start, step.at), Math.max(end, stepEnd)];
    const merged = {
      ...step,
      at: from,
      removed: detached(old.slice(from, step.at) + step.removed + old.slice(stepEnd, to)),
      inserted: detached(this.text.slice(from, to + this.text.length - old.length)),
    };
    const changes = merged.removed !== merged.inserted;
    if (changes) this.#remember(merged);
    this.#open = changes ? kind : 'alone';
    this.anchor = start + caret;
    this.caret = { offset: this.anchor, upstream: true };
  }

  /** Takes back the composition's edits, and leaves nothing to redo. */
  dropComposition(): void {
    if (this.#open === 'composing' && this.undo()) this.#undone.pop();
  }

  undo(): boolean {
    const step = this.#done.pop();
    if (!step) return false;
    this.#undone.push(step);
    this.#swap(step.at, step.inserted, step.removed);
    this.select(step.anchor, { offset: step.caret, upstream: true });
    return true;
  }

  redo(): boolean {
    const step = this.#undone.pop();
    if (!step) return false;
    this.#done.push(step);
    this.#swap(step.at, step.removed, step.inserted);
    const offset = step.at + step.inserted.length;
    this.select(offset, { offset, upstream: true });
    return true;
  }

  #swap(at: number, present: string, wanted: string): void {
    this.text = this.text.slice(0, at) + wanted + this.text.slice(at + present.length);
    this.composition = undefined;
  }

  /** The newest step is kept whatever its size. */
  #remember(step: Step): void {
    const done = this.#done;
    const size = ({ removed, inserted }: Step): number => removed.length + inserted.length;
    done.push(step);
    this.#undone = [];
    let units = done.reduce((sum, each) => sum + size(each), 0);
    while (done.length > MAX_STEPS || (units > MAX_UNITS && done.length > 1)) units -= size(done.shift()!);
  }
}
