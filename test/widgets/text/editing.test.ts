import { TextArea, TextField, Vbox } from 'damask-ui';
import { expect, test } from 'vitest';
import { expectFullRepaint, record, start } from '../../support/apps.js';

async function focused(box) {
  const app = await start(new Vbox({ padding: 8, children: [box] }), { width: 240, height: 120 });
  app.focus(box);
  return app;
}

test('typing, deleting, undo and submit', async () => {
  const field = new TextField();
  const app = await focused(field);
  app.user.type('one e\u0301');
  app.user.press('Backspace');
  expect(field.value).toBe('one e');
  app.user.press('Control+z');
  expect(field.value).toBe('one e\u0301');
  expect(app.user.press('Enter')).toBe(false);
  const submits = record(field, 'submit');
  app.user.press('Enter');
  expect(submits).toEqual([{ value: 'one e\u0301' }]);
  expectFullRepaint(app);
});

test('a composition is cut to maxLength at its end, and is one step', async () => {
  const field = new TextField({ value: 'a', maxLength: 3 });
  const app = await focused(field);
  app.user.compose(['n', 'nihon', 'xyz']);
  expect(field.value).toBe('axy');
  field.undo();
  expect(field.value).toBe('a');
});

test('a password is not copied or described', async () => {
  const app = await focused(new TextField({ value: 'secret', password: true }));
  app.user.press('Control+a');
  expect(app.user.press('Control+c')).toBe(false);
  expect([app.clipboard.selection, app.get({ role: 'textbox' }).value]).toEqual([undefined, undefined]);
});

test.each(['ltr', 'rtl'])('the right arrow goes right in a %s app', async (direction) => {
  const field = new TextField({ value: 'abc' });
  const app = await focused(field);
  app.direction = direction;
  field.select(1);
  app.user.press('ArrowRight');
  expect(field.selection).toEqual({ start: 2, end: 2 });
});

test.each(['word ', 'line\n'])('a megabyte of %j is edited and scrolled', async (unit) => {
  for (const box of [new TextField(), new TextArea(), new TextArea({ wrap: false })]) {
    const app = await focused(box);
    box.insert(unit.repeat(200_000));
    app.user.type('end');
    app.user.press('Control+Home');
    app.user.type('top');
    app.user.wheel({ x: 50, y: 20 }, { deltaY: 30, deltaX: 9 });
    expect([box.value.slice(0, 3), box.value.slice(-3)]).toEqual(['top', 'end']);
    expectFullRepaint(app);
  }
});
