import { checkString } from '../../engine/check.js';
import type { Font, FontMetrics, TextMeasurer } from '../../engine/painter.js';
import { checkFont } from '../arguments.js';
import type { FontLibrary } from './font-library.js';
import type { ShapedLines } from './shaped-lines.js';
import { SimpleLine } from './simple-line.js';

/** Measures text by the same two paths that draw it. */
export class Measurer implements TextMeasurer {
  readonly #simple = new SimpleLine();

  constructor(
    private readonly fonts: FontLibrary,
    private readonly lines: ShapedLines,
  ) {}

  textWidth(text: string, font: Font): number {
    const { pairs } = this.fonts.choose(checkFont(font)).face;
    const isSimple = this.#simple.fit(pairs, checkString('text', text), Infinity, false);
    return font.size * (isSimple ? this.#simple.width : this.lines.width(text, font));
  }

  fontMetrics(font: Font): FontMetrics {
    const { face } = this.fonts.choose(checkFont(font));
    const ascent = face.ascent * font.size;
    const descent = face.descent * font.size;
    return { ascent, descent, lineHeight: ascent + descent };
  }
}
