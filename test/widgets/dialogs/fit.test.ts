import {
  alert,
  Button,
  classicTheme,
  confirm,
  darkTheme,
  Dialog,
  FileChooser,
  highContrastTheme,
  Label,
  lightTheme,
  memoryFileSystem,
  prompt,
  Shaper,
  StringChooser,
  TextField,
  Vbox,
  visibleRect,
  Window,
} from 'damask-ui';
import { KioskScreen, touchTheme } from 'damask-ui/kiosk';
import { describe, expect, test } from 'vitest';
import { measureOwnLabel } from '../../../widgets/labels/draw-label.js';
import { expectFullRepaint, record, rect, SCALES, start } from '../../support/apps.js';
import { checkAgainstFullRepaint } from '../../support/random-user.js';

const LONG = { ok: 'Delete all of the selected documents for good', cancel: 'Keep the documents' };
const buttons = [{ label: 'Cancel' }, { label: 'OK', default: true, value: true }];
const fieldsOf = (count) =>
  Array.from({ length: count }, (_, n) => new TextField({ label: `Field ${n}`, labelAlign: 'outside-left' }));
const formOf = (children = fieldsOf(12), options = {}) =>
  new Dialog({ label: 'Form', child: new Vbox({ children }), buttons, ...options });
const scrollbars = (app) => app.all({ role: 'scrollbar' }).length;

const DIALOGS = {
  alert: (app) => alert(app, 'word '.repeat(200), LONG),
  confirm: (app) => confirm(app, 'Delete 14 documents?', LONG),
  prompt: (app) => prompt(app, 'word '.repeat(40), LONG),
  form: (app) => formOf().open(app),
  'five buttons': (app) =>
    formOf(fieldsOf(1), {
      buttons: ['Yes', 'No', 'Yes to all', 'No to all', 'Cancel'].map((label) => ({ label })),
    }).open(app),
  StringChooser: (app) => new StringChooser({ label: 'Pick', items: ['a', 'b'] }).open(app),
  FileChooser: (app) =>
    new FileChooser({
      fileSystem: memoryFileSystem({ '/a.txt': 'a' }),
      filters: [{ label: 'Text', filter: '*.txt' }],
    }).open(app),
  Window: (app) => new Window({ label: 'Form', child: new Vbox({ children: fieldsOf(12) }) }).open(app),
};

/** Tabs round the dialog, and expects each stop to show whole above `bottom`, and each button's label to fit. */
function expectAllInReach(app, bottom = app.size.height) {
  const seen = new Set();
  for (app.flush(); !seen.has(app.focused); app.user.press('Shift+Tab')) {
    const widget = app.focused;
    seen.add(widget);
    const [bounds, shown] = [widget.toCanvas(), visibleRect(widget)];
    const height = Math.min(bounds.height, widget.look.controlHeight);
    expect(shown.height, `the height of ${widget.name}`).toBeGreaterThanOrEqual(height);
    expect(shown.width, `the width of ${widget.name}`).toBe(bounds.width);
    expect(shown.x + shown.width).toBeLessThanOrEqual(app.size.width);
    expect(shown.y + shown.height).toBeLessThanOrEqual(bottom);
    if (!(widget instanceof Button)) continue;
    expect(measureOwnLabel(widget, { wrapAt: bounds.width - 8 }).height, widget.name).toBeLessThan(
      shown.height,
    );
  }
}

describe.each(Object.keys(DIALOGS))('%s', (kind) => {
  test.each([lightTheme, darkTheme, classicTheme, highContrastTheme, touchTheme])(
    'is in reach on a small canvas, and after a resize, in %o',
    async (theme) => {
      const app = await start(new Label(), { width: 300, height: 300, theme: theme() });
      void DIALOGS[kind](app);
      expectAllInReach(app);
      for (const [width, height] of [
        [900, 900],
        [390, 600],
        [600, 200],
      ]) {
        app.resize({ width, height });
        expectAllInReach(app);
      }
      expectFullRepaint(app);
    },
  );
});

test.each(['prompt', 'form', 'StringChooser', 'FileChooser', 'Window'])(
  "the field of %s stays in view above the kiosk's keyboard",
  async (kind) => {
    const screen = new KioskScreen({ create: () => new Label() });
    const app = await start(screen, { width: 800, height: 520, theme: touchTheme() });
    app.user.click(app.get({ role: 'button', name: 'Touch to start' }));
    void DIALOGS[kind](app);
    const { y } = app.get({ name: 'Keyboard' }).bounds;
    const shown = visibleRect(app.focused);
    expect(shown.height).toBe(48);
    expect(shown.y + shown.height).toBeLessThanOrEqual(y);
  },
);

test('twelve fields scroll under buttons that stay, and Tab keeps its order', async () => {
  const app = await start(new Label(), { width: 400, height: 300 });
  const fields = fieldsOf(12);
  const dialog = formOf(fields);
  const result = dialog.open(app);
  const ok = app.get({ role: 'button', name: 'OK' });
  const stops = Array.from({ length: 14 }, () => (app.user.press('Tab'), app.focused));
  expect(stops).toEqual([...fields.slice(1), ...dialog.buttons, fields[0]]);
  app.user.wheel({ x: 200, y: 150 }, { deltaY: 999 });
  expect(visibleRect(fields[11])).toEqual(fields[11].toCanvas());
  app.user.click(ok);
  expect(await result).toBe(true);
});

test('content starts and stops scrolling without losing the focus, which stays in view', async () => {
  const app = await start(new Label(), { width: 400, height: 700 });
  const fields = fieldsOf(12);
  const child = new Vbox({ children: fields });
  const window = new Window({ child, bounds: rect(0, 0, 300, 600) });
  void window.open(app);
  app.focus(fields[11]);
  const changes = record(fields[11], 'change');
  app.user.type('a');
  app.resize({ width: 400, height: 200 });
  expect(visibleRect(fields[11])).toEqual(fields[11].toCanvas());
  app.user.type('b');
  app.resize({ width: 400, height: 700 });
  expect(window.bounds.height).toBe(600);
  expect(child.parent).toBe(window);
  expect(changes.at(-1).value).toBe('ab');
});

test('a scrolling dialog follows its content, takes other content, and opens again', async () => {
  const app = await start(new Label(), { width: 400, height: 300 });
  const fields = fieldsOf(12);
  const dialog = formOf(fields);
  void dialog.open(app);
  dialog.close();
  void dialog.open(app);
  expect(scrollbars(app)).toBe(1);
  for (const field of fields.slice(2)) field.visible = false;
  expect(scrollbars(app)).toBe(0);
  expect(dialog.bounds.height).toBeLessThan(300);
  dialog.content = new Vbox({ children: fieldsOf(12) });
  expect(scrollbars(app)).toBe(1);
});

test('a window that was closed while it scrolled takes another child', async () => {
  const app = await start(new Label());
  const first = new Vbox({ children: fieldsOf(12) });
  const window = new Window({ child: first });
  void window.open(app);
  window.close();
  window.child = new Label({ label: 'Second' });
  void window.open(app);
  expect(first.parent).toBeUndefined();
  expect(scrollbars(app)).toBe(0);
});

test('keys scroll content that has no Tab stop, and the focus stays in the dialog when that ends', async () => {
  const app = await start(new Label(), { width: 300, height: 300 });
  const child = new Shaper({ width: 500, height: 500 });
  const dialog = new Dialog({ child, buttons });
  void dialog.open(app);
  const before = child.toCanvas();
  app.user.press('ArrowRight');
  app.user.press('ArrowDown');
  expect(child.toCanvas()).toMatchObject({ x: before.x - 20, y: before.y - 20 });
  app.resize({ width: 800, height: 800 });
  app.flush();
  expect(app.focused).toBe(dialog.buttons[0]);
});

test('long labels widen a message where there is room, and are stacked where there is none', async () => {
  const app = await start(new Label(), { width: 900, height: 600, theme: touchTheme() });
  void DIALOGS.confirm(app);
  const boundsOf = (name) => app.get({ role: 'button', name }).bounds;
  expect(boundsOf(LONG.ok).y).toBe(boundsOf(LONG.cancel).y);
  app.resize({ width: 390, height: 600 });
  expect(boundsOf(LONG.ok).x).toBe(boundsOf(LONG.cancel).x);
  app.resize({ width: 900, height: 600 });
  expect(boundsOf(LONG.ok).y).toBe(boundsOf(LONG.cancel).y);
});

test('a FileChooser on a small canvas shows a file, and scrolls to what went wrong', async () => {
  const app = await start(new Label(), { width: 300, height: 300, theme: touchTheme() });
  void DIALOGS.FileChooser(app);
  await expect.poll(() => app.all({ role: 'gridcell', name: 'a.txt' })).toHaveLength(1);
  app.user.press('Enter');
  const { y, height } = app.get({ role: 'alert' }).bounds;
  expect(y + height).toBeLessThan(app.get({ role: 'button', name: 'Open' }).bounds.y);
});

test('in a height that the program chose, a form scrolls and a single widget is squeezed', async () => {
  const app = await start(new Label(), { height: 600 });
  const window = new Window({ height: 200, child: new Shaper({ width: 100, height: 300 }) });
  void window.open(app);
  expect(scrollbars(app)).toBe(0);
  window.child = new Vbox({ children: fieldsOf(12) });
  expect(scrollbars(app)).toBe(1);
});

test('moving a window by keys brings it forward, as dragging it does', async () => {
  const app = await start(new Label());
  const windows = ['First', 'Second'].map((label) => new Window({ label, child: new Button() }));
  for (const window of windows) void window.open(app);
  app.focus(windows[0].child);
  app.user.press('Alt+ArrowDown');
  expect(app.all({ role: 'dialog' }).at(-1).name).toBe('First');
});

test.each(SCALES)('at scale %d, dialogs that scroll paint what a full repaint does', (scale) =>
  checkAgainstFullRepaint(
    () => {
      const dialog = formOf(fieldsOf(4), {
        resizable: true,
        buttons: Object.values(LONG).map((label) => ({ label })),
      });
      const open = (app) => void (dialog.isOpen || dialog.open(app));
      const squeeze = (app, u, v) => (open(app), app.resize({ width: 200 + 400 * u, height: 100 + 300 * v }));
      return { root: new Label(), actions: { open, squeeze } };
    },
    { scale, numRuns: 4 },
  ),
);
