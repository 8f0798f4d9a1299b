// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- an ambient module cannot be imported
/// <reference path="./opentype.d.ts" />
import type { ParsedFont } from 'opentype.js/dist/opentype.mjs';
import { checkBoolean, checkObject, checkString, wrong } from '../../engine/base/check.js';
import { clamp } from '../../engine/base/geometry.js';
import type { FontInfo } from '../../engine/paint/surface.js';

export interface FontFile {
  readonly info: FontInfo;
  /** The code points that have a glyph. */
  readonly coverage: ReadonlySet<number>;
  readonly hasColor: boolean;
}

/** Reads what a font says of itself. opentype.js is fetched on the first call, never for a first frame. */
export async function readFontFile(bytes: Uint8Array<ArrayBuffer>, as: Partial<FontInfo>): Promise<FontFile> {
  const { parse } = await import('opentype.js/dist/opentype.mjs');
  // opentype.js warns on the console of colour tables that it cannot read, so it is not shown them.
  const color = findTable(bytes, 'COLR');
  if (color !== undefined) bytes[color]!++;
  const font = parse(bytes.buffer, { lowMemory: true });
  if (color !== undefined) bytes[color]!--;
  const { cmap, os2, head } = font.tables;
  const family = as.family ?? nameOf(font, 'preferredFamily') ?? nameOf(font, 'fontFamily');
  if (family === undefined) throw new Error('it names no family, so pass one');
  const macStyle = head?.macStyle ?? 0;
  const weight = as.weight ?? clamp(os2?.usWeightClass ?? (macStyle & 1 ? 700 : 400), 100, 900);
  const italic = as.italic ?? Boolean(os2 ? os2.fsSelection & 1 : macStyle & 2);

  const coverage = new Set<number>();
  for (const [code, glyph] of Object.entries(cmap?.glyphIndexMap ?? {})) {
    if (glyph !== 0) coverage.add(Number(code));
  }
  const hasColor = ['COLR', 'CBDT', 'sbix'].some((tag) => findTable(bytes, tag) !== undefined);
  return { info: { family, weight, italic }, coverage, hasColor };
}

export function isWoff2(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === 'wOF2';
}

/** Where a table is listed in the directory at the start of the file, which has 16 bytes for each. */
function findTable(bytes: Uint8Array, tag: string): number | undefined {
  const end = Math.min(bytes.length, 12 + 16 * ((bytes[4]! << 8) | bytes[5]!));
  for (let at = 12; at < end; at += 16)
    if (String.fromCharCode(...bytes.subarray(at, at + 4)) === tag) return at;
  return undefined;
}

export function checkOverrides(as: Partial<FontInfo>, name: string = 'as'): Partial<FontInfo> {
  const { family, weight, italic } = checkObject(name, as);
  if (family !== undefined) checkString(`${name}.family`, family);
  if (weight !== undefined && !(typeof weight === 'number' && weight >= 100 && weight <= 900)) {
    throw wrong(`${name}.weight`, 'a number from 100 to 900', weight);
  }
  if (italic !== undefined) checkBoolean(`${name}.italic`, italic);
  return { family, weight, italic };
}

/** A URL, or a copy of the bytes that is the whole of its buffer and that the caller cannot change. */
export function checkSource(source: unknown): string | Uint8Array<ArrayBuffer> {
  if (typeof source === 'string') return source;
  // Unlike `instanceof`, this knows a buffer of another window.
  if (Object.prototype.toString.call(source) === '[object ArrayBuffer]')
    return new Uint8Array((source as ArrayBuffer).slice(0));
  if (ArrayBuffer.isView(source))
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength).slice();
  const href = (source as { href?: unknown } | null | undefined)?.href;
  if (typeof href === 'string') return href;
  throw wrong('source', 'the bytes or the URL of a font', source);
}

function nameOf(font: ParsedFont, name: string): string | undefined {
  for (const names of Object.values(font.names)) {
    const translations = names?.[name] ?? {};
    const text = translations.en ?? Object.values(translations)[0];
    if (text) return text;
  }
  return undefined;
}
