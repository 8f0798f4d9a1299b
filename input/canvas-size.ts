import type { Disposer } from '../engine/base/clock.js';
import type { Point } from '../engine/base/geometry.js';
import { lendStyles, listen } from './dom-listeners.js';
import { cssZoomOf, windowOf } from './surroundings.js';

/** `width` and `height` are in device pixels. */
export interface CanvasSize {
  readonly width: number;
  readonly height: number;
  readonly scale: number;
}

/** How many device pixels one of the canvas's CSS pixels covers. */
export function scaleOf(canvas: HTMLCanvasElement): number {
  return windowOf(canvas).devicePixelRatio * cssZoomOf(canvas);
}

/** The size of a canvas now, to about a pixel. */
export function measureCanvas(canvas: HTMLCanvasElement): CanvasSize {
  const { paddingLeft, paddingRight, paddingTop, paddingBottom } = getComputedStyle(canvas);
  const scale = scaleOf(canvas);
  const inside = (length: number, ...paddings: string[]): number =>
    Math.max(
      0,
      Math.round(scale * paddings.reduce((rest, padding) => rest - (parseFloat(padding) || 0), length)),
    );
  return {
    width: inside(canvas.clientWidth, paddingLeft, paddingRight),
    height: inside(canvas.clientHeight, paddingTop, paddingBottom),
    scale,
  };
}

/** Follows a canvas's CSS size, its CSS `zoom` and its window's device pixel ratio. */
export class CanvasSizeWatcher {
  /** Where the pixels start inside the canvas's padding, in CSS pixels. */
  contentOrigin: Point = { x: 0, y: 0 };
  readonly #canvas: HTMLCanvasElement;
  readonly #changed: (size: CanvasSize) => void;
  readonly #observer: ResizeObserver;
  readonly #restoreStyles: Disposer;
  readonly #undos: Disposer[];
  /** Whether the page has left `image-rendering` to us. */
  readonly #choosesFilter: boolean;
  #ratioQuery: MediaQueryList | undefined;
  #scale = 0;

  constructor(canvas: HTMLCanvasElement, changed: (size: CanvasSize) => void) {
    this.#canvas = canvas;
    this.#changed = changed;
    const view = windowOf(canvas);
    // Without containment a canvas takes its CSS size from its pixel size, and would grow on every resize.
    const { aspectRatio, imageRendering } = getComputedStyle(canvas);
    const keepsRatio = aspectRatio.startsWith('auto');
    // Against fingerprinting Firefox makes up a scale, and then shrinks the canvas, which needs the filter.
    const isFirefox = CSS.supports('-moz-appearance', 'none');
    this.#choosesFilter =
      !isFirefox && canvas.style.imageRendering === '' && ['', 'auto'].includes(imageRendering);
    this.#restoreStyles = lendStyles(canvas, {
      contain: 'size',
      'image-rendering': canvas.style.imageRendering,
      'contain-intrinsic-size': `${canvas.width}px ${canvas.height}px`,
      ...(keepsRatio && { 'aspect-ratio': `${canvas.width} / ${canvas.height}` }),
    });
    this.#observer = new view.ResizeObserver((entries) => {
      this.#report(entries.at(-1)!);
    });
    const checkScale = (): void => {
      if (scaleOf(canvas) !== this.#scale) this.#observe();
    };
    this.#undos = [
      // Zooming resizes the window too, and some browsers tell the media query late or not at all.
      listen(view, { resize: this.#observe }),
      // WebKit tells nobody of a new CSS zoom.
      listen(canvas, { pointerenter: checkScale, pointerup: checkScale, focus: checkScale }),
    ];
    this.#observe();
  }

  /** The size now. The observer, which is exact to the device pixel, reports before the page is next shown. */
  measure(): CanvasSize {
    return measureCanvas(this.#canvas);
  }

  dispose(): void {
    this.#observer.disconnect();
    this.#ratioQuery?.removeEventListener('change', this.#observe);
    for (const undo of this.#undos) undo();
    this.#restoreStyles();
  }

  /** Observing afresh always reports once, which covers a new ratio at the same size. */
  readonly #observe = (): void => {
    this.#observer.disconnect();
    const exact = 'devicePixelContentBoxSize' in ResizeObserverEntry.prototype;
    this.#observer.observe(this.#canvas, { box: exact ? 'device-pixel-content-box' : 'content-box' });
    this.#ratioQuery?.removeEventListener('change', this.#observe);
    const view = windowOf(this.#canvas);
    this.#ratioQuery = view.matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`);
    this.#ratioQuery.addEventListener('change', this.#observe);
  };

  /**
   * Without a GPU, Chromium filters a canvas even where each of its pixels is one of the screen's, which costs several
   * times what all the drawing does. Only a canvas that a transform scales or tilts needs the filter.
   */
  #chooseFilter(): void {
    const { offsetWidth, offsetHeight, style } = this.#canvas;
    const { width, height } = this.#canvas.getBoundingClientRect();
    // WebKit leaves the zoom out of a bounding box.
    const zoom = (this.#canvas as Partial<Element>).currentCSSZoom ?? 1;
    const fits = (across: number, down: number): boolean =>
      Math.abs(across / zoom - offsetWidth) + Math.abs(down / zoom - offsetHeight) < 2;
    style.imageRendering = fits(width, height) || fits(height, width) ? 'pixelated' : '';
  }

  #report(entry: ResizeObserverEntry): void {
    const scale = (this.#scale = scaleOf(this.#canvas));
    const { width, height } = entry.contentRect;
    const { writingMode, paddingLeft, paddingTop } = getComputedStyle(this.#canvas);
    const upright = writingMode.startsWith('horizontal');
    const exact = (entry.devicePixelContentBoxSize as readonly ResizeObserverSize[] | undefined)?.[0];
    // Under device emulation the exact size is that of the real screen, and of no use.
    const pixels = (length: number, reported: number = NaN): number =>
      Math.abs(reported - length * scale) <= 1 ? reported : Math.round(length * scale);
    this.contentOrigin = { x: parseFloat(paddingLeft) || 0, y: parseFloat(paddingTop) || 0 };
    if (this.#choosesFilter) this.#chooseFilter();
    this.#changed({
      width: pixels(width, upright ? exact?.inlineSize : exact?.blockSize),
      height: pixels(height, upright ? exact?.blockSize : exact?.inlineSize),
      scale,
    });
  }
}
