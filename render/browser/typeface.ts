import { tableIn } from '../text/font-table.js';
import type { Axes, FaceMetrics, FontData, Typeface } from '../text/shaper.js';
import { NONCHARACTER, type Scratch } from './scratch.js';

/** Large enough that rounding to whole pixels does no harm, and within every browser's limit. */
const MEASURING_SIZE = 1000;

/** A file that the browser has read. It is among the fonts of the page or worker only while it has users. */
interface Loaded {
  readonly fontFace: FontFace;
  users: number;
}

/** By the axes of a variable font's instance, and otherwise by the file. */
const loaded = new WeakMap<Axes | Uint8Array, Loaded>();

/** The fonts of this page or worker, where it lets a script add to them. */
export function fontSet(): Set<FontFace> | undefined {
  const scope = globalThis as unknown as Partial<Record<'fonts', Set<FontFace>>> & {
    document?: typeof scope;
  };
  return (scope.document ?? scope).fonts;
}

/** Has the browser read a font, so that a `BrowserTypeface` can be made of it. */
export async function loadFontFace(bytes: Uint8Array, axes?: Axes): Promise<void> {
  let file = loaded.get(axes ?? bytes);
  if (!file) {
    // Another copy of the library may be on the page.
    const family = `damask${Math.random().toString(36).slice(2)}`;
    const fontFace = new FontFace(family, bytes as Uint8Array<ArrayBuffer>, axes && descriptorsOf(axes));
    loaded.set(axes ?? bytes, (file = { fontFace, users: 0 }));
  }
  await file.fontFace.load();
}

/** Every browser keeps a variable font to the weight that it is declared with. Some can be told the other axes too. */
function descriptorsOf(axes: Axes): FontFaceDescriptors & { variationSettings: string } {
  const settings = Object.entries(axes).map(([tag, value]) => `${JSON.stringify(tag)} ${value}`);
  return { weight: String(axes.wght), variationSettings: settings.join() };
}

/** The text that draws a glyph of a `BrowserTypeface`. */
export function characterOf(glyph: number): string {
  return glyph === 0 ? NONCHARACTER : String.fromCharCode(glyph);
}

/** A font as Canvas 2D has it. That knows nothing of glyphs, so a character's code serves as its glyph. */
export class BrowserTypeface implements Typeface {
  readonly cssFamily: string;
  readonly #covers: (code: number) => boolean;
  #file: Loaded | undefined;

  constructor(
    { bytes, coverage, axes }: FontData,
    private readonly scratch: Scratch,
  ) {
    const covered = coverage ?? tableIn(bytes);
    if (!covered) throw new Error('it is not the file that comes with this version of Damask');
    this.#covers = 'has' in covered ? covered.has.bind(covered) : covered.covers.bind(covered);
    this.#file = loaded.get(axes ?? bytes)!;
    this.cssFamily = this.#file.fontFace.family;
    if (this.#file.users++ === 0) fontSet()?.add(this.#file.fontFace);
  }

  get metrics(): FaceMetrics {
    const { fontBoundingBoxAscent, fontBoundingBoxDescent } = this.#measure('x');
    const descent = fontBoundingBoxDescent / MEASURING_SIZE;
    const ascent = fontBoundingBoxAscent / MEASURING_SIZE;
    return { ascent, descent, underlineOffset: Math.min(0.1, descent / 2), underlineThickness: 1 / 16 };
  }

  has(character: string): boolean {
    return this.#covers(character.codePointAt(0)!);
  }

  glyphsOf(characters: string): number[] {
    return characters.split('').map((character) => (this.has(character) ? character.charCodeAt(0) : 0));
  }

  advancesOf(glyphs: ArrayLike<number>): number[] {
    return Array.from(glyphs, (glyph) => this.#widthOf(characterOf(glyph)));
  }

  stepsOf(left: string, rights: string): number[] {
    return Array.from(rights, (right) => this.#widthOf(left + right) - this.#widthOf(right));
  }

  dispose(): void {
    if (this.#file && --this.#file.users === 0) fontSet()?.delete(this.#file.fontFace);
    this.#file = undefined;
  }

  #widthOf(text: string): number {
    return this.#measure(text).width / MEASURING_SIZE;
  }

  #measure(text: string): TextMetrics {
    const context = this.scratch.withFont(`${MEASURING_SIZE}px ${this.cssFamily}, sans-serif`);
    // Any spacing turns ligatures off, as they are on the fast path.
    context.letterSpacing = '0.001px';
    return context.measureText(text);
  }
}
