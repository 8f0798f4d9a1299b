import { checkBoolean, checkObject, checkString, wrong } from '../../engine/base/check.js';
import type { FontOptions } from '../../engine/paint/surface.js';

/** The options of `add` or `register`, copied. */
export function checkOverrides(as: FontOptions, name: string = 'as'): FontOptions {
  const { family, weight, italic, face } = checkObject(name, as);
  if (family !== undefined) checkString(`${name}.family`, family);
  if (weight !== undefined && !(typeof weight === 'number' && weight >= 100 && weight <= 900)) {
    throw wrong(`${name}.weight`, 'a number from 100 to 900', weight);
  }
  if (italic !== undefined) checkBoolean(`${name}.italic`, italic);
  if (face !== undefined && typeof face !== 'string' && !(Number.isInteger(face) && face >= 0))
    throw wrong(`${name}.face`, 'the index or the name of a face', face);
  return { family, weight, italic, face };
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
