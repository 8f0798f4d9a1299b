import { IdleQueue, type WhenIdle } from './idle-queue.js';
import { Rasterizer } from './rasterizer.js';
import { Images } from './shapes/images.js';
import { Paths } from './shapes/paths.js';
import { RoundRects } from './shapes/round-rects.js';
import type { Skia } from './skia.js';
import { FontLibrary, type FontSources } from './text/font-library.js';
import { GlyphCache } from './text/glyph-cache.js';
import { Measurer } from './text/measurer.js';
import { ShapedLines } from './text/shaped-lines.js';
import { Typesetter } from './text/typesetter.js';
import { warmUp } from './text/warm-up.js';
import { Tiles } from './tiles.js';

/** The fonts, caches and Skia objects of one surface. They outlive a resize. */
export class Resources {
  readonly fonts: FontLibrary;
  readonly measurer: Measurer;
  readonly typesetter: Typesetter;
  readonly tiles: Tiles;
  readonly roundRects: RoundRects;
  readonly paths: Paths;
  readonly images: Images;
  readonly #glyphs: GlyphCache;
  readonly #lines: ShapedLines;
  readonly #idle: IdleQueue | undefined;

  constructor(skia: Skia, sources: FontSources, whenIdle?: WhenIdle) {
    this.fonts = new FontLibrary(skia, sources);
    this.tiles = new Tiles(new Rasterizer(skia));
    this.roundRects = new RoundRects(this.tiles);
    this.paths = new Paths(this.tiles);
    this.images = new Images(this.tiles);
    this.#idle = whenIdle && new IdleQueue(whenIdle);
    this.#idle?.add(warmUp(this.fonts));
    this.#glyphs = new GlyphCache(this.tiles, this.#idle);
    this.#lines = new ShapedLines(this.fonts);
    this.measurer = new Measurer(this.fonts, this.#lines);
    this.typesetter = new Typesetter(this.fonts, this.#lines, this.#glyphs);
  }

  dispose(): void {
    this.#idle?.clear();
    for (const cache of [this.tiles, this.roundRects, this.paths, this.images, this.#glyphs, this.#lines]) {
      cache.clear();
    }
    this.tiles.rasterizer.dispose();
    this.fonts.dispose();
  }
}
