import type { Rect } from '../../engine/geometry.js';
import { LruCache } from '../../engine/lru-cache.js';
import type { Direction, Font } from '../../engine/painter.js';
import { toMask } from '../mask.js';
import type { Raster } from '../raster.js';
import { maskStamp, Sprite, type Stamp } from '../stamp.js';
import { boundsAround, firstTile, TILE_SIDE } from '../tiles.js';
import { CONTRAST } from './glyph-cache.js';

/** A grapheme or a joined word, as the system sets it. Lengths are in ems. */
export interface SystemText {
  readonly text: string;
  readonly cssFont: string;
  readonly direction: Direction;
  readonly width: number;
  /** From the left end of the baseline. */
  readonly ink: Rect;
}

/** Text is measured at this size and scaled to be drawn, so that widths do not depend on size or scale. */
const SIZE = 128;
const NONCHARACTER = '\u{10ffff}';
const PLAIN = { weight: 'normal', italic: false } as const;
const CACHE_BYTES = 8 << 20;

/** The fonts of the user's system, reached through Canvas 2D. The canvas is made on first use. */
export class SystemFonts {
  readonly #known = new LruCache<string, boolean>(16384);
  readonly #stamps = new LruCache<string, Stamp>(CACHE_BYTES, (stamp, key) => stamp.bytes + 2 * key.length);
  #context: OffscreenCanvasRenderingContext2D | undefined;
  #cssFont = '';
  #missingInk: Rect | undefined;

  constructor(private readonly makeContext: (side: number) => OffscreenCanvasRenderingContext2D) {}

  /** Browsers do not tell, so a character counts as lacking if its ink is that of one that no font has. */
  has(character: string): boolean {
    let has = this.#known.get(character);
    if (has === undefined) {
      const own = this.measure(character, PLAIN, 'ltr').ink;
      const none = (this.#missingInk ??= this.measure(NONCHARACTER, PLAIN, 'ltr').ink);
      has = own.y !== none.y || own.width !== none.width || own.height !== none.height;
      this.#known.set(character, has);
    }
    return has;
  }

  measure(text: string, font: Pick<Font, 'weight' | 'italic'>, direction: Direction): SystemText {
    const cssFont = `${font.italic ? 'italic ' : ''}${font.weight} ${SIZE}px sans-serif`;
    const metrics = this.#use(cssFont, direction).measureText(text);
    const ink = {
      x: -metrics.actualBoundingBoxLeft / SIZE,
      y: -metrics.actualBoundingBoxAscent / SIZE,
      width: (metrics.actualBoundingBoxLeft + metrics.actualBoundingBoxRight) / SIZE,
      height: (metrics.actualBoundingBoxAscent + metrics.actualBoundingBoxDescent) / SIZE,
    };
    return { text, cssFont, direction, width: metrics.width / SIZE, ink };
  }

  /** Draws from tiles that move with the text and ignore the clip. All numbers are in device pixels. */
  draw(raster: Raster, text: SystemText, size: number, x: number, baseline: number, color: number): void {
    const { ink } = text;
    const [inkRight, inkBottom] = [ink.x + ink.width, ink.y + ink.height];
    const box = boundsAround(size * ink.x, size * ink.y, size * inkRight, size * inkBottom, 2 + size / 16);
    const [left, top] = [x + box.x, baseline + box.y];
    const [right, bottom] = [left + box.width, top + box.height];
    if (!raster.shows(left, top, right, bottom)) return;
    for (let row = firstTile(top, raster.top); row < Math.min(bottom, raster.bottom); row += TILE_SIDE) {
      for (let at = firstTile(left, raster.left); at < Math.min(right, raster.right); at += TILE_SIDE) {
        const [width, height] = [Math.min(TILE_SIDE, right - at), Math.min(TILE_SIDE, bottom - row)];
        this.#stamp(text, size, { x: at - x, y: row - baseline, width, height }).draw(raster, at, row, color);
      }
    }
  }

  clear(): void {
    this.#stamps.clear();
  }

  #stamp({ text, cssFont, direction }: SystemText, size: number, tile: Rect): Stamp {
    const key = [cssFont, direction, size, tile.x, tile.y, text].join(' ');
    let stamp = this.#stamps.get(key);
    if (!stamp) {
      const { width, height } = tile;
      const context = this.#use(cssFont, direction);
      context.clearRect(0, 0, TILE_SIDE, TILE_SIDE);
      context.setTransform(size / SIZE, 0, 0, size / SIZE, -tile.x, -tile.y);
      context.fillText(text, 0, 0);
      context.resetTransform();
      const colors = new Int32Array(context.getImageData(0, 0, width, height).data.buffer);
      const bitmap = { width, height, colors };
      const mask = toMask(bitmap, 0, 0, CONTRAST);
      this.#stamps.set(key, (stamp = mask ? maskStamp(mask) : new Sprite(bitmap, 0, 0)));
    }
    return stamp;
  }

  #use(cssFont: string, direction: Direction): OffscreenCanvasRenderingContext2D {
    const context = (this.#context ??= this.makeContext(TILE_SIDE));
    if (this.#cssFont !== cssFont) context.font = this.#cssFont = cssFont;
    context.direction = direction;
    context.textAlign = 'left';
    return context;
  }
}

/** The system's fonts, in a page or a worker that can reach them. */
export function systemFonts(): SystemFonts | undefined {
  if (typeof OffscreenCanvas === 'undefined') return undefined;
  return new SystemFonts((side) =>
    new OffscreenCanvas(side, side).getContext('2d', { willReadFrequently: true })!,
  );
}
