import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeSort } from '../../../widgets/sorting/merge-sort.js';
import { sortColumn } from '../../../widgets/sorting/sort-column.js';
import { finish } from '../../../engine/base/work.js';

function request(texts, options) {
  const conventions = function* () {
    yield;
    return {};
  };
  return {
    count: texts.length,
    textOf: (row) => texts[row],
    descending: false,
    locale: 'en',
    kind: undefined,
    compare: undefined,
    conventions,
    ...options,
  };
}

/** The platform's own stable sort. */
const plainOrder = (texts, compare, sign) =>
  texts.map((_, row) => row).sort((a, b) => sign * compare(texts[a], texts[b]));

const ALPHABETS = {
  en: 'a A b B é E e\u0301 ß ss æ - _ 0 00 1 9 10 ٣ 😀 \u00ad',
  de: 'a ä ae o ö s ß',
  'de-u-co-phonebk': 'a ä ae af o ö',
  sv: 'a å ä ö z v w',
  da: 'a aa å A z æ',
  cs: 'c ch h d č i',
  tr: 'i ı I İ j',
  ru: 'е ё Е и й я',
  th: 'ก ข เ แ า ่ ้',
  ja: 'か が カ ー っ つ 日 本 亜',
  zh: Array.from({ length: 400 }, (_, index) => String.fromCharCode(0x4e00 + 37 * index)).join(' '),
  ko: '가 각 나 ㄱ 家',
  ar: 'ا أ إ ب ة ه َ',
  hi: 'क का क् ष ं',
};

test.each(Object.keys(ALPHABETS))('words come in exactly the order of the collator for %s', (locale) => {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const word = fc
    .array(fc.constantFrom(...ALPHABETS[locale].split(' ')), { minLength: 1, maxLength: 7 })
    .map((letters) => letters.join(''));
  const property = fc.property(
    fc.array(word, { minLength: 900, maxLength: 1500 }),
    fc.boolean(),
    fc.constantFrom('', 'x'.repeat(198)),
    (words, descending, prefix) => {
      const texts = words.map((each) => prefix + each);
      const { order } = finish(sortColumn(request(texts, { locale, descending, kind: 'text' })));
      expect([...order]).toEqual(plainOrder(texts, compare, descending ? -1 : 1));
    },
  );
  fc.assert(property, { seed: 18, numRuns: 5, endOnFailure: true });
});

test('numbers come in the order of their values, and equal ones keep theirs', () => {
  const number = fc.oneof(
    fc.integer({ min: -50, max: 50 }),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer().map((cents) => cents / 100),
  );
  const text = fc.tuple(number, fc.boolean()).map(([value, padded]) => (padded ? ` ${value}` : `${value}`));
  const property = fc.property(
    fc.array(text, { minLength: 1, maxLength: 3000, size: 'max' }),
    fc.boolean(),
    (given, descending) => {
      const texts = [...given, '0.5'];
      const { order, compare } = finish(sortColumn(request(texts, { descending })));
      expect([...order]).toEqual(plainOrder(texts, (a, b) => a - b, descending ? -1 : 1));
      expect(plainOrder(texts.slice(0, 200), compare, 1)).toEqual([...order].filter((row) => row < 200));
    },
  );
  fc.assert(property, { seed: 18, numRuns: 20, endOnFailure: true });
});

test('a comparison of one’s own is obeyed, stably', () => {
  const compare = (a, b) => a.length - b.length;
  const property = fc.property(
    fc.array(fc.string(), { maxLength: 400, size: 'max' }),
    fc.boolean(),
    (texts, descending) => {
      expect([...finish(sortColumn(request(texts, { compare, descending }))).order]).toEqual(
        plainOrder(texts, compare, descending ? -1 : 1),
      );
    },
  );
  fc.assert(property, { seed: 18, numRuns: 40 });
});

test('a comparison that contradicts itself loses no row', () => {
  const answers = fc.sample(fc.constantFrom(-1, 0, 1, NaN), { seed: 18, numRuns: 997 });
  let calls = 0;
  const order = Uint32Array.from({ length: 500 }, (_, at) => at);
  finish(mergeSort(order, () => answers[calls++ % answers.length]));
  expect(new Set(order).size).toBe(500);
});

test('a nearly sorted list takes little more than one comparison for each item', () => {
  const values = Array.from({ length: 20_000 }, (_, at) => (at % 500 === 0 ? at + 40.5 : at));
  let calls = 0;
  const order = Uint32Array.from(values.keys());
  finish(mergeSort(order, (a, b) => (calls++, values[a] - values[b])));
  expect(Array.from(order, (at) => values[at])).toEqual(values.toSorted((a, b) => a - b));
  expect(calls).toBeLessThan(1.1 * values.length);
});

test('a column whose sample suggests far fewer texts than it has is still sorted exactly', () => {
  const texts = Array.from({ length: 120_000 }, (_, row) =>
    String(row % 2 === 0 ? 7 : (row * 7919) % 90_001),
  );
  const { order } = finish(sortColumn(request(texts, {})));
  expect(order.join()).toBe(plainOrder(texts, (a, b) => a - b, 1).join());
});

test('a rare cell that the sample misses still decides how the column is read', () => {
  const texts = Array.from({ length: 50_000 }, (_, row) => (row % 2 === 0 ? '1.234' : '950'));
  texts[31_337] = '2,5';
  const { order } = finish(sortColumn(request(texts, {})));
  expect([...new Set(Array.from(order, (row) => texts[row]))]).toEqual(['2,5', '950', '1.234']);
});
