import type { CanvasSize } from '../input/canvas-size.js';
import { canvasSizeError } from '../render/index.js';

/**
 * Makes a filter for a canvas's sizes, which gives no pixels in place of more than the browser can show. `report` gets one
 * error each time that the canvas outgrows the limit.
 */
export function sizeGuard(report: (error: Error) => void): (size: CanvasSize) => CanvasSize {
  let wasTooLarge = false;
  return (size) => {
    const error = canvasSizeError(size);
    const isNews = !wasTooLarge;
    wasTooLarge = error !== undefined;
    if (error && isNews) report(error);
    return error ? { ...size, width: 0, height: 0 } : size;
  };
}
