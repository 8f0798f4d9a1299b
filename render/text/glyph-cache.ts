import type { Canvas, Font, Paint } from 'canvaskit-wasm';
import { LruCache } from '../../engine/lru-cache.js';
import type { Raster } from '../raster.js';
import { SCRATCH_SIDE } from '../rasterizer.js';
import { borrow } from '../skia.js';
import { type Stamp, toStamp } from '../stamp.js';
import { boundsAround, type Tiles } from '../tiles.js';
import type { Cut } from './face.js';

/** A cut at one size in device pixels. */
export interface Strike {
  readonly id: number;
  readonly cut: Cut;
  readonly size: number;
}

const CACHE_BYTES = 8 << 20;
const SIZES_PER_CUT = 128;
/** Room for every glyph at each of its four offsets. */
const KEYS_PER_STRIKE = 4 << 16;
const SKEW = -0.2;

/** Blending in sRGB makes thin stems look faint, so partial coverage is raised a little. */
const CONTRAST = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, alpha) =>
  Math.round(255 * (alpha / 255) ** 0.85),
);

/** Glyphs as Skia draws them, each at four offsets across a pixel. A known glyph costs one lookup. */
export class GlyphCache {
  readonly #stamps = new LruCache<number, Stamp>(CACHE_BYTES, (stamp) => stamp.bytes);
  readonly #strikes = new Map<Cut, LruCache<number, Strike>>();
  #nextId = 0;

  constructor(private readonly tiles: Tiles) {}

  strike(cut: Cut, size: number): Strike {
    let sizes = this.#strikes.get(cut);
    if (!sizes) this.#strikes.set(cut, (sizes = new LruCache(SIZES_PER_CUT)));
    let strike = sizes.get(size);
    if (!strike) sizes.set(size, (strike = { id: this.#nextId++, cut, size }));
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
    const key = strike.id * KEYS_PER_STRIKE + glyph * 4 + phase;
    let stamp = this.#stamps.get(key);
    if (!stamp) this.#stamps.set(key, (stamp = this.#rasterize(strike, glyph, phase)));
    stamp.draw(raster, quarters >> 2, baseline, color);
  }

  clear(): void {
    this.#stamps.clear();
    this.#strikes.clear();
  }

  #rasterize(strike: Strike, glyph: number, phase: number): Stamp {
    const { tiles } = this;
    const [left = 0, top = 0, right = 0, bottom = 0] = borrow(this.#font(strike), (font) =>
      font.getGlyphBounds([glyph]),
    );
    // Skia rounds the bounds of large glyphs at a smaller size, so the margin grows with the size.
    const bounds = boundsAround(left, top, right, bottom, 1 + strike.size / 32);
    const draw = (canvas: Canvas, paint: Paint, corner: { x: number; y: number }): void =>
      borrow(this.#font(strike), (font) =>
        canvas.drawGlyphs([glyph], [phase / 4, 0], -corner.x, -corner.y, font, paint),
      );

    if (Math.max(bounds.width, bounds.height) > SCRATCH_SIDE) {
      const shape = { key: `glyph ${strike.id} ${glyph} ${phase}`, bounds, draw };
      return { bytes: 512, draw: (raster, x, y, ink) => tiles.draw(raster, shape, x, y, ink) };
    }
    const drawn = tiles.rasterizer.rasterize(bounds.width, bounds.height, (canvas, paint) =>
      draw(canvas, paint, bounds),
    );
    return toStamp(drawn, bounds.x, bounds.y, CONTRAST);
  }

  #font({ cut, size }: Strike): Font {
    const { skia } = this.tiles.rasterizer;
    const font = new skia.Font(cut.face.typeface, size);
    font.setEdging(skia.FontEdging.AntiAlias);
    font.setHinting(skia.FontHinting.Slight);
    font.setSubpixel(true);
    font.setEmbolden(cut.embolden);
    font.setSkewX(cut.skew ? SKEW : 0);
    return font;
  }
}
