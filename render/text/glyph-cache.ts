import type { Canvas, Font, Paint } from 'canvaskit-wasm';
import type { Point } from '../../engine/geometry.js';
import { LruCache } from '../../engine/lru-cache.js';
import type { IdleQueue } from '../idle-queue.js';
import { toMask } from '../mask.js';
import type { Raster } from '../raster.js';
import { SCRATCH_SIDE } from '../rasterizer.js';
import { type Stamp, toSprite } from '../stamp.js';
import { boundsAround, type Tiles } from '../tiles.js';
import type { Cut } from './face.js';
import { emptyShelf, GlyphStore, placeOf, type Shelf } from './glyph-store.js';

/** A cut at one size in device pixels. Its shelf has a glyph at four times its id, plus the offset. */
export interface Strike extends Shelf {
  readonly id: number;
  readonly cut: Cut;
  readonly size: number;
  /** How many glyphs a paint has had to wait for. */
  misses: number;
}

const CACHE_BYTES = 8 << 20;
const SIZES_PER_CUT = 128;
/** A strike that has needed this many glyphs, at up to this size, sets running text and will need more. Labels need fewer. */
const [RUNNING_TEXT_GLYPHS, RUNNING_TEXT_SIZE] = [48, 48];
const PHASES: readonly number[] = [0, 1, 2, 3];
const SKEW = -0.2;

/** Blending in sRGB makes thin stems look faint, so partial coverage is raised a little. */
export const CONTRAST = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, alpha) =>
  Math.round(255 * (alpha / 255) ** 0.85),
);

function lackingPhases(strike: Strike, glyph: number): number[] {
  return PHASES.filter((phase) => placeOf(strike, 4 * glyph + phase) === 0);
}

/** Glyphs as Skia draws them, each at four offsets across a pixel. A known glyph costs an array read. When full, it starts afresh. */
export class GlyphCache {
  readonly #store = new GlyphStore();
  readonly #strikes = new Map<Cut, LruCache<number, Strike>>();
  #nextId = 0;
  #last: { readonly strike: Strike; readonly font: Font } | undefined;

  constructor(
    private readonly tiles: Tiles,
    private readonly idle: IdleQueue | undefined,
  ) {}

  strike(cut: Cut, size: number): Strike {
    let sizes = this.#strikes.get(cut);
    if (!sizes) this.#strikes.set(cut, (sizes = new LruCache(SIZES_PER_CUT)));
    let strike = sizes.get(size);
    if (!strike) sizes.set(size, (strike = { id: this.#nextId++, cut, size, misses: 0, ...emptyShelf() }));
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
    const place = placeOf(strike, 4 * glyph + phase) || this.#miss(strike, glyph, phase);
    this.#store.draw(raster, place, quarters >> 2, baseline, color);
  }

  clear(): void {
    this.#store.clear();
    this.#strikes.clear();
    this.#last?.font.delete();
    this.#last = undefined;
  }

  /** A rare glyph is needed at one offset. One that comes again at another is common, and gets all the rest at once. */
  #miss(strike: Strike, glyph: number, phase: number): number {
    if (this.#store.bytes > CACHE_BYTES) this.#store.clear();
    const lacking = lackingPhases(strike, glyph);
    const isNew = lacking.length === PHASES.length;
    this.#learn(strike, glyph, isNew ? [phase] : lacking);
    if (isNew && ++strike.misses % RUNNING_TEXT_GLYPHS === 0 && strike.size <= RUNNING_TEXT_SIZE)
      this.idle?.add(this.#learnAhead(strike));
    return placeOf(strike, 4 * glyph + phase);
  }

  /**
   * Learns the alphabets that the face has met. In a frame, with Skia's code out of the processor's caches, a glyph costs
   * several times what it does in a batch.
   */
  *#learnAhead(strike: Strike): Generator<void> {
    for (const glyph of strike.cut.face.pairs.glyphsMet) {
      // A guess must not push out what is in use.
      if (this.#store.bytes > CACHE_BYTES / 2) return;
      const lacking = lackingPhases(strike, glyph);
      if (lacking.length > 0) this.#learn(strike, glyph, lacking);
      yield;
    }
  }

  #learn(strike: Strike, glyph: number, phases: readonly number[]): void {
    for (const [index, picture] of this.#rasterize(strike, glyph, phases).entries())
      this.#store.put(strike, 4 * glyph + phases[index]!, picture);
  }

  #rasterize(strike: Strike, glyph: number, wanted: readonly number[]): (Int32Array | Stamp)[] {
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
      return wanted.map((phase): Stamp => {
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
      return toMask(drawn, bounds.x, bounds.y, CONTRAST) ?? toSprite(drawn, bounds.x, bounds.y);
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
