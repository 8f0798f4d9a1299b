import { clamp } from '../../../engine/base/geometry.js';
import { Reader } from './bytes.js';
import { reading } from './faults.js';
import type { Tables } from './sfnt.js';

/** What a face says of itself. */
export interface Description {
  readonly family: string | undefined;
  /** Its full name and its PostScript name, of those that it has. */
  readonly names: readonly string[];
  readonly weight: number;
  readonly italic: boolean;
}

/** One way in which a variable font varies. */
export interface Axis {
  readonly tag: string;
  readonly min: number;
  readonly initial: number;
  readonly max: number;
}

/** The numbers of names. */
const [FAMILY, FULL, POSTSCRIPT, TYPOGRAPHIC_FAMILY] = [1, 4, 6, 16];
const [MACINTOSH, WINDOWS] = [1, 3];
/** The low byte of every English language on Windows. */
const ENGLISH = 9;

/** Reads the names and the style of a face. */
export function describe(tables: Tables): Description {
  const word = (tag: string, at: number): number | undefined => {
    const table = tables.get(tag);
    return table && reading(`${tag} table`, () => new Reader(table, at).u16());
  };
  const table = tables.get('name');
  const nameOf = (id: number): string | undefined =>
    table && reading('name table', () => readName(table, id));
  const [macStyle = 0, selection] = [word('head', 44), word('OS/2', 62)];
  return {
    family: nameOf(TYPOGRAPHIC_FAMILY) ?? nameOf(FAMILY),
    names: [FULL, POSTSCRIPT].flatMap((id) => nameOf(id) ?? []),
    weight: clamp(word('OS/2', 4) ?? (macStyle & 1 ? 700 : 400), 100, 900),
    italic: Boolean(selection === undefined ? macStyle & 2 : selection & 1),
  };
}

/** None, unless the face is variable. */
export function readAxes(tables: Tables): Axis[] {
  const fvar = tables.get('fvar');
  if (!fvar) return [];
  return reading('fvar table', () => {
    const reader = new Reader(fvar, 4);
    const [start, count, size] = [reader.u16(), reader.skip(2).u16(), reader.u16()];
    return Array.from({ length: count }, (_, index) => {
      reader.at = start + index * size;
      return { tag: reader.tag(), min: reader.fixed(), initial: reader.fixed(), max: reader.fixed() };
    });
  });
}

/** In English, if the font has it so. */
function readName(table: Uint8Array, wanted: number): string | undefined {
  const reader = new Reader(table, 2);
  const [count, strings] = [reader.u16(), reader.u16()];
  let best: { rank: number; text: string } | undefined;
  for (let index = 0; index < count; index++) {
    const [platform, encoding, language] = [reader.u16(), reader.u16(), reader.u16()];
    const [id, length, offset] = [reader.u16(), reader.u16(), reader.u16()];
    const isMac = platform === MACINTOSH;
    const isEnglish = platform === WINDOWS ? (language & 255) === ENGLISH : language === 0;
    const rank = (isEnglish ? 2 : 0) + (isMac ? 0 : 1);
    if (id !== wanted || (isMac && encoding !== 0) || (best && best.rank >= rank)) continue;
    const bytes = table.subarray(strings + offset, strings + offset + length);
    const text = new TextDecoder(isMac ? 'macintosh' : 'utf-16be').decode(bytes);
    if (text) best = { rank, text };
  }
  return best?.text;
}
