import {
  Browser,
  Button,
  ComboBrowser,
  FileBrowser,
  memoryFileSystem,
  TreeBrowser,
  Vbox,
  VirtualBrowser,
} from 'damask-ui';
import { describe, expect, test } from 'vitest';
import { STAGE } from '../../../engine/app/app.js';
import { colorAt, expectFullRepaint, record, SCALES, start } from '../../support/apps.js';
import { countingTable } from '../../support/lists.js';

const columns = ['A', 'B', 'C'].map((label) => ({ label, width: 100 }));
const many = Array.from({ length: 20 }, (_, index) => ({ label: `C${index}`, width: 90 }));
const focusedOf = (app, role) => app.all({ role }).filter((node) => node.focused);
const header = (app) => focusedOf(app, 'columnheader')[0]?.name;
const press = (app, ...keys) => keys.forEach((key) => app.user.press(key));

async function focused(list, options) {
  const app = await start(list, options);
  await list.refresh?.();
  app.focus(list);
  return app;
}

function browserOf(lines, options) {
  const list = new Browser({ columns, ...options });
  for (const line of lines) list.add(line);
  return list;
}

const treeOf = (names, options) =>
  new TreeBrowser({
    source: {
      childCount: (path) => (path.length < 2 ? names.length : undefined),
      text: (path) => names[path.at(-1)],
    },
    ...options,
  });

const LISTS = {
  Browser: browserOf,
  VirtualBrowser: (names) =>
    new VirtualBrowser({ columns, source: { size: names.length, text: (row) => names[row] } }),
  TreeBrowser: (names) => treeOf(names, { columns }),
  FileBrowser: (names) =>
    new FileBrowser({
      columns,
      finishKeys: ['Enter'],
      fileSystem: memoryFileSystem(Object.fromEntries(names.map((name) => [`/${name}`, name]))),
    }),
};

describe.each(Object.keys(LISTS))('%s', (kind) => {
  test.each([
    ['with rows', ['a', 'b'], 'ltr'],
    ['empty', [], 'ltr'],
    ['right to left', ['a', 'b'], 'rtl'],
  ])('keys reach the header, click it and resize a column: %s', async (_, names, direction) => {
    const list = LISTS[kind](names);
    const app = await focused(list, { direction });
    press(app, 'Home');
    const { value } = list;
    const [clicks, resizes] = [record(list, 'headerClick'), record(list, 'columnResize')];
    const others = ['select', 'activate', 'finish', 'toggle'].map((name) => record(list, name));
    const onward = direction === 'rtl' ? 'ArrowLeft' : 'ArrowRight';
    press(app, 'ArrowUp', onward, 'Enter', 'Space', `Shift+${onward}`);
    expect(header(app)).toBe('B');
    expect(focusedOf(app, 'row')).toEqual([]);
    expect(clicks).toEqual([{ column: 1 }, { column: 1 }]);
    expect(resizes).toEqual([{ column: 1, width: 110 }]);
    expect(others.flat()).toEqual([]);
    if (kind !== 'Browser') expect(list.value).toBe(value);
    press(app, 'ArrowDown');
    expect(header(app)).toBe(names.length > 0 ? undefined : 'B');
  });
});

test('Enter sorts, and Down goes to the new first row with the same record selected', async () => {
  const list = browserOf(['c', 'a', 'b']);
  const app = await focused(list);
  press(app, 'Home', 'ArrowUp', 'Enter');
  expect(focusedOf(app, 'columnheader')).toMatchObject([{ name: 'A', sort: 'ascending' }]);
  press(app, 'ArrowDown');
  expect(list.currentRow).toBe(0);
  expect(list.text(list.value)).toBe('c');
});

test('a selection of many survives the way there and back', async () => {
  const list = browserOf(['a', 'b', 'c'], { selection: 'multi' });
  const app = await focused(list);
  press(app, 'Control+a', 'Control+Home', 'ArrowUp', 'End', 'Home', 'ArrowDown');
  expect(list.selectedCount).toBe(3);
});

test('a held Up stops at the first row, and a held Enter sorts once', async () => {
  const list = browserOf(['a', 'b', 'c']);
  const app = await focused(list);
  const modifiers = { shift: false, ctrl: false, alt: false, meta: false };
  const repeat = (key) =>
    app[STAGE].dispatch({ type: 'keydown', key, code: key, repeat: true, ...modifiers });
  press(app, 'End');
  for (let count = 0; count < 5; count++) repeat('ArrowUp');
  expect(list.value).toBe(0);
  expect(header(app)).toBeUndefined();
  press(app, 'ArrowUp', 'Enter');
  repeat('Enter');
  expect(list.sortIndicator.direction).toBe('ascending');
});

test('the header is no Tab stop, and is returned to unless the program has picked a row', async () => {
  const [list, after] = [browserOf(['a', 'b']), new Button({ label: 'After' })];
  const app = await start(new Vbox({ children: [list, after] }));
  app.focus(list);
  press(app, 'Home', 'ArrowUp', 'Tab');
  expect(app.focused).toBe(after);
  expect(header(app)).toBeUndefined();
  press(app, 'Shift+Tab');
  expect(header(app)).toBe('A');
  press(app, 'Tab');
  list.currentRow = 1;
  app.focus(list);
  expect(header(app)).toBeUndefined();
});

test.each([
  ['a letter', (app) => press(app, 'b')],
  ['Page Down', (app) => press(app, 'PageDown')],
  ['a click on a row', (app) => app.user.click(app.get({ role: 'gridcell', name: 'b' }))],
])('%s leaves the header for the rows', async (_, act) => {
  const list = browserOf(['a', 'b']);
  const app = await focused(list);
  press(app, 'Home', 'ArrowUp');
  act(app);
  expect(header(app)).toBeUndefined();
  expect(list.value).toBe(1);
});

test('the current header follows a change of columns, and goes with the labels', async () => {
  const list = browserOf(['a']);
  const app = await focused(list);
  press(app, 'Home', 'ArrowUp', 'End');
  list.columns = columns.slice(0, 2);
  expect(header(app)).toBe('B');
  list.columns = [{}, {}];
  press(app, 'ArrowUp');
  expect(focusedOf(app, 'row')).toHaveLength(1);
});

test('a list that selects nothing scrolls to its top, and then goes into the header', async () => {
  const { list } = countingTable(100, { selection: 'none' });
  const app = await focused(list);
  press(app, 'ArrowDown', 'ArrowUp');
  expect(header(app)).toBeUndefined();
  press(app, 'ArrowUp');
  expect(header(app)).toBe('Name');
});

test("a chooser's list, which is sent its keys, stays on its first row", async () => {
  const combo = new ComboBrowser({ browser: browserOf(['a', 'b']) });
  const app = await start(new Vbox({ children: [combo] }));
  app.focus(combo);
  press(app, 'ArrowDown', 'ArrowUp', 'ArrowUp', 'ArrowDown', 'Enter');
  expect(combo.value).toMatch(/^b/);
});

test('the current header is scrolled into view, clear of the frozen columns', async () => {
  const { list } = countingTable(3, { columns: many, frozenColumns: 1 });
  const app = await focused(list);
  const bounds = () => focusedOf(app, 'columnheader')[0].bounds;
  press(app, 'Home', 'ArrowUp', 'End', 'Shift+ArrowRight');
  expect(bounds()).toMatchObject({ x: 299, width: 100 });
  press(app, ...Array(5).fill('ArrowLeft'));
  expect(bounds().x).toBe(91);
  list.scrollLeft = 0;
  expect(header(app)).toBe('C14');
});

test('keys keep to the least width and to resizable, and fit as a double click does', async () => {
  const list = browserOf(['A rather long name\tx'], {
    columns: [
      { label: 'A', width: 45, minWidth: 40 },
      { label: 'B', width: 50, resizable: false },
    ],
  });
  const app = await focused(list);
  const resizes = record(list, 'columnResize');
  press(app, 'Home', 'ArrowUp', 'Shift+ArrowLeft', 'Shift+ArrowLeft', 'Shift+Enter');
  press(app, 'ArrowRight', 'Shift+ArrowRight', 'Shift+Enter');
  list.fitColumn(0);
  expect(resizes).toEqual([
    { column: 0, width: 40 },
    { column: 0, width: list.columns[0].width },
  ]);
});

test.each(SCALES)('at scale %d the ring moves to the header and leaves no trace', async (scale) => {
  const { list } = countingTable(50, { columns: many });
  const app = await focused(list, { scale });
  press(app, 'Home', 'ArrowUp');
  expect(colorAt(app, 40, 2)).toBe(list.look.accentColor);
  expect(colorAt(app, 40, list.rowBounds(0).y + 0.2)).not.toBe(list.look.accentColor);
  for (const key of ['ArrowRight', 'End', 'Shift+ArrowLeft', 'ArrowDown', 'ArrowUp']) {
    press(app, key);
    expectFullRepaint(app);
  }
});

test('keys open the items of a tree that selects nothing', async () => {
  const tree = treeOf(['a', 'b'], { selection: 'none' });
  const app = await focused(tree);
  const toggles = record(tree, 'toggle');
  press(app, 'ArrowRight', 'ArrowDown', 'ArrowRight');
  expect(toggles).toEqual([{ row: 1, path: [1], open: true }]);
  expect(tree.selectedCount).toBe(0);
});
