import type { Canvas, Font, Paint } from 'canvaskit-wasm';
import type { Point } from '../../engine/geometry.js';
import { LruCache } from '../../engine/lru-cache.js';
import type { Raster } from '../raster.js';
import { SCRATCH_SIDE } from '../rasterizer.js';
import { type Stamp, toStamp } from '../stamp.js';
import { boundsAround, type Tiles } from '../tiles.js';
import type { Cut } from './face.js';

/** A cut at one size in device pixels. */
export interface Strike {
  readonly id: number;
  readonly cut: Cut;
  readonly size: number;
  /** By glyph id, at each of the four offsets. */
  readonly glyphs: ((Stamp | undefined)[] | undefined)[];
}

const CACHE_BYTES = 8 << 20;
const SIZES_PER_CUT = 128;
const PHASES: readonly number[] = [0, 1, 2, 3];
const SKEW = -0.2;

/** Blending in sRGB makes thin stems look faint, so partial coverage is raised a little. */
export const CONTRAST = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, alpha) =>
  Math.round(255 * (alpha / 255) ** 0.85),
);

/** Glyphs as Skia draws them, each at four offsets across a pixel. A known glyph costs an array read. When full, it starts afresh. */
export class GlyphCache {
  readonly #filled = new Set<Strike>();
  #bytes = 0;
  readonly #strikes = new Map<Cut, LruCache<number, Strike>>();
  #nextId = 0;
  #last: { readonly strike: Strike; readonly font: Font } | undefined;

  constructor(private readonly tiles: Tiles) {}

  strike(cut: Cut, size: number): Strike {
    let sizes = this.#strikes.get(cut);
    if (!sizes) this.#strikes.set(cut, (sizes = new LruCache(SIZES_PER_CUT)));
    let strike = sizes.get(size);
    if (!strike) sizes.set(size, (strike = { id: this.#nextId++, cut, size, glyphs: [] }));
    return strike;
  }

  /** Draws a glyph with its origin `quarters` / 4 pixels from the left of the raster, on row `baseline`. */
  draw(
    raster: Raster,
    strike: Strike,
    glyph: number,
    quarters: number,
    baseline: number,
    color: number,
  ): void {
    const phase = quarters & 3;
    const stamp = strike.glyphs[glyph]?.[phase] ?? this.#learn(strike, glyph, phase);
    stamp.draw(raster, quarters >> 2, baseline, color);
  }

  clear(): void {
    this.#forgetGlyphs();
    this.#strikes.clear();
    this.#last?.font.delete();
    this.#last = undefined;
  }

  #forgetGlyphs(): void {
    for (const strike of this.#filled) strike.glyphs.length = 0;
    this.#filled.clear();
    this.#bytes = 0;
  }

  /** A rare glyph is needed at one offset. One that comes again at another is common, and gets all the rest at once. */
  #learn(strike: Strike, glyph: number, phase: number): Stamp {
    const known = strike.glyphs[glyph];
    const phases = known ? PHASES.filter((other) => !known[other]) : [phase];
    const stamps = this.#rasterize(strike, glyph, phases);
    const bytes = stamps.reduce((sum, stamp) => sum + stamp.bytes, 0);
    if (this.#bytes + bytes > CACHE_BYTES) this.#forgetGlyphs();
    this.#bytes += bytes;
    this.#filled.add(strike);
    const offsets = (strike.glyphs[glyph] ??= PHASES.map(() => undefined));
    for (const [index, own] of phases.entries()) offsets[own] = stamps[index];
    return offsets[phase]!;
  }

  #rasterize(strike: Strike, glyph: number, wanted: readonly number[]): Stamp[] {
    const { tiles } = this;
    const [left = 0, top = 0, right = 0, bottom = 0] = this.#fontFor(strike).getGlyphBounds([glyph]);
    // Skia rounds the bounds of large glyphs at a smaller size, so the margin grows with the size.
    const bounds = boundsAround(left, top, right, bottom, 1 + strike.size / 32);
    const { width, height } = bounds;
    /** Draws the glyph at each of `phases`, one below another. */
    const draw = (phases: readonly number[], canvas: Canvas, paint: Paint, corner: Point): void => {
      const [glyphs, places] = [
        phases.map(() => glyph),
        phases.flatMap((phase, at) => [phase / 4, at * height]),
      ];
      canvas.drawGlyphs(glyphs, places, -corner.x, -corner.y, this.#fontFor(strike), paint);
    };

    if (width > SCRATCH_SIDE || PHASES.length * height > SCRATCH_SIDE) {
      return wanted.map((phase) => {
        const shape = {
          key: `glyph ${strike.id} ${glyph} ${phase}`,
          bounds,
          draw: draw.bind(undefined, [phase]),
        };
        return { bytes: 512, draw: (raster, x, y, ink): void => tiles.draw(raster, shape, x, y, ink) };
      });
    }
    // A call into Skia costs more than a glyph does, so one call draws them all.
    const { colors } = tiles.rasterizer.rasterize(width, wanted.length * height, (canvas, paint) =>
      draw(wanted, canvas, paint, bounds),
    );
    return wanted.map((_, index) => {
      const drawn = {
        width,
        height,
        colors: colors.subarray(index * width * height, (index + 1) * width * height),
      };
      return toStamp(drawn, bounds.x, bounds.y, CONTRAST);
    });
  }

  /** Valid until the next call. New glyphs come in runs of one strike, so the last font is kept. */
  #fontFor(strike: Strike): Font {
    if (this.#last?.strike === strike) return this.#last.font;
    this.#last?.font.delete();
    const { cut, size } = strike;
    const { skia } = this.tiles.rasterizer;
    const font = new skia.Font(cut.face.typeface, size);
    font.setEdging(skia.FontEdging.AntiAlias);
    font.setHinting(skia.FontHinting.Slight);
    font.setSubpixel(true);
    font.setEmbolden(cut.embolden);
    font.setSkewX(cut.skew ? SKEW : 0);
    this.#last = { strike, font };
    return font;
  }
}
