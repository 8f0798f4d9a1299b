import { Button, CompletionField, Dialog, Glue, Label, Vbox } from 'damask-ui';
import { expect, test } from 'vitest';
import { matchesIn } from '../../../widgets/choosers/matches.js';
import { colorAt, record, start } from '../../support/apps.js';

const WORDS = ['banana', 'application', 'apple', 'apply', 'cherry', 'cherry', '@b&co'];

async function scene(options = {}, Field = CompletionField) {
  const field = new Field({ label: 'Word', completions: WORDS, ...options });
  const next = new Button({ label: 'Next' });
  const app = await start(new Vbox({ padding: 8, children: [field, new Glue(), next] }));
  app.focus(field);
  const rows = () => app.all({ role: 'option' }).map((row) => row.name);
  return { app, field, next, rows, bells: record(field, 'bell'), changes: record(field, 'change') };
}

test.each([
  ['b', 'banana', []],
  ['ch', 'cherry', []],
  ['a', 'appl', [{ count: 3 }]],
  ['banxyz', 'ban', []],
  ['apx', 'ap', [{ count: 3 }]],
  ['zzz', '', [{ count: 6 }]],
])('%j completes to %j', async (typed, value, rung) => {
  const { app, field, bells, changes } = await scene();
  app.user.type(`${typed} `);
  expect([field.value, field.selection.start, changes.at(-1), bells]).toEqual([
    value,
    value.length,
    { value },
    rung,
  ]);
  app.user.press('Control+z');
  expect(field.value).toBe(typed);
});

test.each([
  [['a😀', 'a😁'], '', 'a'],
  [['go🇫🇷', 'go🇫🇮'], 'g', 'go'],
  [['cafe', 'cafe\u0301', 'cafe中'], 'c', 'caf'],
  [['x👩‍💻', 'x👩‍🔬'], 'x', 'x'],
  [['cafes'], 'cafe\u0301', 'caf'],
  [['a😀'], 'a😁', 'a'],
  [[], 'kept', 'kept'],
])('among %j, %j becomes %j', async (completions, value, expected) => {
  const { app, field } = await scene({ completions, value });
  app.user.type(' ');
  expect(field.value).toBe(expected);
});

test('the bell tints the field for a moment', async () => {
  const { app } = await scene();
  const plain = colorAt(app, 300, 20);
  app.user.type('a ');
  expect(colorAt(app, 300, 20)).not.toBe(plain);
  app.advance(400);
  expect(colorAt(app, 300, 20)).toBe(plain);
});

test('after the bell, the key is typed if a match goes on with it', async () => {
  const { app, field } = await scene({ completions: ['New York', 'Newark'] });
  app.user.type('N   ');
  expect(field.value).toBe('New York');
});

test('Tab completes, and moves on when there is nothing to complete', async () => {
  const { app, field, next } = await scene({ completionKey: 'Tab' });
  for (const [typed, value] of [
    ['b', 'banana'],
    ['a', 'appl'],
  ]) {
    field.value = typed;
    app.focus(field);
    app.user.press('Tab');
    expect([field.value, field.focused]).toEqual([value, true]);
    app.user.press('Tab');
    expect(next.focused).toBe(true);
  }
  app.focus(field);
  app.user.type(' ');
  expect(field.value).toBe('appl ');
});

test('350,000 completions are searched, not scanned', async () => {
  const words = Array.from({ length: 350_000 }, (_, index) => `word${1_000_000 + index}`);
  let reads = 0;
  const counted = new Proxy(words, { get: (all, key) => ((reads += Number(key !== 'length')), all[key]) });
  class Counting extends CompletionField {
    matches(prefix) {
      return matchesIn(counted, prefix);
    }
  }
  const { app, field, bells, rows } = await scene({ showMatches: true }, Counting);
  app.user.type('w');
  app.flush();
  reads = 0;
  app.user.type(' ');
  expect([field.value, bells, rows()[0]]).toEqual(['word1', [{ count: 350_000 }], 'word1000000']);
  expect(reads).toBeGreaterThan(18);
  expect(reads).toBeLessThan(400);

  const plain = await scene({ completions: words.toReversed(), value: 'word1349999x' });
  plain.app.user.type(' ');
  expect(plain.field.value).toBe('word1349999');
});

test('a subclass may give its matches in any order', async () => {
  class Files extends CompletionField {
    matches(prefix) {
      return ['file2', 'fig', 'file10'].filter((name) => name.startsWith(prefix));
    }
  }
  const { app, field, rows } = await scene({ showMatches: true }, Files);
  app.user.type('f ');
  expect([field.value, rows()]).toEqual(['fi', ['file2', 'fig', 'file10']]);
});

test('matches drop down as literal text, and keys or the pointer pick one', async () => {
  const { app, field, rows } = await scene({ showMatches: true });
  app.user.type('ap');
  expect(rows()).toEqual(['apple', 'application', 'apply']);
  expect(app.get({ role: 'combobox' })).toMatchObject({ expanded: true, haspopup: 'listbox', focused: true });
  for (const key of ['ArrowUp', 'ArrowUp', 'Enter']) app.user.press(key);
  expect([field.value, rows()]).toEqual(['application', []]);
  for (const pointerType of ['mouse', 'touch']) {
    field.value = '';
    app.user.press('ArrowDown');
    app.user.click(app.get({ role: 'option', name: '@b&co' }), { pointerType });
    expect([field.value, field.focused, rows()]).toEqual(['@b&co', true, []]);
  }
});

test('the list follows new completions, and closes on blur or a value from code', async () => {
  const { app, field, rows } = await scene({ showMatches: true });
  app.user.type('a');
  field.completions = ['axe', 'ant'];
  expect(rows()).toEqual(['ant', 'axe']);
  field.value = 'an';
  expect(rows()).toEqual([]);
  app.user.press('ArrowDown');
  expect(rows()).toEqual(['ant']);
  app.user.press('Tab');
  expect(rows()).toEqual([]);
});

test('in a dialog, Escape closes the list first', async () => {
  const app = await start(new Label());
  const dialog = new Dialog({ child: new CompletionField({ completions: WORDS, showMatches: true }) });
  void dialog.open(app);
  app.user.type('a');
  app.user.press('Escape');
  expect([dialog.isOpen, app.get({ role: 'combobox' }).expanded]).toEqual([true, false]);
  app.user.press('Escape');
  expect(dialog.isOpen).toBe(false);
});

test('wrong options are named', () => {
  expect(() => new CompletionField({ completions: ['a', 1] })).toThrow('each of completions');
  expect(() => new CompletionField({ completionKey: '' })).toThrow('completionKey');
});
