import { VirtualBrowser } from 'damask-ui';
import { describe, expect, test } from 'vitest';
import recorded from '../../conformance/browser-input.json';
import { record, start } from '../../support/apps.js';
import { Chain, countingTable } from '../../support/lists.js';

const selected = (list) => [...list.selectedRows()];
const at = (list, row) => ({ bounds: list.rowBounds(row) });

/** Keeps its selection in its entries. */
class FlaggedChain extends Chain {
  itemSelect(entry, on) {
    entry.selected = on;
  }

  itemSelected(entry) {
    return entry.selected;
  }
}

async function focused(selection, size = 100) {
  const { list } = countingTable(size, { selection });
  const app = await start(list);
  app.focus(list);
  return { list, app };
}

test.each([
  ['a VirtualBrowser', (rows, selection) => countingTable(rows, { selection }).list],
  [
    'a list whose items hold the selection',
    (rows, selection) => new FlaggedChain(rows, () => 20, { selection }),
  ],
])('%s does what was recorded from FLTK', async (_, make) => {
  for (const [index, { selection, rows, steps }] of recorded.cases.entries()) {
    const list = make(rows, selection);
    const app = await start(list, { width: 320, height: 400 });
    app.focus(list);
    for (const [number, step] of steps.entries()) {
      const [action, a, b, c] = step.do;
      if (action === 'click') app.user.click(at(list, a), { modifiers: b });
      else if (action === 'drag') app.user.drag(at(list, a), at(list, b), { modifiers: c });
      else app.user.press(b ? `${b}+${a}` : a);
      expect(selected(list), `case ${index}, step ${number}`).toEqual(step.selected);
    }
    app.destroy();
  }
});

describe('a multi list', () => {
  test('plain arrows move the selection, Control only the focus, and Shift shrinks back', async () => {
    const { list, app } = await focused('multi');
    app.user.click(at(list, 3));
    const after = (keys) => (app.user.press(keys), [selected(list), list.currentRow]);
    expect(after('ArrowDown')).toEqual([[4], 4]);
    expect(after('Shift+ArrowDown')).toEqual([[4, 5], 5]);
    expect(after('Shift+ArrowUp')).toEqual([[4], 4]);
    expect(after('Shift+ArrowUp')).toEqual([[3, 4], 3]);
    expect(after('Control+ArrowUp')).toEqual([[3, 4], 2]);
    expect(after('Shift+Home')).toEqual([[0, 1, 2, 3, 4], 0]);
  });

  test('a drag that turns back restores the rows it leaves', async () => {
    const { list, app } = await focused('multi');
    list.select(6);
    app.user.down(at(list, 2), { modifiers: 'Control' });
    app.user.move(at(list, 8));
    app.user.move(at(list, 3));
    app.user.up(at(list, 3));
    expect(selected(list)).toEqual([2, 3, 6]);
  });

  test('a drag past the edge scrolls on until it is released', async () => {
    const { list, app } = await focused('multi', 10_000);
    app.user.down(at(list, 2));
    app.user.move({ x: 50, y: 340 });
    app.advance(1000);
    app.user.up({ x: 50, y: 340 });
    expect(list.topRow).toBeGreaterThan(20);
    expect([...list.selectedRanges()]).toEqual([{ start: 2, end: list.bottomRow + 1 }]);
    app.advance(50);
    expect(app.idle).toBe(true);
  });

  test('a right click keeps a selection that it lands in, and a click on empty space clears it', async () => {
    const { list, app } = await focused('multi', 5);
    app.user.drag(at(list, 1), at(list, 2));
    app.user.click(at(list, 1), { button: 'right' });
    expect(selected(list)).toEqual([1, 2]);
    app.user.click(at(list, 4), { button: 'right' });
    expect(selected(list)).toEqual([4]);
    app.user.click({ x: 50, y: 280 });
    expect(selected(list)).toEqual([]);
  });
});

test('Page keys move by a view and keep the current row in its place', async () => {
  const { list, app } = await focused('single');
  app.user.click(at(list, 2));
  const { y } = list.rowBounds(2);
  app.user.press('PageDown');
  expect([list.value, list.rowBounds(13).y]).toEqual([13, y]);
  app.user.press('PageUp');
  app.user.press('PageUp');
  expect([list.value, list.scrollTop]).toEqual([0, 0]);
});

test('select comes once for each change by the user, and activate for Enter and a double click', async () => {
  const { list, app } = await focused('single');
  const [selects, activates] = [record(list, 'select'), record(list, 'activate')];
  list.select(1);
  app.user.click(at(list, 4), { count: 2 });
  app.user.press('ArrowDown');
  app.user.press('Enter');
  expect(selects).toEqual([{ row: 4 }, { row: 5 }]);
  expect(activates).toEqual([{ row: 4 }, { row: 5 }]);
});

test('a momentary list selects only while pressed', async () => {
  const { list, app } = await focused('momentary');
  const selects = record(list, 'select');
  app.user.down(at(list, 1));
  app.user.move(at(list, 2));
  expect(selected(list)).toEqual([2]);
  app.user.up(at(list, 2));
  app.user.press('ArrowDown');
  app.user.press('Space');
  expect(selects.map(({ row }) => row)).toEqual([1, 2, undefined, 3, undefined]);
});

test('a list without selection scrolls by key and ignores clicks', async () => {
  const { list, app } = await focused('none');
  app.user.click(at(list, 1));
  app.user.press('ArrowDown');
  expect([selected(list), list.scrollTop]).toEqual([[], 24]);
  app.user.press('End');
  expect(list.bottomRow).toBe(99);
});

test('type-ahead ignores case and accents, steps on a repeated letter, and starts anew after a pause', async () => {
  const names = ['Bern', 'New Delhi', 'New York', 'Zagreb', 'Zürich', 'Zwolle'];
  const list = new VirtualBrowser({ source: { size: names.length, text: (row) => names[row] } });
  const app = await start(list);
  app.focus(list);
  const type = (text) => (app.advance(2000), app.user.type(text), names[list.value]);
  expect(['zur', 'new y', 'zzz', 'b', 'q', 'Zü'].map(type)).toEqual([
    'Zürich',
    'New York',
    'Zwolle',
    'Bern',
    'Bern',
    'Zürich',
  ]);
});

describe('a finger', () => {
  const touch = { pointerType: 'touch' };

  test('selects by a tap and not by a swipe', async () => {
    const { list, app } = await focused('multi');
    app.user.click(at(list, 1), touch);
    app.user.click(at(list, 3), touch);
    app.user.drag({ x: 50, y: 250 }, { x: 50, y: 150 }, touch);
    expect([selected(list), list.scrollTop]).toEqual([[1, 3], 100]);
  });

  test('leaves the list gliding, until it slows down or is touched', async () => {
    const { list, app } = await focused('single', 10_000);
    const fling = () => {
      app.user.down({ x: 50, y: 280 }, touch);
      for (let y = 250; y >= 130; y -= 30) {
        app.advance(16);
        app.user.move({ x: 50, y });
      }
      app.user.up({ x: 50, y: 130 });
    };
    fling();
    app.advance(5000);
    expect(list.scrollTop).toBeCloseTo(150 + (30 / 16) * 325, -1.5);
    expect(app.idle).toBe(true);
    fling();
    app.advance(100);
    app.user.click({ x: 50, y: 100 }, touch);
    const stopped = list.scrollTop;
    app.advance(1000);
    expect([list.scrollTop, list.value]).toEqual([stopped, undefined]);
  });
});
