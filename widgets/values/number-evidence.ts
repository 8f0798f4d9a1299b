import type { Numeral } from './numerals.js';
import type { Assumption, DecimalMark, UnitRule } from './reading.js';
import { planUnits } from './units.js';

/** A column with more different units than this holds words that start with a digit. A key has one byte for the group. */
const MAX_UNITS = 250;

/** What the cells of a column that can be numbers show of how they are written. */
export class NumberEvidence {
  #padded: string | undefined;
  /** A cell that has another value with each decimal mark. */
  #doubtful: string | undefined;
  #hasLongNumber = false;
  #hasNegative = false;
  #points = 0;
  #commas = 0;
  #bare = 0;
  /** How many cells have each unit. */
  #units: Map<string, number> | undefined;

  /** The mark that most of the cells which can be read only one way have. */
  get decimalMark(): DecimalMark | undefined {
    return this.#points === this.#commas ? undefined : this.#points > this.#commas ? '.' : ',';
  }

  /** A cell with a zero in front, such as a postcode, unless fractions or signs show that the column is one of amounts. */
  get code(): string | undefined {
    return this.#points + this.#commas > 0 || this.#hasNegative ? undefined : this.#padded;
  }

  /** Whether the numbers are all whole, and some have letters that are no unit, as house numbers do. Those sort well as words. */
  get isLettered(): boolean {
    if (this.#points + this.#commas > 0 || this.#hasNegative || this.#doubtful !== undefined) return false;
    return this.#units !== undefined && this.plan().units.size === 1;
  }

  get isUndecided(): boolean {
    return this.#doubtful !== undefined && this.decimalMark === undefined;
  }

  add(text: string, { withPoint, withComma, unit, isPadded }: Numeral, count: number): void {
    if (Number.isNaN(withComma)) this.#points += count;
    else if (Number.isNaN(withPoint)) this.#commas += count;
    else if (withPoint !== withComma) this.#doubtful ??= text;
    if (withPoint < 0) this.#hasNegative = true;
    if (isPadded) this.#padded ??= text;
    this.#hasLongNumber ||= text.length > 15 && Math.abs(withPoint || withComma) >= 1e12;
    if (unit === '') {
      this.#bare += count;
      return;
    }
    const units = (this.#units ??= new Map<string, number>());
    const before = units.get(unit);
    if (before !== undefined || units.size < MAX_UNITS) units.set(unit, (before ?? 0) + count);
  }

  /** How many cells are numbers, and how they compare. With `onlySigns`, a unit of letters makes a cell a word. */
  plan(onlySigns: boolean = false): {
    count: number;
    units: ReadonlyMap<string, UnitRule>;
    needsAllDigits: boolean;
    assumed: Assumption[];
  } {
    const found = [...(this.#units ?? [])].filter(([unit]) => !onlySigns || !/\p{L}/u.test(unit));
    const { rules, note } = planUnits(['', ...found.map(([unit]) => unit)]);
    return {
      count: found.reduce((sum, [unit, count]) => sum + (rules.has(unit) ? count : 0), this.#bare),
      units: rules,
      needsAllDigits:
        this.#hasLongNumber && [...rules.values()].every(({ factor }) => Math.abs(factor) === 1),
      assumed: note === undefined ? [] : [{ about: 'units', message: note }],
    };
  }

  /** The decimal mark, from the column, or else the rest of the file, or else the locale. */
  settle(
    ofFile: DecimalMark | undefined,
    locale: string | undefined,
  ): { decimalMark: DecimalMark; assumed: Assumption[] } {
    const own = this.decimalMark;
    const [doubtful, isMixed] = [this.#doubtful, this.#points > 0 && this.#commas > 0];
    if (doubtful === undefined && !isMixed) return { decimalMark: own ?? '.', assumed: [] };
    const decimalMark = own ?? ofFile ?? ((0.5).toLocaleString(locale).includes(',') ? ',' : '.');
    if (own && !isMixed) return { decimalMark, assumed: [] };
    const source = own ? 'most of the column' : ofFile ? 'the rest of the file' : 'the locale';
    const sentences = [
      isMixed && 'Some cells have a decimal point, and some a decimal comma.',
      doubtful !== undefined &&
        `In "${doubtful}" the decimal mark was taken to be a ${decimalMark === '.' ? 'point' : 'comma'}, as ${source} suggests.`,
    ];
    return { decimalMark, assumed: [{ about: 'decimalMark', message: sentences.filter(Boolean).join(' ') }] };
  }
}
