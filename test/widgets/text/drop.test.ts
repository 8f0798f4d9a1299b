import { draggable, dropTarget, Label, TextArea, TextField, Vbox } from 'damask-ui';
import { expect, test } from 'vitest';
import { expectFullRepaint, firstDifference, record, start } from '../../support/apps.js';
import { editing, marked } from './fixtures.js';

const text = (value) => ({ data: { 'text/plain': value } });

test('dropped text goes in at the pointer, selected, as one step of the user', async () => {
  const area = new TextArea({ value: 'one\ntwo' });
  const { app, user, other, places, press } = await editing(area);
  const changes = record(area, 'change');
  const [place] = places(5);
  area.select(0, 3);
  app.focus(other);
  expect(user.drop(place, text('A\r\nB'))).toBe('copy');
  expect([marked(area), area.focused]).toEqual(['one\nt[A\nB]wo', true]);
  expect(changes).toHaveLength(1);
  press('Control+z');
  expect(area.value).toBe('one\ntwo');
});

test.each([
  [{ maxLength: 4 }, text('345'), '12[34]', 'copy'],
  [{}, text('a\nb\n'), '12[a b]', 'copy'],
  [{ numeric: true }, text('x'), '12|', 'copy'],
  [{ readOnly: true }, text('3'), '12|', undefined],
  [{}, { ...text('3'), effects: ['move'] }, '12|', undefined],
  [{}, { ...text('/a.txt'), files: [new File([], 'a.txt')] }, '12|', undefined],
  [{}, { data: { 'text/html': '3' } }, '12|', undefined],
])('a field with %j, given %j, holds %s', async (options, drop, expected, effect) => {
  const field = new TextField({ value: '12', ...options });
  const { user, caret } = await editing(field);
  expect(user.drop(caret(), drop)).toBe(effect);
  expect(marked(field)).toBe(expected);
});

test.each(['Escape', 'a drop target'])('a caret shows where the text would go, until %s', async (end) => {
  const [source, field] = [new Label({ label: 'Oslo' }), new TextField({ value: 'Bern' })];
  draggable(source, { data: () => text('Oslo').data, effects: ['copy'], image: () => new Label() });
  dropTarget(field, { types: ['text/plain'], accepts: ({ x }) => x > 200, onDrop: () => {} });
  const app = await start(new Vbox({ children: [source, field] }));
  const [before, y] = [app.pixels(), field.toCanvas().y + 16];
  app.user.down({ x: 4, y: 4 });
  app.user.move({ x: 100, y });
  expect(firstDifference(before, app.pixels()).x).toBeLessThan(60);
  expectFullRepaint(app);
  if (end === 'Escape') app.user.press('Escape');
  app.user.move({ x: 300, y });
  app.user.up({ x: 300, y });
  app.user.move({ x: 300, y: 290 });
  expect(field.value).toBe('Bern');
  expect(firstDifference(before, app.pixels())).toBeUndefined();
});

test('a drag that rests at the edge of a text area scrolls it', async () => {
  const [source, area] = [new Label({ label: 'X' }), new TextArea({ value: 'line\n'.repeat(30) })];
  draggable(source, { data: () => text('X').data });
  const app = await start(new Vbox({ children: [source, area] }), { height: 150 });
  app.user.down({ x: 4, y: 4 });
  app.user.move({ x: 100, y: 145 });
  app.advance(3000);
  expectFullRepaint(app);
  app.user.up({ x: 100, y: 145 });
  expect(area.value.indexOf('X')).toBe(150);
});
