import { VirtualBrowser } from 'damask-ui';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { record, start } from '../../support/apps.js';
import { Chain, countingTable, uneven } from '../../support/lists.js';

describe('notices', () => {
  test('edits above the view move neither what is seen nor the selection off its item', async () => {
    const list = new Chain(5000, uneven);
    const app = await start(list);
    const entry = list.entries[3000];
    list.display(entry, 'middle');
    list.select(3000);
    const { y } = list.rowBounds(3000);
    app.flush();
    for (let count = 0; count < 7; count++) list.insertAt(100 * count, count % 2 === 0);
    list.removeAt(5);
    list.replaceAt(9);
    expect([list.value, list.rowBounds(3006).y, list.findItem(y + 1)]).toEqual([3006, y, entry]);
    expect(app.flush().paintedPixels).toBeLessThan(14 * 100);
  });

  test('rows keep their numbers through random edits of a long linked list', async () => {
    const edit = fc.tuple(
      fc.constantFrom('insertAt', 'removeAt', 'replaceAt', 'swapAt', 'look'),
      fc.nat(2900),
      fc.nat(2900),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.array(edit, { maxLength: 60, size: 'max' }),
        fc.boolean(),
        async (edits, counted) => {
          const list = new Chain(3000);
          if (counted)
            Object.assign(list, {
              itemCount: () => list.entries.length,
              itemLast: () => list.entries.at(-1),
            });
          const app = await start(list);
          for (const [name, a, b] of edits) {
            if (name !== 'look') list[name](a, name === 'insertAt' ? b % 2 === 0 : b);
            if (name !== 'look' && b % 3 > 0) continue;
            list.display(list.entries[a], 'top');
            expect([list.topRow, list.topItem.id]).toEqual([a, list.entries[a].id]);
          }
          expect(list.size).toBe(list.entries.length);
          app.destroy();
        },
      ),
      { seed: 3, numRuns: 25 },
    );
  });

  test('swapping takes the selection along, deleting drops it, and newList starts afresh', async () => {
    const list = new Chain(100, () => 20, { selection: 'multi' });
    await start(list);
    for (const row of [1, 2]) list.select(row);
    list.swapAt(1, 50);
    list.removeAt(2);
    expect([...list.selectedRows()]).toEqual([49]);
    list.scrollTop = 500;
    list.entries.length = 3;
    list.link(0, 3);
    list.newList();
    expect([list.size, list.scrollTop, list.value]).toEqual([3, 0, undefined]);
    expect(() => list.deleting(list.make())).toThrow('deleting was given an item that is not in the list');
  });

  test('a VirtualBrowser follows rows inserted and removed in its source', async () => {
    const { list, source } = countingTable(1000);
    await start(list);
    list.scrollTop = 2405;
    list.select(102);
    source.size += 10;
    list.rowsInserted(0, 10);
    expect([list.topRow, list.scrollTop, list.value]).toEqual([110, 2645, 112]);
    source.size -= 1005;
    list.rowsRemoved(5, 1005);
    expect([list.topRow, list.value, list.size]).toEqual([0, undefined, 5]);
    expect(() => list.rowsRemoved(3, 9)).toThrow('Cannot remove 9 rows from row 3 on: the size is 5');
  });
});

describe('scrolling', () => {
  test('scrollToRow aligns as asked, and works before the list is mounted', async () => {
    const { list } = countingTable(1000, { columns: [] });
    list.scrollToRow(500, 'middle');
    await start(list, { height: 242 });
    const top = (align) => (list.scrollToRow(500, align), list.rowBounds(500).y - 1);
    expect(['nearest', 'top', 'bottom', 'nearest'].map(top)).toEqual([108, 0, 216, 216]);
    list.scrollTop = 0;
    expect(top('nearest')).toBe(216);
    list.scrollTop = 1e9;
    expect(top('nearest')).toBe(0);
  });

  test('the wheel counts in pixels, lines and pages, and is left alone at the ends', async () => {
    const { list } = countingTable(1000);
    const app = await start(list);
    const scrolls = record(list, 'scroll');
    const wheel = (options) => [app.user.wheel({ x: 50, y: 99 }, options), list.scrollTop];
    expect(wheel({ deltaY: -10 })).toEqual([false, 0]);
    expect(wheel({ deltaY: 3, unit: 'line' })).toEqual([true, 72]);
    expect(wheel({ deltaY: 1, unit: 'page' })).toEqual([true, 72 + 266]);
    expect(wheel({ deltaY: 50, modifiers: 'Control' })).toEqual([false, 338]);
    for (let step = 0; step < 10; step++) wheel({ deltaY: 0.3 });
    expect(scrolls.map(({ scrollTop }) => scrollTop)).toEqual([72, 338, 339, 340, 341]);
  });

  test.each([
    ['none', [], []],
    ['horizontal', [], ['horizontal']],
    ['vertical', [], ['vertical']],
    ['both', [], ['vertical', 'horizontal']],
    ['horizontal-always', ['horizontal'], ['horizontal']],
    ['vertical-always', ['vertical'], ['vertical']],
    ['both-always', ['vertical', 'horizontal'], ['vertical', 'horizontal']],
  ])('scrollbars: %s', async (scrollbars, whenItFits, whenItDoesNot) => {
    const { list } = countingTable(8, { scrollbars });
    const app = await start(list);
    const bars = () => app.all({ role: 'scrollbar' }).map((bar) => bar.orientation);
    expect(bars()).toEqual(whenItFits);
    app.resize({ width: 200, height: 150 });
    expect(bars()).toEqual(whenItDoesNot);
  });

  test('the scrollbar can be on the left', async () => {
    const { list } = countingTable(100, { style: { scrollbarAlign: 'bottom-left' } });
    const app = await start(list);
    expect([app.get({ role: 'scrollbar' }).bounds.x, list.interior.x]).toEqual([1, 15]);
  });

  test('fullHeight and fullWidth size the scrollbars', async () => {
    const list = Object.assign(new Chain(100, uneven), { fullHeight: () => 3800, fullWidth: () => 1000 });
    await start(list);
    list.scrollLeft = Infinity;
    expect([list.scrollHeight, list.scrollWidth, list.scrollLeft]).toEqual([
      3800,
      1000,
      1000 - list.interior.width,
    ]);
  });
});

describe('a VirtualBrowser', () => {
  test('describes the rows in view with their true place', async () => {
    const { list } = countingTable(1000, { label: 'Cities' });
    const app = await start(list);
    list.scrollToRow(500, 'top');
    list.select(501);
    expect(app.get({ role: 'grid', name: 'Cities' }).count).toBe(1000);
    expect(app.all({ role: 'columnheader' }).map((node) => node.name)).toEqual(['Name', 'Region', 'Number']);
    expect(app.get({ role: 'row', name: /^Row 501/ })).toMatchObject({
      index: 501,
      selected: true,
      bounds: list.rowBounds(501),
    });
    expect(app.get({ role: 'gridcell', name: '501' }).bounds).toEqual(list.cellBounds(501, 2));
  });

  test('without a rowHeight, a row is as high as its lines or as its source says', async () => {
    const list = new VirtualBrowser({ source: { size: 3, text: (row) => ['one', 'one\r\ntwo', null][row] } });
    await start(list);
    const heights = () => [0, 1, 2].map((row) => list.rowBounds(row).height);
    expect(heights()).toEqual([24, 42, 24]);
    list.source = { size: 3, text: (row) => row, height: (row) => 10 + row };
    expect([heights(), list.text(2)]).toEqual([[10, 11, 12], '2']);
  });

  test('a source that throws gives one clear error a frame, and the app lives on', async () => {
    const { list, source } = countingTable(1000);
    const app = await start(list);
    source.text = (row) => (row === 103 || row === 104 ? source.missing.field : 'fine');
    list.scrollToRow(100, 'top');
    app.flush();
    expect(app.errors[0].cause).toBeInstanceOf(TypeError);
    expect(app.takeErrors()).toEqual([expect.stringMatching(/^source.text\(103, 0\) failed: Cannot read/)]);
    app.user.wheel({ x: 50, y: 99 }, { deltaY: 480 });
    expect(app.all({ role: 'gridcell', name: 'fine' })).toHaveLength(36);
  });

  test.each([-1, NaN, 2.5, Infinity, '7', undefined])(
    'a size of %s is reported once, and can be put right',
    async (size) => {
      const { list, source } = countingTable(size);
      expect(list.size).toBe(0);
      const app = await start(list);
      app.user.click({ x: 50, y: 99 });
      app.user.press('End');
      expect(app.takeErrors()).toEqual([
        expect.stringMatching(/^source.size must be a whole number from 0 to 2\^53 - 1, but is /),
      ]);
      source.size = 3;
      list.rowsReset();
      expect(app.all({ role: 'gridcell' })).toHaveLength(9);
    },
  );

  test('a wrong height is reported and replaced', async () => {
    const app = await start(new Chain(3, (id) => [20, NaN, -4][id]));
    expect(app.takeErrors()).toEqual(
      ['NaN', '-4'].map((value) => `Chain.itemHeight() must be a finite number, 0 or more, but is ${value}`),
    );
    expect(app.all({ role: 'option' })).toHaveLength(3);
  });

  test('a wrong call names its argument', () => {
    const { list } = countingTable(10);
    expect(() => list.scrollToRow(10)).toThrow(new RangeError('row 10 is out of range: the size is 10'));
    expect(() => list.redrawCell(0, 3)).toThrow('column 3 is out of range: the size is 3');
    expect(() => (list.scrollTop = NaN)).toThrow('scrollTop must be a finite number, but is NaN');
    expect(() => (list.columns = [{ width: '10%' }])).toThrow(/columns\[0\].width must be/);
    expect(() => new VirtualBrowser({ source: { size: 1 } })).toThrow(
      'source.text must be a function, but is undefined',
    );
    expect(() => countingTable(1, { selection: 'many' })).toThrow(/selection must be one of 'none', /);
  });
});
