import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Browser } from '../../../host/index.js';
import { readSettling, tableFile } from './table-files.js';

/** Rows are divided by `¶` and cells by `¦`. */
const tableOf = (text) => text.split('¶').map((row) => row.split('¦'));
const read = (text, options = {}, given = {}) =>
  readSettling(new Browser(), { bytes: Buffer.from(text), options, given });

test.each([
  ['header-spaced', 'Name¦ City¦ Age¶Ada¦London¦36¶Ben¦Lagos¦41¶Cy¦Ohio¦29'],
  ['header-gap', 'Name¦¦Age¶Ada¦Byron¦unknown¶Ben¦Okri¦41¶Cy¦Young¦29'],
  [
    'semicolon-multiline',
    'Name¦Adresse¶Ada¦Weg 1, OG\nHof 2, links\nBerlin, DE¶Ben¦Weg 3, EG\nHaus 4, rechts\nBonn, DE',
  ],
  ['backslash-quote', 'id¦title¦price¶1¦Pipe 12", steel¦7'],
  ['mixed-encodings', 'name¦city¶Zoë¦Köln¶René¦Nîmes'],
])('reads %s.csv', async (name, expected) => {
  const bytes = readFileSync(new URL(`../../fixtures/tables/${name}.csv`, import.meta.url));
  expect(await read(bytes)).toMatchObject({ table: tableOf(expected), asked: [] });
});

test.each([
  ['spaces, over words', 'Name, City\nAda,London\nBen,Lagos', 1],
  ['spaces, under a title', 'Staff\nWho, Where, Since\nAda,London,1936\nBen,Lagos,1941', 2],
  ['spaces, under a sentence', 'Cities, towns, villages\nName, City, Age\nAda,London,36\nBen,Lagos,41', 2],
  ['spaces and years', 'Region, 2023, 2024\nNorth,5,7\nSouth,6,9', 1],
  ['spaces, over quoted cells', 'Foo, Bar\n"Ada", "London"\n"Ben", "Lagos"', 1],
  ['spaces and a gap', 'Foo, , Bar\nAda,x,36\nBen,y,41', 1],
  ['a gap at the end', 'Name,Age,\nAda,n/a,x\nBen,41,y\nCy,29,z', 1],
  ['one label', 'Name,\nAda,36\nBen,41', 1],
  ['years, under a title', 'Sales\nRegion,2023,2024\nNorth,5,7\nSouth,6,9', 2],
  ['sizes, under a title', 'Prices\nPipe,10,25,50\nSteel,5,7,9\nBrass,6,9,12', 2],
  ['two doses, under a title', 'Trial\nDose,0.5,1.0\nA,5.1,7.2\nB,6.3,9.1', 2],
  ['notes above it', 'Title,Sales\nUser,Ada\nFoo,Bar,Baz\nOslo,Norge,7\nBern,Schweiz,1', 3],
  ['a note as wide as itself', 'Exported:,2024-03-01\nFoo,Bar\nAda,London\nBen,Lagos', 2],
  ['spanning labels above it', 'Spring,,Autumn,\nLow,High,Low,High\n1,2,3,4\n5,6,7,8', 2],
])('finds a header with %s', async (_, text, header) => {
  expect(await read(text)).toMatchObject({ result: { header }, asked: [] });
});

test.each([
  [
    'escaped quotes and backslashes',
    String.raw`a,b¶"say \"hi\"","C:\\x\\"`,
    String.raw`say "hi"¦C:\x` + '\\',
  ],
  ['escaped quotes alone', String.raw`a,b¶"\\host\pipe 12\"",7`, String.raw`\\host\pipe 12"¦7`],
  ['an escaped delimiter', String.raw`a,b¶x\, y,7`, 'x, y¦7'],
  ['an escaped line break', 'a\tb\nx\\\ny\t7', 'x\ny¦7'],
  ['a path in quotes', String.raw`a,b¶"C:\dir\",7`, String.raw`C:\dir\¦7`],
  ['a path without', String.raw`a,b¶C:\dir\,7`, String.raw`C:\dir\¦7`],
  ['JSON in doubled quotes', String.raw`a,b¶"[""x\""y""]",7`, String.raw`["x\"y"]¦7`],
  ['single quotes that hide a delimiter', "a,b\n'x, y',7", 'x, y¦7'],
  ['single quotes around the labels', "'a','b'\n'x',7", 'x¦7'],
  ['single quotes, doubled', "a,b\n'O''Brien',7", "O'Brien¦7"],
  ['single quotes, escaped', String.raw`a,b¶'O\'Brien, P',7`, "O'Brien, P¦7"],
  ['apostrophes', "a,b\n'tis,dogs'\n'007,'x'", "'tis¦dogs'¶'007¦'x'"],
  ['apostrophes in two rows', "a,b\n'tis,1\ndogs',2", "'tis¦1¶dogs'¦2"],
  ['a space before a cell of two lines', 'a, b\n1, "x\ny"', '1¦x\ny'],
  ['a space before a stray quote', 'a,b\n1, "x\n2,y', '1¦ "x¶2¦y'],
  ['spaces around quotes', 'a,b\n "x, y" , "z" ', 'x, y¦z'],
  ['quotes that are not escaped', 'a,b\n1,2\n"Pipe 12", steel",7', '1¦2¶Pipe 12", steel¦7'],
  ['one column of quoted lines', 'a\n"x;1\ny;2\nz;3"\n"u;4\nv;5"', 'x;1\ny;2\nz;3¶u;4\nv;5'],
])('reads %s', async (_, text, expected) => {
  const { table, asked } = await read(text.replaceAll('¶', '\n'));
  expect({ rows: table.slice(1), asked }).toEqual({ rows: tableOf(expected), asked: [] });
});

const MANY = '1,2\n'.repeat(20_000);

test.each([String.raw`"x\", y",7`, `"x\nw\\", y",7`, `'x, y',7`])(
  '%s is understood far down',
  async (row) => {
    const { table } = await read(`a,b\n${MANY}${row}\n${MANY}`);
    expect(table[20_001]).toEqual([row.slice(1, -3).replace('\\', ''), '7']);
  },
);

test.each([
  ['Foo, Bar\nAda,London\nBen,Lagos', { header: 1 }, 'Ada¦London'],
  ['Name,,Age\nAda,Byron,dead\nBen,Okri,41\nCy,Young,29', { header: 1 }, 'Ada¦Byron¦dead'],
  ['Foo\nAda,36\nBen,41\nCy,29', { header: 1 }, 'Ada¦36'],
  [`a,b\n"x\\\\y",1\n${MANY}"x\\", y",7`, { backslashes: true }, 'x\\y¦1'],
  [`a,b\n'x',1\n${MANY}'x, y',7`, { quoteChar: "'" }, 'x¦1'],
  ['a,b\n1, "x\n2,y"', { quotes: false }, '1¦ "x'],
])('doubt %# is an error that the option it names settles', async (text, options, first) => {
  const { table, asked } = await read(text, options);
  expect({ asked, first: table[1] }).toEqual({ asked: Object.keys(options), first: first.split('¦') });
});

test.each([
  ["'a','b'\n'x',7", { quoteChar: '"' }, "'x'¦7"],
  ["a,b\n'x',7", { quoteChar: "'" }, 'x¦7'],
  ['a,b\nx\\,y,7', { backslashes: false }, 'x\\¦y¦7'],
  ['a,b\nx\\\\y,7', { backslashes: true }, 'x\\y¦7'],
])('%j is read as %j says', async (text, given, first) => {
  expect((await read(text, {}, given)).table[1]).toEqual(first.split('¦'));
});

test.each([{ quoteChar: '`' }, { backslashes: 1 }, { fallbackEncoding: 'klingon' }])(
  '%j throws at the call',
  (options) => {
    expect(() => new Browser().loadTable(new Uint8Array(), options as never)).toThrow(
      `${Object.keys(options)[0]} must be`,
    );
  },
);

test('a table in any dialect comes back, seldom after an error that an option settles', async () => {
  const [list, files] = [new Browser(), 1500];
  let refused = 0;
  for (let seed = 0; seed < files; seed++) {
    const file = tableFile(seed);
    const { table, asked } = await readSettling(list, file);
    expect(table, `seed ${seed}`).toEqual(file.table);
    if (asked.length > 0) refused++;
  }
  expect(refused).toBeLessThan(files / 50);
}, 120_000);
