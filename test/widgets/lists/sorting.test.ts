import { readFileSync } from 'node:fs';
import { Browser } from 'damask-ui';
import { describe, expect, test } from 'vitest';
import { STAGE } from '../../../engine/app/app.js';
import { expectFullRepaint, record, start } from '../../support/apps.js';

const column = (list, index = 0) => Array.from({ length: list.size }, (_, row) => list.text(row, index));
const click = (app, name) => app.user.click(app.get({ role: 'columnheader', name }));
const nextTask = () => new Promise(setImmediate);
const COLUMNS = [{ label: 'Name' }, { label: 'Size' }];

async function load(text, options = {}) {
  const list = new Browser();
  return { list, found: await list.loadTable(new Blob([text]), options) };
}

describe('a file’s columns', () => {
  test.each([
    ['accounting', 'number'],
    ['am-pm', 'time'],
    ['currency-letters', 'number'],
    ['dates-dots', 'date'],
    ['dates-us', 'date'],
    ['ip', 'version'],
    ['long-ids', 'number'],
    ['thousands-points', 'number'],
    ['units', 'number'],
  ])('sort-%s.csv holds the kind %s, and ascending is its rows in reverse, as typed', async (name, kind) => {
    const { list, found } = await load(
      readFileSync(new URL(`../../fixtures/tables/sort-${name}.csv`, import.meta.url)),
    );
    const typed = column(list);
    expect(found.columns[0]).toMatchObject({ label: 'value', kind });
    list.sort(0);
    expect(column(list)).toEqual(typed.toReversed());
  });

  test('another column settles the order of day and month, and the result says so', async () => {
    const { list, found } = await load('due,paid\n01/02/2025,13/02/2025\n02/01/2025,\n', { locale: 'en-US' });
    list.sort(0);
    expect(column(list)).toEqual(['02/01/2025', '01/02/2025']);
    expect(found.columns).toEqual([
      {
        label: 'due',
        kind: 'date',
        assumed: [{ about: 'dateOrder', message: expect.stringMatching(/day.*rest of the file/) }],
      },
      { label: 'paid', kind: 'date', assumed: [] },
    ]);
  });

  test.each([
    ['ja', /year.*locale/],
    ['en-US', /day.*most usual/],
  ])('in %s, a column is not its own evidence', async (locale, message) => {
    const { found } = await load('day,item\n25/12/31,a\n26/01/05,b\n', { locale });
    expect(found.columns[0].assumed[0].message).toMatch(message);
  });

  test('the locale that a file was loaded with serves its later sorts', async () => {
    const { list } = await load('n\tword\n1.234\tö\n950\tz\n', { locale: 'sv' });
    list.sort(0);
    expect(column(list)).toEqual(['950', '1.234']);
    list.sort(1, 'descending');
    expect(column(list, 1)).toEqual(['ö', 'z']);
  });

  test('with nothing else to go by, semicolons suggest a decimal comma', async () => {
    const { list } = await load('n;word\n1.234;a\n950;b\n');
    list.sort(0);
    expect(column(list)).toEqual(['950', '1.234']);
  });

  test('lines that a program added help one another too', () => {
    const list = new Browser({ columns: COLUMNS, lines: ['1.234\t2,5', '950\t3'] });
    list.sort(0, 'ascending', { locale: 'en' });
    expect(column(list)).toEqual(['950', '1.234']);
  });

  test('amounts are aligned to the right, and codes are not', async () => {
    const { list } = await load('zip,price\n01234,R$ 5\n10001,R$ 20\n');
    expect(list.columns.map(({ align }) => align)).toEqual(['left', 'right']);
  });

  test('a wrong locale, kind or compare is named at the call', () => {
    const list = new Browser();
    expect(() => list.loadTable(new Uint8Array(), { locale: 'de_DE' })).toThrow(/locale.*de_DE/);
    expect(() => list.sort(0, 'ascending', { kind: 'money' })).toThrow(/kind.*money/);
    expect(() => new Browser({ columns: [{}, { kind: 'money' }] })).toThrow(/columns\[1\]\.kind/);
    expect(() => (list.columns = [{ compare: 'length' }])).toThrow(/columns\[0\]\.compare/);
  });
});

test('a click uses the column’s kind or compare, also after a resize, and a call’s own options win', async () => {
  const ranks = ['S', 'M', 'L'];
  const compare = (a, b) => ranks.indexOf(a) - ranks.indexOf(b);
  const columns = [
    { label: 'Name', kind: 'version' },
    { label: 'Size', compare },
  ];
  const list = new Browser({ columns, lines: ['1.10\tM', '1.9\tL', '1.2\tS'] });
  const app = await start(list);
  list.resizeColumn(1, 100);
  click(app, 'Name');
  expect(column(list)).toEqual(['1.2', '1.9', '1.10']);
  click(app, 'Size');
  expect(column(list, 1)).toEqual(ranks);
  list.sort(1, 'ascending', { kind: 'text' });
  expect(column(list, 1)).toEqual(['L', 'M', 'S']);
});

describe('after an edit', () => {
  test.each([
    ['of another column', (list) => list.setText(0, 'z\t1'), 'descending'],
    ['that keeps its row in order', (list) => list.setText(1, 'b\t2.5'), 'descending'],
    ['that adds a row in its place', (list) => list.add('d\t30'), 'descending'],
    ['that removes a row', (list) => list.remove(1), 'descending'],
    ['that breaks the order', (list) => list.setText(0, 'a\t99'), 'ascending'],
    ['that adds a row out of place', (list) => list.add('d\t0'), 'ascending'],
  ])('%s, the next click sorts as the arrow leads one to expect', async (_, edit, direction) => {
    const list = new Browser({ columns: COLUMNS, lines: ['c\t10', 'a\t1', 'b\t2'] });
    const app = await start(list);
    click(app, 'Size');
    edit(list);
    expect(list.sortIndicator !== undefined).toBe(direction === 'descending');
    click(app, 'Size');
    expect(list.sortIndicator).toEqual({ column: 1, direction });
  });
});

test.each([
  ['a unit that the sort did not know', ['5 kg', '9 kg'], (list) => list.add('10 g')],
  ['a date that settles the order otherwise', ['01/02/2026', '02/01/2026'], (list) => list.add('13/03/2026')],
  ['another kind', ['1.10', '1.9'], (list) => (list.columns = [{ label: 'Name', kind: 'version' }])],
])('the arrow goes after %s', (_, lines, edit) => {
  const list = new Browser({ columns: [{ label: 'Name' }], lines });
  list.sort(0, 'ascending', { locale: 'en-US' });
  edit(list);
  expect(list.sortIndicator).toBeUndefined();
});

describe('a click on a long list', () => {
  const ROWS = 12_000;
  const lines = Array.from({ length: ROWS }, (_, row) => `r${row}\t${(row * 7919) % 1000}`);

  /** An app that paints on its frames, as one in a page does. */
  async function inPage(list = new Browser({ columns: COLUMNS, lines, selection: 'multi' })) {
    const app = await start(list);
    app[STAGE].platform.paintsOnFrame = true;
    const settled = async () => {
      while (app.get({ role: 'grid' }).busy) await nextTask();
    };
    return { app, list, settled, sorts: record(list, 'sort') };
  }

  test('sorts within the click in a headless app', async () => {
    const list = new Browser({ columns: COLUMNS, lines });
    click(await start(list), 'Size');
    expect(list.text(1, 1)).toBe('0');
  });

  test('in a page shows that it is busy, leaves the rows alone, and then swaps them at once', async () => {
    const { app, list, settled, sorts } = await inPage();
    list.select(1);
    click(app, 'Size');
    expect(app.get({ role: 'grid' }).busy).toBe(true);
    expect(list.text(1)).toBe(lines[1]);
    expect(sorts).toEqual([]);
    expectFullRepaint(app);
    await settled();
    expect(sorts).toEqual([{ column: 1, direction: 'ascending' }]);
    expect(column(list, 1)).toEqual(column(list, 1).toSorted((a, b) => a - b));
    expect(list.text(list.value)).toBe(lines[1]);
    expectFullRepaint(app);
  });

  test.each([
    ['Size', { column: 1, direction: 'descending' }],
    ['Name', { column: 0, direction: 'ascending' }],
  ])('gives way to a second click, on %s', async (name, by) => {
    const { app, settled, sorts } = await inPage();
    click(app, 'Size');
    click(app, name);
    await settled();
    expect(sorts).toEqual([by]);
  });

  test.each([
    ['a load', (list) => list.load(new Blob(['b\t2\na\t1'])), 'b\t2'],
    ['a load that fails', (list) => list.load(new Blob(['%PDF-1.7'])).catch(() => {}), lines[0]],
    ['clear', (list) => (list.clear(), list.add('b\t2'), list.add('a\t1')), 'b\t2'],
    ['a sort from code', (list) => list.sort(0, 'descending'), lines.at(-1)],
    ['the loss of its column', (list) => (list.columns = COLUMNS.slice(0, 1)), lines[0]],
  ])('is cancelled by %s', async (_, act, first) => {
    const { app, list, sorts } = await inPage();
    click(app, 'Size');
    await act(list);
    expect(app.get({ role: 'grid' }).busy).toBeUndefined();
    for (let task = 0; task < 200; task++) await nextTask();
    expect(sorts).toEqual([]);
    expect(list.text(0)).toBe(first);
  });

  test('ends, with the rows as they were, if compare throws', async () => {
    const compare = () => {
      throw new Error('No order');
    };
    const { app, list, settled } = await inPage(
      new Browser({ columns: [{ label: 'Name', compare }], lines }),
    );
    click(app, 'Name');
    await settled();
    expect(app.takeErrors()).toEqual(['No order']);
    expect(list.text(1)).toBe(lines[1]);
  });

  test('still calls a subclass’s own sort', async () => {
    class Reversed extends Browser {
      sort(index) {
        super.sort(index, 'descending');
      }
    }
    const { app, list } = await inPage(new Reversed({ columns: COLUMNS, lines }));
    click(app, 'Size');
    expect(list.text(0, 1)).toBe('999');
  });
});

test.each(['Alt+ArrowUp', 'Alt+ArrowDown'])(
  '%s moves thousands of rows in one pass, to where moving each would put them',
  async (key) => {
    let moves = 0;
    class OneByOne extends Browser {
      move(from, to) {
        moves++;
        super.move(from, to);
      }
    }
    const results = [];
    for (const List of [Browser, OneByOne]) {
      const list = new List({ selection: 'multi', reorderable: true });
      for (let row = 0; row < 6000; row++) list.add(`r${row}`, row);
      for (let row = 100; row < 5000; row++) list.select(row, row % 1000 > 50);
      const app = await start(list);
      list.currentRow = 200;
      app.focus(list);
      app.user.press(key);
      expectFullRepaint(app);
      const rows = column(list).map((text, row) => `${text} ${list.data(row)}`);
      results.push({ rows, selected: [...list.selectedRanges()], current: list.currentRow });
    }
    expect(moves).toBeGreaterThan(2000);
    expect(results[0]).toEqual(results[1]);
  },
);
