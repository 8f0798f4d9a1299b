import type { Paint } from 'canvaskit-wasm';
import type { Skia } from '../skia.js';

/** Skia draws a stroke of one pixel or less as a hairline, which has no caps and is faint on a slant. */
const THINNEST = 1.01;

/** Makes `paint` stroke `width` device pixels, with round ends and joins, on a canvas scaled by `zoom`. */
export function setRoundStroke(skia: Skia, paint: Paint, width: number, zoom: number): void {
  paint.setStyle(skia.PaintStyle.Stroke);
  paint.setStrokeCap(skia.StrokeCap.Round);
  paint.setStrokeJoin(skia.StrokeJoin.Round);
  paint.setStrokeWidth(Math.max(width, THINNEST) / zoom);
  if (width < 1) paint.setAlphaf(width);
}
