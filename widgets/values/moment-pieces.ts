import { isDigit } from './plain-digits.js';

/* Cuts a date or a time into its numbers and words. What they mean is for `readMoment` to say. */

/** What a scan has found so far. */
export interface Pieces {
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
  hasSeconds: boolean;
  half: 'am' | 'pm' | undefined;
  offset: number;
}

/** In milliseconds. */
export const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
/** The UTF-16 units that can be a `separator`. */
export const [POINT, DASH, SLASH, COMMA, SPACE] = [0x2e, 0x2d, 0x2f, 0x2c, 0x20];
const [COLON, PLUS] = [0x3a, 0x2b];
const WORD = /(?:[ap]\.\s?m\b|[\p{L}\p{M}]+(?:-feira)?)/iuy;
const DOTTED_TIME = /(?<![\d.:])\d\d?\.\d\d(?:\.\d\d(?:\.\d+)?)?(?=\s?(?:[ap]\.?m\.?|uhr)$)/i;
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
export const [numbers, widths] = [/* @__PURE__ */ new Uint16Array(4), /* @__PURE__ */ new Uint8Array(4)];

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
    pieces.hasSeconds = true;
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

/** Undefined if the text has something that no date has. */
export function scan(given: string): Pieces | undefined {
  const text = tidy(given);
  const pieces: Pieces = {
    count: 0,
    separator: 0,
    words: undefined,
    wordAt: 0,
    isYearFirst: false,
    time: NaN,
    hasSeconds: false,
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

/** Takes off a log's brackets, and puts colons in a time such as `9.30am`. */
function tidy(text: string): string {
  const last = unitAt(text, text.length - 1);
  if (last === 0x5d && text.startsWith('[')) return text.slice(1, -1);
  if ((last | 0x20) !== 0x6d && last !== 0x72 && last !== POINT) return text;
  return text.replace(DOTTED_TIME, (time) => time.replace('.', ':').replace(/\.(?=\d\d(?:\.|$))/, ':'));
}
