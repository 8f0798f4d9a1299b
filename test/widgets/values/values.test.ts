import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sortColumn } from '../../../widgets/sorting/sort-column.js';
import { finish } from '../../../engine/base/work.js';
import { CellText } from '../../../widgets/values/cell-text.js';
import { ColumnSurvey } from '../../../widgets/values/column-survey.js';
import { readMoment } from '../../../widgets/values/moments.js';
import { readNumeral } from '../../../widgets/values/numerals.js';
import { withPlainDigits } from '../../../widgets/values/plain-digits.js';

function sorted(texts, { locale = 'en', kind = undefined, file = {} } = {}) {
  const conventions = function* () {
    yield;
    return file;
  };
  const request = {
    count: texts.length,
    textOf: (row) => texts[row],
    descending: false,
    locale,
    kind,
    compare: undefined,
    conventions,
  };
  return Array.from(finish(sortColumn(request)).order, (row) => texts[row]);
}

function reading(texts, locale = 'en', file = {}) {
  const survey = new ColumnSurvey(texts.length, locale);
  for (const text of texts) survey.add(new CellText(text, locale));
  return survey.reading(file);
}

const cells = (line) => line.split(' < ');

describe('a column is known by its cells, and sorts by value', () => {
  test.each([
    ['number', '-$1,300.50 < $-20.25 < ($3) < $ - < $.50 < 4$ < $950'],
    ['number', '1.300,50- < 20,25- < 0 < 3,5 < +7 < 1.000'],
    ['number', '−12 < –3 < ▲2 < 1e-3 < 0.5 < 1.5E3'],
    ['number', 'EUR -5.50 < EUR 9.75 < 20.5 EUR < EUR1,000.00'],
    ['number', "CHF-3.50 < CHF 12.– < CHF 950.25 < CHF 1'234.50 < CHF 12’000.00"],
    ['number', '9,50 zł < 120,00 zł < 1 200,00 zł < 1\u00a0300 zł < 12\u202f000,5 zł'],
    ['number', 'kr 9,5 < kr. 100 < 1.200,50 kr'],
    ['number', 'Rs. 950 < Rs.1,000 < Rs 12,345.50 < Rs 1,23,456 < Rs 1,00,00,000'],
    ['number', '1,000.00 DR < 5.00 DR < 20.00 CR < 500.00 CR'],
    ['number', '500.00 CR < 20.00 CR < 5.00'],
    ['number', '₹950/- < ₹1,200/- < ₹12,000/-'],
    ['number', '€ 950,- < € 1.200,-'],
    ['number', '-10 < -05 < 01 < 03'],
    ['number', '0B < 512B < 4.0K < 1.2M < 2.0G'],
    ['number', '5 mg < 20 mg < 1 g < 2 tabs'],
    ['number', '900 Ko < 1,2 Mo'],
    ['number', '512Ki < 128Mi < 1Gi'],
    ['number', '45m < 1h 5m < 2h < 1d 2h 3min'],
    ['time', '-2:00 < -1:30 < -0:15 < 0:45'],
    ['time', '3:45 < 59:10 < 1:02:03'],
    ['time', '9:30 < 10:15:20 < 23:00'],
    ['time', '9.30am < 10.15am < 1.05pm'],
    ['date', 'dez/25 < jan/26 < fev/26'],
    ['date', '24.12.25 < 5.1.26 < 13.2.26'],
    ['date', '11.2025 < 12.2025 < 01.2026'],
    ['date', '13.01. < 05.02. < 01.03.'],
    ['date', '31-DEC-25 10.00.00.000000 AM < 31-DEC-25 01.00.00.000000 PM < 01-JAN-26 09.00.00.5 AM'],
    ['date', '[31/Dec/2025:10:00:00 +0000] < [01/Jan/2026:09:00:00 +0000]'],
    ['number', '10.2025 < 11.1999 < 12.2001'],
    ['text', 'Set 1 < Set 2 < Set 10'],
    ['text', '12A < 12B < 14 < 14A < 15 < 16 < 17'],
    ['number', '%-5 < %2,5 < %10'],
    ['number', '(12.5%) < -3% < 2.25 % < 10%'],
    ['number', '-1,5 m/s < 1,25 m/s < 1,5 m/s'],
    ['number', '1 item < 2 items < 1,000 items'],
    ['number', '512 B < 900 KB < 1.2 MB < 1.5 MB < 2 GB'],
    ['number', '900 g < 1.25 kg < 1.5 kg < 2 t'],
    ['number', '250ms < 1.5s < 2m < 1h'],
    ['number', '$950 < $1.2K < $800K < $1.5M < $2B'],
    ['number', '-٣ < ٢٫٥ < ١٠ < ١٬٢٠٠'],
    ['number', '९ < १०.५ < १,२००'],
    ['number', '－５ < ９円 < １，２００円'],
    [
      'number',
      '-9007199254740993 < -9007199254740992 < 0 < 0.5 < 9007199254740992 < 9007199254740993 < 9999999999999999999 < 10000000000000000000',
    ],
    ['number', '9,007,199,254,740,992 < 9,007,199,254,740,992.5 < 9,007,199,254,740,993'],
    ['number', '950 < 1.234.567 < 12.000.000'],
    ['number', '-2 < 10 < n/a < pending'],
    ['date', '1999-12-31 < 2024-1-9 < 2024/01/10 < 2024.10.01'],
    [
      'date',
      '2024-03-01T01:00:00+05:30 < 2024-02-29T20:00:00Z < 2024-02-29 20:00:00.5 UTC < 2024-02-29T16:00-0500',
    ],
    ['date', '25/12/2024 < 01/02/2025 < 02/02/2025 < 01/03/2025'],
    ['date', '12/25/99 < 02/01/05 < 01/02/24'],
    ['date', '1/2/2025 12:05 AM < 1/2/2025 9:00 AM < 1/2/2025 12:30 PM < 1/2/2025 1:15 p.m. < 1/13/2025'],
    ['date', '31.12.99 < 02.01.05 < 01.02.05'],
    ['date', '3 Dec 2023 < January 2nd, 2024 < 5-Feb-24 < Tuesday, 5 March 2024 < Sept. 1, 2024 < Oct 2024'],
    ['date', 'Dec-23 < Feb-24 < Apr-24'],
    ['date', '11/2023 < 2024-02 < 3/2024'],
    ['date', '5. März 2024 < 1. Mai 2024 < Mi., 2. Okt. 2024 < 24. Dezember 2024'],
    ['date', '1er février 2024 < 3 juin 2024 < 2 juil. 2024 < 15 août 2024'],
    ['date', '5 de enero de 2024 < mar., 2 de abril de 2024 < 1 dic 2024'],
    ['date', '5 января 2024 г. < 1 мая 2024 < 2 авг. 2024'],
    ['date', '2023年12月1日 < 2024年2月3日 午前9:00 < 2024年2月3日 午後1:00 < 2024년 10월 1일'],
    ['date', '\u200f٢٥\u200f/١٢\u200f/٢٠٢٤ < ١/٢/٢٠٢٥'],
    [
      'date',
      '10/Oct/2000:13:55:36 -0700 < Tue, 10 Oct 2000 21:00:00 GMT < Tue Oct 10 2000 23:30:00 GMT+0200 (Central European Summer Time) < Tue Oct 10 18:00:00 EDT 2000',
    ],
    ['date', 'Jan 9 23:59:59 < Feb 1 00:00:00 < Apr 1 00:00:00'],
    ['date', 'January < Feb < April < December'],
    ['time', '12:00 AM < 9am < 9:30 < 11:59:59.5 am < 12:00 PM < 13:05 < 2 PM'],
    ['time', '10:00+02:00 < 09:00Z < 05:00-05:00'],
    ['time', '0:59 < 9:05 < 125:30'],
    [
      'version',
      '1.2 < 1.2.9 < 1.2.10 < v1.9.0 < 1.10 < 2.0.0-alpha < 2.0.0-beta.2 < 2.0.0-beta.11 < 2.0.0-rc1 < 2.0.0',
    ],
    ['version', '1.2.10 < 1.10.11 < 2.1.10'],
    ['version', '10.0.0.2 < 10.0.0.2:80 < 10.0.0.10/24 < 192.168.100.200'],
    ['version', '10.100.100.100 < 192.168.100.200'],
    ['text', '00501 < 01234 < 10001'],
    ['text', '5A < 5B < 10A < 10B'],
    ['text', '1st < 2nd < 3rd < 10th'],
    ['text', '3 Main St < 12 Elm Road < 100 High Street'],
    ['text', 'April < Bob < June < May'],
    ['text', '-10 < -2 < 1.25 < 1.5 < apple < Banana < file2 < file10 < Zebra'],
  ])('%s: %s', (kind, line) => {
    expect(reading(cells(line)).kind).toBe(kind);
    expect(sorted(cells(line).toReversed())).toEqual(cells(line));
  });
});

describe('what a column leaves in doubt', () => {
  const about = (...args) => reading(...args).assumed.map((each) => each.about);

  test('the decimal mark comes from the column, then the file, then the locale', () => {
    const file = { decimalMark: ',' };
    expect(sorted(['950', '1.234', '0.5'], { file, locale: 'de' })).toEqual(['0.5', '1.234', '950']);
    expect(sorted(['1.234', '950'], { file })).toEqual(['950', '1.234']);
    expect(sorted(['1.234', '950'], { locale: 'de' })).toEqual(['950', '1.234']);
    expect(sorted(['950', '1.234'])).toEqual(['1.234', '950']);
    expect(about(['950', '1.234', '0.5'])).toEqual([]);
    expect(reading(['950', '1.234'], 'en', file).assumed[0].message).toMatch(
      /"1.234".*comma.*rest of the file/,
    );
  });

  test('so does the order of day and month', () => {
    const [a, b] = ['01/02/2025', '02/01/2025'];
    expect(sorted([a, b, '13/01/2025'])).toEqual([b, '13/01/2025', a]);
    expect(sorted([a, b], { file: { dateOrder: 'dmy' } })).toEqual([b, a]);
    expect(sorted([a, b], { locale: 'en-GB' })).toEqual([b, a]);
    expect(sorted([b, a], { locale: 'en-US' })).toEqual([a, b]);
    expect(sorted(['01.02.2025', '02.01.2025'])).toEqual(['02.01.2025', '01.02.2025']);
    expect(sorted(['25/01/02', '24/12/13'], { locale: 'ja' })).toEqual(['24/12/13', '25/01/02']);
    expect(reading([a, b]).assumed[0].message).toMatch(/month.*locale/);
  });

  test('one cell at the end of a long column settles it', () => {
    const texts = [...Array(5000).fill('01/02/2025'), '02/01/2025', '31/12/2020'];
    expect(sorted(texts).slice(0, 2)).toEqual(['31/12/2020', '02/01/2025']);
  });

  test.each([
    ['$5 < $1,000.00 < €2 < €30', /\$, €/],
    ['3 kg < 10 kg < 1 lb < 5 lb', /kg, lb/],
    ['-5 °C < 30 °C < 10 °F', /°C, °F/],
    ['7 < 20 EUR < 10 USD', /EUR, USD/],
  ])('units that do not convert are sorted apart, and named: %s', (line, names) => {
    expect(sorted(cells(line).toReversed())).toEqual(cells(line));
    expect(reading(cells(line)).assumed).toEqual([{ about: 'units', message: expect.stringMatching(names) }]);
  });

  test.each([
    [['1.5', '2,5'], ['decimalMark']],
    [['13/01/2025', '14/01/2025', '01/13/2025'], ['dateOrder']],
    [['13/01/99'], ['century']],
    [['2025-01-01T10:00Z', '2025-01-01T11:00'], ['timeZone']],
    [['007', '12'], ['kind']],
    [['Nov 24', 'Jan 25'], ['dateOrder']],
    [['3:45', '1:02:03'], ['units']],
    [['1', '2', 'three'], ['kind']],
    [['1 kg', '2 g'], ['units']],
    [['1', '', 'n/a', '-', '2'], []],
  ])('%j assumes %j', (texts, expected) => {
    expect(about(texts)).toEqual(expected);
  });

  test('a kind that is given overrules the cells', () => {
    expect(sorted(['1.9', '1.10'])).toEqual(['1.10', '1.9']);
    expect(sorted(['1.10', '1.9'], { kind: 'version' })).toEqual(['1.9', '1.10']);
    expect(sorted(['-2', '-1'], { kind: 'text' })).toEqual(['-1', '-2']);
    expect(sorted(['1.2.24', '2.1.24'], { kind: 'date' })).toEqual(['2.1.24', '1.2.24']);
  });
});

describe('whatever Intl writes is read back', () => {
  const LOCALES = [
    'en-US',
    'en-GB',
    'en-IN',
    'de',
    'de-CH',
    'fr',
    'es',
    'pt-BR',
    'it',
    'pl',
    'ru',
    'tr',
    'sv',
    'nl',
    'ja',
    'zh',
    'ko',
    'ar-EG',
    'hi',
  ];

  test.each(LOCALES)('numbers and money in %s', (locale) => {
    const mark = /[,]/.test((0.5).toLocaleString(locale)) ? 'withComma' : 'withPoint';
    const formats = [
      {},
      { style: 'currency', currency: 'EUR' },
      { style: 'currency', currency: 'USD', currencySign: 'accounting' },
      { style: 'currency', currency: 'CHF', currencyDisplay: 'code' },
    ].map((options) => new Intl.NumberFormat(locale, options));
    const property = fc.property(fc.integer({ min: -1e11, max: 1e11 }), fc.nat(9), (cents, shorten) => {
      const value = Math.trunc(cents / 10 ** shorten) / 100;
      for (const format of formats)
        expect(readNumeral(withPlainDigits(format.format(value)))?.[mark], format.format(value)).toBe(value);
    });
    fc.assert(property, { seed: 18, numRuns: 60 });
  });

  test.each(LOCALES)('dates and times in %s', (locale) => {
    const property = fc.property(fc.integer({ min: 0, max: 40 * 365 * 1440 }), (minutes) => {
      for (const dateStyle of ['short', 'medium', 'long'] as const) {
        const text = new Date(minutes * 60_000).toLocaleString(locale, {
          dateStyle,
          timeStyle: 'short',
          timeZone: 'UTC',
        });
        const moment = readMoment(withPlainDigits(text), locale);
        expect([moment?.dmy, moment?.mdy, moment?.ymd], text).toContain(minutes * 60_000);
      }
    });
    fc.assert(property, { seed: 18, numRuns: 40 });
  });
});

test('any text at all can be surveyed and sorted', () => {
  const piece = fc.constantFrom(
    ...'0 1 12 31 2024 . , - / : ( ) $ € % e E T Z + kg PM May constructor __proto__ 年 ٣ \u200f'.split(' '),
    ' ',
  );
  const text = fc.oneof(
    fc.array(piece, { maxLength: 9 }).map((pieces) => pieces.join('')),
    fc.string({ unit: 'binary' }),
  );
  const kind = fc.constantFrom(undefined, 'number', 'date', 'time', 'version');
  const property = fc.property(fc.array(text, { maxLength: 12 }), kind, (texts, given) => {
    expect(sorted(texts, { kind: given }).toSorted()).toEqual(texts.toSorted());
  });
  fc.assert(property, { seed: 18, numRuns: 1500 });
});
