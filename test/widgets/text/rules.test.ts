import { TextArea, TextField } from 'damask-ui';
import { expect, test } from 'vitest';
import { colorAt, expectFullRepaint, record } from '../../support/apps.js';
import { editing, marked } from './fixtures.js';

test.each([
  ['-1a2.5.x0', '-12.50'],
  ['e1e-3-', '1e-3'],
  ['１２ ३๔', '1234'],
  ['−١٢٫۵', '-12.5'],
])('a numeric field takes %s as %s', async (keys, value) => {
  const field = new TextField({ numeric: true });
  (await editing(field)).user.type(keys);
  expect(field.value).toBe(value);
});

test('a refused paste keeps the selected text', async () => {
  const field = new TextField({ numeric: true, value: '12' });
  const { app, press } = await editing(field);
  await app.clipboard.write('ten');
  press('Control+a', 'Control+v');
  expect(marked(field)).toBe('[12]');
});

test('read-only text can be copied, and no input changes it', async () => {
  const area = new TextArea({ value: 'kep', readOnly: true });
  const { app, user, press, caret } = await editing(area);
  area.insert('t');
  const changes = record(area, 'change');
  press(
    'Control+a',
    'Control+c',
    'Control+x',
    'Backspace',
    'Delete',
    'End',
    'Control+v',
    'Control+z',
    'Enter',
  );
  user.type('x');
  user.compose(['n', 'ni']);
  user.click(caret(), { button: 'middle' });
  expect([area.value, changes, await app.clipboard.read()]).toEqual(['tkep', [], { text: 'tkep' }]);
});

test('validate follows every kind of change, shows, and may throw', async () => {
  const field = new TextField({ label: 'Code', validate: (text) => (text ? undefined : 'Required') });
  const { app, user, press } = await editing(field);
  const state = () => [field.error, app.get({ name: 'Code' }).invalid === true, colorAt(app, 100, 8)];
  const bad = state();
  expect(bad.slice(0, 2)).toEqual(['Required', true]);
  user.type('a');
  expect(state().filter((each, index) => each === bad[index])).toEqual([]);
  press('Control+z');
  expect(state()).toEqual(bad);
  field.validate = () => {
    throw new Error('broken');
  };
  expect([app.takeErrors(), field.error]).toEqual([[expect.stringContaining('broken')], undefined]);
  expectFullRepaint(app);
});

test('cut and paste are one step each, and a field takes lines as words', async () => {
  const area = new TextArea();
  const { app, other, press } = await editing(area);
  await app.clipboard.write('one\r\ntwo\r\n');
  press('Control+v');
  expect(area.value).toBe('one\ntwo\n');
  press('Control+a', 'Control+x', 'Tab', 'Control+v');
  expect([area.value, marked(other)]).toEqual(['', 'one two|']);
  press('Control+z', 'Shift+Tab', 'Control+z');
  expect([marked(area), other.value]).toEqual(['[one\ntwo\n]', '']);
});
