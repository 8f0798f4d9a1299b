// Labels differ from the cells below them, and data is like them.
import { readMoment } from '../../../values/moments.js';
import { readNumeral } from '../../../values/numerals.js';
import { withPlainDigits } from '../../../values/plain-digits.js';
import { hasLabelWord, isPlaceholder } from './label-words.js';
import type { SampleRow } from './table-sample.js';

const JUDGED_COLUMNS = 40;
const JUDGED_ROWS = 25;
const JUDGED_LENGTH = 80;
/** One word above this many values is unlikely to be one of them. */
const MANY_VALUES = 10;
const YEAR = /^(19|20)\d\d$/;

const textsOf = ({ cells }: SampleRow): string[] =>
  cells.slice(0, JUDGED_COLUMNS).map((cell) => cell.slice(0, JUDGED_LENGTH).trim());

function kindOf(text: string): 'number' | 'moment' | 'word' {
  const plain = withPlainDigits(text);
  if (!/\d/.test(plain)) return 'word';
  return readMoment(plain, undefined) ? 'moment' : readNumeral(plain) ? 'number' : 'word';
}

function shapeOf(text: string): string {
  if (text.includes('@')) return 'address';
  if (/\d/.test(text)) return 'code';
  if (!/\p{Ll}/u.test(text)) return /\p{Lu}/u.test(text) ? 'upper' : 'caseless';
  return /^\p{Lu}/u.test(text) ? 'capital' : 'lower';
}

/** Whether the row holds a number, a date or a time. */
export function hasValues(row: SampleRow): boolean {
  return textsOf(row).some((text) => kindOf(text) !== 'word');
}

/** How many of the row's cells hold a word that is usual in labels. */
export function countLabelWords(row: SampleRow): number {
  return textsOf(row).filter(hasLabelWord).length;
}

const numberOf = (text: string = ''): number => parseFloat(text.replace(',', '.'));

/** Whether the row's numbers rise, as sizes or steps do that head columns. Two must also stand apart from those below. */
export function isSeries(row: SampleRow, below: readonly SampleRow[]): boolean {
  const cells = textsOf(row).map((text, at) => ({ number: numberOf(text), at }));
  const numbers = cells.filter(({ number }) => Number.isFinite(number));
  if (numbers.length < 2 || numbers.some(({ number }, at) => at > 0 && number <= numbers[at - 1]!.number))
    return false;
  const standsApart = ({ number, at }: { number: number; at: number }): boolean => {
    const column = below.map((other) => numberOf(other.cells[at])).filter(Number.isFinite);
    return number < Math.min(...column) || number > Math.max(...column);
  };
  return numbers.length > 2 || numbers.every(standsApart);
}

function cellEvidence(text: string, column: readonly string[]): number {
  const kind = kindOf(text);
  const values = column.filter((cell) => kindOf(cell) !== 'word');
  if (kind !== 'word') {
    if (YEAR.test(text) && !values.some((cell) => YEAR.test(cell))) return 1;
    return values.length === 0 ? -1 : values.some((cell) => kindOf(cell) === kind) ? -3 : 1;
  }
  if (isPlaceholder(text) || column.includes(text)) return -2;
  const known = hasLabelWord(text) && !column.some(hasLabelWord) ? 2 : 0;
  if (values.length > 0 && values.length === column.length)
    return known + (values.length < MANY_VALUES ? 2 : 3);
  const shapes = new Set(column.map(shapeOf));
  if (column.length < 2 || shapes.size > 1) return known;
  return known + (shapes.has(shapeOf(text)) ? (/address|code/.test(shapeOf(text)) ? -2 : 0) : 1);
}

/** Above 0 if `row` looks like the labels of `below`, and under 0 if it looks like one more of them. 3 is good evidence. */
export function labelEvidence(row: SampleRow, below: readonly SampleRow[]): number {
  const texts = textsOf(row);
  // Printed reports repeat their header.
  const rows = below
    .slice(0, JUDGED_ROWS)
    .map(textsOf)
    .filter((other) => other.join() !== texts.join());
  let sum = 0;
  for (const [at, text] of texts.entries()) {
    if (text === '') continue;
    const column = rows.map((cells) => cells[at] ?? '').filter((cell) => cell !== '' && !isPlaceholder(cell));
    const evidence = cellEvidence(text, column);
    sum += texts.indexOf(text) < at ? Math.min(0, evidence) : evidence;
  }
  return sum;
}
