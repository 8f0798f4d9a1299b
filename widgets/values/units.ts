import type { UnitRule } from './reading.js';

type Scale = Readonly<Record<string, number>>;

/** `names` are the units of a scale on which each is `step` times the last. */
function steps(names: string, step: number, first: number = 1): Scale {
  return Object.fromEntries(names.split(' ').map((name, index) => [name, first * step ** index]));
}

function named(...entries: (readonly [names: string, size: number])[]): Scale {
  return Object.fromEntries(entries.flatMap(([names, size]) => names.split(' ').map((name) => [name, size])));
}

/** Units that convert into one another. A column's units are converted by the scale that has the most of them. */
function scales(): Scale[] {
  const bytes = named(['B byte bytes Bytes', 1]);
  return [
    {
      ...bytes,
      ...steps('KB MB GB TB PB', 1024, 1024),
      ...[
        'KiB MiB GiB TiB PiB',
        'Ki Mi Gi Ti Pi',
        'Kb Mb Gb Tb',
        'kb mb gb tb',
        'Ko Mo Go To',
        'КБ МБ ГБ ТБ',
      ].reduce((all, names) => ({ ...all, ...steps(names, 1024, 1024) }), {}),
      o: 1,
      Б: 1,
    },
    { ...bytes, ...steps('kB MB GB TB PB', 1000, 1000) },
    { ...steps('µg mg g kg t', 1000), ...steps('мкг мг г кг т', 1000) },
    { ...steps('nm µm mm m km', 1000), cm: 1e7, ...steps('нм мкм мм м км', 1000), см: 1e7 },
    { ...named(['ml mL', 1], ['cl cL', 10], ['dl dL', 100], ['l L', 1000]) },
    named(
      ['ns', 1e-6],
      ['µs μs us', 1e-3],
      ['ms', 1],
      ['s sec secs second seconds', 1e3],
      ['m min mins minute minutes', 6e4],
      ['h hr hrs hour hours', 36e5],
      ['d day days', 864e5],
      ['week weeks', 6048e5],
      ['month months', 2629746e3],
      ['year years', 31556952e3],
    ),
    ...['W', 'Wh', 'V', 'Hz', 'Pa', 'J', 'bps', 'Ω', 'A'].map((unit) =>
      steps(['m', '', 'k', 'M', 'G'].map((size) => size + unit).join(' '), 1000),
    ),
    named(
      ['', 1],
      ['k K 千', 1e3],
      ['万 만', 1e4],
      ['M m mn Mio Mio. million', 1e6],
      ['億 亿 억', 1e8],
      ['B bn Mrd Mrd. billion', 1e9],
      ['T', 1e12],
    ),
    { '': 1, ...steps('B K M G T P', 1024) },
  ];
}

/** Units that are on no scale, and still plainly units. */
const OTHER_UNITS =
  /^(?:[%‰°º′″'"].*|.*[/²³].*|lbs?|oz|mi|ft|in|yd|mph|kn|ha|gal|psi|bar|cal|kcal|px|pt|r?em|dB|rpm|pcs)$/;

/** How a column's units are compared, and what that takes for granted. */
export interface UnitPlan {
  readonly rules: ReadonlyMap<string, UnitRule>;
  readonly note: string | undefined;
}

function list(names: readonly string[]): string {
  return names.slice(0, 6).join(', ') + (names.length > 6 ? ' and more' : '');
}

/**
 * Decides how numbers with these units, as `Numeral.unit` gives them, are compared. Units of one scale are converted. Other
 * units, and currencies, are sorted apart. Among several, what is not known as a unit makes its cell a word: `12a`, `3rd`.
 */
export function planUnits(found: Iterable<string>): UnitPlan {
  const all = [...found].map((key) => ({ key, currency: key.split('|')[0]!, unit: key.split('|')[1] ?? '' }));
  const isSign = (unit: string): boolean => /^(CR|DR)$/i.test(unit);
  const names = [...new Set(all.map(({ unit }) => unit))].filter((unit) => unit !== '' && !isSign(unit));
  const known = names.length > 0 ? scales() : [];
  const isOn = (scale: Scale, unit: string): boolean => Object.hasOwn(scale, unit);
  const isOne = new Set(names.map((name) => name.replace(/(?<=..)s$/, ''))).size <= 1;
  const isUnit = (name: string): boolean =>
    OTHER_UNITS.test(name) ||
    ((name.length > 1 || /[gmlst]/.test(name)) && known.some((each) => isOn(each, name)));
  const namesOn = (scale: Scale): string[] => {
    const own = names.filter((name) => isOn(scale, name));
    // Beside other words, a lone capital may be a seat or a flat. A lone B is bytes or billions, and needs no converting.
    const sure = own.length === names.length ? own : own.filter(isUnit);
    return sure.length > 1 || (isOn(scale, '') && /^[kKM千万만]$/.test(names.join())) ? sure : [];
  };
  const scale = known.reduce<Scale>(
    (best, each) => (namesOn(each).length > namesOn(best).length ? each : best),
    {},
  );
  const converted = namesOn(scale);
  const usable = all.filter(
    ({ unit }) => isOne || !names.includes(unit) || converted.includes(unit) || isUnit(unit),
  );
  // A bank marks what is owed with DR. Where there is only CR, as on an invoice, that is what is taken off.
  const negative = all.some(({ unit }) => /^DR$/i.test(unit)) ? 'DR' : 'CR';
  const familyOf = (unit: string): string => {
    if (!names.includes(unit) || converted.length === names.length) return '';
    return isOne ? names[0]! : converted.includes(unit) ? converted.toSorted()[0]! : unit;
  };
  const groupOf = ({ currency, unit }: (typeof all)[number]): string =>
    `${currency} ${familyOf(unit)}`.trim();
  const groups = [...new Set(usable.map(groupOf))].filter((group) => group !== '').sort();
  const rules = new Map(
    usable.map((each) => {
      const isNegative = each.unit.toUpperCase() === negative;
      // Beside one unit, a bare number has that unit. Beside several, it is a group of its own.
      const group = groups.length > 1 ? groups.indexOf(groupOf(each)) + 1 : 0;
      return [
        each.key,
        { group, factor: isNegative ? -1 : converted.includes(each.unit) ? scale[each.unit]! : 1 },
      ];
    }),
  );
  const notes = [
    groups.length > 1 &&
      `The column mixes ${list(groups)}. They are not compared with one another: each is sorted apart.`,
    converted.length > 0 &&
      `${list(converted)} ${converted.length > 1 ? 'were' : 'was'} converted to one scale${scale.B === 1e9 && converted.includes('B') ? ', with B for billions' : ''}.`,
    all.some(({ unit }) => isSign(unit)) && `${negative} was taken to mark a negative amount.`,
  ];
  return { rules, note: notes.filter(Boolean).join(' ') || undefined };
}
