import { Browser, TextField } from 'damask-ui';
import { mountHeadless } from 'damask-ui/headless';
import { expect, onTestFinished, test } from 'vitest';
import { keyInputOf } from '../../input/key-names.js';

/** A DOM key event. `held` has C, A, S and M for the modifiers, and G for AltGraph. */
const eventOf = (key, code, keyCode, held = '') => ({
  type: 'keydown',
  key,
  code,
  keyCode,
  repeat: false,
  ctrlKey: held.includes('C'),
  altKey: held.includes('A'),
  shiftKey: held.includes('S'),
  metaKey: held.includes('M'),
  getModifierState: (name) => name === 'AltGraph' && held.includes('G'),
});

async function focused(widget, apple) {
  const app = await mountHeadless(widget, { width: 300, height: 100, apple });
  onTestFinished(() => app.destroy());
  app.focus(widget);
  return (...event) => app.dispatch(keyInputOf(eventOf(...event), apple));
}

// As the browsers reported them on X11.
test.each([
  ['Russian, Chromium', ['ф', 'KeyA', 65, 'C'], 'a'],
  ['Russian, Firefox and WebKit', ['ф', 'KeyA', 0, 'C'], 'a'],
  ['a sign on Russian, Chromium', ['ж', 'Semicolon', 186, 'C'], ';'],
  ['a sign on Russian, WebKit', ['х', 'BracketLeft', 0, 'C'], '['],
  ['a dead key on Greek, WebKit', ['Dead', 'Semicolon', 0, 'C'], ';'],
  ['a sign on a letter of Hebrew, Chromium', ['/', 'KeyQ', 81, 'C'], 'q'],
  ['Shift on Thai, WebKit', [')', 'KeyX', 48, 'CS'], 'x'],
  ['a letter on French', ['a', 'KeyQ', 65, 'C'], 'a'],
  ['a digit on French, WebKit', ['é', 'Digit2', 0, 'C'], '2'],
  ['Shift and a digit on German, WebKit', ['"', 'Digit2', 222, 'CS'], '2'],
  ['a sign on German', ['-', 'Slash', 189, 'C'], '-'],
  ['AltGr, Chromium', ['@', 'KeyQ', 81, 'G'], undefined],
  ['AltGr, WebKit', ['€', 'KeyE', 0], undefined],
  ['the number pad', ['End', 'Numpad1', 35], undefined],
  ['a named key', ['F10', 'F10', 121, 'S'], undefined],
])('the base key for %s', (_, event, expected) => {
  expect(keyInputOf(eventOf(...event), false).baseKey).toBe(expected);
});

test.each([
  ['AltGr on Windows', 'CAG', false, { ctrl: false, alt: false }],
  ['Control and Alt', 'CA', false, { ctrl: true, alt: true }],
  ['Control and AltGr on Linux', 'CG', false, { ctrl: true, alt: false }],
  ['Alt and AltGr on Linux', 'AG', false, { ctrl: false, alt: true }],
  ['Option in Firefox on macOS', 'AG', true, { ctrl: false, alt: true }],
  ['Control and Option in Firefox on macOS', 'CAG', true, { ctrl: true, alt: true }],
])('the modifiers of %s', (_, held, apple, expected) => {
  expect(keyInputOf(eventOf('€', 'KeyE', 69, held), apple)).toMatchObject(expected);
});

test('in Firefox on macOS, Option moves and deletes by words, and still types', async () => {
  const field = new TextField({ value: 'one two three' });
  const press = await focused(field, true);
  field.select(13);
  press('ArrowLeft', 'ArrowLeft', 37, 'AG');
  expect(field.selection.start).toBe(8);
  press('Backspace', 'Backspace', 8, 'AG');
  expect(field.value).toBe('one three');
  expect(press('å', 'KeyA', 65, 'AG')).toBe(false);
});

test("macOS's Control keys edit on a Russian layout", async () => {
  const field = new TextField({ value: 'one' });
  const press = await focused(field, true);
  field.select(3);
  press('ф', 'KeyA', 65, 'C');
  press('в', 'KeyD', 68, 'C');
  expect(field.value).toBe('ne');
});

test.each([
  ['ф', 'KeyA', 2],
  ['a', 'KeyQ', 2],
  ['q', 'KeyA', 0],
])('Control with %s on %s selects %i rows', async (key, code, count) => {
  const list = new Browser({ lines: ['One', 'Two'], selection: 'multi' });
  (await focused(list, false))(key, code, 0, 'C');
  expect(list.selectedCount).toBe(count);
});
