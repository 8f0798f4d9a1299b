import { ByteKeys } from './byte-keys.js';
import { mergeSort } from './merge-sort.js';
import { radixSort, type Ranking } from './radix-sort.js';
import { inChunks, type Work } from './work.js';

/** Texts that agree for this many UTF-16 units are left to the collator. */
const KEY_LENGTH = 200;
/** For fewer texts, keys would cost more than they save. */
const FEW = 200;
const CHUNK = 2048;
const [ZERO, NINE] = [0x30, 0x39];

/** The order of words: that of `locale`, with runs of digits by value. */
export function collatorFor(locale: string | undefined): Intl.Collator {
  return new Intl.Collator(locale, { numeric: true });
}

function identity(length: number): Uint32Array {
  const order = new Uint32Array(length);
  for (let at = 0; at < length; at++) order[at] = at;
  return order;
}

/** Sorts `count` texts by a comparison alone. */
export function sortByComparing(
  count: number,
  textAt: (index: number) => string,
  compare: (a: string, b: string) => number,
): Work<Ranking> {
  return mergeSort(identity(count), (a, b) => compare(textAt(a), textAt(b)));
}

/** The place in the alphabet of each UTF-16 unit that the texts use, from 1, whatever its case and accents. 0 is ignored. */
function* learnAlphabet(
  count: number,
  textAt: (index: number) => string,
  locale: string | undefined,
): Work<Uint16Array> {
  const weights = new Uint16Array(0x10000);
  const letters = ['', '0'];
  weights[ZERO] = 1;
  yield* inChunks(count, CHUNK, (from, to) => {
    for (let index = from; index < to; index++) {
      const text = textAt(index);
      for (let at = Math.min(text.length, KEY_LENGTH) - 1; at >= 0; at--) {
        const unit = text.charCodeAt(at);
        if (weights[unit] === 0) letters.push(text[at]!);
        weights[unit] = 1;
      }
    }
  });
  const { compare } = new Intl.Collator(locale, { sensitivity: 'base' });
  const { order, tied } = yield* sortByComparing(letters.length, (index) => letters[index]!, compare);
  let weight = -1;
  order.forEach((index, at) => {
    if (!tied[at]) weight++;
    if (index > 0) weights[letters[index]!.charCodeAt(0)] = weight;
  });
  return weights;
}

/** Thai and Lao write some vowels before the consonant that they are sorted by. */
function isLeadingVowel(unit: number): boolean {
  return (unit >= 0xe40 && unit <= 0xe44) || (unit >= 0xec0 && unit <= 0xec4);
}

function writeKey(text: string, weights: Uint16Array, isWide: boolean, keys: ByteKeys): void {
  const length = Math.min(text.length, KEY_LENGTH);
  const letter = (unit: number): void => {
    const weight = weights[unit]!;
    if (weight === 0) return;
    if (isWide) keys.byte(weight >> 8);
    keys.byte(weight);
  };
  for (let at = 0; at < length;) {
    const unit = text.charCodeAt(at);
    if (unit < ZERO || unit > NINE) {
      if (isLeadingVowel(unit) && at + 1 < length) letter(text.charCodeAt(++at));
      letter(unit);
      at++;
      continue;
    }
    // A longer number is a larger one.
    let end = at;
    while (end < length && text.charCodeAt(end) >= ZERO && text.charCodeAt(end) <= NINE) end++;
    while (at < end && text.charCodeAt(at) === ZERO) at++;
    letter(ZERO);
    keys.byte(end - at + 1);
    while (at < end) keys.byte(text.charCodeAt(at++));
  }
  keys.close();
}

/**
 * Sorts `count` texts exactly as `collatorFor(locale)` does. `Intl` gives no sort keys, so they are made from the alphabet that the
 * collator shows. They miss what a letter's neighbours change, such as Czech "ch", so the collator then checks their order and mends it.
 */
export function* sortWords(
  count: number,
  textAt: (index: number) => string,
  locale: string | undefined,
): Work<Ranking> {
  const { compare } = collatorFor(locale);
  if (count < FEW) return yield* sortByComparing(count, textAt, compare);
  const weights = yield* learnAlphabet(count, textAt, locale);
  const isWide = weights.some((weight) => weight > 0xff);
  const keys = new ByteKeys(count);
  yield* inChunks(count, CHUNK, (from, to) => {
    for (let index = from; index < to; index++) writeKey(textAt(index), weights, isWide, keys);
  });
  const { order } = yield* radixSort(keys);
  // Checking a run asks for each text twice in a row.
  let [lastIndex, lastText] = [-1, ''];
  return yield* mergeSort(order, (a, b) => {
    const first = a === lastIndex ? lastText : textAt(a);
    lastIndex = b;
    lastText = textAt(b);
    return compare(first, lastText);
  });
}
