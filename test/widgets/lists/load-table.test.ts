import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Browser } from '../../../host/index.js';

async function read(text, options = {}) {
  const list = new Browser({ formatChar: '@' });
  const result = await list.loadTable(Buffer.from(text), options);
  const rows = Array.from({ length: list.size }, (_, row) => list.columns.map((_, at) => list.text(row, at)));
  return { list, result, table: [list.columns.map(({ label }) => label), ...rows] };
}

/** Cells are divided by `¦`. */
const cells = (...rows) => rows.map((row) => row.split('¦'));
const CLEAN = 'name,land,size\nOslo,NO,7\nBern,CH,1\n';

test.each([
  ['semicolons', CLEAN.replaceAll(',', ';'), 1],
  ['tabs', CLEAN.replaceAll(',', '\t'), 1],
  ['pipes', CLEAN.replaceAll(',', '|'), 1],
  ['a sep= line', `\ufeffsep=:\r\n${CLEAN.replaceAll(',', ':')}`, 2],
  ['every cell quoted', CLEAN.replace(/\w+/g, '"$&"'), 1],
  ['trailing delimiters', CLEAN.replaceAll('\n', ',,\n'), 1],
  ['empty rows', `\n,,\n${CLEAN.replaceAll('\n', '\n,,\n \n')}`, 3],
  ['a title', `Cities\n${CLEAN}`, 2],
  ['a padded title', `Cities,,\n,,\n${CLEAN}`, 3],
  ['a title in the third column', `,,Cities\n${CLEAN}`, 2],
  ['a title with commas', `Cities, towns, villages\n${CLEAN}`, 2],
  ['a title with a comma above semicolons', `Cities, 2024\n${CLEAN.replaceAll(',', ';')}`, 2],
  ['labels that span columns', `Place,,Numbers\n${CLEAN}`, 2],
  ['notes', `Report\nExported:,today\n\n${CLEAN}`, 4],
])('%s gives what the clean file gives', async (_, text, header) => {
  const { table, result } = await read(text);
  expect(table).toEqual(cells('name¦land¦size', 'Oslo¦NO¦7', 'Bern¦CH¦1'));
  expect(result).toMatchObject({ rows: 2, header });
});

test.each([
  ['quoted line breaks', 'a,b\r\n"x\r\n\r\n""y""",2\r\n', cells('a¦b', 'x\n\n"y"¦2')],
  ['quoted line breaks in TSV', 'a\tb\n"x\ny"\t2\n', cells('a¦b', 'x\ny¦2')],
  ['decimal commas', 'a;b\n1,5;2,5\n3,5;4,5', cells('a¦b', '1,5¦2,5', '3,5¦4,5')],
  ['ragged rows', 'a,b\n1\n1,2,3,4\n1,2', cells('a¦b¦¦', '1¦¦¦', '1¦2¦3¦4', '1¦2¦¦')],
  ['a header that lacks labels', 'a,b\n1,2,3\n4,5,6', cells('a¦b¦', '1¦2¦3', '4¦5¦6')],
  ['an unlabelled first column', ',b\n0,x\n1,y', cells('¦b', '0¦x', '1¦y')],
  ['cells as typed', 'a,b,c\n007, @b x ,=1\t2', cells('a¦b¦c', '007¦ @b x ¦=1\t2')],
  ['a space before a quote', 'a, b\n1, "x, y"', cells('a¦ b', '1¦x, y')],
  ['stray quotes in TSV', 'a\tb\n"x\t1\n"Al" Y\t5"\nz\t"', cells('a¦b', '"x¦1', '"Al" Y¦5"', 'z¦"')],
  ['one column', 'name\nOslo\nBern, BE\nRome', cells('name', 'Oslo', 'Bern, BE', 'Rome')],
  ['one quoted column', 'name\n"a,b"\n"c,d"', cells('name', 'a,b', 'c,d')],
  ['a header alone', 'a,b', cells('a¦b')],
  ['an empty file', '', [[]]],
])('reads %s', async (_, text, expected) => {
  expect((await read(text)).table).toEqual(expected);
});

test.each([
  ['a,b\n1,2\n"x,3\n4,5', /quote on line 3 is not closed/, { quotes: false }, '4¦5'],
  ['a,b\n"x,3\n"y",5', /quote on line 2 is not closed/, { quotes: false }, '"y"¦5'],
  ['a,b;c\nd,e;f', /delimiter option/, { delimiter: ';' }, 'd,e¦f'],
  ['price\n1,5\n2,5', /delimiter option/, { delimiter: false }, '2,5'],
  ['a\tb\n"x\t1\ny"\t2', /Lines 2 to 3.*quotes option/, { quotes: true }, 'x\t1\ny¦2'],
  ['a,b\nc,d,e,f\ng,h,i,j', /header option/, { header: 2 }, 'g¦h¦i¦j'],
])('%j is an error that an option settles', async (text, message, options, last) => {
  await expect(read(text)).rejects.toThrow(message);
  expect((await read(text, options)).table.at(-1)).toEqual(last.split('¦'));
});

test('the header can be absent, and the title is reported', async () => {
  expect((await read('1,2\n3,4', { header: false })).table).toEqual(cells('¦', '1¦2', '3¦4'));
  expect((await read(`Cities,,\n${CLEAN}`)).result).toMatchObject({ title: ['Cities'], delimiter: ',' });
  await expect(read(CLEAN, { header: 9 })).rejects.toThrow(/line 9/);
});

test('columns fit their text, and numbers stand to the right', async () => {
  const { columns } = (await read('a,b\nA rather long name,"1,200.50"\nx,n/a\ny,-3')).list;
  expect(columns.map(({ align }) => align)).toEqual(['left', 'right']);
  expect(columns[0].width).toBeGreaterThan(Number(columns[1].width));
});

test('any table that is written with quotes comes back', async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1é ,;\t"\n') });
  const rows = fc.array(fc.tuple(cell, cell, fc.constant('z')), { maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(rows, fc.constantFrom(',', ';', '\t'), async (body, delimiter) => {
      const table = [['a', 'b', 'c'], ...body];
      const quote = (text) =>
        /["\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
      const text = table.map((row) => row.map(quote).join(delimiter)).join('\r\n');
      expect((await read(text, { quotes: true })).table).toEqual(table);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
