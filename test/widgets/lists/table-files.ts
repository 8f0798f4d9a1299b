// Random tables, written as files in random dialects. Some files cannot show how they were meant, since their bytes
// are also the ordinary way to write another table. Each place that avoids such a file says so.
import { isUtf8 } from 'node:buffer';

function randomOf(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (count) => Math.floor(next() * count);
  return { below, chance: (share) => next() < share, pick: (items) => items[below(items.length)] };
}

const words = (text) => text.split('¦');
/** Legacy encodings, labels and cells. */
const LANGUAGES = [
  [
    'windows-1252',
    'Name¦City¦Owner¦Unit price¦Team¦Remarks¦Stock¦Zone',
    'Ada¦Ben Okri¦London¦Lagos¦green tea¦Ohio¦Cy¦Mill Lane',
  ],
  [
    'windows-1252 macintosh',
    'Name¦Größe¦Prénom¦Straße¦Lieu¦Équipe¦Ort¦Kunde',
    'Zoë¦Köln¦René¦Nîmes¦Müller¦São Paulo¦café¦Besançon',
  ],
  [
    'windows-1250',
    'Imię¦Miasto¦Właściciel¦Ilość¦Uwagi¦Dział¦Opis¦Strefa',
    'Łódź¦Gdańsk¦Wrocław¦Michał¦Świnoujście¦Częstochowa¦PÓŁ¦Poznań',
  ],
  [
    'windows-1251 koi8-r ibm866',
    'Имя¦Город¦Владелец¦Цена¦Отдел¦Остаток¦Зона¦Группа',
    'Москва¦Иван Петров¦Киев¦чай¦Ольга¦ход¦Самара¦рок',
  ],
  [
    'windows-1253',
    'Όνομα¦Πόλη¦Ομάδα¦Τιμή¦Ζώνη¦Τμήμα¦Σχόλια¦Είδος',
    'Αθήνα¦Θεσσαλονίκη¦Μαρία¦Νίκος¦τσάι¦Πάτρα¦Ελένη¦Κρήτη',
  ],
  [
    'shift_jis euc-jp',
    '名前¦住所¦担当¦価格¦部署¦メモ¦在庫¦地域',
    '東京¦おおさか¦山田¦札幌¦コーヒー¦表¦ポスト¦田中さん',
  ],
  ['gbk', '姓名¦城市¦负责人¦价格¦部门¦备注¦库存¦地区', '北京¦上海¦深圳¦谢谢¦王小明¦学校¦广州¦李娜'],
  ['', 'الاسم¦עיר¦नाम¦Tên¦이름¦ชื่อ¦Team¦Zone', 'القاهرة¦חיפה¦दिल्ली¦Hà Nội¦서울¦ไทย¦😀¦Ada'],
].map(([encodings, labels, cells]) => ({
  encodings: encodings.split(' '),
  labels: words(labels),
  cells: words(cells),
}));
const AWKWARD = words(
  'a, b¦1,5¦x; y¦a;b;c¦a|b¦a\tb¦12" pipe¦Pipe 12", steel¦say "hi"¦"hi", she said¦O\'Brien¦\'tis¦the dogs\'¦C:\\dir\\¦' +
    '\\\\host\\share¦a\\"b¦ padded ¦two\nlines¦Weg 1, OG\nHof 2, links\nBerlin, DE¦a;b\n\nc;d¦#4¦=1+2¦007¦@b¦note:',
);
const TITLES = words(
  'Report¦Sales by region¦Cities, towns, villages¦Staff, March 2024¦# made by a script¦Stock; final',
);

function columnOf(random, language, awkward) {
  const { below, pick, chance } = random;
  const text = () => (chance(awkward) ? pick(AWKWARD) : pick(language.cells));
  const mark = pick('.,');
  const value = pick([
    text,
    text,
    text,
    () => String(below(500)),
    () => `${below(90)}${mark}${10 + below(90)}`,
    () => `202${below(5)}-0${1 + below(9)}-1${below(9)}`,
    () => `AB-${below(1000)}`,
  ]);
  const missing = pick([0, 0, 0.15]);
  return () => (chance(missing) ? pick(['', '', 'n/a', 'unknown']) : value());
}

function tableOf(random, language) {
  const { below, pick, chance } = random;
  const width = 2 + below(5);
  const first = below(8);
  const labels = Array.from({ length: width }, (_, at) => language.labels[(first + at) % 8]);
  if (chance(0.1)) labels[below(width)] += pick([', net', ' (a;b)', '\n(kg)', ' "new"']);
  // A header with a single label is written as a padded title is.
  if (width > 2 && chance(0.25)) labels[below(width)] = '';
  const awkward = pick([0, 0.02, 0.3]);
  const columns = labels.map(() => columnOf(random, language, awkward));
  const rows = Array.from({ length: chance(0.04) ? 200 + below(200) : 2 + below(12) }, () =>
    columns.map((cell) => cell()),
  );
  // Rows and last columns that are all empty are dropped.
  for (const row of rows) if (row.every((cell) => cell === '')) row[0] = 'n/a';
  rows[0][width - 1] ||= 'n/a';
  return [labels, ...rows];
}

const codes = new Map();

function encoded(text, encoding) {
  if (encoding === 'utf-8') return Buffer.from(text);
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  if (!codes.has(encoding)) {
    const [table, decoder] = [new Map(), new TextDecoder(encoding)];
    const wide = /jis|jp|gbk/.test(encoding);
    for (let code = wide ? 0x8140 : 0x80; code <= (wide ? 0xfefe : 0xff); code++) {
      const bytes = wide ? [code >> 8, code & 0xff] : [code];
      const character = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
      if (!table.has(character)) table.set(character, bytes);
    }
    codes.set(encoding, table);
  }
  return Buffer.from(
    [...text].flatMap((character) =>
      character < '\x80' ? character.charCodeAt(0) : codes.get(encoding).get(character),
    ),
  );
}

/** The bytes of a file, the table that it holds, and the value of each option that is true of it. */
export function tableFile(seed) {
  const random = randomOf(seed);
  const { pick, chance, below } = random;
  const language = pick(LANGUAGES);
  const table = tableOf(random, language);
  const delimiter = pick(',,;;\t|');
  const [quoteChar, backslashes] = [pick(`"""'`), chance(0.25)];
  const policy = pick(['needed', 'needed', 'text', 'all']);
  const spaces = delimiter === '\t' ? 'none' : pick(['none', 'none', 'none', 'header', 'all']);
  // Only a hidden delimiter shows single quotes for sure, and only an escaped quote before one shows backslashes.
  if (quoteChar === "'" || backslashes) {
    table[1 + below(table.length - 1)][below(table[0].length)] =
      `Pipe 12${backslashes ? quoteChar : ''}${delimiter} steel`;
  }

  const lines = table.map((row, index) => {
    const spaced = spaces === 'all' || (spaces === 'header' && index === 0);
    const cells = row.map((cell, at) => {
      const space = spaced && at > 0 ? ' ' : '';
      const needed = [delimiter, quoteChar, '\n'].some((special) => cell.includes(special));
      const text = backslashes ? cell.replaceAll('\\', '\\\\') : cell;
      if (!needed && policy !== 'all' && !(policy === 'text' && /\p{L}/u.test(cell))) {
        row[at] = space + cell;
        return space + text;
      }
      return (
        space +
        quoteChar +
        text.replaceAll(quoteChar, (backslashes ? '\\' : quoteChar) + quoteChar) +
        quoteChar
      );
    });
    return cells.join(delimiter);
  });
  // Blank cells at the end of a row are only trailing delimiters where they have no label.
  for (const row of table)
    if (table[0].at(-1).trim() === '' && row.at(-1).trim() === '') row[row.length - 1] = '';

  const padding = chance(0.3) ? delimiter.repeat(table[0].length - 1) : '';
  const titles = Array.from({ length: pick([0, 0, 0, 1, 1, 2]) }, () => {
    if (chance(0.15)) return `Exported:${delimiter}2024-03-01${padding.slice(1)}`;
    const title = pick(TITLES);
    // Where all rows have spaces, a sentence that its commas cut up is written as a header is.
    return (
      ((padding || spaces === 'all') && title.includes(delimiter) ? quoteChar + title + quoteChar : title) +
      padding
    );
  });
  if (titles.length > 0 && chance(0.5)) titles.push(padding);

  const lineEnd = pick(['\n', '\r\n', '\r']);
  const all = [...titles, ...lines].map((line) => `${line}\n`.replaceAll('\n', lineEnd));
  if (chance(0.3)) all.push(all.pop().slice(0, -lineEnd.length));
  const legacy = pick(language.encodings) || 'utf-8';
  const encoding = pick(['utf-8', 'utf-8', 'utf-16le', 'utf-16be', legacy, legacy, 'mixed']);
  if (encoding.startsWith('utf') && chance(0.5)) all[0] = `\ufeff${all[0]}`;
  const [cut, flip, scattered] = [1 + below(all.length - 1), chance(0.5), chance(0.3)];
  const encodingAt = (at) =>
    encoding !== 'mixed' ? encoding : (scattered ? chance(0.5) : at < cut !== flip) ? 'utf-8' : legacy;
  const encodings = all.map((_, at) => encodingAt(at));
  // A file that is well-formed UTF-8 from end to end is taken for that.
  if (encoding === 'mixed' && all.every((line, at) => isUtf8(encoded(line, encodings[at]))))
    encodings.fill('utf-8');
  const bytes = Buffer.concat(all.map((line, at) => encoded(line, encodings[at])));
  const options = {
    ...{ delimiter, quoteChar, backslashes, quotes: true, header: titles.length + 1 },
    ...{ encoding: encoding === 'mixed' ? legacy : encoding, fallbackEncoding: legacy },
  };
  // A handful of words does not tell legacy encodings apart. Windows-1252 is then favoured.
  const legacyWords = new Set(
    all
      .filter((_, at) => encodings[at] === legacy)
      .join()
      .match(/[^\0-\x7f]+/g),
  );
  const scant =
    !/utf|1252/.test(legacy) &&
    legacyWords.size > 0 &&
    legacyWords.size < (/jis|jp|gbk/.test(legacy) ? 7 : 3);
  const given = !scant ? {} : encoding === 'mixed' ? { fallbackEncoding: legacy } : { encoding };
  return { bytes, table, options, given, mixed: encoding === 'mixed' };
}

/** Reads a file as a person would, who sets each option that an error names. Any other error is thrown. */
export async function readSettling(list, { bytes, options, given }) {
  const asked = new Array<string>();
  for (const set = { ...given }; ;) {
    try {
      const result = await list.loadTable(bytes, set);
      const rows = Array.from({ length: list.size }, (_, row) =>
        list.columns.map((_, at) => list.text(row, at)),
      );
      return { table: [list.columns.map(({ label }) => label), ...rows], asked, result };
    } catch (error) {
      const name = /set the (\w+) option/i.exec(String(error))?.[1];
      if (name === undefined || name in set) throw error;
      asked.push(name);
      set[name] = options[name];
    }
  }
}
