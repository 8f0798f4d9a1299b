import { Button, VirtualBrowser } from 'damask-ui';
import { mountHeadless } from 'damask-ui/headless';
import { describe, expect, test, vi } from 'vitest';
import { Box, record, rect, start } from '../../support/apps.js';

const SAVE = { x: 40, y: 24 };
const OPEN = { x: 120, y: 24 };
const NOWHERE = { x: 399, y: 299 };
const shown = (app) => app.all({ role: 'tooltip' }).map((node) => node.name);

function form(tooltip = 'Write to disk') {
  const save = new Button({ label: 'Save', tooltip, bounds: rect(12, 12, 64, 32) });
  const open = new Button({ label: 'Open', tooltip: 'Read a file', bounds: rect(84, 12, 64, 32) });
  return new Box({ children: [save, open] });
}

function rest(app, point) {
  app.user.move(point);
  app.advance(1000);
  return shown(app);
}

test('closing a tooltip repaints only what it covered', async () => {
  const app = await mountHeadless(form(), { width: 400, height: 300 });
  app.user.move(app.get({ role: 'button', name: 'Save' }));
  app.advance(1000);
  const { bounds } = app.get({ role: 'tooltip' });
  app.user.move({ x: 399, y: 299 });
  expect(app.flush().paintedPixels).toBeLessThan(3 * bounds.width * bounds.height);
  app.destroy();
});

test('waits for the delay, but not on the way from one to the next', async () => {
  const text = vi.fn(() => 'Made late');
  const app = await start(form(text));
  app.user.move(SAVE);
  app.advance(599);
  expect([shown(app), text.mock.calls.length]).toEqual([[], 0]);
  app.advance(1);
  expect([shown(app), text.mock.calls.length]).toEqual([['Made late'], 1]);
  app.user.move({ x: 80, y: 24 });
  app.user.move(OPEN);
  expect(shown(app)).toEqual(['Read a file']);
  expect([rest(app, NOWHERE), app.idle]).toEqual([[], true]);
  app.user.move(SAVE);
  expect(shown(app)).toEqual([]);
});

test('follows the settings', async () => {
  const app = await start(form());
  app.tooltips.delay = 99;
  app.user.move(SAVE);
  expect(shown(app)).toEqual(['Write to disk']);
  app.tooltips.enabled = false;
  expect([shown(app), rest(app, OPEN)]).toEqual([[], []]);
  expect(() => (app.tooltips.delay = -1)).toThrow('delay');
  expect(() => new Button({ tooltip: 3 })).toThrow('tooltip');
});

test.each([
  ['a press', (app) => app.user.click(SAVE)],
  ['the wheel', (app) => app.user.wheel(SAVE, { deltaY: 10 })],
  ['Escape', (app) => app.user.press('Escape')],
  [
    'a popup',
    (app) => {
      const close = app.showOverlay(new Box({ bounds: rect(0, 0, 200, 200) }));
      app.user.move(SAVE);
      close();
    },
  ],
])('after %s it stays away until the pointer enters something else', async (_, act) => {
  const app = await start(form());
  expect(rest(app, SAVE)).toHaveLength(1);
  act(app);
  expect(rest(app, { x: 42, y: 25 })).toEqual([]);
  expect(rest(app, OPEN)).toEqual(['Read a file']);
});

test('is inherited, describes its widget, follows its text, and goes with it', async () => {
  const root = form();
  const [save] = root.children;
  [root.tooltip, save.tooltip, save.enabled] = ['The form', undefined, false];
  const app = await start(root);
  expect([rest(app, SAVE), app.get({ name: 'Save' }).description]).toEqual([['The form'], 'The form']);
  root.tooltip = 'Changed';
  expect(shown(app)).toEqual(['Changed']);
  rest(app, OPEN);
  root.children[1].visible = false;
  save.tooltip = '';
  expect([shown(app), rest(app, SAVE)]).toEqual([[], []]);
});

test('shows for the keyboard focus', async () => {
  const app = await start(form());
  app.user.press('Tab');
  app.advance(600);
  expect(shown(app)).toEqual(['Write to disk']);
  app.user.press('Tab');
  expect(shown(app)).toEqual(['Read a file']);
  app.focus(undefined);
  expect(shown(app)).toEqual([]);
});

test('a long press shows it and is no tap, unless the button repeats', async () => {
  const root = form();
  const presses = record(root.children[0], 'press');
  const app = await start(root);
  const hold = (ms) => (app.user.down(SAVE, { pointerType: 'touch' }), app.advance(ms), app.user.up(SAVE));
  hold(800);
  expect([shown(app), presses.length]).toEqual([['Write to disk'], 0]);
  app.advance(1500);
  hold(100);
  app.advance(1000);
  expect([shown(app), presses.length]).toEqual([[], 1]);
  root.children[0].repeat = true;
  hold(800);
  expect(shown(app)).toEqual([]);
});

test('wraps, and stays inside the canvas', async () => {
  const button = new Button({ tooltip: 'many words '.repeat(12), bounds: rect(150, 260, 48, 32) });
  const app = await start(new Box({ children: [button] }), { width: 200 });
  rest(app, button);
  const { x, y, width, height } = app.get({ role: 'tooltip' }).bounds;
  expect([x >= 0, x + width <= 200, y >= 0, y + height <= 260, height > 60]).not.toContain(false);
});

test('a function that throws is reported, and shows nothing', async () => {
  const app = await start(
    form(() => {
      throw new Error('No text');
    }),
  );
  expect([rest(app, SAVE), app.takeErrors()]).toEqual([[], ['No text']]);
});

describe('in a browser', () => {
  const LONG = 'R&D and a great deal more than fits';
  const list = () =>
    new VirtualBrowser({
      rowHeight: 24,
      columns: [
        { label: 'A label that is too long', width: 90 },
        { label: 'Fits', width: 'flex' },
      ],
      source: { size: 1000, text: (row, column) => (column === 0 ? `${LONG} ${row}` : 'short') },
    });

  test('only what is cut off has one, as literal text', async () => {
    const root = list();
    const app = await start(root);
    app.user.move({ bounds: root.cellBounds(2, 1) });
    app.flush();
    expect(app.idle).toBe(true);
    expect(rest(app, { bounds: root.cellBounds(2, 0) })).toEqual([`${LONG} 2`]);
    expect(app.idle).toBe(true);
    expect(rest(app, { x: 40, y: 12 })).toEqual(['A label that is too long']);
    expect(rest(app, { x: 200, y: 12 })).toEqual([]);
  });

  test('scrolling hides it, and still copies', async () => {
    const root = list();
    const app = await start(root);
    const cell = { bounds: root.cellBounds(2, 0) };
    rest(app, cell);
    app.user.wheel(cell, { deltaY: 24 });
    expect(app.flush().copiedPixels).toBeGreaterThan(0);
    expect([shown(app), rest(app, cell)]).toEqual([[], [`${LONG} 3`]]);
    root.scrollTop += 24;
    expect(shown(app)).toEqual([]);
  });
});
