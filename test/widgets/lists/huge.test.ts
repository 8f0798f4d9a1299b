import { describe, expect, test } from 'vitest';
import { SCALES, start } from '../../support/apps.js';
import { Chain, countingTable, uneven } from '../../support/lists.js';

const TRILLION = 1e12;
const SCREENFUL = 13;

describe.each([1000, TRILLION])('with %d rows', (size) => {
  test.each([24, undefined])(
    'the first frame and any jump ask for a screenful (rowHeight %s)',
    async (rowHeight) => {
      const { list, asked } = countingTable(size, { rowHeight });
      const app = await start(list);
      expect(asked.size).toBeLessThanOrEqual(SCREENFUL + 2);
      for (const share of [0.5, 0.123, 0.9, 1, 0]) {
        asked.clear();
        list.scrollTop = share * size * 24;
        app.flush();
        expect(asked.size).toBeLessThanOrEqual(SCREENFUL + 2);
        expect(asked).toContain(Math.min(size - 1, Math.floor(share * size)));
      }
    },
  );
});

describe.each(SCALES)('the last of a trillion rows, at scale %d', (scale) => {
  const expectAtEnd = (app, list) => {
    const last = app.get({ role: 'gridcell', name: `Row ${TRILLION - 1}` }).bounds;
    expect(last.y + last.height).toBeCloseTo(list.interior.y + list.interior.height, 6);
  };

  test('is reached by End', async () => {
    const { list } = countingTable(TRILLION);
    const app = await start(list, { scale });
    app.focus(list);
    app.user.press('End');
    expect(list.value).toBe(TRILLION - 1);
    expectAtEnd(app, list);
  });

  test('is reached by the thumb', async () => {
    const { list } = countingTable(TRILLION);
    const app = await start(list, { scale });
    const thumb = app.get({ name: 'Thumb' });
    expect(thumb.bounds.height).toBeGreaterThanOrEqual(24);
    app.user.drag(thumb, { x: thumb.bounds.x, y: 295 });
    expectAtEnd(app, list);
  });

  test('scrolls by single pixels without jitter', async () => {
    const { list } = countingTable(TRILLION, { rowHeight: 23 });
    const app = await start(list, { scale });
    list.scrollTop = Infinity;
    const rows = [TRILLION - 8, TRILLION - 7, TRILLION - 6];
    const tops = () => rows.map((row) => Math.round(list.rowBounds(row).y * scale));
    const first = tops();
    for (let step = 1; step <= 80; step++) {
      if (step % 2) app.user.wheel({ x: 50, y: 100 }, { deltaY: -1 / scale });
      else list.scrollTop -= 1 / scale;
      expect(tops()).toEqual(first.map((top) => top + step));
    }
  });
});

test('select all is one range, and asks for no row out of view', async () => {
  const { list, asked } = countingTable(TRILLION, { selection: 'multi' });
  const app = await start(list);
  app.user.click({ x: 50, y: 70 });
  app.user.press('Control+a');
  expect([...list.selectedRanges()]).toEqual([{ start: 0, end: TRILLION }]);
  app.user.press('Control+Space');
  const rows = list.selectedRows();
  expect([list.selectedCount, rows.next().value, rows.next().value]).toEqual([TRILLION - 1, 0, 2]);
  app.flush();
  expect(asked.size).toBeLessThanOrEqual(SCREENFUL);
});

describe('rows of unequal height', () => {
  test('are measured only near the screen', async () => {
    const list = new Chain(100_000, uneven);
    const app = await start(list);
    expect(Math.max(...list.measured)).toBeLessThan(15);
    expect(list.steps).toBeLessThan(1500);
    list.measured.clear();
    list.scrollToRow(60_000, 'middle');
    app.advance(1000);
    expect([...list.measured].filter((id) => Math.abs(id - 60_000) > 15)).toEqual([]);
    expect([list.size, app.idle]).toEqual([100_000, true]);
  });

  test.each(SCALES)(
    'scrolling up after a jump moves them by just the distance, at scale %d',
    async (scale) => {
      const list = new Chain(2000, uneven);
      const app = await start(list, { scale });
      list.scrollToRow(150, 'top');
      for (let step = 0; list.scrollTop > 40; step++) {
        const row = list.topRow + 1;
        const before = list.rowBounds(row).y;
        if (step % 2) app.user.wheel({ x: 50, y: 50 }, { deltaY: -40 });
        else list.scrollTop -= 40;
        expect(list.rowBounds(row).y - before).toBeCloseTo(40, 6);
      }
      list.scrollTop = 0;
      expect(list.rowBounds(0).y).toBeCloseTo(list.interior.y, 6);
    },
  );

  test('a long scroll passes rows at their quick height, without measuring them', async () => {
    const list = new Chain(3000, (id) => (id < 50 ? 20 : 50));
    list.itemQuickHeight = (entry) => entry.height;
    const app = await start(list);
    app.user.wheel({ x: 50, y: 50 }, { deltaY: 50 * 20 + 100 * 50 });
    expect([list.topRow, list.measured.has(100)]).toEqual([150, false]);
  });

  test('once walked, a linked list finds any row from a checkpoint', async () => {
    const list = new Chain(100_000);
    const app = await start(list);
    app.advance(1000);
    for (const row of [77_777, 12, 50_001]) {
      list.steps = 0;
      list.display(list.entries[row], 'top');
      expect(list.topItem).toBe(list.entries[row]);
      expect(list.steps).toBeLessThan(600);
    }
  });
});
