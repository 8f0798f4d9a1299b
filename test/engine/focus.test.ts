import { Browser, Button, Choice, ComboBrowser, Label, TextArea, TextField, Vbox, Viewport } from 'damask-ui';
import { KioskScreen } from 'damask-ui/kiosk';
import { describe, expect, test } from 'vitest';
import { Box, rect, start } from '../support/apps.js';
import { scrolling } from '../support/fingers.js';

describe('when the focused widget goes away, Tab goes on from its place', () => {
  const GOES = {
    disabled: (c) => (c.enabled = false),
    hidden: (c) => (c.visible = false),
    inert: (c) => (c.inert = true),
    removed: (c) => c.parent.remove(c),
    'in a disabled box': (c) => (c.parent.enabled = false),
    'in a removed box': (c) => c.parent.parent.remove(c.parent),
  };
  async function buttons() {
    const [a, b, c, d] = [...'abcd'].map((label) => new Button({ label }));
    const root = new Vbox({ children: [a, b, new Vbox({ children: [c] }), d] });
    const app = await start(root);
    app.focus(c);
    return { app, root, a, b, c, d };
  }

  test.each(
    Object.keys(GOES).flatMap((how) => [
      [how, 'Tab', 'd'],
      [how, 'Shift+Tab', 'b'],
    ]),
  )('%s: %s reaches %s', async (how, key, name) => {
    const { app, c } = await buttons();
    GOES[how](c);
    app.user.press(key);
    expect(app.focused.name).toBe(name);
  });

  const OWNERS = {
    Choice: () => [new Choice({ items: ['S'] }), 'Enter'],
    ComboBrowser: () => [new ComboBrowser({ items: ['S'] }), 'ArrowDown'],
    TextField: () => [new TextField(), 'ContextMenu'],
  };
  test.each(Object.keys(OWNERS).flatMap((owner) => Object.keys(GOES).map((how) => [owner, how])))(
    'a %s that is %s takes its popup with it',
    async (owner, how) => {
      const { app, c } = await buttons();
      const [widget, key] = OWNERS[owner]();
      c.parent.add(widget);
      c.parent.remove(c);
      app.focus(widget);
      const popups = () => [...app.all({ role: 'menu' }), ...app.all({ role: 'listbox' })];
      app.user.press(key);
      expect(popups()).toHaveLength(1);
      GOES[how](widget);
      expect(popups()).toEqual([]);
      app.user.press('Tab');
      expect(app.focused.name).toBe('d');
    },
  );

  test('also if it went while a dialog was open', async () => {
    const { app, root, a, c } = await buttons();
    const close = app.showOverlay(new Button({ label: 'OK', bounds: rect(0, 0, 50, 30) }), { mode: 'modal' });
    root.remove(c.parent);
    root.remove(a);
    close();
    app.user.press('Tab');
    expect(app.focused.name).toBe('d');
  });

  test('but from the first once the program has cleared the focus', async () => {
    const { app, c } = await buttons();
    c.enabled = false;
    app.focus(undefined);
    app.user.press('Tab');
    expect(app.focused.name).toBe('a');
  });
});

describe('what has the keyboard stays in sight', () => {
  const tall = (child, height = 900) => {
    const box = new Box({ children: [child] });
    box.measure = () => ({ width: 100, height });
    box.layout = () => (child.bounds = box.area);
    return box;
  };
  const list = (options) =>
    new Browser({ lines: Array.from({ length: 200 }, (_, row) => `Row ${row}`), ...options });
  const expectInSight = ({ y, height }, bottom = 300) => {
    expect(y).toBeGreaterThanOrEqual(0);
    expect(y + height).toBeLessThanOrEqual(bottom);
  };
  const current = (app) => app.all().findLast(({ focused }) => focused).bounds;

  test.each([1, 2])('the current row of a tall list, in %i viewports', async (depth) => {
    const rows = list();
    const inner = new Viewport({ child: tall(rows) });
    const app = await start(depth === 1 ? inner : new Viewport({ child: tall(inner, 500) }));
    app.focus(rows);
    for (const key of [...Array(50).fill('ArrowDown'), 'Home', 'PageDown', 'End', 'PageUp']) {
      app.user.press(key);
      expectInSight(current(app));
    }
  });

  test('a row found by typing, and the current row when Tab comes back', async () => {
    const rows = list();
    const view = new Viewport({ child: new Vbox({ children: [new Button({ label: 'Top' }), tall(rows)] }) });
    const app = await start(view);
    app.focus(rows);
    app.user.type('Row 30');
    expectInSight(current(app));
    app.user.press('Shift+Tab');
    expect(view.scrollTop).toBe(0);
    app.user.press('Tab');
    expectInSight(current(app));
  });

  test('the caret of a tall text area, and a field that is typed in after it was scrolled away', async () => {
    const [field, area] = [new TextField({ label: 'Name' }), new TextArea()];
    const view = new Viewport({ child: new Vbox({ children: [field, tall(area)] }) });
    const app = await start(view);
    app.focus(area);
    view.scrollTop = 0;
    app.user.type('\n'.repeat(30));
    expectInSight(area.toCanvas(area.textInput().caret));
    app.focus(field);
    view.scrollTop = 400;
    app.user.type('a');
    expectInSight(field.toCanvas(field.textInput().caret));
  });

  test('keys that scroll the viewport, copy or select all do not bring it back', async () => {
    const [button, rows] = [new Button({ label: 'Top' }), list({ selection: 'multi' })];
    const view = scrolling(button, rows);
    const app = await start(view);
    app.focus(button);
    app.user.press('PageDown');
    expect(view.scrollTop).toBeGreaterThan(200);
    app.focus(rows);
    rows.currentRow = 0;
    view.scrollTop = 1000;
    for (const key of ['Control+a', 'Control+c']) app.user.press(key);
    expect(view.scrollTop).toBe(1000);
  });

  test('a field that a kiosk’s keyboard would cover', async () => {
    const field = new TextField({ label: 'Name' });
    const screen = new KioskScreen({ create: () => scrolling(tall(new Label(), 520), field) });
    const app = await start(screen, { width: 800, height: 600 });
    app.user.click({ x: 10, y: 10 });
    app.user.click(app.get({ name: 'Name' }), { pointerType: 'touch' });
    const keyboard = app.get({ name: 'Keyboard' }).bounds;
    expectInSight(field.toCanvas(field.textInput().caret), keyboard.y);
  });
});
