import { LruCache } from '../../engine/lru-cache.js';
import type { Font } from '../../engine/painter.js';
import { directionOf, ELLIPSIS, Graphemes, printable } from './characters.js';
import type { Face } from './face.js';
import type { FontLibrary } from './font-library.js';
import type { Shaped } from './shaper.js';

/** A line as the shaper set it, with the faces that its runs refer to. */
export interface ShapedLine extends Shaped {
  readonly faces: readonly Face[];
  readonly isRightToLeft: boolean;
}

/** The most UTF-16 units that are shaped at once, and so the most that one line can show. */
const MAX_LENGTH = 8192;
/** With this, text that takes no room cannot make a narrow cell expensive. */
const MAX_UNITS_PER_EM = 32;
const FIRST_TRY = 128;
const CACHE_BYTES = 4 << 20;

/** Shapes, shortens and remembers the lines that the fast path cannot set. Widths are in ems. */
export class ShapedLines {
  readonly #lines = new LruCache<string, ShapedLine>(CACHE_BYTES, (line, key) =>
    line.runs.reduce((bytes, run) => bytes + 640 + 14 * run.glyphs.length, 256 + 2 * key.length),
  );
  readonly #graphemes = new Graphemes();

  constructor(private readonly fonts: FontLibrary) {}

  /** O(length of the text). */
  width(text: string, font: Font): number {
    let width = 0;
    for (let rest = text; rest.length > 0;) {
      const piece = this.#prefix(rest, MAX_LENGTH);
      width += this.#shape(piece, font).width;
      rest = rest.slice(piece.length);
    }
    return width;
  }

  /**
   * The line, if it fits in `room`. If not, as many whole graphemes as fit with an ellipsis after them, or
   * without `ellipsis`, enough of them to overflow. The cost follows `room`, not the length of the text.
   */
  fit(text: string, font: Font, room: number, ellipsis: boolean): ShapedLine {
    const limit = Math.min(MAX_LENGTH, FIRST_TRY + Math.ceil(room * MAX_UNITS_PER_EM));
    for (let length = FIRST_TRY; ; length *= 4) {
      const start = this.#prefix(text, Math.min(length, limit));
      const line = this.#shape(start, font);
      const fits = line.width <= room;
      if (fits && start.length === text.length) return line;
      if (fits && length < limit) continue;
      if (!ellipsis) return line;
      return this.#remember(`${room}`, start, font, () => this.#shorten(start, line, font, room));
    }
  }

  clear(): void {
    this.#lines.clear();
  }

  /** Guesses the cut from the widths in `line`, then backs off, since a cut can change how letters join. */
  #shorten(text: string, line: ShapedLine, font: Font, room: number): ShapedLine {
    const widths = new Float64Array(text.length);
    for (const { clusters, positions } of line.runs) {
      clusters.forEach((index, at) => (widths[index]! += positions[2 * at + 2]! - positions[2 * at]!));
    }
    let end = 0;
    let left = room - this.#shape(ELLIPSIS, font).width;
    while (end < text.length && widths[end]! <= left) left -= widths[end++]!;

    for (let backOff = 1; ; backOff *= 2) {
      const kept = text.slice(0, this.#graphemes.startOf(text, end)).trimEnd();
      const shortened = this.#shape(kept + ELLIPSIS, font);
      if (shortened.width <= room || kept === '') return shortened;
      end = Math.max(0, kept.length - backOff);
    }
  }

  /** At most `length` units, ending between graphemes unless a single grapheme is longer than that. */
  #prefix(text: string, length: number): string {
    return text.length <= length ? text : text.slice(0, this.#graphemes.startOf(text, length) || length);
  }

  #shape(text: string, font: Font): ShapedLine {
    return this.#remember('whole', text, font, () => {
      const shown = printable(text);
      const faces = this.fonts.facesFor(shown, font);
      const direction = directionOf(shown);
      return {
        ...this.fonts.shaper.shape(shown, faces, direction),
        faces,
        isRightToLeft: direction === 'RTL',
      };
    });
  }

  #remember(variant: string, text: string, font: Font, make: () => ShapedLine): ShapedLine {
    const { alias } = this.fonts.choose(font).face;
    // Unlike `+`, joining copies, so the key of a slice does not keep the whole of a long string alive.
    const key = [this.fonts.version, alias, font.weight, font.italic, variant, text].join(' ');
    let line = this.#lines.get(key);
    if (!line) this.#lines.set(key, (line = make()));
    return line;
  }
}
