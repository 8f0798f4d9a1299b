import { messageOf } from '../../engine/check.js';
import { LruCache } from '../../engine/lru-cache.js';
import type { Font } from '../../engine/painter.js';
import type { FontInfo, Fonts, SurfaceObserver } from '../../engine/surface.js';
import interKerning from '../generated/inter-kerning.js';
import type { Skia } from '../skia.js';
import { type Cut, Face, styleIndex } from './face.js';
import { checkOverrides, checkSource, readFontFile } from './font-file.js';
import { Shaper } from './shaper.js';

/** A font that ships with the toolkit, and is loaded when it is first used. */
export interface BundledFont {
  readonly family: 'sans' | 'mono';
  readonly weight: 'normal' | 'bold';
  readonly italic: boolean;
  /** Bytes are used at once. While a promise is pending, the nearest loaded face stands in. */
  load(): Uint8Array | Promise<Uint8Array>;
}

export interface FontSources {
  /** Inter Regular, the face that the built-in kerning table is of. It stands in for anything that is missing. */
  readonly regular: Uint8Array;
  readonly bundled: readonly BundledFont[];
  /** Serves `fonts.add(url)`. */
  read(url: string): Promise<Uint8Array>;
}

interface Entry {
  readonly info: FontInfo;
  face?: Face;
  /** Set until the font is first asked for, so that it is asked for only once. */
  unrequested?: BundledFont;
  /** Only added fonts have it. Bundled ones load at no fixed time, so they must not serve as fallback. */
  readonly coverage?: ReadonlySet<number>;
}

const WEIGHTS = { normal: 400, bold: 700 };

/** The faces of one app: loads them, and chooses among them. */
export class FontLibrary implements Fonts {
  readonly shaper: Shaper;
  observer: SurfaceObserver | undefined;
  /** Changes whenever text may shape differently. */
  version = 0;
  readonly #sources: FontSources;
  readonly #regular: Face;
  /** Newest first, so that the newest wins a tie. */
  readonly #entries: Entry[];
  readonly #chosen = new LruCache<string, (Cut | undefined)[]>(256);
  readonly #pending = new Set<Promise<unknown>>();
  #disposed = false;

  constructor(skia: Skia, sources: FontSources) {
    this.#sources = sources;
    this.shaper = new Shaper(skia);
    const info = { family: 'sans', weight: WEIGHTS.normal, italic: false };
    try {
      this.#regular = new Face(this.shaper, sources.regular, info, interKerning);
    } catch (cause) {
      this.shaper.dispose();
      throw loadError('sans normal', cause);
    }
    const bundled = sources.bundled.map((font) => ({
      info: { family: font.family, weight: WEIGHTS[font.weight], italic: font.italic },
      unrequested: font,
    }));
    this.#entries = [{ info, face: this.#regular }, ...bundled];
  }

  /** The face that draws `font`. A repeat costs one lookup. */
  choose({ family, weight, italic }: Font): Cut {
    let styles = this.#chosen.get(family);
    if (!styles) this.#chosen.set(family, (styles = [undefined, undefined, undefined, undefined]));
    const bold = weight === 'bold';
    return (styles[styleIndex(bold, italic)] ??= this.#nearest(family, weight, italic).cut(bold, italic));
  }

  /** The faces to offer the shaper for `text`, best first. */
  facesFor(text: string, font: Font): Face[] {
    const codes = Array.from(new Set(text), (character) => character.codePointAt(0)!);
    const covering = this.#entries.filter(
      ({ coverage }) => coverage && codes.some((code) => coverage.has(code)),
    );
    const fallbacks = byNearness(covering, font.weight, font.italic).map((entry) => entry.face!);
    return [...new Set([this.choose(font).face, this.#regular, ...fallbacks])];
  }

  add(source: Parameters<Fonts['add']>[0], as: Partial<FontInfo> = {}): Promise<FontInfo> {
    return this.#track(this.#add(source, as));
  }

  async ready(): Promise<void> {
    while (this.#pending.size > 0) await Promise.allSettled(this.#pending);
  }

  dispose(): void {
    this.#disposed = true;
    this.observer = undefined;
    this.#chosen.clear();
    for (const { face } of this.#entries.splice(0)) face?.dispose();
    this.shaper.dispose();
  }

  async #add(source: unknown, as: Partial<FontInfo>): Promise<FontInfo> {
    const origin = checkSource(source);
    const overrides = checkOverrides(as);
    let file;
    try {
      const bytes = typeof origin === 'string' ? new Uint8Array(await this.#sources.read(origin)) : origin;
      file = await readFontFile(bytes, overrides);
      if (this.#disposed) return file.info;
      this.#entries.unshift({ ...file, face: new Face(this.shaper, bytes, file.info) });
    } catch (cause) {
      const name = typeof origin === 'string' ? origin.slice(0, 300) : overrides.family;
      throw loadError(name ?? `of ${origin.length} bytes`, cause);
    }
    this.#changed();
    return { ...file.info };
  }

  #nearest(family: string, weight: Font['weight'], italic: boolean): Face {
    if (this.#disposed) throw new Error('Cannot use the fonts of a surface that is disposed');
    for (const name of [family.toLowerCase(), 'sans']) {
      const members = this.#entries.filter(({ info }) => info.family.toLowerCase() === name);
      const ranked = byNearness(members, weight, italic);
      if (ranked[0]?.unrequested) this.#request(ranked[0], ranked[0].unrequested);
      const face = ranked.find((entry) => entry.face)?.face;
      if (face) return face;
    }
    return this.#regular;
  }

  /** The observer hears of the outcome later, never during the paint or measurement that asked. */
  #request(entry: Entry, font: BundledFont): void {
    entry.unrequested = undefined;
    const load = async (): Promise<boolean> => {
      const result = font.load();
      const isLate = !ArrayBuffer.isView(result);
      const bytes = isLate ? await result : result;
      if (!this.#disposed) entry.face = new Face(this.shaper, bytes, entry.info);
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

/** The slant counts for more than the weight, as in CSS. */
function byNearness(entries: readonly Entry[], weight: Font['weight'], italic: boolean): Entry[] {
  const distance = ({ info }: Entry): number =>
    (info.italic === italic ? 0 : 1000) + Math.abs(info.weight - WEIGHTS[weight]);
  return [...entries].sort((a, b) => distance(a) - distance(b));
}

function loadError(name: string, cause: unknown): Error {
  return new Error(`Cannot load the font ${name}: ${messageOf(cause)}`, { cause });
}
