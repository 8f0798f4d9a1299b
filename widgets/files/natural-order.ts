/** A text that sorts, by character code, where `name` belongs: a number's length goes before its digits. */
function keyOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/0*(\d+)/g, (_, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`);
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** A sorted copy, in which case does not count and `file2` comes before `file10`. */
export function inNaturalOrder<Named extends { readonly name: string }>(items: readonly Named[]): Named[] {
  return items
    .map((item) => ({ item, key: keyOf(item.name) }))
    .sort((a, b) => compare(a.key, b.key) || compare(a.item.name, b.item.name))
    .map(({ item }) => item);
}
