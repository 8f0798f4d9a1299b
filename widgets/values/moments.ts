import { calendarWord, WEEKDAY } from './calendar-words.js';
import { isDigit } from './plain-digits.js';
import type { DateOrder } from './reading.js';

/** A date, a time of day or both, as someone wrote it. */
export interface Moment extends Readonly<Record<DateOrder, number>> {
  /** Without a date, all three orders give the milliseconds since midnight. With one, since 1970 in UTC, or NaN. */
  readonly hasDate: boolean;
  readonly hasOffset: boolean;
  readonly hasShortYear: boolean;
  /** Whether points separate its numbers. No country writes the month first so. */
  readonly isDotted: boolean;
  /** Whether it is more likely a version, as `1.2.10` is. */
  readonly isDoubtful: boolean;
}

/** What a scan has found so far. */
interface Pieces {
  /** How many numbers there are outside the time. They are in `numbers`, and how many digits each has in `widths`. */
  count: number;
  /** What follows the first of them. */
  separator: number;
  /** Those that may name a month or a weekday. */
  words: string[] | undefined;
  /** How many numbers come before the last of those words. */
  wordAt: number;
  /** Set by 年 and its like, which put the year first. */
  isYearFirst: boolean;
  time: number;
  half: 'am' | 'pm' | undefined;
  offset: number;
}

const MAX_LENGTH = 80;
const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
/** A year of two digits is one of the hundred from this on. */
export const FIRST_SHORT_YEAR = 1950;
const [POINT, COLON, DASH, SLASH, COMMA, SPACE, PLUS] = [0x2e, 0x3a, 0x2d, 0x2f, 0x2c, 0x20, 0x2b];
const WORD = /(?:[ap]\.\s?m\b|[\p{L}\p{M}]+(?:-feira)?)/iuy;
const OFFSET = /[-+−](\d\d?)(?::?(\d\d))?(?!\d)/y;
const FILLERS = /* @__PURE__ */ new Set(
  't st nd rd th er º de del of at the um à às a las le den uhr h alle ore kl om o г в года في को पर बजे 月 日 월 일'.split(
    ' ',
  ),
);
const HALVES = /* @__PURE__ */ new Map<string, 'am' | 'pm'>([
  ...['am', 'a.m', 'a. m', '午前', '上午', '오전', 'ص'].map((word) => [word, 'am'] as const),
  ...['pm', 'p.m', 'p. m', '午後', '下午', '오후', 'م'].map((word) => [word, 'pm'] as const),
]);
/** Hours from UTC. Abbreviations that several zones share are left out, but for the American CST. */
const ZONES = /* @__PURE__ */ new Map(
  Object.entries({
    z: 0,
    utc: 0,
    gmt: 0,
    bst: 1,
    cet: 1,
    mez: 1,
    cest: 2,
    mesz: 2,
    eet: 2,
    eest: 3,
    msk: 3,
    jst: 9,
    kst: 9,
    edt: -4,
    est: -5,
    cdt: -5,
    cst: -6,
    mdt: -6,
    mst: -7,
    pdt: -7,
    pst: -8,
  }),
);

/** Kept from scan to scan, since a million cells would make two arrays each. */
const [numbers, widths] = [/* @__PURE__ */ new Uint16Array(4), /* @__PURE__ */ new Uint8Array(4)];

/** Reading past the end of a string would put V8 on its slow path. */
function unitAt(text: string, at: number): number {
  return at < text.length ? text.charCodeAt(at) : 0;
}

function twoDigitsAt(text: string, at: number): number {
  const tens = text.charCodeAt(at);
  const ones = text.charCodeAt(at + 1);
  return isDigit(tens) && isDigit(ones) ? (tens - 0x30) * 10 + ones - 0x30 : NaN;
}

/** Reads what follows the hour, from its colon on. Returns where it ends, or NaN if it is no time. */
function scanTime(text: string, colon: number, hour: number, pieces: Pieces): number {
  const minutes = twoDigitsAt(text, colon + 1);
  let at = colon + 3;
  let seconds = 0;
  if (unitAt(text, at) === COLON) {
    seconds = twoDigitsAt(text, at + 1);
    at += 3;
  }
  const mark = unitAt(text, at);
  if ((mark === POINT || mark === COMMA) && isDigit(text.charCodeAt(at + 1))) {
    // In "1:02.5" the fraction is of the second field.
    for (let size = at === colon + 3 ? 6 : 0.1; isDigit(unitAt(text, ++at)); size /= 10)
      seconds += (text.charCodeAt(at) - 0x30) * size;
  }
  if (!Number.isNaN(pieces.time) || !(minutes < 60 && seconds < 61) || isDigit(unitAt(text, at))) return NaN;
  pieces.time = hour * HOUR + minutes * MINUTE + seconds * 1000;
  return at;
}

/** Returns whether a date may have the word. */
function takeWord(word: string, pieces: Pieces): boolean {
  const half = HALVES.get(word.replace(/^[日일]/, '').replace(/\s/, ' '));
  const zone = Number.isNaN(pieces.time) ? undefined : ZONES.get(word);
  if (half) pieces.half = half;
  else if (zone !== undefined) pieces.offset = zone * HOUR;
  else if (word === '年' || word === '년') pieces.isYearFirst = true;
  else if (!FILLERS.has(word)) {
    pieces.wordAt = pieces.count;
    return (pieces.words ??= []).push(word) <= 2;
  }
  return true;
}

function scan(text: string): Pieces | undefined {
  const pieces: Pieces = {
    count: 0,
    separator: 0,
    words: undefined,
    wordAt: 0,
    isYearFirst: false,
    time: NaN,
    half: undefined,
    offset: NaN,
  };
  let at = 0;
  while (at < text.length) {
    const unit = text.charCodeAt(at);
    const hasTime = !Number.isNaN(pieces.time);
    if (isDigit(unit)) {
      const start = at;
      let value = 0;
      while (at < text.length && isDigit(text.charCodeAt(at)))
        value = value * 10 + text.charCodeAt(at++) - 0x30;
      const next = unitAt(text, at);
      if (at - start > 4) return undefined;
      // A server's log joins the year to the time by a colon.
      if (next === COLON && !(at - start === 4 && pieces.words)) {
        at = scanTime(text, at, value, pieces);
        if (Number.isNaN(at)) return undefined;
        continue;
      }
      if (pieces.count === 0) pieces.separator = next;
      if (pieces.count === numbers.length) return undefined;
      numbers[pieces.count] = value;
      widths[pieces.count++] = at - start;
      if (next === COLON) at++;
    } else if (
      hasTime &&
      (unit === PLUS || unit === DASH || unit === 0x2212) &&
      (pieces.count !== 1 || pieces.words)
    ) {
      OFFSET.lastIndex = at;
      const [all, hours, minutes = 0] = OFFSET.exec(text) ?? [];
      if (all === undefined) return undefined;
      pieces.offset = (unit === PLUS ? 1 : -1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
      at += all.length;
    } else if (
      unit === SPACE ||
      unit === DASH ||
      unit === SLASH ||
      unit === POINT ||
      unit === COMMA ||
      unit === 0xa0 ||
      unit === 0x202f ||
      unit === 0x60c ||
      unit === 0x970
    ) {
      at++;
    } else if (unit === 0x54 && isDigit(text.charCodeAt(at + 1)) && pieces.count === 3) {
      at++;
    } else if (unit === 0x5a && hasTime && at === text.length - 1) {
      pieces.offset = 0;
      at++;
    } else if ((unit === 0x28 || unit === 0x5b) && !Number.isNaN(pieces.offset)) {
      // The name of the zone adds nothing to its offset.
      break;
    } else {
      WORD.lastIndex = at;
      const word = WORD.exec(text)?.[0];
      if (word === undefined || !takeWord(word.toLowerCase(), pieces)) return undefined;
      at += word.length;
    }
  }
  return pieces;
}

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
function namedDay(text: string, pieces: Pieces, month: number): { day: number; hasShortYear: boolean } {
  const { count, wordAt } = pieces;
  const [a, b, aWidth, bWidth] = [numbers[0]!, numbers[1]!, widths[0]!, count > 1 ? widths[1]! : 0];
  if (aWidth === 4) return { day: dayOf(a, month, bWidth === 0 ? 1 : b), hasShortYear: false };
  if (bWidth > 0) return { day: dayOf(yearOf(b, bWidth), month, a), hasShortYear: bWidth === 2 };
  // A spreadsheet writes "Jan-24" for a month, and "24-Jan" for a day. One with no year is put in a leap year.
  const isMonth = wordAt === 0 && /^\p{L}+\.?-\d\d$/u.test(text);
  return { day: isMonth ? dayOf(yearOf(a, 2), month, 1) : dayOf(2000, month, a), hasShortYear: isMonth };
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
  if (month > 0 && count < 3) {
    ({ day: dmy, hasShortYear } = namedDay(text, pieces, month));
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
  } else if (hasDate) {
    return undefined;
  }
  const shift = (time || 0) - (offset || 0);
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
    isDoubtful: isDotted && hasShortYear && text.length < 'dd.mm.yy'.length,
  };
}

/** A moment's time in the column's order or, if it cannot be read so, in one that it can. */
export function timeOf(moment: Moment, order: DateOrder): number {
  const time = moment[order];
  return Number.isNaN(time)
    ? [moment.dmy, moment.mdy, moment.ymd].find((other) => !Number.isNaN(other))!
    : time;
}
