import type { TextMeasurer } from '../engine/paint/painter.js';
import type { Renderer } from './renderer.js';
import { Resources, type Surroundings } from './resources.js';
import type { Entry } from './text/font-entry.js';
import { FontLibrary, type FontSources, loadError, nameOf } from './text/font-library.js';

/** Where a surface on the stand-in gets Skia from. */
export interface SkiaSupply {
  /** Asks for Skia to take over. Settles when it has, or when the latest attempt has failed. */
  need(): Promise<void>;
  /** The latest attempt, if Skia has been asked for. It never rejects. */
  readonly attempt?: Promise<void>;
  /** The surface has been disposed. */
  cancel(): void;
}

/** What a surface draws with. */
export interface RenderingOptions extends FontSources, Surroundings {
  /** The first one. If its shaper has `prepare`, that has been given `regular`. */
  readonly renderer: Renderer;
  /** Only a surface that starts on the stand-in has one. */
  readonly supply?: SkiaSupply;
}

/** A browser checks a font in one go, which for a larger file would block the page. Skia reads only what it uses. */
const LARGE_FONT = 4 << 20;

/** The fonts of a surface and the renderer that it has now. It sees the fonts across a change of renderer. */
export class Rendering {
  readonly fonts: FontLibrary;
  /** Stays the same object when the renderer changes. */
  readonly text: TextMeasurer = {
    textWidth: (text, font) => this.resources.measurer.textWidth(text, font),
    fontMetrics: (font) => this.resources.measurer.fontMetrics(font),
    layoutLine: (text, font, direction) => this.resources.measurer.layoutLine(text, font, direction),
  };
  resources: Resources;
  readonly #options: RenderingOptions;
  #disposed = false;

  constructor(options: RenderingOptions) {
    this.#options = options;
    this.fonts = new FontLibrary(options, (entry, bytes) => this.#open(entry, bytes));
    this.resources = this.#resourcesFor(options.renderer, options.regular);
  }

  needSkia(): Promise<void> | undefined {
    return this.#options.supply?.need();
  }

  /**
   * Gets `skia` ready in short steps, while the stand-in goes on drawing, and changes over in the last. `regular` is the whole of
   * Inter Regular. The steps end early if the surface is disposed between two.
   */
  *handOver(skia: Renderer, regular: Uint8Array, scale: number): Generator<void> {
    let spare = this.#resourcesFor(skia, regular);
    try {
      const steps = this.#prepare(spare, scale);
      while (!steps.next().done) {
        yield;
        if (this.#disposed) return;
      }
      [spare, this.resources] = [this.resources, spare];
      this.fonts.requestWhole = undefined;
      for (const entry of this.fonts.entries) entry.bytes = undefined;
    } finally {
      spare.dispose();
    }
  }

  dispose(): void {
    this.#disposed = true;
    this.#options.supply?.cancel();
    this.fonts.dispose();
    this.resources.dispose();
    this.#options.system?.clear();
  }

  #resourcesFor(renderer: Renderer, regular: Uint8Array): Resources {
    const resources = new Resources(renderer, this.fonts, this.#options);
    try {
      resources.faces.open(this.fonts.regular, regular);
    } catch (cause) {
      resources.dispose();
      throw loadError(nameOf(this.fonts.regular), cause);
    }
    return resources;
  }

  *#prepare(next: Resources, scale: number): Generator<void> {
    yield* this.#openAll(next);
    yield* this.resources.rehearsal?.play(next, scale) ?? [];
    yield* this.#openAll(next);
  }

  /** Opens the fonts that the stand-in has, one a step, with those that arrive meanwhile. */
  *#openAll({ faces }: Resources): Generator<void> {
    const { fonts } = this;
    const lacking = (): Entry | undefined => fonts.entries.find((entry) => entry.bytes && !faces.has(entry));
    while (lacking()) {
      yield;
      const entry = lacking();
      try {
        if (entry) faces.open(entry, entry.bytes!);
      } catch (cause) {
        fonts.drop(entry!, loadError(nameOf(entry!), cause));
      }
    }
  }

  #open(entry: Entry, bytes: Uint8Array): Promise<void> | undefined {
    const skia = bytes.length > LARGE_FONT ? this.#options.supply?.attempt : undefined;
    return skia ? skia.then(() => this.#openNow(entry, bytes)) : this.#openNow(entry, bytes);
  }

  #openNow(entry: Entry, bytes: Uint8Array): Promise<void> | undefined {
    if (this.#disposed) return undefined;
    const open = (): void => {
      if (this.#disposed) return;
      this.resources.faces.open(entry, bytes);
      if (this.resources.renderer.name === 'browser') entry.bytes = bytes;
    };
    const prepared = this.resources.renderer.shaper.prepare?.(bytes, entry.axes);
    if (!prepared) open();
    // Browsers are stricter about fonts than Skia is, so Skia gets to judge one that they refuse.
    return prepared?.then(open).catch(async (refusal: unknown) => {
      await this.needSkia();
      if (this.resources.renderer.name === 'browser' && !this.#disposed) throw refusal;
      open();
    });
  }
}
