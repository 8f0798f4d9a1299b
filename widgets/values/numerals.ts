import { readPrefix, readSuffix } from './affixes.js';
import { isDigit } from './plain-digits.js';
import type { DecimalMark } from './reading.js';

/** A number as someone wrote it. */
export interface Numeral {
  /** Its value if the decimal mark is a point, and if it is a comma. NaN where it cannot be read so. */
  readonly withPoint: number;
  readonly withComma: number;
  /** Its currency, then a bar, then any other unit. Empty if it has neither. */
  readonly unit: string;
  /** Whether it is bare digits that start with a zero, as a code is. */
  readonly isPadded: boolean;
  /** Whether it has several points, as an address does. */
  readonly hasPoints: boolean;
  /** Where its digits and separators are in the text. */
  readonly start: number;
  readonly end: number;
  readonly exponent: number;
}

/** Longer than any number that people write. */
const MAX_LENGTH = 100;
const [MAX_PREFIX, MAX_SUFFIX] = [12, 24];
/** A double holds any number of this many digits. */
const EXACT_DIGITS = 15;
const POWERS = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
const [POINT, COMMA, SPACE, ZERO] = [0x2e, 0x2c, 0x20, 0x30];
const EXPONENT = /^e[-+−]?\d{1,3}(?!\d)/i;
const DURATION = /^(?:\d{1,6}(?:\.\d+)? ?(?:d|h|min|ms|m|s) ?){2,5}$/;
const SECONDS: Readonly<Record<string, number>> = { d: 86_400, h: 3600, m: 60, s: 1, ms: 0.001 };
/** Accountants write zero as a dash beside the currency. */
const DASH = /^([^-–—]*)[-–—]([^-–—]*)$/;

/** Spaces of any width, apostrophes and the underscore only ever separate groups. */
function isGroupMark(unit: number): boolean {
  return (
    unit === SPACE ||
    unit === 0x27 ||
    unit === 0xa0 ||
    unit === 0x5f ||
    unit === 0x2019 ||
    unit === 0x202f ||
    unit === 0x2009 ||
    unit === 0x2bc
  );
}

function digitsOf(text: string, start: number, end: number): string {
  return text.slice(start, end).replace(/\D/g, '');
}

function dashAsZero(text: string): Numeral | undefined {
  const [, before = '', after = ''] = (text.length <= MAX_PREFIX && DASH.exec(text)) || [];
  const currency = (before + after).trim();
  if (!/^[A-Z]{0,3}\p{Sc}$/u.test(currency)) return undefined;
  return {
    withPoint: 0,
    withComma: 0,
    unit: `${currency}|`,
    isPadded: false,
    hasPoints: false,
    start: 0,
    end: 0,
    exponent: 0,
  };
}

/** A length of time in several parts, such as `1h 5m`, as seconds. */
function readDuration(text: string): Numeral | undefined {
  if (!DURATION.test(text)) return undefined;
  let seconds = 0;
  for (const [, amount, unit] of text.matchAll(/([\d.]+) ?(ms|[dhms])/g))
    seconds += Number(amount) * SECONDS[unit!]!;
  return {
    withPoint: seconds,
    withComma: seconds,
    unit: '|s',
    isPadded: false,
    hasPoints: false,
    start: 0,
    end: 0,
    exponent: 0,
  };
}

/** Reads a cell that `withPlainDigits` has tidied. Undefined unless all of it is a number with its sign, currency and unit. */
export function readNumeral(text: string): Numeral | undefined {
  const { length } = text;
  if (length > MAX_LENGTH) return undefined;
  let start = 0;
  for (let letters = 0; start < length && !isDigit(text.charCodeAt(start)); start++) {
    const lower = text.charCodeAt(start) | 0x20;
    // No currency has four letters, and so most words are turned away at once.
    if (start === MAX_PREFIX || (lower >= 0x61 && lower <= 0x7a && ++letters > 3)) return undefined;
  }
  if (start === length) return dashAsZero(text);
  const before = start > 0 ? text.charCodeAt(start - 1) : 0;
  // The point of "Rs.5" is the abbreviation's.
  if ((before === POINT || before === COMMA) && !/\p{L}/u.test(text[start - 2] ?? '')) start--;
  const prefix = readPrefix(text.slice(0, start));
  if (!prefix) return undefined;

  // All separators but the last must mark groups. The last may do that too, or be the decimal mark.
  let mantissa = 0;
  let digits = 0;
  let run = 0;
  let last = 0;
  let groupMark = 0;
  /** Whether the digits up to the last separator can be a whole number, and whether they can start one. */
  let isWhole = true;
  let canGoOn = true;
  let end = start;
  for (; end < length; end++) {
    const unit = text.charCodeAt(end);
    if (isDigit(unit)) {
      mantissa = mantissa * 10 + (unit - ZERO);
      digits++;
      run++;
      continue;
    }
    const mark = unit === POINT || unit === COMMA ? unit : isGroupMark(unit) ? SPACE : 0;
    if (end + 1 === length || !isDigit(text.charCodeAt(end + 1))) break;
    if (unit === 0x2d || unit === 0x2f || unit === 0x3a) return undefined;
    if (mark === 0) break;
    if (last === 0) {
      canGoOn = run >= 1 && run <= 3 && text.charCodeAt(start) !== ZERO;
    } else {
      if (!canGoOn || (groupMark !== 0 && groupMark !== last)) return undefined;
      groupMark = last;
      isWhole = run === 3;
      // India groups by two above the thousands.
      canGoOn = run === 3 || (run === 2 && last === COMMA);
    }
    last = mark;
    run = 0;
  }

  let rest = end < length ? text.slice(end) : '';
  let exponent = 0;
  /** The decimal mark of a whole amount that has one. */
  let shown: string | undefined;
  if (rest !== '') {
    const power = EXPONENT.exec(rest)?.[0] ?? '';
    exponent = power === '' ? 0 : Number(power.slice(1).replace('−', '-'));
    // "12,–", "12/-" and "12." are twelve.
    const tail = /^(?:([.,/])[-–—]{1,2}|[.,]$)/.exec(rest.slice(power.length));
    shown = tail?.[1];
    rest = rest.slice(power.length + (tail?.[0].length ?? 0));
  }
  const suffix = rest.length <= MAX_SUFFIX ? readSuffix(rest) : undefined;
  if (!suffix) return readDuration(text);
  if (prefix.bracket !== suffix.bracket || prefix.signs + suffix.signs > 1) return undefined;
  if ((prefix.unit && suffix.unit) || (prefix.currency && suffix.currency && /\p{Sc}/u.test(suffix.currency)))
    return undefined;

  const sign = prefix.bracket || prefix.negative || suffix.negative ? -1 : 1;
  const isExact = digits <= EXACT_DIGITS && exponent === 0;
  const all = isExact ? '' : digitsOf(text, start, end);
  let grouped = NaN;
  if (last === 0 || (canGoOn && run === 3 && (groupMark === 0 || groupMark === last)))
    grouped = sign * (isExact ? mantissa : Number(`${all}e${exponent}`));
  let decimal = NaN;
  if ((last === POINT || last === COMMA) && isWhole && groupMark !== last)
    decimal = sign * (isExact ? mantissa / POWERS[run]! : Number(`${all}e${exponent - run}`));
  if (Number.isNaN(grouped) && Number.isNaN(decimal)) return undefined;
  const currency = suffix.currency || prefix.currency;
  const unit = prefix.unit || suffix.unit;
  return {
    withPoint: shown === ',' && last === POINT && grouped ? NaN : last === POINT ? decimal : grouped,
    withComma: shown === '.' && last === COMMA && grouped ? NaN : last === COMMA ? decimal : grouped,
    unit: currency || unit ? `${currency}|${unit}` : '',
    isPadded: last === 0 && start === 0 && end === length && digits > 1 && text.charCodeAt(0) === ZERO,
    hasPoints: groupMark === POINT && last === POINT,
    start,
    end,
    exponent,
  };
}

/** The mark that a numeral is read with: the column's, unless it can only be read the other way. */
export function markOf({ withPoint, withComma }: Numeral, usual: DecimalMark): DecimalMark {
  return Number.isNaN(withPoint) ? ',' : Number.isNaN(withComma) ? '.' : usual;
}

/** Every digit of a numeral from its first that is not 0, and how many of them come before the decimal mark. */
export function allDigitsOf(
  text: string,
  { start, end, exponent }: Numeral,
  mark: DecimalMark,
): { digits: string; whole: number } {
  const all = digitsOf(text, start, end);
  const at = text.indexOf(mark, start);
  const digits = all.replace(/^0+/, '');
  return { digits, whole: digits.length - (at >= 0 && at < end ? end - at - 1 : 0) + exponent };
}
