import { TextArea, TextField, Vbox, Viewport } from 'damask-ui';
import { expect, test } from 'vitest';
import { expectFullRepaint, start } from '../../support/apps.js';

const ROW = 20;

async function growing(options, around = (column) => column) {
  const [area, field] = [new TextArea({ maxLines: 5, ...options }), new TextField()];
  const app = await start(around(new Vbox({ children: [area, field] })), { width: 400, height: 300 });
  app.focus(area);
  return { app, area, field, rows: () => 1 + (area.bounds.height - field.bounds.height) / ROW };
}

test.each([
  ['a box', undefined],
  ['a viewport', (child) => new Viewport({ child })],
])('in %s, it grows as typed text wraps, up to maxLines, and shrinks again', async (_, around) => {
  const { app, area, field, rows } = await growing({}, around);
  app.user.type('word '.repeat(30));
  expect(rows()).toBe(3);
  expect(field.bounds.y).toBeGreaterThanOrEqual(area.bounds.height);
  expect(app.all({ role: 'scrollbar' })).toEqual([]);
  expectFullRepaint(app);
  area.insert('word '.repeat(200_000));
  expect(rows()).toBe(5);
  area.value = 'word';
  expect(rows()).toBe(1);
  expectFullRepaint(app);
});

test('it follows its width, its font and `wrap`', async () => {
  const { app, area, rows } = await growing({ value: 'word '.repeat(15) });
  expect(rows()).toBe(2);
  app.resize({ width: 200, height: 300 });
  expect(rows()).toBe(4);
  app.resize({ width: 700, height: 300 });
  expect(rows()).toBe(1);
  area.style.textFont = 'mono';
  app.resize({ width: 570, height: 300 });
  await app.ready();
  expect(rows()).toBe(2);
  area.wrap = false;
  expect(rows()).toBe(1);
  expectFullRepaint(app);
});

test('the first row stays in sight as the second begins', async () => {
  const { app, area } = await growing({});
  app.user.type('word '.repeat(15));
  app.user.click({ x: 6, y: 8 });
  expect(area.selection.end).toBe(0);
});
