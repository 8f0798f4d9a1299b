import { TextArea, TextField } from 'damask-ui';
import { expect, test } from 'vitest';
import { expectFullRepaint } from '../../support/apps.js';
import { editing } from './fixtures.js';

const LINE = 'word '.repeat(40);
const over = { x: 60, y: 20 };

/** Whether `box` takes a turn of the wheel, and how far that moves a caret in its middle. */
async function turn(box, offset, wheel, options) {
  const { app, user, caret } = await editing(box, options);
  box.select(0);
  app.flush();
  box.select(offset);
  const before = caret();
  const taken = user.wheel(over, wheel);
  const after = caret();
  expectFullRepaint(app);
  return { taken, dx: Math.round(before.x - after.x), dy: before.y - after.y };
}

test.each([
  ['down', { deltaY: 30 }, { taken: true, dx: 0, dy: 30 }],
  ['sideways with Shift', { deltaY: 30, modifiers: 'Shift' }, { taken: true, dx: 30, dy: 0 }],
  [
    'sideways where the system has turned it',
    { deltaX: 30, modifiers: 'Shift' },
    { taken: true, dx: 30, dy: 0 },
  ],
  ['three rows for the three lines of a notch', { deltaY: 3, unit: 'line' }, { taken: true, dx: 0, dy: 60 }],
  ['nowhere with Control', { deltaY: 30, modifiers: 'Control' }, { taken: false, dx: 0, dy: 0 }],
])('an area of long lines scrolls %s', async (_, wheel, moved) => {
  const area = new TextArea({ value: `${LINE}\n`.repeat(30), wrap: false });
  expect(await turn(area, 3 * (LINE.length + 1) + 20, wheel)).toEqual(moved);
});

test('wrapped text leaves Shift and the wheel to what is around it', async () => {
  const area = new TextArea({ value: LINE.repeat(9) });
  expect(await turn(area, 0, { deltaY: 30, modifiers: 'Shift' })).toEqual({ taken: false, dx: 0, dy: 0 });
});

test('a field without the focus stays where Shift and the wheel took it', async () => {
  const field = new TextField({ value: LINE });
  const { app, user, other } = await editing(field);
  app.focus(other);
  app.flush();
  user.wheel(over, { deltaY: 300, modifiers: 'Shift' });
  app.flush();
  user.click(over);
  expect(field.selection.end).toBeGreaterThan(40);
});
