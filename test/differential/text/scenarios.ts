const LATIN = [
  'one',
  'Two',
  "it's",
  'a_b',
  '3.14',
  'file.txt',
  'me@home',
  'é',
  'e\u0301',
  ' ',
  ' ',
  ' ',
  '  ',
];
const SIGNS = ['}', ')', '(', '...', ', ', '!?', '+=', '-', '"', '$', 'x', 'if', ' ', ' '];
const THAI = ['ที่', 'นี่', 'น้ำ', 'ภาษา', 'ไทย', 'ก', ' '];
const DEVANAGARI = ['नमस्ते', 'किताबें', 'क्षमा', 'क', 'कि', '।', ' ', ' '];
const ARABIC = ['مرحبا', 'بكم', 'بَّ', '،', 'שלום', 'שָׁ', 'עולם', ' ', ' '];
const CJK = [
  '東京',
  '住む',
  'カタカナ',
  '。',
  '「',
  '한국어',
  '\u1112\u1161\u11ab',
  'か\u3099',
  '葛\u{e0100}',
  ' ',
];
const EMOJI = ['😀', '👍🏽', '🇳🇴', '👨‍👩‍👧', '❤️', '1️⃣', 'hi', ' ', ' '];

const withShift = (keys) => [...keys, ...keys.map((key) => `Shift+${key}`)];
const ALONG = withShift(['ArrowLeft', 'ArrowRight', 'Home', 'End', 'Control+Home', 'Control+End']);
const DELETES = ['Backspace', 'Delete', 'Control+Backspace', 'Control+Delete'];
export const WORD_KEYS = [...withShift(['Control+ArrowLeft', 'Control+ArrowRight']), ...DELETES.slice(2)];
const KEYS = [
  ...ALONG,
  ...DELETES,
  ...DELETES,
  ...WORD_KEYS,
  ...WORD_KEYS,
  'Control+a',
  'Control+c',
  'Control+x',
  'Control+v',
];
const UP_AND_DOWN = withShift(['ArrowUp', 'ArrowDown']);
const ROW_KEYS = [
  ...KEYS,
  ...UP_AND_DOWN,
  ...UP_AND_DOWN,
  'Enter',
  ...withShift(['Control+ArrowUp', 'Control+ArrowDown']),
];

/** How often each kind of action comes. */
const MIX = { key: 12, type: 3, compose: 1, click: 4, drag: 1, wheel: 1 };

const field = (name, pieces, options = {}) => ({ name, pieces, options, keys: KEYS, mix: MIX });
const area = (name, pieces, options = {}, keys = [...KEYS, 'Enter']) => ({
  ...field(name, [...pieces, '\n'], { multiline: true, ...options }),
  keys,
});

const lines = (count, words) =>
  Array.from({ length: count }, (_, row) => `${row + 100} `.repeat(words)).join('\n');
const scrolling = (name, value, wrap) => ({
  ...area(name, [], { wrap, width: 300, rows: 6 }),
  value,
  mix: { wheel: 1, spot: 1 },
});

/** Controls, what their texts are made of, and what is done to them. Up and Down go with letters of one width. */
export const SCENARIOS = [
  field('Latin in a field', LATIN),
  area('Latin in an area', LATIN, {}, ROW_KEYS),
  area('wrapped Latin', ['one', 'Two', 'three', ' ', ' ', ' '], { wrap: true, width: 150 }, ROW_KEYS),
  area('punctuation', [...SIGNS, '\n'], {}, ROW_KEYS),
  field('Thai', THAI),
  area('Devanagari', DEVANAGARI),
  field('Arabic and Hebrew', ARABIC),
  field('both directions', [...ARABIC, 'one', 'two', '12']),
  area('Chinese, Japanese and Korean', CJK),
  field('emoji', EMOJI),
  { ...field('a password', ['one', ' ', '.', 'ที่', '😀'], { password: true }), mix: { key: 5, type: 1 } },
  field('a maxLength', ['one', ' ', 'x', 'ที่', '😀', '👍🏽'], { maxLength: 12 }),
  { ...area('read-only text', LATIN, { readOnly: true }), mix: { ...MIX, compose: 0 } },
  scrolling('the wheel over wrapped text', lines(12, 15), true),
  scrolling('the wheel over long lines', lines(30, 20), false),
];
