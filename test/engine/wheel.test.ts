import { Browser, Choice, Vbox } from 'damask-ui';
import { expect, test } from 'vitest';
import { Box, colorAt, expectFullRepaint, firstDifference, rect, start } from '../support/apps.js';
import { scrolling } from '../support/fingers.js';

const lines = Array.from({ length: 100 }, (_, row) => `Row ${row}`);

/** The picture is what it would be had the pointer just come to `at`. */
function expectHoverAt(app, at) {
  const still = app.pixels();
  app.dispatch({ type: 'pointerleave' });
  expect(firstDifference(still, app.pixels()), 'something is hovered').toBeDefined();
  app.user.move(at);
  expect(firstDifference(still, app.pixels())).toBeUndefined();
  expectFullRepaint(app);
}

test.each(['wheel', 'keys', 'code'])(
  'after a scroll by %s, the row now under a still pointer is hovered',
  async (way) => {
    const list = new Browser({ lines });
    const app = await start(list);
    const at = { x: 200, y: 100 };
    app.focus(list);
    app.user.move(at);
    if (way === 'wheel') app.user.wheel(at, { deltaY: 130 });
    else if (way === 'keys') app.user.press('End');
    else list.scrollTop = 500;
    expectHoverAt(app, at);
  },
);

test('so is the row of a list that a viewport brings under the pointer', async () => {
  const list = new Browser({ lines: lines.slice(0, 5) });
  const spacer = new Box();
  spacer.measure = () => ({ width: 10, height: 150 });
  const app = await start(scrolling(spacer, list));
  const at = { x: 200, y: 100 };
  app.user.move(at);
  app.user.wheel(at, { deltaY: 100 });
  expectHoverAt(app, at);
});

test('in a long menu the highlight stays under the pointer', async () => {
  const choice = new Choice({ items: lines, value: 0, bounds: rect(0, 0, 200, 32) });
  const app = await start(new Box({ children: [choice] }));
  app.user.click(app.get({ role: 'combobox' }));
  const at = { x: 50, y: 150 };
  app.user.move(at);
  app.user.wheel(at, { deltaY: 600 });
  const under = app
    .all({ role: 'option' })
    .find(({ bounds }) => bounds.y <= at.y && at.y < bounds.y + bounds.height);
  app.user.press('Enter');
  expect(lines[choice.value]).toBe(under.name);
});

test('a finger’s scrolling hovers nothing', async () => {
  const app = await start(new Vbox({ children: [new Browser({ lines })] }));
  const plain = colorAt(app, 300, 100);
  app.user.drag({ x: 300, y: 200 }, { x: 300, y: 100 }, { pointerType: 'touch' });
  expect(colorAt(app, 300, 100)).toBe(plain);
});

test.each([
  ['ltr', 100],
  ['rtl', -100],
])('in %s, Shift and a wheel of %i go away from the start, as in a page', async (direction, deltaY) => {
  const list = new Browser({ lines, columns: [{ width: 2000 }] });
  const app = await start(list, { direction });
  app.user.wheel({ x: 50, y: 50 }, { deltaY, modifiers: 'Shift' });
  expect(list.scrollLeft).toBe(100);
});
