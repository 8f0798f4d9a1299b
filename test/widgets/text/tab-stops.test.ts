import { TextArea } from 'damask-ui';
import { expect, test } from 'vitest';
import { firstDifference } from '../../support/apps.js';
import { editing } from './fixtures.js';

test('text after a tab lines up, and a click finds it', async () => {
  const area = new TextArea({ value: 'i\tx\nWW\tx\n\t\tx' });
  const { user, places } = await editing(area);
  const [start, first, second, third] = places(0, 2, 7, 11);
  expect(second.x).toBe(first.x);
  expect(Math.abs(third.x - start.x - 2 * (first.x - start.x))).toBeLessThanOrEqual(1);
  user.click({ ...first, x: first.x - 3 });
  expect(area.selection).toEqual({ start: 2, end: 2 });
});

test.each(['ltr', 'rtl'])('a tab reaches the next eighth column in an %s app', async (direction) => {
  const draw = async (value) => {
    const area = new TextArea({ value, style: { textFont: 'mono', textSize: 10 } });
    const { app, other } = await editing(area, { direction });
    app.focus(other);
    await app.ready();
    return app.pixels();
  };
  const tabs = await draw('ab\tc\n12345678\td');
  expect(firstDifference(tabs, await draw('ab      c\n12345678        d'))).toBeUndefined();
});

test('stops count from the right in a paragraph that reads from there', async () => {
  const area = new TextArea({ value: 'ו\tא\nשש\tא' });
  const { places } = await editing(area, { fonts: ['SansHebrew'], direction: 'rtl' });
  const [start, first, second] = places(0, 2, 7);
  expect(second.x).toBe(first.x);
  expect(Math.abs(first.x - start.x)).toBeGreaterThan(24);
});

test('wrapping measures a tab from the start of its own row', async () => {
  const words = Array.from({ length: 40 }, (_, index) => 'mix'.repeat(3).slice(0, 1 + ((index * 5) % 9)));
  const area = new TextArea({ value: words.map((word, index) => word + ' \t'[index % 2]).join('') });
  const { places } = await editing(area, { height: 600 });
  const ends = Array.from(area.value.matchAll(/\S+/g), (match) => match.index + match[0].length);
  // A caret stops at the edge, so a last letter beyond it would have no width.
  for (const end of ends) {
    const [before, after] = places(end - 1, end);
    expect(after.x - before.x).toBeGreaterThan(1);
  }
});
