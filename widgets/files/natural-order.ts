import type { Work } from '../../engine/base/work.js';
import { compareCodes, each, sortedBy } from './folder-work.js';

/** A text that sorts, by character code, where `name` belongs: a number's length goes before its digits. */
function keyOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/0*(\d+)/g, (_, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`);
}

/** A sorted copy, in which case does not count and `file2` comes before `file10`. */
export function* inNaturalOrder<Named extends { readonly name: string }>(
  items: readonly Named[],
): Work<Named[]> {
  const keys: string[] = [];
  yield* each(items, ({ name }) => keys.push(keyOf(name)));
  return yield* sortedBy(
    items,
    (a, b) => compareCodes(keys[a]!, keys[b]!) || compareCodes(items[a]!.name, items[b]!.name),
  );
}
