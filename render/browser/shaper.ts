import type { Direction } from '../../engine/paint/painter.js';
import { bidiRuns, mirrored } from '../text/bidi.js';
import { Graphemes } from '../text/characters.js';
import type { Face } from '../text/face.js';
import { COMPLEX } from '../text/pair-table.js';
import type { Axes, FontData, Run, Shaped, Shaper, Typeface } from '../text/shaper.js';
import { Scratch } from './scratch.js';
import { BrowserTypeface, loadFontFace } from './typeface.js';

/** The ems that a glyph 0 takes, if nothing replaces it. */
const BOX_WIDTH = 0.75;

/** A grapheme and the face that sets it. `code` is 0 unless it is one character of that face's fast path. */
interface Cluster {
  readonly start: number;
  readonly font: number;
  readonly code: number;
}

/**
 * Orders a line and sets its simple characters. Canvas 2D shows no glyphs, so all else gets glyph 0, and is then drawn
 * whole, a grapheme or a joined word at a time, as the system's text is.
 */
export class BrowserShaper implements Shaper {
  readonly #scratch = new Scratch(1, 1);
  readonly #graphemes = new Graphemes();

  prepare(bytes: Uint8Array, axes?: Axes): Promise<void> {
    return loadFontFace(bytes, axes);
  }

  open(font: FontData): Typeface {
    return new BrowserTypeface(font, this.#scratch);
  }

  shape(text: string, faces: readonly Face[], direction: Direction = 'ltr'): Shaped {
    const starts = new Set([0, ...this.#graphemes.endsOf(text)]);
    const runs: Run[] = [];
    for (const run of bidiRuns(text, direction)) {
      const clusters: Cluster[] = [];
      for (let start = run.start; start < run.end; start++) {
        if (!starts.has(start)) continue;
        const character = run.direction === 'rtl' ? mirrored(text[start]!) : text[start]!;
        const font = starts.has(start + 1) ? faces.findIndex((face) => face.has(character)) : -1;
        const code = character.charCodeAt(0);
        const isSimple = font >= 0 && faces[font]!.pairs.advance(code) !== COMPLEX;
        clusters.push(isSimple ? { start, font, code } : { start, font: 0, code: 0 });
      }
      if (run.direction === 'rtl') clusters.reverse();
      for (let from = 0, to = 1; from < clusters.length; from = to++) {
        while (clusters[to]?.font === clusters[from]!.font) to++;
        runs.push(setRun(clusters.slice(from, to), faces, widthOf(runs), run.direction));
      }
    }
    return { runs, width: widthOf(runs), direction };
  }

  dispose(): void {
    // The canvas goes with the garbage, and the typefaces are their opener's to dispose.
  }
}

function widthOf(runs: readonly Run[]): number {
  return runs.at(-1)?.edges.at(-1) ?? 0;
}

function setRun(
  clusters: readonly Cluster[],
  faces: readonly Face[],
  left: number,
  direction: Direction,
): Run {
  const { font } = clusters[0]!;
  const { pairs } = faces[font]!;
  const edges = [left];
  clusters.forEach(({ code }, at) => {
    const next = clusters[at + 1]?.code;
    const step = code && next ? pairs.step(code, next) : COMPLEX;
    edges.push(edges[at]! + (step !== COMPLEX ? step : code ? pairs.advance(code) : BOX_WIDTH));
  });
  return {
    font,
    glyphs: Uint16Array.from(clusters, ({ code }) => code && pairs.glyph(code)),
    positions: Float32Array.from(edges.flatMap((edge) => [edge, 0])),
    clusters: Uint32Array.from(clusters, ({ start }) => start),
    edges: Float32Array.from(edges),
    direction,
  };
}
