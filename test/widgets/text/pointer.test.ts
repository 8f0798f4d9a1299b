import { TextArea, TextField } from 'damask-ui';
import { describe, expect, test } from 'vitest';
import { expectFullRepaint } from '../../support/apps.js';
import { editing, marked, selected } from './fixtures.js';

const touch = { pointerType: 'touch' };

describe.each(['ltr', 'rtl'])('in a %s app', (direction) => {
  test('clicks place, extend, and select words and paragraphs', async () => {
    const area = new TextArea({ value: 'one two three\nfour' });
    const { user, places } = await editing(area, { direction });
    const [one, two, four] = places(1, 5, 16);
    user.click(two);
    expect(marked(area)).toBe('one t|wo three\nfour');
    user.click(four, { modifiers: 'Shift' });
    user.click(one, { modifiers: 'Shift' });
    expect(selected(area)).toBe('ne t');
    user.click(two, { count: 2 });
    expect(selected(area)).toBe('two');
    user.click(one, { modifiers: 'Shift' });
    expect(selected(area)).toBe('one two');
    user.click(two, { count: 3 });
    expect(selected(area)).toBe('one two three');
    user.down(two, { count: 2 });
    user.move(one);
    user.up(one);
    expect(selected(area)).toBe('one two');
    user.click(four, { button: 'middle' });
    expect(marked(area)).toBe('one two three\nfoone two|ur');
  });

  test.each([
    ['field', () => new TextField({ value: 'word '.repeat(30) }), { x: 400, y: 20 }],
    ['area', () => new TextArea({ value: 'word\n'.repeat(30) }), { x: 100, y: 200 }],
  ])('a drag held outside a %s scrolls to its end, and stops', async (_, make, outside) => {
    const box = make();
    const { app, user, places } = await editing(box, { direction });
    user.down(places(0)[0]);
    user.move(outside);
    expect(box.selection.end).toBeLessThan(100);
    app.advance(3000);
    expect([box.selection, app.idle]).toEqual([{ start: 0, end: 150 }, true]);
    expectFullRepaint(app);
  });

  test('a tap places the caret, a long press selects a word, and its handles move', async () => {
    const field = new TextField({ value: 'one two three four' });
    const { app, user, places } = await editing(field, { direction });
    const [first, start, two, end, three] = places(0, 4, 5, 7, 13);
    user.click(three, touch);
    expect(marked(field)).toBe('one two three| four');
    user.down(two, touch);
    app.advance(600);
    user.up(two);
    expect(selected(field)).toBe('two');
    const beside = ({ x, y }, dx) => ({ x: x + dx, y: y + 10 });
    user.drag(beside(end, 12), beside(three, 12), touch);
    user.drag(beside(start, 0), beside(first, 0), touch);
    expect(selected(field)).toBe('one two three');
    expectFullRepaint(app);
    user.click(three, touch);
    expect(marked(field)).toBe('one two three| four');
  });
});

test('a swipe scrolls and selects nothing', async () => {
  const area = new TextArea({ value: 'word\n'.repeat(30) });
  const { app, user } = await editing(area);
  user.drag({ x: 100, y: 100 }, { x: 100, y: 20 }, touch);
  app.advance(1000);
  expect(area.selection).toEqual({ start: 0, end: 0 });
  user.click({ x: 12, y: 23 }, touch);
  expect(area.selection.end).toBe(20);
});
