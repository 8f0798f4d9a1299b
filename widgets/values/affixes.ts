/** What stands before or after the digits of a number. */
export interface Affix {
  /** How many signs it has. A number may have one. */
  readonly signs: number;
  readonly negative: boolean;
  readonly bracket: boolean;
  readonly currency: string;
  readonly unit: string;
}

/** Currencies that are written with letters other than their code. */
const LOCAL_CURRENCIES = new Set(
  'kr Kr Nkr Dkr Skr Rs Re Rp RM R Fr fr SFr Sfr zł Kč Ft lei Lei kn din лв руб р грн S/ Bs Gs Ksh KSh TL đ 元 円 원 ر.س د.إ ج.م'.split(
    ' ',
  ),
);
const SIGN = /[-+−–△▲]/g;
const CURRENCY_SIGN = /[A-Z]{0,3}\p{Sc}[A-Z]{0,3}$|\p{Sc}/u;
const UNIT = /^(?:[%‰°º′″'"]|[°º]? ?[\p{L}/][\p{L}\p{M}\p{No}/·.^]{0,15}[23]?|(?:sq|cu|fl) \p{L}{2})$/u;
const MAX_KNOWN = 512;
let codes: ReadonlySet<string> | undefined;

function isCurrencyName(name: string): boolean {
  if (!/^[A-Z]{3}$/.test(name)) return LOCAL_CURRENCIES.has(name.replace(/\.$/, ''));
  return (codes ??= new Set([...Intl.supportedValuesOf('currency'), 'BTC', 'ETH'])).has(name);
}

function parse(text: string, isPrefix: boolean): Affix | undefined {
  const signs = text.match(SIGN) ?? [];
  const unsigned = text.replace(SIGN, ' ');
  let rest = unsigned.replace(isPrefix ? '(' : ')', ' ');
  const bracket = rest !== unsigned;
  rest = rest.trim().replace(/\s+/g, ' ');
  // "3-day" and "TOP-10" are words. The Swiss put a minus after a currency's code.
  if (isPrefix ? /\p{L}-$/u.test(text) && !/\p{Sc}|^(CHF|Fr|EUR|USD|GBP)/u.test(text) : /^-\p{L}/u.test(text))
    return undefined;
  const currency = CURRENCY_SIGN.exec(rest)?.[0] ?? rest.split(' ').find(isCurrencyName) ?? '';
  const unit = rest.replace(currency, '').trim();
  if (unit !== '' && !(isPrefix ? unit === '%' : UNIT.test(unit))) return undefined;
  return {
    signs: signs.length,
    negative: signs.some((sign) => sign !== '+'),
    bracket,
    currency: currency.replace(/\.$/, ''),
    unit,
  };
}

/** A column repeats few affixes, so each is parsed once. */
function remembering(isPrefix: boolean): (text: string) => Affix | undefined {
  const known = new Map<string, Affix | null>();
  const none = parse('', isPrefix);
  return (text) => {
    if (text === '') return none;
    let affix = known.get(text);
    if (affix === undefined) {
      if (known.size >= MAX_KNOWN) known.clear();
      known.set(text, (affix = parse(text, isPrefix) ?? null));
    }
    return affix ?? undefined;
  };
}

/** Reads a sign, an opening bracket and a currency, in any order. Undefined if there is more. */
export const readPrefix = /* @__PURE__ */ remembering(true);

/** Reads a sign, a closing bracket, a unit and a currency. Undefined if there is more. */
export const readSuffix = /* @__PURE__ */ remembering(false);
