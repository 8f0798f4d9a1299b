import type { Canvas, Font, Image, MallocObj, Paint, Path, Surface } from 'canvaskit-wasm';
import type { Rect } from '../../engine/base/geometry.js';
import type { Pixels } from '../../engine/paint/painter.js';
import { unpremultiply } from '../raster/blend.js';
import type { Bitmap } from '../raster/mask.js';
import { isLarge, Mipmaps } from '../raster/mipmaps.js';
import {
  type Figure,
  type Glyph,
  type Rasterizer,
  type RoundRectStyle,
  type Scaler,
  SCRATCH_SIDE,
  SKEW,
  widened,
} from '../raster/rasterizer.js';
import { borrow, rgbaInfo, type Skia } from './canvaskit.js';
import { skiaTypefaceOf } from './typeface.js';

/** Draws figures with Skia. The tiles of a figure come one after another, so the last font, path and image are kept. */
export class SkiaRasterizer implements Rasterizer {
  readonly #skia: Skia;
  readonly #memory: MallocObj;
  readonly #surface: Surface;
  readonly #canvas: Canvas;
  readonly #mipmaps = new WeakMap<Pixels, Mipmaps>();
  #font: (Omit<Glyph, 'glyph'> & { readonly font: Font }) | undefined;
  #path: { readonly data: string; readonly path: Path | null } | undefined;
  #image: { readonly source: WeakRef<Pixels>; readonly image: Image } | undefined;

  constructor(skia: Skia) {
    this.#skia = skia;
    this.#memory = skia.Malloc(Uint8Array, 4 * SCRATCH_SIDE * SCRATCH_SIDE);
    const info = rgbaInfo(skia, SCRATCH_SIDE, SCRATCH_SIDE, 'Premul');
    const surface = skia.MakeRasterDirectSurface(info, this.#memory, 4 * SCRATCH_SIDE);
    if (!surface) throw new Error('Skia has no memory left for a surface');
    this.#surface = surface;
    this.#canvas = surface.getCanvas();
  }

  rasterize(width: number, height: number, figure: Figure): Bitmap {
    const canvas = this.#canvas;
    this.#pixels().fill(0, 0, height * SCRATCH_SIDE);
    const depth = canvas.save();
    try {
      canvas.clipRect([0, 0, width, height], this.#skia.ClipOp.Intersect, false);
      borrow(new this.#skia.Paint(), (paint) => {
        paint.setAntiAlias(true);
        this.#draw(figure, paint);
      });
    } finally {
      canvas.restoreToCount(depth);
    }
    const drawn = this.#pixels();
    const colors = new Int32Array(width * height);
    for (let y = 0, to = 0; y < height; y++) {
      for (let from = y * SCRATCH_SIDE, end = from + width; from < end; from++) {
        const color = drawn[from]!;
        colors[to++] = (color & 0xffffff) === 0 ? color : unpremultiply(color);
      }
    }
    return { width, height, colors };
  }

  glyphBounds(glyph: Glyph): Rect {
    return toRect(this.#fontFor(glyph).getGlyphBounds([glyph.glyph]));
  }

  pathBounds(data: string): Rect | 'malformed' | 'infinite' {
    const path = this.#pathFor(data);
    if (!path) return 'malformed';
    // Skia empties a path that has an infinite coordinate.
    return path.countPoints() === 0 && /\d/.test(data) ? 'infinite' : toRect(path.getBounds());
  }

  scalerFor(image: Pixels): Scaler | undefined {
    if (isLarge(image) && !this.#mipmaps.has(image)) this.#mipmaps.set(image, new Mipmaps(image));
    return this.#mipmaps.get(image);
  }

  dispose(): void {
    for (const kept of [this.#font?.font, this.#path?.path, this.#image?.image]) kept?.delete();
    this.#font = this.#path = this.#image = undefined;
    this.#surface.delete();
    this.#skia.Free(this.#memory);
  }

  #draw(figure: Figure, paint: Paint): void {
    const canvas = this.#canvas;
    switch (figure.kind) {
      case 'roundRect':
        this.#roundRect(figure.box, figure, paint);
        break;
      case 'line':
        this.#setStroke(paint, figure.stroke, 1);
        canvas.drawLine(figure.from.x, figure.from.y, figure.to.x, figure.to.y, paint);
        break;
      case 'path':
        canvas.translate(figure.center.x, figure.center.y);
        canvas.scale(figure.side, 1);
        canvas.rotate(figure.degrees, 0, 0);
        canvas.scale(figure.zoom, figure.zoom);
        canvas.translate(-figure.pivot.x, -figure.pivot.y);
        if (figure.stroke > 0) this.#setStroke(paint, figure.stroke, figure.zoom);
        canvas.drawPath(this.#pathFor(figure.data)!, paint);
        break;
      case 'image': {
        const { image, box } = figure;
        canvas.drawImageRectOptions(
          this.#imageFor(image),
          [0, 0, image.width, image.height],
          [box.x, box.y, box.x + box.width, box.y + box.height],
          this.#skia.FilterMode.Linear,
          this.#skia.MipmapMode.Linear,
          paint,
        );
        break;
      }
      case 'glyph': {
        const { glyph, places, origin } = figure;
        const glyphs = new Array<number>(places.length / 2).fill(glyph);
        canvas.drawGlyphs(glyphs, places, origin.x, origin.y, this.#fontFor(figure), paint);
      }
    }
  }

  #roundRect({ x, y, width, height }: Rect, { radius, border, sigma }: RoundRectStyle, paint: Paint): void {
    const skia = this.#skia;
    const outline = (inset: number): Float32Array => {
      const corner = Math.max(0, radius - inset);
      return skia.RRectXY([x + inset, y + inset, x + width - inset, y + height - inset], corner, corner);
    };
    if (sigma > 0)
      borrow(skia.MaskFilter.MakeBlur(skia.BlurStyle.Normal, sigma, false), (blur) =>
        paint.setMaskFilter(blur),
      );
    if (border > 0) this.#canvas.drawDRRect(outline(0), outline(border), paint);
    else this.#canvas.drawRRect(outline(0), paint);
  }

  /** `stroke` is in device pixels, on a canvas that is scaled by `zoom`. */
  #setStroke(paint: Paint, stroke: number, zoom: number): void {
    const { PaintStyle, StrokeCap, StrokeJoin } = this.#skia;
    const { width, alpha } = widened(stroke);
    paint.setStyle(PaintStyle.Stroke);
    paint.setStrokeCap(StrokeCap.Round);
    paint.setStrokeJoin(StrokeJoin.Round);
    paint.setStrokeWidth(width / zoom);
    paint.setAlphaf(alpha);
  }

  #fontFor({ cut, size }: Glyph): Font {
    if (this.#font?.cut === cut && this.#font.size === size) return this.#font.font;
    this.#font?.font.delete();
    const skia = this.#skia;
    const font = new skia.Font(skiaTypefaceOf(cut.face).native, size);
    font.setEdging(skia.FontEdging.AntiAlias);
    font.setHinting(skia.FontHinting.Slight);
    font.setSubpixel(true);
    font.setEmbolden(cut.embolden);
    font.setSkewX(cut.skew ? SKEW : 0);
    this.#font = { cut, size, font };
    return font;
  }

  #pathFor(data: string): Path | null {
    if (this.#path?.data !== data) {
      this.#path?.path?.delete();
      this.#path = { data, path: this.#skia.Path.MakeFromSVGString(data) };
    }
    return this.#path.path;
  }

  #imageFor(pixels: Pixels): Image {
    if (this.#image?.source.deref() === pixels) return this.#image.image;
    this.#image?.image.delete();
    this.#image = undefined;
    const { width, height, data } = pixels;
    const info = rgbaInfo(this.#skia, width, height, 'Premul');
    const image = this.#skia.MakeImage(info, premultiply(data), 4 * width);
    if (!image) throw new RangeError(`An image of ${width} × ${height} pixels is too large to scale`);
    this.#image = { source: new WeakRef(pixels), image };
    return image;
  }

  /** Valid only until the next call into Skia, which may grow the heap. */
  #pixels(): Int32Array {
    const { buffer, byteOffset } = this.#memory.toTypedArray();
    return new Int32Array(buffer, byteOffset, SCRATCH_SIDE * SCRATCH_SIDE);
  }
}

function toRect([x = 0, y = 0, right = 0, bottom = 0]: Float32Array): Rect {
  return { x, y, width: right - x, height: bottom - y };
}

/** Filtering straight alpha would let the colour of invisible pixels bleed into their neighbours. */
function premultiply(straight: Pixels['data']): Uint8ClampedArray {
  const bytes = new Uint8ClampedArray(straight);
  for (let at = 0; at < bytes.length; at += 4) {
    const alpha = bytes[at + 3]!;
    if (alpha === 255) continue;
    for (let channel = at; channel < at + 3; channel++) bytes[channel] = (bytes[channel]! * alpha) / 255;
  }
  return bytes;
}
