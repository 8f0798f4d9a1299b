import type { Point, Rect } from '../../engine/base/geometry.js';
import type { Pixels } from '../../engine/paint/painter.js';
import type { Cut } from '../text/face.js';
import type { Bitmap } from './mask.js';
import type { Raster } from './raster.js';

/** The longest side that `rasterize` accepts. */
export const SCRATCH_SIDE = 256;

/** How far a synthesised italic leans. */
export const SKEW = -0.2;

/** A rounded fill, border or shadow, in device pixels. */
export interface RoundRectStyle {
  readonly radius: number;
  /** Whole pixels of border, or 0 for a fill. */
  readonly border: number;
  /** The standard deviation of a blur, or 0 for none. */
  readonly sigma: number;
}

/** Puts `pivot` of a path on `center`, scales the path by `zoom`, and turns it about there. */
export interface PathTransform {
  readonly pivot: Point;
  readonly center: Point;
  readonly zoom: number;
  readonly degrees: number;
  /** -1 mirrors it, after the turn. */
  readonly side: 1 | -1;
}

/** One glyph of a cut, at a size in device pixels. */
export interface Glyph {
  readonly cut: Cut;
  readonly size: number;
  readonly glyph: number;
}

/** Something to draw, as plain data, in device pixels from the corner of the bitmap. Strokes have round ends and joins. */
export type Figure =
  | ({ readonly kind: 'roundRect'; readonly box: Rect } & RoundRectStyle)
  | { readonly kind: 'line'; readonly from: Point; readonly to: Point; readonly stroke: number }
  // With a `stroke` of 0 it is filled.
  | ({ readonly kind: 'path'; readonly data: string; readonly stroke: number } & PathTransform)
  | { readonly kind: 'image'; readonly image: Pixels; readonly box: Rect }
  // The glyph at each x and y of `places`, which count from `origin`.
  | ({ readonly kind: 'glyph'; readonly origin: Point; readonly places: number[] } & Glyph);

/** Draws one image at any size, with the same pixels under any clip. */
export interface Scaler {
  draw(raster: Raster, box: Rect): void;
}

/**
 * Turns figures into pixels. Anti-aliasing gives other bytes under another clip, so a rasteriser only ever sees a
 * blank scratch surface, and neither the app's clip nor where on the screen a thing will go.
 */
export interface Rasterizer {
  /** The pixels of `figure`, with straight alpha. What has no colours of its own is black. */
  rasterize(width: number, height: number, figure: Figure): Bitmap;
  /** The box around a glyph's ink, from its origin. */
  glyphBounds(glyph: Glyph): Rect;
  /** The box around the points of SVG path data, control points included, or what is wrong with the data. */
  pathBounds(data: string): Rect | 'malformed' | 'infinite';
  /** What draws `image`, if it is too large to be a figure. */
  scalerFor?(image: Pixels): Scaler | undefined;
  dispose(): void;
}

/** A stroke of one pixel or less would be drawn as a hairline, which has no caps and is faint on a slant. */
export function widened(stroke: number): { readonly width: number; readonly alpha: number } {
  return { width: Math.max(stroke, 1.01), alpha: Math.min(stroke, 1) };
}
