import { Browser, draggable, dropTarget, VirtualBrowser } from 'damask-ui';
import { expect, test } from 'vitest';
import { Box, colorAt, record, rect, SCALES, start } from '../../support/apps.js';
import { checkAgainstFullRepaint } from '../../support/random-user.js';

const letters = (options) =>
  new Browser({ lines: [...'abcdef'], selection: 'multi', reorderable: true, rowHeight: 24, ...options });
const order = (list) => Array.from({ length: list.size }, (_, row) => list.text(row)).join('');
const on = (list, row) => ({ x: 40, y: list.rowBounds(row).y + 12 });
const above = (list, row) => ({ x: 40, y: list.rowBounds(0).y + 24 * row + 2 });

test.each([
  [[], 0, 3, 'bcadef', [2]],
  [[], 4, 0, 'eabcdf', [0]],
  [[], 1, 9, 'acdefb', [5]],
  [[0, 1, 5], 1, 3, 'cabfde', [1, 2, 3]],
  [[0, 1], 4, 2, 'abecdf', [2]],
])('with %j selected, row %i dropped above row %i gives %s', async (selected, from, gap, lines, after) => {
  const list = letters();
  const app = await start(list);
  const events = record(list, 'reorder');
  for (const row of selected) list.select(row);
  app.user.drag(on(list, from), above(list, gap));
  expect([order(list), [...list.selectedRows()]]).toEqual([lines, after]);
  expect(events).toMatchObject([{ to: after[0] }]);
});

test('a line shows the place, a drop in place is no change, and a click still selects one row', async () => {
  const list = letters();
  const app = await start(list);
  const events = record(list, 'reorder');
  list.selectAll();
  app.user.click(on(list, 1));
  expect([...list.selectedRows()]).toEqual([1]);
  const color = () => colorAt(app, 300, list.rowBounds(4).y);
  const before = color();
  app.user.down(on(list, 1));
  app.user.move(above(list, 4));
  expect(color()).not.toBe(before);
  app.user.up(above(list, 2));
  expect(color()).toBe(before);
  list.reorderable = false;
  app.user.drag(on(list, 1), on(list, 3));
  expect([events, list.selectedCount]).toEqual([[], 3]);
});

test('Alt with an arrow moves the selection past the next row that shows', async () => {
  const list = letters();
  const app = await start(list);
  list.setRowHidden(3, true);
  app.user.click(on(list, 1));
  const after = (key) => app.user.press(key) && order(list);
  expect(['Alt+ArrowUp', 'Alt+ArrowUp'].map(after)).toEqual(['bacdef', 'bacdef']);
  expect(Array(5).fill('Alt+ArrowDown').map(after)).toEqual([
    'abcdef',
    'acbdef',
    'acdebf',
    'acdefb',
    'acdefb',
  ]);
  expect(list.currentRow).toBe(5);
});

test('a finger moves a row of a list without selection', async () => {
  const list = letters({ selection: 'none' });
  const app = await start(list);
  app.user.down(on(list, 0), { pointerType: 'touch' });
  app.advance(450);
  app.user.move(above(list, 2));
  app.user.up(above(list, 2));
  expect(order(list)).toBe('bacdef');
});

test('a virtual list scrolls under the drag, and only reports', async () => {
  const list = new VirtualBrowser({ source: { size: 1e9, text: String }, rowHeight: 24, reorderable: true });
  const app = await start(list);
  const events = record(list, 'reorder');
  app.user.down(on(list, 1));
  app.user.move({ x: 40, y: 295 });
  app.advance(2000);
  app.user.up({ x: 40, y: 295 });
  expect(events).toMatchObject([{ ranges: [{ start: 1, end: 2 }] }]);
  expect(events[0].to).toBeGreaterThan(40);
  expect(list.value).toBe(1);
});

test.each(SCALES)('drags repaint what they change at scale %d', (scale) => {
  const makeScene = () => {
    const list = letters({
      lines: Array.from({ length: 60 }, (_, row) => `Row ${row}`),
      bounds: rect(3, 3, 220, 290),
    });
    const box = new Box({ fill: '#ffeecc', label: 'Box', bounds: rect(230, 20, 160, 200) });
    draggable(box, { data: () => ({ 'text/plain': 'Box' }) });
    dropTarget(list, { types: ['text/plain'], onDrop: () => list.add('Dropped') });
    const carry = (app, u, v, w) => {
      app.user.press('Escape');
      app.user.down({ x: 400 * u, y: 300 * v });
      app.user.move({ x: 100, y: w < 0.4 ? 285 : 300 * w });
      app.advance(260);
    };
    return { root: new Box({ children: [list, box] }), actions: { carry } };
  };
  return checkAgainstFullRepaint(makeScene, { scale, numRuns: 3 });
});
