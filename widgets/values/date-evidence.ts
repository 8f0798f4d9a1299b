import { DAY } from './moment-pieces.js';
import { FIRST_SHORT_YEAR, type Moment } from './moments.js';
import type { Assumption, DateOrder } from './reading.js';

const ORDERS: readonly DateOrder[] = ['dmy', 'mdy', 'ymd'];
const FIRST = { dmy: 'day', mdy: 'month', ymd: 'year' } as const;

function orderIn(locale: string | undefined): DateOrder {
  const parts = new Intl.DateTimeFormat(locale).formatToParts(0);
  const first = parts.find(({ type }) => type === 'day' || type === 'month' || type === 'year')?.type;
  return ORDERS.find((order) => FIRST[order] === first) ?? 'dmy';
}

/** What the cells of a column that can be dates, or times, show of how they are written. */
export class DateEvidence {
  /** How many cells are plainly dates or times, and not also versions. */
  count = 0;
  /** How many more could be. */
  doubtfulCount = 0;
  /** How many cells cannot be read in each order. */
  readonly #misfits = { dmy: 0, mdy: 0, ymd: 0 };
  /** A cell that is another day with the day first than with the month first, and one that only the year first changes. */
  #doubtful: string | undefined;
  #yearInDoubt: string | undefined;
  #shortYear: string | undefined;
  #withoutOffset: string | undefined;
  #noYear: string | undefined;
  /** The longest time of two numbers, and whether any has three. */
  #short: { readonly text: string; readonly time: number } | undefined;
  #hasLong = false;
  #hasOffset = false;
  #isDotted = true;

  /** The order that the cells allow, if they rule out the day first or the month first. */
  get dateOrder(): DateOrder | undefined {
    const [first, second] = this.#fitting;
    return second === undefined || second === 'ymd' ? first : undefined;
  }

  get isUndecided(): boolean {
    return this.#doubtful !== undefined && this.dateOrder === undefined;
  }

  /** Beside `1:02:03`, a time such as `59:10` is no hour of a day, but minutes and seconds. */
  get isMinutesFirst(): boolean {
    return this.#hasLong && (this.#short?.time ?? 0) > DAY;
  }

  /** The order that the column shows the rest of its file. It shows none if the locale would put its year first. */
  orderShown(locale: string | undefined): DateOrder | undefined {
    const order = this.dateOrder;
    return order && this.#fitting.length > 1 && orderIn(locale) === 'ymd' ? undefined : order;
  }

  add(text: string, moment: Moment, count: number): void {
    const { dmy, mdy, ymd } = moment;
    if (moment.isDoubtful) this.doubtfulCount += count;
    else this.count += count;
    if (moment.hasNoYear) this.#noYear ??= text;
    if (moment.fields === 3) this.#hasLong = true;
    if (moment.fields === 2 && dmy > (this.#short?.time ?? -Infinity)) this.#short = { text, time: dmy };
    if (Number.isNaN(dmy)) this.#misfits.dmy += count;
    if (Number.isNaN(mdy)) this.#misfits.mdy += count;
    if (Number.isNaN(ymd)) this.#misfits.ymd += count;
    else if (ymd !== dmy) this.#yearInDoubt ??= text;
    if (Math.abs(dmy - mdy) > 0) {
      this.#doubtful ??= text;
      this.#isDotted &&= moment.isDotted;
    }
    if (moment.hasShortYear) this.#shortYear ??= text;
    if (moment.hasOffset) this.#hasOffset = true;
    else this.#withoutOffset ??= text;
  }

  /** The order, from the column, or else the rest of the file, or else the locale. */
  settle(
    ofFile: DateOrder | undefined,
    locale: string | undefined,
  ): { dateOrder: DateOrder; assumed: Assumption[] } {
    const fitting = this.#fitting;
    const example = this.isUndecided
      ? this.#doubtful
      : fitting.length > 1 && fitting.includes('ymd')
        ? this.#yearInDoubt
        : undefined;
    const assumed: Assumption[] = [];
    let dateOrder = fitting[0]!;
    if (example !== undefined) {
      const ofLocale = orderIn(locale);
      const hints = [
        [this.isUndecided ? ofFile : undefined, 'the rest of the file suggests'],
        [
          this.isUndecided && this.#isDotted && !(ofLocale === 'ymd' && fitting.includes('ymd'))
            ? 'dmy'
            : undefined,
          'is usual with points',
        ],
        [ofLocale, 'the locale suggests'],
        [dateOrder, 'is most usual'],
      ] as const;
      const [order, reason] = hints.find(([hint]) => hint && fitting.includes(hint))!;
      dateOrder = order!;
      assumed.push({
        about: 'dateOrder',
        message: `In "${example}" the ${FIRST[dateOrder]} was taken to come first, as ${reason}.`,
      });
    }
    if (this.#misfits[dateOrder] > 0) {
      const message = `The dates are not all in one order. Those that allow it were read with the ${FIRST[dateOrder]} first.`;
      assumed.push({ about: 'dateOrder', message });
    }
    if (this.#shortYear !== undefined) {
      const message = `The year of "${this.#shortYear}" was taken to be from ${FIRST_SHORT_YEAR} to ${FIRST_SHORT_YEAR + 99}.`;
      assumed.push({ about: 'century', message });
    }
    if (this.#noYear !== undefined)
      assumed.push({ about: 'dateOrder', message: `"${this.#noYear}" was taken for a day with no year.` });
    if (this.#hasLong && this.#short) {
      const message = `"${this.#short.text}" was taken for ${this.isMinutesFirst ? 'minutes and seconds' : 'hours and minutes'}.`;
      assumed.push({ about: 'units', message });
    }
    if (this.#hasOffset && this.#withoutOffset !== undefined) {
      const message = `"${this.#withoutOffset}" has no offset, as others have, and was taken to be in UTC.`;
      assumed.push({ about: 'timeZone', message });
    }
    return { dateOrder, assumed };
  }

  /** The orders that the most cells can be read in. */
  get #fitting(): DateOrder[] {
    const fewest = Math.min(...Object.values(this.#misfits));
    return ORDERS.filter((order) => this.#misfits[order] === fewest);
  }
}
