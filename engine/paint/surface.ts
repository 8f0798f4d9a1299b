import type { Rect, Size } from '../base/geometry.js';
import type { Painter, Pixels, TextMeasurer } from './painter.js';

/** A painter as the engine sees it: one that can be put back in order after a `draw` that threw. */
export interface SurfacePainter extends Painter {
  /** The number of `save` calls not yet restored. */
  readonly depth: number;
  restoreTo(depth: number): void;
}

/** Runs `draw`, then puts the painter's origin, clip and text style back, whatever `draw` left undone. */
export function isolate(painter: Painter, draw: () => void): void {
  const { depth } = painter as SurfacePainter;
  painter.save();
  try {
    draw();
  } finally {
    (painter as SurfacePainter).restoreTo(depth);
  }
}

/** What a font file says of itself. */
export interface FontInfo {
  readonly family: string;
  /** From 100 to 900. */
  readonly weight: number;
  readonly italic: boolean;
}

/** Which face of a file to load, and what to say of it in place of what it says of itself. */
export interface FontOptions extends Partial<FontInfo> {
  /** In a collection: the index of a face, its full or PostScript name, or its family. Default: the first. */
  readonly face?: number | string;
}

/** What is known of a font before it is loaded. It overrides what the file says of itself. */
export interface FontRegistration extends FontOptions {
  /** The characters that are worth loading it for, as in CSS: `'U+0590-05FF, U+20AA'`. Default: all. */
  readonly unicodeRange?: string;
}

/** The fonts of one app. */
export interface Fonts {
  /**
   * Loads a TrueType, OpenType, WOFF or WOFF2 font, or one face of a collection, from its bytes or its URL. It serves
   * its own family, and any character that the chosen family lacks. `as` overrides what the file says of itself.
   * A variable font gives its normal and its bold, or just the `weight` that `as` names.
   */
  add(
    source: Uint8Array | ArrayBuffer | string | { readonly href: string },
    as?: FontOptions,
  ): Promise<FontInfo>;
  /**
   * Like `add`, but loads the font only when text asks for its `family`, or has a character that no loaded
   * font has. A failure goes to the app's `error` event, once.
   */
  register(url: string | { readonly href: string }, options?: FontRegistration): void;
  /** Whether `ready` has anything to wait for. @internal */
  readonly isLoading: boolean;
  /** Settles once every font asked for so far has arrived or failed. */
  ready(): Promise<void>;
}

/** What makes the glyphs and shapes: Skia, or until that has arrived, the browser's Canvas 2D. */
export type RendererName = 'browser' | 'skia';

/** The key of a mark on widgets that cannot be drawn without Skia. @internal */
export const NEEDS_SKIA = Symbol('needs Skia');

/** What a surface tells the app that owns it. */
export interface SurfaceObserver {
  /** A font or Skia arrived, so text may measure and look different. Never called during `paint` or a measurement. */
  fontsChanged(): void;
  /** Something failed that no caller is waiting for, such as a font loaded on first use. */
  failed(error: unknown): void;
  /** No font has this character. Never called during `paint` or a measurement. */
  missingGlyph(codePoint: number): void;
}

/** The way in which a surface's pixels are sent to its canvas. */
export type Presenting = 'auto' | 'software' | 'accelerated';

/** The pixels of `source` have been copied to where it lies when moved by `dx`, `dy`. */
export interface Move {
  readonly source: Rect;
  readonly dx: number;
  readonly dy: number;
}

/** What a frame did to a surface: the moves in order, and then the repaints. */
export interface FrameChanges {
  readonly moves: readonly Move[];
  readonly painted: readonly Rect[];
}

/** The retained pixels of one app. All rectangles are in device pixels and lie inside the surface. */
export interface Surface {
  readonly renderer: RendererName;
  readonly text: TextMeasurer;
  readonly fonts: Fonts;
  observe(observer: SurfaceObserver): void;
  /** The content is undefined afterwards. Either side may be 0. */
  resize(width: number, height: number, scale: number): void;
  /** Runs `draw` with the origin at the top left of the surface and the clip at `clip`. */
  paint(clip: Rect, draw: (painter: SurfacePainter) => void): void;
  /** Moves the pixels of `source` by `dx`, `dy`. The two places may overlap. */
  copy(source: Rect, dx: number, dy: number): void;
  /** Shows these parts on the screen, if there is one. They may overlap. `frame` says how they came to change. */
  present(rects: readonly Rect[], frame?: FrameChanges): void;
  /** A copy of the whole surface. */
  pixels(): Pixels;
  png(): Uint8Array;
  /** Decodes PNG, JPEG or WebP. Rejects with an error that names the cause. */
  decodeImage(bytes: Uint8Array): Promise<Pixels>;
  /** What `draw` makes, in CSS pixels, on a raw Skia canvas of `size` device pixels. Without Skia, it asks for it and gives nothing. */
  drawWithSkia(size: Size, scale: number, draw: (canvas: unknown, skia: unknown) => void): Pixels | undefined;
  dispose(): void;
}
