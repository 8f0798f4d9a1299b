import { TextArea, TextField } from 'damask-ui';
import { expect, test } from 'vitest';
import { editing, marked, selected } from './fixtures.js';

const check = (apple) => async (before, keys, after) => {
  const area = new TextArea({ value: before.replace('|', '') });
  const { press } = await editing(area, { apple });
  area.select(before.indexOf('|'));
  press(...keys.split(' '));
  expect(marked(area)).toBe(after);
};

test.each([
  ['|one two', 'Control+ArrowRight', 'one |two'],
  ['one two|', 'Control+Shift+ArrowLeft', 'one [two]'],
  ['one two|', 'Control+Backspace', 'one |'],
  ['|one two', 'Control+Delete', '|two'],
  ['a\nb|c\nd', 'Home Shift+End', 'a\n[bc]\nd'],
  ['a\nb|c\nd', 'Control+End Control+Shift+Home', '[a\nbc\nd]'],
  ['a|b\ncd\nef', 'Control+ArrowDown Control+ArrowDown', 'ab\ncd\n|ef'],
  ['ab\ncd\ne|f', 'Control+ArrowUp Control+ArrowUp', 'ab\n|cd\nef'],
  ['nnn|n\nn\nnnnn', 'ArrowDown ArrowDown', 'nnnn\nn\nnnn|n'],
  ['a|b', 'Control+a ArrowLeft', '|ab'],
  ['ab|', 'Backspace Control+z Control+y', 'a|'],
])('on a PC, %j and %s give %j', check(false));

test.each([
  ['|one two', 'Alt+ArrowRight', 'one| two'],
  ['one two|', 'Alt+Backspace', 'one |'],
  ['a\nb|c\nd', 'Meta+ArrowLeft Meta+Shift+ArrowRight', 'a\n[bc]\nd'],
  ['a\nb|c\nd', 'Meta+ArrowDown Meta+Shift+ArrowUp', '[a\nbc\nd]'],
  ['a|b\ncd\nef', 'Alt+ArrowDown Alt+ArrowDown', 'ab\ncd|\nef'],
  ['a\nb|c', 'Control+a Control+a Control+f', 'a\nb|c'],
  ['a|b\nc', 'Control+e Control+e Control+h', 'a|\nc'],
  ['a|b\ncd', 'Control+k Control+k', 'a|cd'],
  ['a\nbc|d', 'Meta+Backspace Meta+Backspace', 'a|d'],
  ['ab|', 'Backspace Meta+z Meta+Shift+z', 'a|'],
])('on a Mac, %j and %s give %j', check(true));

test('a page key moves the text under a caret that stays', async () => {
  const area = new TextArea({ value: 'line\n'.repeat(50) });
  const { press, caret } = await editing(area);
  area.select(7);
  const place = caret();
  press('PageDown');
  expect([caret(), area.selection.end]).toEqual([place, 27]);
  press('Shift+PageUp');
  expect([caret(), area.selection]).toEqual([place, { start: 7, end: 27 }]);
});

test('Tab selects the text of a field, but not of an area, and focus from code selects nothing', async () => {
  const area = new TextArea({ value: 'notes' });
  const { app, other, press } = await editing(area);
  other.value = 'name';
  app.focus(other);
  expect(selected(other)).toBe('');
  press('Shift+Tab', 'Tab');
  expect([selected(area), selected(other), app.clipboard.selection]).toEqual(['', 'name', undefined]);
});

test('a field leaves Up, Down and the page keys to others', async () => {
  const { user } = await editing(new TextField({ value: 'a' }));
  expect(['ArrowUp', 'ArrowDown', 'PageDown'].filter((key) => user.press(key))).toEqual([]);
});
