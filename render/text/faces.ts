import { LruCache } from '../../engine/base/lru-cache.js';
import type { Font } from '../../engine/paint/painter.js';
import { SPECIAL_SPAN, visibleCharacters } from './characters.js';
import { type Cut, Face, styleIndex } from './face.js';
import { byNearness, type Entry, request } from './font-entry.js';
import type { FontLibrary } from './font-library.js';
import { COMPLEX } from './pair-table.js';
import type { Shaper, SystemFonts } from './shaper.js';

/** The fonts of a library as one renderer has opened them, and the choice among them. */
export class Faces {
  readonly #current = new Map<Entry, Face>();
  /** With those that another file has replaced, which lines may still refer to. */
  readonly #all: Face[] = [];
  readonly #chosen = new LruCache<string, (Cut | undefined)[]>(256);
  #fallbacks: readonly Face[] = [];
  #version = 0;

  /** Open the library's `regular` before anything else is asked. */
  constructor(
    readonly library: FontLibrary,
    readonly shaper: Shaper,
    readonly system: SystemFonts | undefined,
  ) {}

  /** Inter Regular, which stands in for anything that is missing. */
  get regular(): Face {
    const face = this.#current.get(this.library.regular);
    if (!face) throw new Error('Cannot use the fonts of a surface that is disposed');
    return face;
  }

  /** Inter Regular and the user's fonts: all that may stand in for a chosen face. */
  get all(): readonly Face[] {
    return this.#fallbacks;
  }

  has(entry: Entry): boolean {
    return this.#current.has(entry);
  }

  /** Throws if the bytes are no font. */
  open(entry: Entry, bytes: Uint8Array): void {
    const face = new Face(this.shaper, bytes, entry, this.#all.length);
    this.#all.push(face);
    this.#current.set(entry, face);
    this.#fallbacks = [...this.#current].flatMap(([each, open]) =>
      each.coverage || each === this.library.regular ? open : [],
    );
    this.#chosen.clear();
  }

  /** The face that draws `font`. A repeat costs one lookup. */
  choose({ family, weight, italic }: Font): Cut {
    if (this.#version !== this.library.version) this.#chosen.clear();
    this.#version = this.library.version;
    let styles = this.#chosen.get(family);
    if (!styles) this.#chosen.set(family, (styles = [undefined, undefined, undefined, undefined]));
    const bold = weight === 'bold';
    return (styles[styleIndex(bold, italic)] ??= this.#nearest(family, weight, italic).cut(bold, italic));
  }

  /** The faces to offer the shaper for `text`, best first. Asks for the fonts that it needs. */
  facesFor(text: string, font: Font): Face[] {
    const { entries, requestWhole } = this.library;
    const { face } = this.choose(font);
    if (requestWhole && this.#needsWhole(text, face)) requestWhole();
    if (entries.some((entry) => entry.promised)) this.#requestFor(text, font, face);
    const codes = Array.from(new Set(text), (character) => character.codePointAt(0)!);
    const covering = entries.filter(({ coverage }) => coverage && codes.some((code) => coverage.has(code)));
    const fallbacks = byNearness(covering, font).flatMap((entry) => this.#current.get(entry) ?? []);
    return [...new Set([face, this.regular, ...fallbacks])];
  }

  dispose(): void {
    this.#chosen.clear();
    this.#current.clear();
    this.#fallbacks = [];
    for (const { typeface } of this.#all.splice(0)) typeface.dispose();
    this.shaper.dispose();
  }

  /** The Latin part of Inter claims the characters of the whole, and has an advance for each that it really holds. */
  #needsWhole(text: string, chosen: Face): boolean {
    const { regular } = this;
    return visibleCharacters(text).some(
      (character) =>
        (chosen === regular || !chosen.has(character)) &&
        regular.has(character) &&
        regular.pairs.advance(character.charCodeAt(0)) === COMPLEX,
    );
  }

  #requestFor(text: string, { weight, italic }: Font, chosen: Face): void {
    const style = { weight, italic };
    for (const character of new Set(visibleCharacters(text))) {
      if (!chosen.has(character) && !this.regular.has(character))
        this.library.seek(character.codePointAt(0)!, style, false);
    }
    for (const [, emoji] of text.matchAll(SPECIAL_SPAN))
      if (emoji) this.library.seek(emoji.codePointAt(0)!, style, true);
  }

  #nearest(family: string, weight: Font['weight'], italic: boolean): Face {
    for (const name of [family.toLowerCase(), 'sans']) {
      const members = this.library.entries.filter(
        ({ info }) => name !== '' && info.family.toLowerCase() === name,
      );
      const ranked = byNearness(members, { weight, italic });
      if (ranked[0]) request(ranked[0]);
      const nearest = ranked.find((entry) => this.has(entry));
      if (nearest) return this.#current.get(nearest)!;
    }
    return this.regular;
  }
}
