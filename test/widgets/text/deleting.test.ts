import { TextArea, TextField } from 'damask-ui';
import { describe, expect, test } from 'vitest';
import { STAGE } from '../../../engine/app/app.js';
import { editing, marked, selected } from './fixtures.js';

describe.each([{}, { password: true }])('in a field with %j', (options) => {
  test.each([
    ['ที่', 'ที'],
    ['น้ำ', 'น้'],
    ['नमस्ते', 'नमस्त'],
    ['क्ष', 'क्'],
    ['தமிழ்', 'தமிழ'],
    ['ខ្មែ', 'ខ្ម'],
    ['بَّ', 'بَّ'.slice(0, 2)],
    ['שָׁ', 'שָׁ'.slice(0, 2)],
    ['e\u0301', 'e'],
    ['\u1112\u1161\u11ab', '\u1112\u1161'],
    ['क्\u200d', 'क्'],
    ['a𠮷', 'a'],
    ['a葛\u{e0100}', 'a'],
    ['a❤️', 'a'],
    ['a1️⃣', 'a'],
    ['a👍🏽', 'a'],
    ['a👨‍👩‍👧', 'a'],
    ['a🏳️‍🌈', 'a'],
    ['a🧑🏽‍🤝‍🧑🏻', 'a'],
    ['🇳🇴🇸🇪', '🇳🇴'],
    ['a🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}', 'a'],
    ['😀\u0301', '😀'],
  ])('Backspace after %s leaves %s, and Delete before it takes a whole grapheme', async (value, left) => {
    const field = new TextField({ value, ...options });
    const { press } = await editing(field);
    press('Backspace');
    expect(marked(field)).toBe(`${left}|`);
    field.value = value;
    press('ArrowLeft');
    const { start } = field.selection;
    press('Delete');
    expect(field.value).toBe(value.slice(0, start));
  });
});

test('Backspace after thousands of marks takes one', async () => {
  const field = new TextField({ value: `a${'\u0301'.repeat(3000)}` });
  (await editing(field)).press('Backspace');
  expect(field.value).toHaveLength(3000);
});

test('a mark that Backspace took makes room under maxLength for another', async () => {
  const field = new TextField({ value: 'ที่', maxLength: 3 });
  const { press, user } = await editing(field);
  press('Backspace');
  user.type('้่');
  expect(field.value).toBe('ที้');
});

test('a keyboard cannot put the caret inside a character, for a deletion to halve it', async () => {
  const field = new TextField({ value: 'a😀', password: true });
  const { app, press } = await editing(field);
  app[STAGE].dispatch({ type: 'textselect', start: -1, end: -1 });
  press('Control+Backspace');
  expect(field.value).toBe('😀');
});

/** The text with `|` at each place where `key` stops. */
async function stops(value, key, apple = false) {
  const area = new TextArea({ value });
  const { press } = await editing(area, { apple, width: 900 });
  area.select(key.endsWith('Left') ? value.length : 0);
  const found = new Set(Array.from({ length: value.length }, () => (press(key), area.selection.end)));
  return value.replace(/[^]/g, (unit, at) => (at > 0 && found.has(at) ? `|${unit}` : unit));
}

test.each([
  'keep|\n|}|\n|)|\n',
  "file|.|txt |me|@|home |a|:|b |3.14 |1,000 |it's |a_b |a|-|b",
  'a |+ |b |== |(|c|), |... |d',
  'hi|😀😀 |👍🏽|x',
  'ภาษา|ไทย|, |नमस्ते|।',
  '東京|に|住む|。「|カタカナ',
  'a  |\n|b|\n|\n|c',
])('on a PC, both word keys stop at %j', async (expected) => {
  const value = expected.replaceAll('|', '');
  expect(await stops(value, 'Control+ArrowLeft')).toBe(expected);
  expect(await stops(value, 'Control+ArrowRight')).toBe(expected);
});

test('on a Mac, the key that goes forward stops at the ends of words', async () => {
  expect(await stops('a.b == c \n  d\n}', 'Alt+ArrowRight', true)).toBe('a|.|b| ==| c| |\n  d|\n|}');
});

test.each([
  ['keep\n}\n)\n|', 'Control+Backspace', 'keep\n}\n)|'],
  ['keep\n}\n)|', 'Control+Backspace', 'keep\n}\n|'],
  ['|\n}\n)\nkeep', 'Control+Delete', '|}\n)\nkeep'],
  ['keep\n  |', 'Control+Backspace', 'keep\n|'],
  ['ไทย่น้ำ่|', 'Control+Backspace', 'ไทย่|'],
  ['report.txt|', 'Control+Backspace', 'report.|'],
])('%j and %s give %j', async (before, key, after) => {
  const area = new TextArea({ value: before.replace('|', '') });
  const { press } = await editing(area);
  area.select(before.indexOf('|'));
  press(key);
  expect(marked(area)).toBe(after);
});

test.each([
  [{}, 'report'],
  [{ password: true }, 'a report.txt'],
])('a double click in a field with %j selects %j', async (options, word) => {
  const field = new TextField({ value: 'a report.txt', ...options });
  const { user, places } = await editing(field);
  user.click(places(4)[0], { count: 2 });
  expect(selected(field)).toBe(word);
});
