import {
  ComboBrowser,
  CompletionField,
  ContextMenu,
  interceptEvents,
  TextArea,
  TextField,
  Vbox,
} from 'damask-ui';
import { KioskScreen } from 'damask-ui/kiosk';
import { describe, expect, test } from 'vitest';
import { STAGE } from '../../../engine/app/app.js';
import { focusLeft } from '../../../input/app-side.js';
import { colorAt, expectFullRepaint, record, start } from '../../support/apps.js';
import { editing, marked, selected } from './fixtures.js';

const right = { button: 'right' };
const touch = { pointerType: 'touch' };
const settled = () => new Promise((resolve) => setImmediate(resolve));

async function withMenu(box, options) {
  const fixture = await editing(box, { height: 400, ...options });
  const { app, user } = fixture;
  const items = () => app.all({ role: 'menuitem' });
  return {
    ...fixture,
    names: () => items().map(({ name }) => name),
    enabled: () => items().flatMap(({ name, disabled }) => (disabled ? [] : [name])),
    async pick(name, how) {
      user.click(app.get({ role: 'menuitem', name }), how);
      await settled();
    },
    longPress(point) {
      user.down(point, touch);
      app.advance(600);
      user.up(point, touch);
    },
  };
}

describe.each([
  ['TextField', (value) => new TextField({ value })],
  ['TextArea', (value) => new TextArea({ value })],
  ['ComboBrowser', (value) => new ComboBrowser({ value, items: ['one'] })],
  ['CompletionField', (value) => new CompletionField({ value })],
])('in a %s', (_, make) => {
  test('each item does what its keys do', async () => {
    const box = make('one two');
    const { app, user, places, names, pick } = await withMenu(box);
    const changes = record(box, 'change');
    const [one, two] = places(0, 5);
    user.click(two, { count: 2 });
    user.click(two, right);
    expect(names()).toEqual(['Undo', 'Cut', 'Copy', 'Paste', 'Select all']);
    await pick('Cut');
    expect(marked(box)).toBe('one |');
    user.click(one, right);
    await pick('Paste');
    expect(marked(box)).toBe('two|one ');
    user.click(one, right);
    await pick('Undo');
    user.click(one, right);
    await pick('Select all');
    user.click(one, right);
    await pick('Copy');
    expect(await app.clipboard.read()).toEqual({ text: 'one ' });
    expect(changes.map(({ value }) => value)).toEqual(['one ', 'twoone ', 'one ']);
    expect(app.focused).toBe(box);
    expectFullRepaint(app);
  });

  test.each(['ContextMenu', 'Shift+F10'])('%s opens it on its first item that works', async (key) => {
    const box = make('one');
    const { app, press } = await withMenu(box);
    await app.clipboard.write('new');
    box.selectAll();
    press(key, 'ArrowDown', 'ArrowDown', 'Enter');
    await settled();
    expect(marked(box)).toBe('new|');
  });
});

test.each([
  ['an empty field', { value: '' }, [], ['Paste']],
  ['no selection', {}, [], ['Paste', 'Select all']],
  ['a selection', {}, ['Control+a'], ['Cut', 'Copy', 'Paste', 'Select all']],
  ['an edit', {}, ['Backspace'], ['Undo', 'Paste', 'Select all']],
  ['read-only text', { readOnly: true }, ['Control+a'], ['Copy', 'Select all']],
  ['a password', { password: true }, ['Control+a'], ['Paste', 'Select all']],
])('with %s, only what can be done is enabled', async (_, options, keys, expected) => {
  const { press, enabled } = await withMenu(new TextField({ value: 'one', ...options }));
  press(...keys, 'ContextMenu');
  expect(enabled()).toEqual(expected);
});

test('a right click outside the selection moves the caret, and gives the focus', async () => {
  const field = new TextField({ value: 'one two' });
  const { app, user, other, places, press } = await withMenu(field);
  const [one] = places(1);
  field.select(4, 7);
  app.focus(other);
  user.click(one, right);
  press('Escape');
  expect(marked(field)).toBe('o|ne two');
  expect(app.focused).toBe(field);
});

test('the field looks the same under its menu, and hears of no change of focus', async () => {
  const field = new TextField({ value: 'word '.repeat(30) });
  const { app, user, press } = await withMenu(field);
  const heard = [];
  interceptEvents(field, ({ type }) => (/^(blur|focus)$/.test(type) && heard.push(type), false));
  press('Shift+ArrowLeft', 'Control+Shift+ArrowLeft');
  user.move({ x: 240, y: 30 });
  const look = () =>
    Array.from({ length: 150 }, (_, x) => colorAt(app, x + 100, 8) + colorAt(app, x + 100, 19));
  const before = look();
  user.click({ x: 240, y: 34 }, right);
  app.invalidate();
  expect(look()).toEqual(before);
  press('Escape');
  await settled();
  expect(heard).toEqual([]);
  expectFullRepaint(app);
});

test('the field hears one blur if the focus leaves the app while the menu is open', async () => {
  const field = new TextField();
  const { app, press } = await withMenu(field);
  const heard = [];
  interceptEvents(field, ({ type }) => (/^(blur|focus)$/.test(type) && heard.push(type), false));
  press('ContextMenu');
  focusLeft(app[STAGE]);
  await settled();
  expect(heard).toEqual(['blur']);
  expectFullRepaint(app);
});

test('it goes with its field', async () => {
  const field = new TextField();
  const { app, press, names } = await withMenu(field);
  press('ContextMenu');
  app.root.remove(field);
  expect(names()).toEqual([]);
});

test("it gives way to the programmer's menu", async () => {
  const menu = new ContextMenu({ child: new TextField() });
  menu.menu.add('Mine');
  const app = await start(menu);
  app.user.click(menu.child, right);
  expect(app.all({ role: 'menuitem' }).map(({ name }) => name)).toEqual(['Mine']);
});

test('a kiosk has none, and a long press still selects a word', async () => {
  const field = new TextField({ value: 'one two' });
  const app = await start(new KioskScreen({ create: () => new Vbox({ children: [field] }) }), {
    width: 1280,
    height: 800,
  });
  app.user.click(app.get({ name: 'Touch to start' }));
  const { x, y, height } = field.toCanvas();
  const point = { x: x + 14, y: y + height / 2 };
  app.user.click(point, right);
  app.user.press('ContextMenu');
  app.advance(1000);
  app.user.down(point, touch);
  app.advance(600);
  app.user.up(point, touch);
  expect(app.all({ role: 'menuitem' })).toEqual([]);
  expect(selected(field)).toBe('one');
});

describe('when the clipboard', () => {
  test.each([
    ['Paste', 'read', 'The browser did not allow pasting. Press Ctrl+V instead.'],
    ['Cut', 'write', 'The browser did not allow cutting. Press Ctrl+X instead.'],
    ['Copy', 'write', 'The browser did not allow copying. Press Ctrl+C instead.'],
  ])('refuses %s, the text stays and the user is told which keys work', async (name, method, message) => {
    const field = new TextField({ value: 'one' });
    const { app, press, pick } = await withMenu(field);
    app[STAGE].platform.clipboard[method] = () => Promise.reject(new Error('Refused'));
    press('Control+a', 'ContextMenu');
    await pick(name);
    expect(marked(field)).toBe('[one]');
    expect(app.get({ role: 'tooltip' }).name).toBe(message);
    press('End');
    expect(app.all({ role: 'tooltip' })).toEqual([]);
  });

  test('answers after the focus has moved on, nothing is pasted', async () => {
    const field = new TextField();
    const { app, other, press, pick } = await withMenu(field);
    let answer;
    app[STAGE].platform.clipboard.read = () => new Promise((resolve) => (answer = resolve));
    press('ContextMenu');
    await pick('Paste');
    press('Tab');
    answer({ text: 'late' });
    await settled();
    expect(field.value).toBe('');
    expect(other.value).toBe('');
  });
});

describe.each(['ltr', 'rtl'])('by finger, in a %s app', (direction) => {
  test('a long press selects a word, and the menu makes way for a handle and comes back', async () => {
    const field = new TextField({ value: 'one two three four' });
    const { app, user, places, longPress, enabled, pick } = await withMenu(field, { direction });
    const [two, end, three] = places(5, 7, 13);
    longPress(two);
    expect(enabled()).toContain('Copy');
    expect(app.get({ role: 'menu' }).bounds.y).toBeGreaterThan(two.y + 20);
    user.down({ x: end.x, y: end.y + 10 }, touch);
    user.move({ x: three.x, y: three.y + 10 }, touch);
    expect(enabled()).toEqual([]);
    user.up({ x: three.x, y: three.y + 10 }, touch);
    await pick('Copy', touch);
    expect(await app.clipboard.read()).toEqual({ text: 'two three' });
    expectFullRepaint(app);
  });

  test('a long press on the selection keeps it, and Select all leads on to Cut', async () => {
    const field = new TextField({ value: 'one two three four' });
    const { places, longPress, pick } = await withMenu(field, { direction });
    const [two] = places(6);
    field.select(0, 13);
    longPress(two);
    expect(selected(field)).toBe('one two three');
    await pick('Select all', touch);
    await pick('Cut', touch);
    expect(field.value).toBe('');
  });

  test('a long press on an empty field without the focus offers Paste', async () => {
    const field = new TextField();
    const { app, other, longPress, pick } = await withMenu(field, { direction });
    await app.clipboard.write('new');
    app.focus(other);
    longPress({ x: 100, y: 20 });
    await pick('Paste', touch);
    expect(field.value).toBe('new');
  });
});
