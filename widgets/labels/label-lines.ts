import type { Size } from '../../engine/geometry.js';
import type { Icon } from '../../engine/icon.js';
import { partsOf, splitMnemonic, type LabelContent } from '../../engine/label-content.js';
import type { Font, TextMeasurer } from '../../engine/painter.js';
import { Picture } from '../../engine/picture.js';

export interface TextRun extends Size {
  readonly text: string;
  readonly font: Font;
  readonly color: string | undefined;
  /** Where in `text` the mnemonic is. */
  readonly mnemonic: number | undefined;
}

export interface ImageRun extends Size {
  readonly image: Icon | Picture;
}

/** A run, and how far from the start of its line it is. */
export type PlacedRun = (TextRun | ImageRun) & { readonly x: number };

export interface LabelLine {
  readonly runs: PlacedRun[];
  width: number;
  height: number;
}

/** Between a picture and what is beside it. */
const IMAGE_GAP = 6;
const MAX_LINES = 1000;
/** A line may break after spaces or a hyphen, and beside a character of a script without spaces. */
const WORDS =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]\p{M}*[、。，．！？」』）]*\s*|[^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}-]+-*\s*|-+\s*|\s+/gu;

/** Sets a label's parts in lines no wider than `room`, as far as they can be broken. */
class LineBreaker {
  readonly lines: LabelLine[] = [];
  readonly #measurer: TextMeasurer;
  readonly #room: number;
  readonly #emptyHeight: number;

  constructor(measurer: TextMeasurer, room: number, font: Font) {
    this.#measurer = measurer;
    this.#room = room;
    this.#emptyHeight = this.#heightOf(font);
    this.#newLine();
  }

  addImage(run: ImageRun): void {
    if (this.#line.runs.length > 0 && this.#start(true) + run.width > this.#room) this.#newLine();
    this.#place(run);
  }

  addText(text: string, font: Font, color: string | undefined, mnemonic: number | undefined): void {
    let offset = 0;
    for (const [index, paragraph] of text.split('\n', MAX_LINES).entries()) {
      if (index > 0) this.#newLine();
      for (let at = 0; at < paragraph.length && this.lines.length <= MAX_LINES;) {
        const fitting = this.#fitting(paragraph.slice(at), font);
        const start = offset + at;
        at += fitting.length;
        const shown = at < paragraph.length ? fitting.trimEnd() : fitting;
        const marked = mnemonic !== undefined && mnemonic >= start && mnemonic < start + shown.length;
        const size = { width: this.#measurer.textWidth(shown, font), height: this.#heightOf(font) };
        if (shown)
          this.#place({ text: shown, font, color, mnemonic: marked ? mnemonic - start : undefined, ...size });
        if (at < paragraph.length) this.#newLine();
      }
      offset += paragraph.length + 1;
    }
  }

  get #line(): LabelLine {
    return this.lines.at(-1)!;
  }

  /** The longest start of `text` that fits on this line. On an empty line, at least one grapheme. */
  #fitting(text: string, font: Font): string {
    if (this.#room === Infinity) return text;
    const room = this.#room - this.#start(false) + 0.5;
    const longest = (pieces: Iterable<string>): string => {
      let taken = '';
      for (const piece of pieces) {
        if (this.#measurer.textWidth((taken + piece).trimEnd(), font) > room) break;
        taken += piece;
      }
      return taken;
    };
    // No line holds more characters than this, so a long text costs only what is set.
    const head = text.slice(0, Math.max(64, 4 * room));
    const words = longest(head.match(WORDS) ?? []);
    if (words || this.#line.runs.length > 0) return words;
    const graphemes = Array.from(new Intl.Segmenter().segment(head), ({ segment }) => segment);
    return longest(graphemes) || graphemes[0]!;
  }

  #start(isImage: boolean): number {
    const { runs, width } = this.#line;
    const last = runs.at(-1);
    return width + (last && (isImage || 'image' in last) ? IMAGE_GAP : 0);
  }

  #place(run: TextRun | ImageRun): void {
    const line = this.#line;
    const x = this.#start('image' in run);
    line.height = line.runs.length > 0 ? Math.max(line.height, run.height) : run.height;
    line.width = x + run.width;
    line.runs.push({ ...run, x });
  }

  #newLine(): void {
    this.lines.push({ runs: [], width: 0, height: this.#emptyHeight });
  }

  #heightOf(font: Font): number {
    return Math.round(this.#measurer.fontMetrics(font).lineHeight);
  }
}

/** Breaks a label into lines at its line breaks and, if `room` is finite, wherever it must to fit. */
export function breakLabel(
  measurer: TextMeasurer,
  content: LabelContent,
  font: Font,
  room: number,
): LabelLine[] {
  const breaker = new LineBreaker(measurer, room, font);
  const unified = (text: string): string => text.replace(/\r\n?/g, '\n');
  for (const part of partsOf(content)) {
    if (typeof part === 'string') {
      const { text, at } = splitMnemonic(unified(part));
      breaker.addText(text, font, undefined, at);
    } else if (part instanceof Picture) {
      breaker.addImage({ image: part, ...part.size });
    } else if ('text' in part) {
      breaker.addText(unified(part.text), { ...font, ...part.font }, part.color, undefined);
    } else {
      const height = part.size ?? 2 * Math.round(font.size * 0.6);
      const width = 'path' in part.icon ? height : (height * part.icon.width) / part.icon.height;
      breaker.addImage({ image: part.icon, width, height });
    }
  }
  return breaker.lines;
}
