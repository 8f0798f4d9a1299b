import { LruCache } from '../../engine/lru-cache.js';
import type { Direction, Font, GraphemeBox, TextMeasurer } from '../../engine/painter.js';
import { detached, paragraphAt, type TextRange } from './boundaries.js';
import { layoutTabbed, nextTabStop, type Stretch } from './tab-stops.js';
import type { Caret, TextModel } from './text-model.js';

export interface RowSettings {
  readonly measurer: TextMeasurer;
  readonly font: Font;
  /** Undefined for no wrapping. */
  readonly wrapWidth: number | undefined;
  readonly password: boolean;
  /** The app's. */
  readonly direction: Direction;
}

/** One line on the screen: a paragraph, or a part of a wrapped one. */
export interface Row extends TextRange {
  readonly paragraph: TextRange;
}

/** Text that is laid out and drawn in one go. Its boxes count from its own start, in the widget's sense of x. */
export interface Run {
  readonly shown: string;
  readonly direction: Direction;
  readonly width: number;
  readonly boxes: readonly RunBox[];
  readonly stretches: readonly Stretch[];
}

/** A grapheme, with the x of its two ends. */
export interface RunBox extends TextRange {
  readonly startX: number;
  readonly endX: number;
  /** Whether reading it goes the way that x grows. */
  readonly forward: boolean;
}

export interface Piece extends TextRange, Run {
  readonly index: number;
}

/** A long paragraph is laid out in pieces of this many units; the last has up to twice as many. */
const PIECE = { wrapped: 3500, unwrapped: 1000 } as const;
const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** Cuts a text into rows, and rows into pieces, on demand. It remembers by content, so edits invalidate nothing. */
export class TextRows {
  readonly settings: RowSettings;
  readonly #model: TextModel;
  readonly #runs = new LruCache<string, Run>(60_000, (_, key) => key.length + 8);
  readonly #wraps = new LruCache<string, readonly number[]>(200_000, (_, key) => key.length + 8);
  #known: { readonly text: string; readonly paragraph: TextRange } | undefined;

  constructor(model: TextModel, settings: RowSettings) {
    this.#model = model;
    this.settings = settings;
  }

  at({ offset, upstream }: Caret): Row {
    const paragraph = this.#paragraphAt(offset);
    if (this.settings.wrapWidth === undefined) return { ...paragraph, paragraph };
    const unit = upstream && offset > paragraph.start ? offset - 1 : offset;
    const { start, end } = this.#pieceRange(paragraph, this.#pieceIndex(paragraph, unit));
    const starts = this.#wrap(start, end, paragraph);
    const line = starts.findLastIndex((at) => start + at <= unit);
    return { start: start + starts[line]!, end: start + (starts[line + 1] ?? end - start), paragraph };
  }

  /** The row below, or above if `step` is -1. */
  beside({ start, end, paragraph }: Row, step: number): Row | undefined {
    const offset = step > 0 ? end + Number(end === paragraph.end) : start - Number(start === paragraph.start);
    if (offset < 0 || offset > this.#model.text.length) return undefined;
    return this.at({ offset, upstream: step < 0 });
  }

  piece(row: Row, index: number): Piece | undefined {
    const wrapped = this.settings.wrapWidth !== undefined;
    if (index < 0 || index >= (wrapped ? 1 : this.#pieceCount(row))) return undefined;
    const { start, end } = wrapped ? row : this.#pieceRange(row, index);
    return { ...this.#run(start, end, row.paragraph), start, end, index };
  }

  pieceAt(row: Row, { offset, upstream }: Caret): Piece {
    const wrapped = this.settings.wrapWidth !== undefined;
    return this.piece(
      row,
      wrapped ? 0 : this.#pieceIndex(row, Math.max(row.start, offset - Number(upstream))),
    )!;
  }

  /** That of the paragraph's first letter, or else the app's. */
  directionOf({ start, end }: TextRange): Direction {
    const { measurer, font, password, direction } = this.settings;
    const letter = /[\p{L}\u200e\u200f]/u.exec(
      this.#model.text.slice(start, Math.min(end, start + 200)),
    )?.[0];
    if (password || letter === undefined) return direction;
    return letter < '\u0590' ? 'ltr' : measurer.layoutLine(letter, font).direction;
  }

  #paragraphAt(offset: number): TextRange {
    const { text } = this.#model;
    const known = this.#known?.text === text ? this.#known.paragraph : undefined;
    const paragraph =
      known && known.start <= offset && offset <= known.end ? known : paragraphAt(text, offset);
    this.#known = { text, paragraph };
    return paragraph;
  }

  get #pieceSize(): number {
    return this.settings.wrapWidth === undefined ? PIECE.unwrapped : PIECE.wrapped;
  }

  #pieceCount({ start, end }: TextRange): number {
    return Math.max(1, Math.floor((end - start) / this.#pieceSize));
  }

  #pieceIndex(paragraph: TextRange, unit: number): number {
    const last = this.#pieceCount(paragraph) - 1;
    const index = Math.min(last, Math.floor((unit - paragraph.start) / this.#pieceSize));
    return index < last && unit >= this.#pieceStart(paragraph, index + 1) ? index + 1 : index;
  }

  #pieceRange(paragraph: TextRange, index: number): TextRange {
    return { start: this.#pieceStart(paragraph, index), end: this.#pieceStart(paragraph, index + 1) };
  }

  /** After a space if one is near, so that no word is shaped in halves. */
  #pieceStart(paragraph: TextRange, index: number): number {
    if (index === 0) return paragraph.start;
    if (index >= this.#pieceCount(paragraph)) return paragraph.end;
    const { text, boundaries } = this.#model;
    const limit = paragraph.start + index * this.#pieceSize;
    const space = this.settings.password ? -1 : text.slice(limit - 40, limit).lastIndexOf(' ');
    return boundaries.grapheme(text, space < 0 ? limit : limit - 39 + space).start;
  }

  #run(start: number, end: number, paragraph: TextRange): Run {
    const direction = this.directionOf(paragraph);
    const text = this.#model.text.slice(start, end);
    const known = this.#runs.get(direction + text);
    if (known) return known;
    const { measurer, font, password } = this.settings;
    const hidden = password ? this.#model.boundaries.graphemes(text) : undefined;
    const shown = hidden ? '•'.repeat(hidden.length) : detached(text);
    const { width, graphemes, stretches: fromLeft } = layoutTabbed(shown, measurer, font, direction);
    // The only place that knows that a right-to-left app counts x from the right.
    const x = (left: number): number => (this.settings.direction === 'rtl' ? width - left : left);
    const boxes = graphemes.map((box, index) => ({ ...this.#toWidget(box, x), ...hidden?.[index] }));
    const stretches = fromLeft.map((each) => ({ ...each, x: Math.min(x(each.x), x(each.x + each.width)) }));
    const run = { shown, direction, width, boxes, stretches };
    this.#runs.set(detached(direction + text), run);
    return run;
  }

  #toWidget({ start, end, left, right, direction }: GraphemeBox, x: (fromLeft: number) => number): RunBox {
    const [startX, endX] = direction === 'ltr' ? [x(left), x(right)] : [x(right), x(left)];
    return { start, end, startX, endX, forward: direction === this.settings.direction };
  }

  /** Where the rows of a piece start, counting from its own start. Spaces hang over the edge. */
  #wrap(from: number, to: number, paragraph: TextRange): readonly number[] {
    const text = this.#model.text.slice(from, to);
    const known = this.#wraps.get(text);
    if (known) return known;
    const { boxes } = this.#run(from, to, paragraph);
    const { wrapWidth = Infinity, password, measurer, font } = this.settings;
    const starts = [0];
    const widthBefore = new Map<number, number>();
    let [total, chance] = [0, 0];
    for (const { start, end, startX, endX } of boxes) {
      widthBefore.set(start, total);
      const grapheme = password ? '' : text.slice(start, end);
      // Stops count from the start of the row. A later break comes after the tab, so that start is final.
      const origin = grapheme === '\t' ? widthBefore.get(starts.at(-1)!)! : undefined;
      if (origin === undefined) total += Math.abs(endX - startX);
      else total = origin + nextTabStop(total - origin, measurer, font);
      const space = /^[ \t\u3000\u200b]/.test(grapheme);
      while (!space && start > starts.at(-1)! && total - widthBefore.get(starts.at(-1)!)! > wrapWidth) {
        if (!password && UNSPACED.test(text.slice(start - 1, end))) {
          const word = this.#model.boundaries.word(text, /\p{P}/u.test(grapheme) ? start - 1 : start).start;
          if (widthBefore.has(word)) chance = Math.max(chance, word);
        }
        starts.push(chance > starts.at(-1)! ? chance : start);
      }
      if (space || grapheme === '-') chance = end;
    }
    this.#wraps.set(detached(text), starts);
    return starts;
  }
}
