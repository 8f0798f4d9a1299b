import { VirtualBrowser } from 'damask-ui';
import { expect, test } from 'vitest';
import { colorAt, record, start } from '../../support/apps.js';
import { countingTable } from '../../support/lists.js';

const widths = (list) => list.columns.map((_, column) => list.cellBounds(0, column).width);
const edgeOf = (list, column) => ({
  x: list.cellBounds(0, column).x + list.cellBounds(0, column).width,
  y: 15,
});

test('flexible columns share what is left, down to their minimum', async () => {
  const { list } = countingTable(3, {
    columns: [{ width: 100 }, {}, { minWidth: 120 }, { width: 10, minWidth: 30 }],
  });
  const app = await start(list, { width: 602 });
  expect(widths(list)).toEqual([100, 235, 235, 30]);
  app.resize({ width: 332, height: 300 });
  expect(widths(list)).toEqual([100, 80, 120, 30]);
  app.resize({ width: 200, height: 300 });
  expect([widths(list), list.scrollWidth]).toEqual([[100, 64, 120, 30], 314]);
});

test('dragging an edge resizes under the pointer, and is no click', async () => {
  const columns = [
    { label: 'A' },
    { label: 'B', width: 100, minWidth: 50 },
    { label: 'C', width: 98, resizable: false },
  ];
  const { list } = countingTable(3, { columns });
  const app = await start(list);
  const [resizes, clicks] = [record(list, 'columnResize'), record(list, 'headerClick')];
  app.user.drag(edgeOf(list, 1), { x: 331, y: 200 });
  expect([widths(list), resizes.at(-1)]).toEqual([[200, 130, 98], { column: 1, width: 130 }]);
  app.user.drag(edgeOf(list, 1), { x: 0, y: 15 }, { pointerType: 'touch' });
  app.user.drag(edgeOf(list, 2), { x: 390, y: 15 });
  expect([widths(list), clicks]).toEqual([[200, 50, 98], []]);
  app.user.click(app.get({ role: 'columnheader', name: 'C' }));
  expect(clicks).toEqual([{ column: 2 }]);
});

test('a double click on an edge fits the column to what is in view', async () => {
  const text = (row) => (row === 2 ? 'A rather long name' : 'x');
  const list = new VirtualBrowser({ columns: [{ label: 'A', width: 40 }, {}], source: { size: 5, text } });
  const app = await start(list);
  app.user.click(edgeOf(list, 0), { count: 2 });
  expect(widths(list)[0] - list.measurer.textWidth(text(2), list.look.font)).toBeCloseTo(21.5, -0.3);
});

test('frozen columns stay while the others scroll by copy', async () => {
  const columns = Array.from({ length: 20 }, (_, index) => ({ label: `C${index}`, width: 80 }));
  const { list } = countingTable(50, { columns, frozenColumns: 1 });
  const app = await start(list);
  list.scrollLeft = 30;
  const { paintedPixels, copiedPixels } = app.flush();
  expect(paintedPixels).toBeLessThan(copiedPixels / 2);
  list.scrollLeft = 400;
  expect(app.all({ role: 'columnheader' }).map((node) => node.name)).toEqual(['C0', 'C6', 'C7', 'C8', 'C9']);
  expect([list.cellBounds(0, 0).x, list.columnAt(40), list.columnAt(90)]).toEqual([1, 0, 6]);
});

test.each([24, undefined])(
  '10,000 columns cost what those in view cost (rowHeight %s)',
  async (rowHeight) => {
    let reads = 0;
    const columns = Array.from({ length: 10_000 }, (_, index) => ({ label: `C${index}`, width: 100 }));
    const list = new VirtualBrowser({
      columns,
      rowHeight,
      source: { size: 1e6, text: (row, column) => (reads++, column) },
    });
    const app = await start(list);
    expect(reads).toBeLessThan(13 * (rowHeight ? 5 : 40));
    reads = 0;
    list.scrollLeft = Infinity;
    app.flush();
    expect(reads).toBeLessThan(13 * 8);
    expect(app.all({ role: 'gridcell' }).at(-1).name).toBe('9999');
  },
);

test('drawCell is clipped to its cell, may leave the text to the list, and may fail', async () => {
  const seen = [];
  const drawCell = (painter, cell) => {
    seen.push(cell);
    if (cell.row === 2) throw new Error('bad cell');
    if (cell.column === 0)
      painter.fillRect({ x: -999, y: -999, width: 9999, height: 9999 }, cell.row ? '#00ff00' : '#ff0000');
    return cell.row === 0;
  };
  const { list } = countingTable(3, { drawCell });
  const app = await start(list);
  expect(seen[0]).toMatchObject({
    row: 0,
    column: 0,
    text: 'Row 0',
    selected: false,
    rect: { width: 120, height: 24 },
  });
  const inks = (y) => new Set(Array.from({ length: 50 }, (_, x) => colorAt(app, 5 + x, y))).size;
  expect([colorAt(app, 110, 45), colorAt(app, 110, 69), colorAt(app, 125, 45)]).toEqual([
    '#ff0000',
    '#00ff00',
    '#ffffff',
  ]);
  expect([inks(45), inks(69) > 1, app.takeErrors()]).toEqual([1, true, ['bad cell']]);
});
