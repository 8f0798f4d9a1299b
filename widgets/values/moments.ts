import { calendarWord, commonMonth, WEEKDAY } from './calendar-words.js';
import {
  COMMA,
  DASH,
  DAY,
  HOUR,
  numbers,
  POINT,
  scan,
  SLASH,
  SPACE,
  widths,
  type Pieces,
} from './moment-pieces.js';
import type { DateOrder, Reading } from './reading.js';

/** A date, a time of day or both, as someone wrote it. */
export interface Moment extends Readonly<Record<DateOrder, number>> {
  /** Without a date, all three orders give the milliseconds since midnight. With one, since 1970 in UTC, or NaN. */
  readonly hasDate: boolean;
  readonly hasOffset: boolean;
  readonly hasShortYear: boolean;
  /** Whether points separate its numbers. No country writes the month first so. */
  readonly isDotted: boolean;
  /** Whether its year is left out. */
  readonly hasNoYear: boolean;
  /** For a time that is only numbers and colons, how many numbers. Otherwise 0. */
  readonly fields: number;
  /** Whether by itself it is more likely a version or a number, as `1.2.10` and `11.2025` are. */
  readonly isDoubtful: boolean;
}

const MAX_LENGTH = 80;
/** A year of two digits is one of the hundred from this on. */
export const FIRST_SHORT_YEAR = 1950;
/** Milliseconds since 1970, or NaN if there is no such day. */
function dayOf(year: number, month: number, day: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const length = month === 2 ? 28 + Number(isLeap) : 30 + ((month + (month >> 3)) & 1);
  if (!(month >= 1 && month <= 12 && day >= 1 && day <= length)) return NaN;
  // Counting from March puts the leap day last.
  const years = month > 2 ? year : year - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return (365 * years + leapDays + Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 719_469) * DAY;
}

function yearOf(value: number, width: number): number {
  if (width !== 2) return width === 4 ? value : NaN;
  return FIRST_SHORT_YEAR + ((value + 100 - (FIRST_SHORT_YEAR % 100)) % 100);
}

/** The day of a date whose month is named. */
function namedDay(
  text: string,
  pieces: Pieces,
  month: number,
): { day: number; hasShortYear: boolean; hasNoYear?: boolean } {
  const { count, wordAt } = pieces;
  const [a, b, aWidth, bWidth] = [numbers[0]!, numbers[1]!, widths[0]!, count > 1 ? widths[1]! : 0];
  if (aWidth === 4) return { day: dayOf(a, month, bWidth === 0 ? 1 : b), hasShortYear: false };
  if (bWidth > 0) return { day: dayOf(yearOf(b, bWidth), month, a), hasShortYear: bWidth === 2 };
  // A spreadsheet writes "Jan-24" for a month, and "24-Jan" for a day. One with no year is put in a leap year.
  const isMonth = wordAt === 0 && /^\p{L}+\.?[-/]\d\d$/u.test(text);
  return {
    day: isMonth ? dayOf(yearOf(a, 2), month, 1) : dayOf(2000, month, a),
    hasShortYear: isMonth,
    hasNoYear: !isMonth,
  };
}

/** The month that the words name, 0 if they only name a weekday, or undefined if one is neither. */
function monthOf(words: readonly string[], locale: string | undefined): number | undefined {
  const meanings = words.map((word) => calendarWord(word, locale));
  // Of two, the weekday comes first, and may look like a month: "mar., 5 ene".
  return meanings.includes(undefined)
    ? undefined
    : (meanings.findLast((meaning) => meaning !== WEEKDAY) ?? 0);
}

/** Reads a cell that `withPlainDigits` has tidied. Undefined unless all of it is a date, a time or both. */
export function readMoment(text: string, locale: string | undefined): Moment | undefined {
  const pieces = text.length <= MAX_LENGTH ? scan(text) : undefined;
  if (!pieces) return undefined;
  const { separator, words, half, offset } = pieces;
  let { time } = pieces;
  if (half && Number.isNaN(time) && pieces.count > 0) time = numbers[--pieces.count]! * HOUR;
  const { count } = pieces;
  if (half && !(time < 13 * HOUR)) return undefined;
  if (half) time = (time % (12 * HOUR)) + (half === 'pm' ? 12 * HOUR : 0);
  const hasDate = count > 0;
  if (hasDate ? time > DAY || count > 3 : Number.isNaN(time) || words) return undefined;
  // Without a year or a day, "Room 2150" need not be looked up in every language.
  if (words && numbers[0]! > 31 && !(numbers[0]! <= 99 || (numbers[0]! >= 1000 && numbers[0]! < 2200)))
    return undefined;
  const month = words ? monthOf(words, locale) : 0;
  if (month === undefined) return undefined;

  const a = numbers[0]!;
  const b = numbers[1]!;
  const c = numbers[2]!;
  let dmy = 0;
  let mdy: number | undefined;
  let ymd: number | undefined;
  let hasShortYear = false;
  let hasNoYear = false;
  if (month > 0 && count < 3) {
    ({ day: dmy, hasShortYear, hasNoYear = false } = namedDay(text, pieces, month));
    // "Set 1" starts with a month in Portuguese. With no year to back it, only the locale's months and the English ones count.
    if (hasNoYear && !commonMonth(words!.at(-1)!, locale)) return undefined;
  } else if (
    count === 3 &&
    (separator !== SPACE || pieces.isYearFirst) &&
    separator !== COMMA &&
    widths[1]! <= 2
  ) {
    const isYearFirst = widths[0] === 4 || pieces.isYearFirst;
    const first = widths[2]! <= 2 ? dayOf(yearOf(a, widths[0]!), b, c) : NaN;
    const year = widths[0]! <= 2 ? yearOf(c, widths[2]!) : NaN;
    hasShortYear = widths[0] !== 4 && widths[2] !== 4;
    dmy = isYearFirst ? first : dayOf(year, b, a);
    mdy = isYearFirst ? first : dayOf(year, a, b);
    ymd = first;
  } else if (count === 2 && (separator === DASH || separator === SLASH || pieces.isYearFirst)) {
    const year = Math.max(a, b);
    dmy = year >= 1800 && year < 2200 ? dayOf(year, Math.min(a, b), 1) : NaN;
  } else if (count === 2 && separator === POINT && Number.isNaN(time)) {
    hasNoYear = text.endsWith('.');
    dmy = hasNoYear ? dayOf(2000, b, a) : widths[0] === 2 && b >= 1900 && b < 2200 ? dayOf(b, a, 1) : NaN;
  } else if (hasDate) {
    return undefined;
  }
  const isBare = !hasDate && !half && Number.isNaN(offset);
  // Hours that are owed can be below zero.
  const shift = (isBare && text.startsWith('-') ? -time : time || 0) - (offset || 0);
  mdy ??= dmy;
  ymd ??= dmy;
  if (Number.isNaN(dmy) && Number.isNaN(mdy) && Number.isNaN(ymd)) return undefined;
  const isDotted = separator === POINT && month === 0;
  return {
    dmy: dmy + shift,
    mdy: mdy + shift,
    ymd: ymd + shift,
    hasDate,
    hasOffset: !Number.isNaN(offset),
    hasShortYear,
    isDotted,
    hasNoYear,
    fields: isBare ? 2 + Number(pieces.hasSeconds) : 0,
    isDoubtful: isDotted && !hasNoYear && text.length < 'dd.mm.yy'.length && !/(?:^|\.)0\d\./.test(text),
  };
}

/** A moment's time in the column's order or, if it cannot be read so, in one that it can. */
export function timeOf(
  moment: Moment,
  { dateOrder, isMinutesFirst }: Pick<Reading, 'dateOrder' | 'isMinutesFirst'>,
): number {
  const time = moment[dateOrder];
  if (isMinutesFirst && moment.fields === 2) return time / 60;
  return Number.isNaN(time)
    ? [moment.dmy, moment.mdy, moment.ymd].find((other) => !Number.isNaN(other))!
    : time;
}
