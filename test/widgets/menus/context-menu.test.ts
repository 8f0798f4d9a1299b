import {
  Browser,
  Button,
  ContextMenu,
  Slider,
  TextField,
  TreeBrowser,
  Vbox,
  VirtualBrowser,
} from 'damask-ui';
import { describe, expect, test } from 'vitest';
import { record, start } from '../../support/apps.js';
import { longPress, middle } from '../../support/fingers.js';

const names = Array.from({ length: 40 }, (_, row) => `Row ${row}`);
const LISTS = {
  Browser: () => new Browser({ lines: names, selection: 'multi' }),
  'reorderable Browser': () => new Browser({ lines: names, selection: 'multi', reorderable: true }),
  VirtualBrowser: () =>
    new VirtualBrowser({ source: { size: 40, text: (row) => names[row] }, selection: 'multi' }),
  TreeBrowser: () =>
    new TreeBrowser({
      selection: 'multi',
      source: { childCount: (path) => (path.length ? undefined : 40), text: ([row]) => names[row] },
    }),
};
const WAYS = {
  'a right click': (app, at) => app.user.click(at, { button: 'right' }),
  'Control and a click on a Mac': (app, at) => app.user.click(at, { modifiers: 'Control' }),
  'a long press': longPress,
  'a pen’s button': (app, at) => app.user.click(at, { button: 'right', pointerType: 'pen' }),
};

async function around(child, options = {}) {
  const menu = new ContextMenu({ child });
  menu.menu.add('Delete');
  const app = await start(menu, { apple: true, ...options });
  return { app, menu, opened: record(menu, 'open') };
}

describe.each(Object.keys(LISTS))('over a %s', (kind) => {
  test.each(Object.keys(WAYS))('%s is about the row under it, and says where', async (way) => {
    const list = LISTS[kind]();
    const { app, menu, opened } = await around(list);
    list.select(1);
    const at = middle(app.get({ name: 'Row 5' }).bounds);
    WAYS[way](app, at);
    expect(menu.isOpen).toBe(true);
    expect([...list.selectedRows()]).toEqual([5]);
    expect(opened.map(({ point }) => point)).toEqual([at]);
    app.user.press('Escape');
    expect(app.focused).toBe(list);
  });

  test.each(Object.keys(WAYS))('%s on a selected row keeps the selection', async (way) => {
    const list = LISTS[kind]();
    const { app } = await around(list);
    for (const row of [1, 5]) list.select(row);
    WAYS[way](app, middle(app.get({ name: 'Row 5' }).bounds));
    expect([...list.selectedRows()]).toEqual([1, 5]);
  });

  test.each(['ContextMenu', 'Shift+F10'])('%s says a point in the current row', async (key) => {
    const list = LISTS[kind]();
    const { app, opened } = await around(list);
    app.user.click(app.get({ name: 'Row 5' }));
    list.scrollTop = 500;
    app.user.press(key);
    expect(list.rowAt(opened[0].point.y)).toBe(5);
  });
});

test('Control and a click neither presses a button nor moves a slider on a Mac, and does elsewhere', async () => {
  for (const apple of [true, false]) {
    const [button, slider] = [new Button({ label: 'Go' }), new Slider({ min: 0, max: 10, value: 0 })];
    const pressed = record(button, 'press');
    const app = await start(new Vbox({ children: [button, slider] }), { apple });
    for (const role of ['button', 'slider']) app.user.click(app.get({ role }), { modifiers: 'Control' });
    expect(pressed).toHaveLength(apple ? 0 : 1);
    expect(slider.value > 0).toBe(!apple);
  }
});

test('Firefox’s Control and click, which goes down as the right button and up as the left, leaves no button held', async () => {
  const button = new Button({ label: 'Go' });
  const pressed = record(button, 'press');
  const app = await start(button, { apple: true });
  app.user.down({ x: 9, y: 9 }, { button: 'right', modifiers: 'Control' });
  app.user.up({ x: 9, y: 9 });
  app.user.click({ x: 9, y: 9 });
  expect(pressed).toHaveLength(1);
});

test('a pen that is held opens it, and one that moves does not', async () => {
  const { app, menu } = await around(LISTS.Browser());
  app.user.down({ x: 50, y: 50 }, { pointerType: 'pen' });
  app.user.move({ x: 50, y: 90 });
  app.advance(600);
  app.user.up({ x: 50, y: 90 });
  expect(menu.isOpen).toBe(false);
  app.user.down({ x: 50, y: 50 }, { pointerType: 'pen' });
  app.advance(600);
  expect(menu.isOpen).toBe(true);
});

test('on a canvas as low as its field, the edit menu shows all of Paste', async () => {
  const app = await start(new TextField({ value: 'hello' }), { width: 240, height: 32 });
  app.user.click({ x: 30, y: 16 }, { button: 'right' });
  const { y, height } = app.get({ name: 'Paste' }).bounds;
  expect(y).toBeGreaterThanOrEqual(0);
  expect(y + height).toBeLessThanOrEqual(32);
});

test('right to left, the point is in the coordinates of `toCanvas`', async () => {
  const { app, opened } = await around(LISTS.Browser(), { direction: 'rtl' });
  longPress(app, { x: 300, y: 50 });
  expect(opened[0].point.x).toBeCloseTo(100);
});
