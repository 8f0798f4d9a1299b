import { checkObject, messageOf, wrong } from '../../engine/check.js';
import { LruCache } from '../../engine/lru-cache.js';
import type { Font } from '../../engine/painter.js';
import type { FontInfo, FontRegistration, Fonts, SurfaceObserver } from '../../engine/surface.js';
import type { Skia } from '../skia.js';
import { SPECIAL_SPAN, visibleCharacters } from './characters.js';
import { type Cut, Face, styleIndex } from './face.js';
import { byNearness, type Entry, sourceOf, WEIGHTS } from './font-entry.js';
import { checkOverrides, checkSource, readFontFile } from './font-file.js';
import { Shaper } from './shaper.js';
import type { SystemFonts } from './system-fonts.js';
import { parseUnicodeRange } from './unicode-range.js';

/** A font that ships with the toolkit, and is loaded when it is first used. */
export interface BundledFont {
  readonly family: 'sans' | 'mono';
  readonly weight: 'normal' | 'bold';
  readonly italic: boolean;
  /** Bytes are used at once. While a promise is pending, the nearest loaded face stands in. */
  load(): Uint8Array | Promise<Uint8Array>;
}

export interface FontSources {
  /** Inter Regular, which stands in for anything that is missing. */
  readonly regular: Uint8Array;
  readonly bundled: readonly BundledFont[];
  /** Draws the characters that no font has. */
  readonly system?: SystemFonts;
  /** Serves `fonts.add(url)` and `fonts.register(url)`. */
  read(url: string): Promise<Uint8Array>;
}

/** The most characters that one app reports as missing. */
const MAX_REPORTS = 256;

/** The faces of one app: loads them, and chooses among them. */
export class FontLibrary implements Fonts {
  readonly shaper: Shaper;
  readonly system: SystemFonts | undefined;
  readonly regular: Face;
  observer: SurfaceObserver | undefined;
  /** Changes whenever text may shape differently. */
  version = 0;
  readonly #sources: FontSources;
  /** Newest first, so that the newest wins a tie. */
  readonly #entries: Entry[];
  readonly #chosen = new LruCache<string, (Cut | undefined)[]>(256);
  readonly #pending = new Set<Promise<unknown>>();
  /** The characters for which a font is on its way, each with a way to look again. */
  readonly #awaited = new Map<number, () => void>();
  readonly #missing = new Set<number>();
  #disposed = false;

  constructor(skia: Skia, sources: FontSources) {
    this.#sources = sources;
    this.system = sources.system;
    this.shaper = new Shaper(skia);
    const info = { family: 'sans', weight: WEIGHTS.normal, italic: false };
    try {
      this.regular = new Face(this.shaper, sources.regular, info, true);
    } catch (cause) {
      this.shaper.dispose();
      throw loadError('sans normal', cause);
    }
    const bundled = sources.bundled.map((font) => {
      const entry: Entry = {
        info: { family: font.family, weight: WEIGHTS[font.weight], italic: font.italic },
        request: () => this.#loadBundled(entry, font),
      };
      return entry;
    });
    this.#entries = [{ info, face: this.regular }, ...bundled];
  }

  /** The face that draws `font`. A repeat costs one lookup. */
  choose({ family, weight, italic }: Font): Cut {
    let styles = this.#chosen.get(family);
    if (!styles) this.#chosen.set(family, (styles = [undefined, undefined, undefined, undefined]));
    const bold = weight === 'bold';
    return (styles[styleIndex(bold, italic)] ??= this.#nearest(family, weight, italic).cut(bold, italic));
  }

  /** The faces to offer the shaper for `text`, best first. Asks for the registered fonts that it needs. */
  facesFor(text: string, font: Font): Face[] {
    if (this.#entries.some((entry) => entry.promised)) this.#requestFor(text, font);
    const codes = Array.from(new Set(text), (character) => character.codePointAt(0)!);
    const covering = this.#entries.filter(
      ({ coverage }) => coverage && codes.some((code) => coverage.has(code)),
    );
    const fallbacks = byNearness(covering, font).map((entry) => entry.face!);
    return [...new Set([this.choose(font).face, this.regular, ...fallbacks])];
  }

  add(source: Parameters<Fonts['add']>[0], as: Partial<FontInfo> = {}): Promise<FontInfo> {
    return this.#track(this.#add(source, as));
  }

  register(url: string | { readonly href: string }, options: FontRegistration = {}): void {
    const href: unknown = typeof url === 'string' ? url : (url as { href?: unknown } | null)?.href;
    if (typeof href !== 'string' || href === '') throw wrong('url', 'the URL of a font', url);
    const { unicodeRange } = checkObject('options', options);
    const overrides = checkOverrides(options, 'options');
    const range =
      unicodeRange === undefined ? undefined : parseUnicodeRange('options.unicodeRange', unicodeRange);
    const { family = '', weight = WEIGHTS.normal, italic = false } = overrides;
    const entry: Entry = {
      info: { family, weight, italic },
      promised: { range },
      request: () => this.#loadRegistered(entry, href, overrides),
    };
    this.#entries.unshift(entry);
    // What is on show may need it. The caller may be drawing, so the observer hears later.
    this.version++;
    this.#chosen.clear();
    void this.#track(Promise.resolve().then(() => this.#changed()));
  }

  /** Tells the observer once, when no font that is on its way has brought the character after all. */
  reportMissing(character: string): void {
    const code = character.codePointAt(0)!;
    if (this.#missing.has(code) || this.#missing.size >= MAX_REPORTS) return;
    this.#missing.add(code);
    void this.ready().then(() => {
      if (this.#entries.some(({ coverage }) => coverage?.has(code))) this.#missing.delete(code);
      else this.observer?.missingGlyph(code);
    });
  }

  get isLoading(): boolean {
    return this.#pending.size > 0;
  }

  async ready(): Promise<void> {
    while (this.isLoading) await Promise.allSettled(this.#pending);
  }

  dispose(): void {
    this.#disposed = true;
    this.observer = undefined;
    this.#chosen.clear();
    for (const { face } of this.#entries.splice(0)) face?.dispose();
    this.system?.clear();
    this.shaper.dispose();
  }

  async #add(source: unknown, as: Partial<FontInfo>): Promise<FontInfo> {
    const origin = checkSource(source);
    const overrides = checkOverrides(as);
    const entry = await this.#load(origin, overrides);
    if (this.#disposed) {
      entry.face?.dispose();
    } else {
      this.#entries.unshift(entry);
      this.#changed();
    }
    return { ...entry.info };
  }

  async #load(origin: string | Uint8Array<ArrayBuffer>, overrides: Partial<FontInfo>): Promise<Entry> {
    try {
      const bytes = typeof origin === 'string' ? new Uint8Array(await this.#sources.read(origin)) : origin;
      const file = await readFontFile(bytes, overrides);
      return this.#disposed ? file : { ...file, face: new Face(this.shaper, bytes, file.info, false) };
    } catch (cause) {
      const name = typeof origin === 'string' ? origin.slice(0, 300) : overrides.family;
      throw loadError(name ?? `of ${origin.length} bytes`, cause);
    }
  }

  #loadRegistered(entry: Entry, url: string, overrides: Partial<FontInfo>): void {
    const load = async (): Promise<void> => {
      try {
        Object.assign(entry, await this.#load(url, overrides));
        if (this.#disposed) entry.face?.dispose();
      } catch (error) {
        this.#entries.splice(this.#entries.indexOf(entry), 1);
        this.observer?.failed(error);
      }
      entry.promised = undefined;
      // The font may lack what it was fetched for, and then the next one is tried.
      for (const [code, retry] of [...this.#awaited]) {
        this.#awaited.delete(code);
        if (!this.#disposed) retry();
      }
      this.#changed();
    };
    void this.#track(load());
  }

  #requestFor(text: string, font: Font): void {
    const { face } = this.choose(font);
    const style = { weight: font.weight, italic: font.italic };
    for (const character of new Set(visibleCharacters(text))) {
      if (!face.has(character) && !this.regular.has(character))
        this.#seek(character.codePointAt(0)!, style, false);
    }
    for (const [, emoji] of text.matchAll(SPECIAL_SPAN))
      if (emoji) this.#seek(emoji.codePointAt(0)!, style, true);
  }

  #seek(code: number, style: Pick<Font, 'weight' | 'italic'>, inColor: boolean): void {
    const entry = sourceOf(this.#entries, code, style, inColor);
    if (!entry?.promised) return;
    this.#awaited.set(code, () => this.#seek(code, style, inColor));
    request(entry);
  }

  #nearest(family: string, weight: Font['weight'], italic: boolean): Face {
    if (this.#disposed) throw new Error('Cannot use the fonts of a surface that is disposed');
    for (const name of [family.toLowerCase(), 'sans']) {
      const members = this.#entries.filter(({ info }) => name !== '' && info.family.toLowerCase() === name);
      const ranked = byNearness(members, { weight, italic });
      if (ranked[0]) request(ranked[0]);
      const face = ranked.find((entry) => entry.face)?.face;
      if (face) return face;
    }
    return this.regular;
  }

  /** The observer hears of the outcome later, never during the paint or measurement that asked. */
  #loadBundled(entry: Entry, font: BundledFont): void {
    const load = async (): Promise<boolean> => {
      const result = font.load();
      const isLate = !ArrayBuffer.isView(result);
      const bytes = isLate ? await result : result;
      if (!this.#disposed) entry.face = new Face(this.shaper, bytes, entry.info, true);
      return isLate;
    };
    const name = `${font.family} ${font.weight}${font.italic ? ' italic' : ''}`;
    void this.#track(
      load().then(
        (isLate) => (isLate ? this.#changed() : undefined),
        (cause: unknown) => this.observer?.failed(loadError(name, cause)),
      ),
    );
  }

  #changed(): void {
    this.version++;
    this.#chosen.clear();
    this.observer?.fontsChanged();
  }

  /** The result is a new promise, so that a failure that nobody awaits is still reported as unhandled. */
  #track<Result>(work: Promise<Result>): Promise<Result> {
    this.#pending.add(work);
    return work.finally(() => this.#pending.delete(work));
  }
}

function request(entry: Entry): void {
  const start = entry.request;
  entry.request = undefined;
  start?.();
}

function loadError(name: string, cause: unknown): Error {
  return new Error(`Cannot load the font ${name}: ${messageOf(cause)}`, { cause });
}
