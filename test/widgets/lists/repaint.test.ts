import { Browser, VirtualBrowser } from 'damask-ui';
import { describe, expect, test } from 'vitest';
import { expectFullRepaint, SCALES, start } from '../../support/apps.js';
import { framed, listActions, nearView } from '../../support/list-actions.js';
import { Chain, countingTable, uneven } from '../../support/lists.js';
import { checkAgainstFullRepaint, pick } from '../../support/random-user.js';

function tableScene(options) {
  let made = 0;
  const make = () => [
    `Zürich ${made++}`,
    made % 4 ? 'Wavy text that is cut off' : 'Two\nlines',
    `${made * 37}`,
    'AVA',
  ];
  const rows = Array.from({ length: 90 }, make);
  const source = {
    get size() {
      return rows.length;
    },
    text: (row, column) => rows[row][column],
  };
  const list = new VirtualBrowser({ selection: 'multi', source, ...options });
  const { onRow, actions } = listActions(list);
  return {
    root: framed(list),
    actions: {
      ...actions,
      edit: onRow((row, v, w) => {
        const column = Math.floor(v * Math.max(1, list.columns.length));
        rows[row][column] = pick(['', 'jg', 'a\nb\nc', 'W'.repeat(60)], w);
        list.redrawCell(row, column);
      }),
      insert(app, u, v) {
        const [row, count] = [nearView(list, u), Math.ceil(v * 4)];
        rows.splice(row, 0, ...Array.from({ length: count }, make));
        list.rowsInserted(row, count);
      },
      remove: onRow((row, v) =>
        list.rowsRemoved(row, rows.splice(row, v > 0.9 ? 80 : Math.ceil(v * 4)).length),
      ),
      freeze: (app, u) => (list.frozenColumns = Math.floor(u * 3)),
      appendSilently: () => rows.push(make()),
    },
  };
}

function chainScene() {
  const list = new Chain(70, (id) => (id % 11 === 3 ? 0 : uneven(id)), { selection: 'multi' });
  list.itemWidth = (entry) => 200 + entry.id * 4;
  const { onRow, actions } = listActions(list);
  return {
    root: framed(list),
    actions: {
      ...actions,
      insert: (app, u, v) => list.insertAt(v > 0.8 ? list.entries.length : nearView(list, u), v < 0.4),
      remove: onRow((row) => list.removeAt(row)),
      replace: onRow((row) => list.replaceAt(row)),
      swap: onRow((row, v) => list.swapAt(row, nearView(list, v))),
      change: onRow((row, v) => {
        Object.assign(list.entries[row], { text: `Changed ${v}`, height: pick([0, 18, 33.3, 400], v) });
        list.redrawLine(list.entries[row]);
      }),
    },
  };
}

function browserScene(options) {
  const codes = ['', '', '@l', '@B3@b', '@-', '@r@C4@u', '@c@i', '@f@S9'];
  let made = 0;
  const make = () =>
    [0, 3, 5].map((turn) => `${codes[(made + turn) % 8]}Jyf ${(made++ * 37) % 101}`).join('\t');
  const list = new Browser({
    selection: 'multi',
    formatChar: '@',
    lines: Array.from({ length: 60 }, make),
    ...options,
  });
  const { onRow, actions } = listActions(list);
  return {
    root: framed(list),
    actions: {
      ...actions,
      add: () => list.add(make()),
      insert: (app, u) => list.insert(nearView(list, u), make()),
      remove: onRow((row) => list.remove(row)),
      moveLine: onRow((row, v) => list.move(row, nearView(list, v))),
      swap: onRow((row, v) => list.swap(row, nearView(list, v))),
      setText: onRow((row) => list.setText(row, make())),
      icon: onRow((row) => list.setIcon(row, { path: 'M2 2h20L12 22z' })),
      hide: onRow((row, v) => list.setRowHidden(row, v < 0.8)),
      sort: (app, u, v) => list.sort(Math.floor(u * 3), pick(['ascending', 'descending'], v)),
      follow: (app, u) => (list.followTail = u < 0.7),
      dragHeader: (app, u, v) => app.user.drag({ x: 118, y: 20 }, { x: 300 * u, y: 40 * v }),
    },
  };
}

const WIDE = [
  { label: 'Name', width: 110.5 },
  { label: 'Text', minWidth: 130 },
  { width: 90, align: 'right' },
  { width: 150, align: 'center' },
];

describe.each(SCALES)('at scale %d, random changes paint what a full repaint does', (scale) => {
  test('in a table of equal rows', () =>
    checkAgainstFullRepaint(() => tableScene({ rowHeight: 22, columns: WIDE }), { scale }));
  test('in a table of measured rows', () =>
    checkAgainstFullRepaint(() => tableScene({ columns: WIDE }), { scale }));
  test('in a plain list', () => checkAgainstFullRepaint(() => tableScene({}), { scale }));
  test('in a Browser with frozen columns', () =>
    checkAgainstFullRepaint(() => browserScene({ columns: WIDE, frozenColumns: 1 }), { scale }));
  test('in a Browser without columns', () => checkAgainstFullRepaint(() => browserScene({}), { scale }));
  test('in a linked list', () => checkAgainstFullRepaint(chainScene, { scale }));
});

describe.each(SCALES)('at scale %d', (scale) => {
  const size = { width: 800, height: 600, scale };

  test('changing one cell paints that cell and asks for that cell', async () => {
    const { list, source } = countingTable(1000);
    const app = await start(list, size);
    const asked = [];
    source.text = (row, column) => (asked.push([row, column]), 'new');
    list.redrawCell(5, 0);
    list.redrawCell(900, 0);
    expect(app.flush().paintedPixels).toBe(120 * 24 * scale * scale);
    expect(asked).toEqual([[5, 0]]);
  });

  test('a 40 px scroll paints the strip and the thumb, and copies the rest', async () => {
    const { list } = countingTable(200);
    const app = await start(list, size);
    app.user.wheel({ x: 100, y: 100 }, { deltaY: 40 });
    const { paintedPixels, copiedPixels } = app.flush();
    const { width, height } = list.interior;
    expect(copiedPixels).toBe(Math.round(width * (height - 40) * scale * scale));
    expect(paintedPixels).toBeLessThan((width * 40 + 14 * 100) * scale * scale);
    expectFullRepaint(app);
  });

  test('rows that fall between device pixels still scroll by copy', async () => {
    const list = new Chain(500, uneven);
    const app = await start(list, size);
    list.scrollToRow(300);
    for (let step = 0; step < 20; step++) {
      app.flush();
      list.scrollTop -= 40;
      expect(app.flush().paintedPixels).toBeLessThan((800 * 41 + 14 * 150) * scale * scale);
    }
  });

  test('several scrolls in one frame make one copy', async () => {
    const { list } = countingTable(1000);
    const app = await start(list, size);
    for (let step = 0; step < 20; step++) list.scrollTop += 4;
    expect(app.flush().copiedPixels).toBe(
      Math.round(list.interior.width * (list.interior.height - 80) * scale * scale),
    );
    expectFullRepaint(app);
  });
});
