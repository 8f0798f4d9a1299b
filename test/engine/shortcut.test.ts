import { formatShortcut, matchesShortcut, parseShortcut } from 'damask-ui';
import { expect, test } from 'vitest';
import recorded from '../conformance/shortcuts.json';
import { Box, start } from '../support/apps.js';

const NONE = { ctrl: false, shift: false, alt: false, meta: false };

test('shortcuts read as was recorded from FLTK', () => {
  expect(recorded.cases.map(({ text }) => parseShortcut(text))).toEqual(
    recorded.cases.map((one) => one.expect),
  );
});

test.each([
  ['^+z', { key: 'z', ctrl: true, shift: true }, 'Ctrl+Shift+Z', '⌃⇧Z'],
  ['Mod+S', { key: 's', ctrl: true }, 'Ctrl+S', '⌘S'],
  ['@s', { key: 's', ctrl: true }, 'Ctrl+S', '⌘S'],
  ['ctrl + alt + del', { key: 'Delete', ctrl: true, alt: true }, 'Ctrl+Alt+Del', '⌃⌥⌦'],
  ['Mod++', { key: '+', ctrl: true }, 'Ctrl++', '⌘+'],
  ['^F1', { key: 'F1', ctrl: true }, 'Ctrl+F1', '⌃F1'],
  ['Shift+Space', { key: ' ', shift: true }, 'Shift+Space', '⇧Space'],
  ['^', { key: '^' }, '^', '^'],
])('%s', (text, parsed, shown, shownOnApple) => {
  expect([parseShortcut(text), formatShortcut(text), formatShortcut(text, true)]).toEqual([
    { ...NONE, ...parsed },
    shown,
    shownOnApple,
  ]);
});

test.each(['', 'Mod+', 'Hyper+S', 'Ctrl+Entr'])('%j is refused', (text) => {
  expect(() => parseShortcut(text)).toThrow(`The shortcut "${text}" names no key`);
});

test.each([
  ['^s', { key: 's', ctrl: true }, true],
  ['^s', { key: 'S', ctrl: true }, true],
  ['^s', { key: 'S', ctrl: true, shift: true }, false],
  ['^s', { key: 's', ctrl: true, alt: true }, false],
  ['^s', { key: 'ы', baseKey: 's', ctrl: true }, true],
  ['^q', { key: 'a', baseKey: 'q', ctrl: true }, false],
  ['^+', { key: '+', ctrl: true, shift: true }, true],
  ['+;', { key: ':', baseKey: ';', shift: true }, true],
  ['Mod+S', { key: 's', meta: true, apple: true }, true],
  ['Mod+S', { key: 's', ctrl: true, apple: true }, false],
])('%s against %j is %s', (text, event, expected) => {
  expect(matchesShortcut(text, { ...NONE, apple: false, ...event })).toBe(expected);
});

test('a key goes to the focus, then to widgets outwards from it, then to handlers, newest first', async () => {
  const [far, hidden, field, near] = [{}, { visible: false }, { focusable: true }, {}].map(
    (options) => new Box({ takes: ['shortcut'], ...options }),
  );
  field.takes = ['keydown'];
  const app = await start(new Box({ children: [far, hidden, new Box({ children: [field, near] })] }));
  const log = [];
  app.addShortcut('Mod+K', () => log.push('old'));
  const remove = app.addShortcut('Mod+K', () => log.push('new'));
  app.focus(field);
  const reached = () => (
    app.user.press('Control+k'),
    [near, far, hidden].map((box) => box.types.filter((type) => type === 'shortcut').length)
  );
  expect(reached()).toEqual([0, 0, 0]);
  for (const [box, counts] of [
    [field, [1, 0, 0]],
    [near, [2, 1, 0]],
    [far, [3, 2, 0]],
  ]) {
    box.takes = [];
    expect(reached()).toEqual(counts);
  }
  remove();
  expect([app.user.press('Control+k'), app.user.press('Control+j'), log]).toEqual([
    true,
    false,
    ['new', 'old'],
  ]);
});
