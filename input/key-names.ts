import type { KeyInput } from '../engine/events/input.js';
import { modifiersOf } from './dom-listeners.js';

/* What a DOM key event means, whichever browser, system and layout it comes from. */

/** The keys that are neither letters nor digits: the `code`, the `keyCode`, and what each types on a US keyboard. */
const SIGNS: readonly (readonly [code: string, keyCode: number, sign: string])[] = [
  ['Backquote', 192, '`'],
  ['Minus', 189, '-'],
  ['Equal', 187, '='],
  ['BracketLeft', 219, '['],
  ['BracketRight', 221, ']'],
  ['Backslash', 220, '\\'],
  ['Semicolon', 186, ';'],
  ['Quote', 222, "'"],
  ['Comma', 188, ','],
  ['Period', 190, '.'],
  ['Slash', 191, '/'],
];

/** `event.key`, except that WebKitGTK has no name for Tab while Shift is held. */
export function keyOf({ key, code }: KeyboardEvent): string {
  return key === 'Unidentified' && code === 'Tab' ? code : key;
}

/** The Latin character of a key that types, whatever the layout and the modifiers made of it. */
// eslint-disable-next-line @typescript-eslint/no-deprecated -- Only `keyCode` knows what a key types with no modifier.
function baseKeyOf({ key, code, keyCode, ctrlKey, altKey, metaKey }: KeyboardEvent): string | undefined {
  if (code.startsWith('Numpad') || (/^( |[A-Z]\w+)$/.test(key) && key !== 'Dead')) return undefined;
  if (/^[a-z\d]$/i.test(key)) return key.toLowerCase();
  // WebKitGTK does not say that AltGr is held, but a letter's key that types ą or € shows it.
  if (!ctrlKey && !altKey && !metaKey && code.startsWith('Key') && /^[\p{sc=Latin}\p{Sc}]$/u.test(key))
    return undefined;
  if (keyCode >= 65 && keyCode <= 90) return String.fromCharCode(keyCode).toLowerCase();
  if (SIGNS.some((row) => row[2] === key)) return key;
  // Firefox and WebKit give no `keyCode` for many keys of other scripts, which leaves the key's place.
  const place = /^(?:Key|Digit)(.)$/.exec(code)?.[1]!.toLowerCase();
  return place ?? (SIGNS.find((row) => row[1] === keyCode) ?? SIGNS.find((row) => row[0] === code))?.[2];
}

/** The engine's form of a key event. `apple` says whether the system is one of Apple's. */
export function keyInputOf(event: KeyboardEvent, apple: boolean): KeyInput {
  const { code, repeat, ctrlKey, altKey } = event;
  // On Apple's systems Firefox reports Option as AltGraph too, but it is still the Alt of shortcuts.
  const altGraph = !apple && event.getModifierState('AltGraph');
  return {
    type: event.type === 'keyup' ? 'keyup' : 'keydown',
    key: keyOf(event),
    code,
    repeat,
    // What AltGr types is a character of its own: ą is no way to say A.
    baseKey: altGraph ? undefined : baseKeyOf(event),
    ...modifiersOf(event),
    // Windows may report AltGr as Control and Alt together. One of them alone is really held.
    ...(altGraph && ctrlKey && altKey && { ctrl: false, alt: false }),
  };
}
