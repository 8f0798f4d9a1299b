import { expect, test } from 'vitest';
import { expectFullRepaint, start } from '../../support/apps.js';
import { countingTable } from '../../support/lists.js';

const wide = Array.from({ length: 6 }, (_, index) => ({ label: `C${index}`, width: 120 }));
const mixed = [{ label: 'C0' }, { label: 'C1', width: 100 }, { label: 'C2', width: 98 }];
const widths = (list) => list.columns.map((_, column) => list.cellBounds(0, column).width);

async function table(columns, { size = 3, direction = 'ltr', ...options } = {}) {
  const { list, source } = countingTable(size, { columns, ...options });
  const app = await start(list, { direction });
  const edgeOf = (column) => {
    const { x, width } = app.get({ role: 'columnheader', name: `C${column}` }).bounds;
    return direction === 'rtl' ? x : x + width;
  };
  const at = (x) => ({ x, y: 15 });
  const drag = (column, by) => app.user.drag(at(edgeOf(column)), at(edgeOf(column) + by));
  return { app, list, source, edgeOf, at, drag };
}

test.each([
  ['mouse', 'ltr', -60],
  ['touch', 'ltr', -60],
  ['pen', 'rtl', 60],
])('scrolled fully to the end, an edge follows a %s (%s)', async (pointerType, direction, by) => {
  const { app, list, edgeOf, at } = await table(wide, { direction });
  list.scrollLeft = Infinity;
  const from = edgeOf(4);
  app.user.down(at(from), { pointerType });
  for (const share of [0.5, 1.5, 1]) {
    app.user.move(at(from + by * share));
    expect(edgeOf(4)).toBe(from + by * share);
    expectFullRepaint(app);
  }
  app.user.up(at(from + by));
  expect(edgeOf(4)).toBe(from + by);
  expect(list.columns[4].width).toBe(60);
});

test.each([
  ['it is scrolled out of sight', ({ list }) => (list.scrollLeft = 100)],
  ['the width changes', ({ app }) => app.resize({ width: 410, height: 300 })],
])('the empty room that such a drag leaves goes when %s', async (_, act) => {
  const scene = await table(wide);
  scene.list.scrollLeft = Infinity;
  scene.drag(4, -60);
  act(scene);
  expect(scene.list.scrollWidth).toBe(660);
  expectFullRepaint(scene.app);
});

test('scrolled fully to the end, a fitted column keeps its start', async () => {
  const { app, list, edgeOf, at } = await table(wide);
  list.scrollLeft = Infinity;
  const from = edgeOf(3);
  app.user.click(at(edgeOf(4)), { count: 2 });
  expect(list.columns[4].width).toBeLessThan(120);
  expect(edgeOf(3)).toBe(from);
});

test.each([
  ['a drag', ({ drag }) => drag(1, -40)],
  ['a double click', ({ app, at, edgeOf }) => app.user.click(at(edgeOf(1)), { count: 2 })],
  [
    'keys',
    ({ app, list }) => {
      app.focus(list);
      for (const key of ['Home', 'ArrowUp', 'ArrowRight', 'Shift+ArrowLeft']) app.user.press(key);
    },
  ],
])('flexible columns hold still for %s, and flex again when the width changes', async (_, resize) => {
  const scene = await table(mixed);
  const { app, list } = scene;
  resize(scene);
  const { width } = list.columns[1];
  expect(width).not.toBe(100);
  app.resize({ width: 400, height: 200 });
  expect(widths(list)).toEqual([200, width, 98]);
  app.resize({ width: 600, height: 200 });
  expect(widths(list)).toEqual([500 - width, width, 98]);
  expectFullRepaint(app);
});

test('resizeColumn fixes the flexible columns before it for good', async () => {
  const { app, list } = await table(mixed);
  list.resizeColumn(1, 60);
  app.resize({ width: 600, height: 300 });
  expect(widths(list)).toEqual([200, 60, 98]);
});

test.each(['bottom-right', 'bottom-left'])(
  'an edge follows the pointer when its drag brings on both scrollbars (%s)',
  async (scrollbarAlign) => {
    const { app, list, edgeOf, drag } = await table(mixed, { size: 11, style: { scrollbarAlign } });
    expect(app.all({ role: 'scrollbar' })).toHaveLength(0);
    drag(1, 40);
    expect(app.all({ role: 'scrollbar' })).toHaveLength(2);
    expect(edgeOf(1)).toBe(341);
    expect(widths(list)[0]).toBe(200);
  },
);

test('held columns make room for a scrollbar that comes later', async () => {
  const { app, list, source, drag } = await table([mixed[0], mixed[1]]);
  drag(1, -3);
  source.size = 100;
  list.rowsInserted(3, 97);
  expect(app.all({ role: 'scrollbar' })).toHaveLength(1);
});

test('a listener that sets the columns back does not disturb the drag', async () => {
  const { list, edgeOf, drag } = await table(mixed);
  list.on('columnResize', () => (list.columns = [...list.columns]));
  drag(1, -40);
  expect(edgeOf(1)).toBe(261);
});

test('in a scrolled list, a frozen column stops growing before it would thaw', async () => {
  const { list, edgeOf, drag } = await table(wide, { frozenColumns: 1 });
  list.scrollLeft = 200;
  drag(0, 270);
  expect(edgeOf(0)).toBe(351);
});
