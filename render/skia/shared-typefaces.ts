import type { Typeface, TypefaceFontProvider } from 'canvaskit-wasm';
import type { Skia } from './canvaskit.js';

/** What `registerFont` calls once it has made a typeface. CanvasKit leaves it out of its declarations. */
interface TypefaceRegistry {
  _registerFont(typeface: Typeface, name: number): void;
}

const kept = new WeakMap<Skia, WeakMap<Uint8Array, Typeface>>();

/** Copies a font into Skia's heap, for the caller to delete. Undefined if Skia cannot read it. */
export function openTypeface(skia: Skia, bytes: Uint8Array): Typeface | undefined {
  if (bytes.length === 0) return undefined;
  const { buffer } = bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
  return skia.Typeface.MakeTypefaceFromData(buffer as ArrayBuffer) ?? undefined;
}

/** The one copy of a bundled font, which all apps use and which lasts as long as Skia. */
export function sharedTypeface(skia: Skia, bytes: Uint8Array): Typeface | undefined {
  let typefaces = kept.get(skia);
  if (!typefaces) kept.set(skia, (typefaces = new WeakMap<Uint8Array, Typeface>()));
  const typeface = typefaces.get(bytes) ?? openTypeface(skia, bytes);
  if (typeface) typefaces.set(bytes, typeface);
  return typeface;
}

/** Offers a typeface under `alias`. The public `registerFont` takes only a file, of which it makes a copy each time. */
export function register(
  skia: Skia,
  provider: TypefaceFontProvider,
  typeface: Typeface,
  alias: string,
): void {
  const name = skia.Malloc(Uint8Array, alias.length + 1);
  name.toTypedArray().set(Array.from(`${alias}\0`, (character) => character.charCodeAt(0)));
  (provider as TypefaceFontProvider & TypefaceRegistry)._registerFont(typeface, name.byteOffset);
  skia.Free(name);
}
