import type { CellText } from './cell-text.js';
import { DateEvidence } from './date-evidence.js';
import { NumberEvidence } from './number-evidence.js';
import { hasDigit } from './plain-digits.js';
import type { Assumption, ColumnKind, Conventions, Reading } from './reading.js';
import { isAddress } from './versions.js';

/** What people put where there is no value. It says nothing of the column's kind. */
const NO_VALUE = /^(?:|[-–—?.]+|#?n[/.]?a\.?|null|nan|none|tbd)$/i;
/** A column with this many words that are not months is not one of months. */
const FEW_WORDS = 20;
const PLURALS = {
  number: 'numbers',
  date: 'dates',
  time: 'times',
  version: 'versions or addresses',
} as const;

/** Whether a cell is blank, or a stand-in such as `n/a`. */
export function hasNoValue(text: string): boolean {
  return NO_VALUE.test(text.trim());
}

/** Looks at every cell of a column, and then says what it holds and how to read it. */
export class ColumnSurvey {
  readonly #rows: number;
  readonly #locale: string | undefined;
  readonly #given: ColumnKind | undefined;
  readonly #numbers = new NumberEvidence();
  readonly #dates = new DateEvidence();
  readonly #times = new DateEvidence();
  /** How many cells say something. */
  #total = 0;
  /** How many of them are of no kind but text. */
  #words = 0;
  #months = 0;
  /** Cells that can only be versions, bare numbers that could be, and addresses. */
  #versions = 0;
  #shortVersions = 0;
  #addresses = 0;

  /** The column has `rows` cells. A `kind` that is given is not inferred. */
  constructor(rows: number, locale: string | undefined, kind?: ColumnKind) {
    this.#rows = rows;
    this.#locale = locale;
    this.#given = kind;
  }

  /** What the column's own cells settle, for the other columns of its file. */
  get conventions(): Conventions {
    const { kind } = this.#infer();
    return {
      decimalMark: kind === 'number' ? this.#numbers.decimalMark : undefined,
      dateOrder: kind === 'date' ? this.#dates.orderShown(this.#locale) : undefined,
    };
  }

  /** Whether the reading depends on the rest of the file. */
  get isUndecided(): boolean {
    const { values } = this.#infer();
    return (
      (values === 'number' && this.#numbers.isUndecided) || (values === 'date' && this.#dates.isUndecided)
    );
  }

  /** The share of the cells with a value that are of the column's kind. */
  get purity(): number {
    return this.#infer().count / (this.#total || 1);
  }

  /** Takes in a cell that `count` rows have. */
  add(cell: CellText, count: number = 1): void {
    if (this.#given === 'text') return;
    const { text, numeral } = cell;
    if (numeral) this.#numbers.add(text, numeral, count);
    // With words in half of the rows it is text, and only its numbers still matter.
    if (!this.#given && 2 * this.#words >= this.#rows) {
      this.#total += count;
      return;
    }
    if (!numeral && !hasDigit(text)) {
      this.#addWord(cell, count);
      return;
    }
    this.#total += count;
    if (numeral?.unit === '' && !numeral.hasPoints) {
      if (numeral.withPoint >= 0) this.#shortVersions += count;
      // Only "11.2025" and "13.01." can be dates too.
      if (!(text.length === 7 && text[2] === '.') && !text.endsWith('.')) return;
    }
    // An amount of money is nothing else.
    if (numeral && numeral.unit !== '' && !numeral.unit.startsWith('|')) return;
    const { moment } = cell;
    if (moment) (moment.hasDate ? this.#dates : this.#times).add(text, moment, count);
    if (moment?.isDotted !== false && text.includes('.') && cell.version?.isPlainly) {
      this.#versions += count;
      if (isAddress(text)) this.#addresses += count;
    } else if (!moment && !numeral) {
      this.#words += count;
    }
  }

  /** `ofFile` is what the rest of the file shows. */
  reading(ofFile: Conventions): Reading {
    const { kind, values, count } = this.#infer();
    const locale = this.#locale;
    const plan = this.#numbers.plan(kind === 'text');
    const number = values === 'number' ? this.#numbers.settle(ofFile.decimalMark, locale) : undefined;
    const evidence = values === 'date' ? this.#dates : values === 'time' ? this.#times : undefined;
    const date = evidence?.settle(ofFile.dateOrder, locale);
    const assumed = [
      ...this.#aboutKind(kind, count),
      ...(kind === 'number' ? [...number!.assumed, ...plan.assumed] : []),
      ...(date?.assumed ?? []),
    ];
    const { units, needsAllDigits } = plan;
    return {
      kind,
      values,
      locale,
      decimalMark: number?.decimalMark ?? '.',
      dateOrder: date?.dateOrder ?? 'dmy',
      isMinutesFirst: evidence?.isMinutesFirst ?? false,
      units,
      needsAllDigits,
      assumed,
    };
  }

  #addWord(cell: CellText, count: number): void {
    const { text } = cell;
    if (text.length <= 5 && NO_VALUE.test(text)) return;
    this.#total += count;
    if (this.#words < FEW_WORDS && cell.month) this.#months += count;
    else this.#words += count;
  }

  /** The kind that more than half of the cells fit, and how many do. */
  #infer(): { kind: ColumnKind; values: ColumnKind; count: number } {
    const numbers = this.#numbers.plan().count;
    // Among versions, 1.10 is one too. A stray version among numbers does not make them so.
    const versions =
      this.#versions +
      (10 * this.#versions >= this.#shortVersions && this.#versions > 0 ? this.#shortVersions : 0);
    // April and June are names too, so months alone must be all that there is.
    const { count: sure, doubtfulCount: unsure } = this.#dates;
    const allAreDates = (sure > 0 && sure + unsure === this.#total) || this.#given === 'date';
    const dates = sure + (allAreDates ? unsure : 0) + (this.#words === 0 ? this.#months : 0);
    const counts = {
      date: dates,
      time: this.#times.count,
      number: numbers,
      version: versions,
      text: this.#total,
    };
    const given = this.#given;
    if (given) return { kind: given, values: given, count: counts[given] };
    // Of kinds that fit equally, the first wins: 1.234.567 is a number, unless every such cell is an address.
    const kinds =
      this.#addresses === this.#total
        ? (['version'] as const)
        : (['date', 'time', 'number', 'version'] as const);
    const best = kinds.reduce((first, kind) => (counts[kind] > counts[first] ? kind : first));
    const fits = 2 * counts[best] > this.#total;
    const isCode = this.#numbers.code !== undefined || this.#numbers.isLettered;
    if (isCode && (best === 'number' || !fits)) return { kind: 'text', values: 'text', count: this.#total };
    if (fits) return { kind: best, values: best, count: counts[best] };
    return {
      kind: 'text',
      values: numbers > 0 && this.#versions === 0 ? 'number' : 'text',
      count: this.#total,
    };
  }

  #aboutKind(kind: ColumnKind, count: number): Assumption[] {
    const { code } = this.#numbers;
    if (kind === 'text') {
      const looksNumeric = !this.#given && code !== undefined && 2 * this.#numbers.plan().count > this.#total;
      return looksNumeric
        ? [{ about: 'kind', message: `"${code}" starts with a zero, so the cells were taken for codes.` }]
        : [];
    }
    const message = `${this.#total - count} of ${this.#total} cells were not taken for ${PLURALS[kind]}, and may sort after them as words.`;
    return count < this.#total ? [{ about: 'kind', message }] : [];
  }
}

function majority<Value>(values: readonly (Value | undefined)[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) if (value !== undefined) counts.set(value, (counts.get(value) ?? 0) + 1);
  const [first, second] = [...counts].sort((a, b) => b[1] - a[1]);
  return first?.[1] === second?.[1] ? undefined : first?.[0];
}

/** What most of a file's columns that settle a matter say of it. */
export function commonConventions(columns: readonly Conventions[]): Conventions {
  return {
    decimalMark: majority(columns.map(({ decimalMark }) => decimalMark)),
    dateOrder: majority(columns.map(({ dateOrder }) => dateOrder)),
  };
}
