import { checkDesign } from './check-design.js';
import { JsonFile } from './json-file.js';
import { VERSION, type Design } from './model.js';

/** `name` is the file's, for errors. */
export function readDesign(input: string | Uint8Array, name: string): Design {
  const file = new JsonFile(input, name);
  return file.locating(() => checkDesign(file.value));
}

/** The text of a checked design: one value on a line, in a fixed order, so that a small edit is a small diff. */
export function writeDesign({ widgets }: Design): string {
  const text = JSON.stringify({ version: VERSION, widgets }, undefined, 2);
  // No string has a raw line break, so this finds only the key.
  return `${text.replace(/^( +"bounds": )(\{[^}]*\})/gm, (_, key: string, place: string) => key + place.replace(/\s+/g, ' '))}\n`;
}

/** `hello` for `designs/hello.damask.json`. */
export function stemOf(file: string): string {
  return file.replace(/^.*[\\/]/s, '').replace(/(\.damask)?\.json$/i, '') || 'design';
}
