import { graphemesOf } from './actions.js';

const CHROMIUM = ['chromium', 'chromium-windows'];
const LINUX = ['chromium', 'firefox', 'webkit'];

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}]/u;
const EMOJI = /[\p{ExtPict}\p{RI}\u20e3]/u;

const readsLeftwards = (value) => RIGHT_TO_LEFT.test(/\p{L}/u.exec(value)?.[0] ?? '');
const isMixed = (value) => RIGHT_TO_LEFT.test(value) && /[a-z\d]/i.test(value);
const isMove = (key) => /Arrow|Home|End/.test(key);
const isVertical = (key = '') => /Arrow(Up|Down)/.test(key);
const isAscii = (text) => /^[ -~]*$/.test(text);
const isOnSelection = ({ at, start, end }) => at && start < end && at.end >= start && at.start <= end;

/** 1 for a key that goes forward by a word, -1 for one that goes back, and 0 for any other. */
function wordStep({ key, value, start, end }) {
  const [, name] = /Control\+(ArrowLeft|ArrowRight|Backspace|Delete)/.exec(key) ?? [];
  if (name?.startsWith('Arrow')) return (name === 'ArrowRight') !== readsLeftwards(value) ? 1 : -1;
  return name && start === end ? (name === 'Delete' ? 1 : -1) : 0;
}

/** The text that decides what a word key or a double click does: out to the spaces beyond the nearest word. */
function wordsInReach(situation) {
  const { value, start, end, at, count, shift, earlier } = situation;
  const before = (offset) => /[^ ]* *$/.exec(value.slice(0, offset))[0];
  const after = (offset) => /^ *[^ ]*/.exec(value.slice(offset))[0];
  const byWords = count === 2 || (shift && at && earlier.some(({ action }) => action.count === 2));
  if (byWords) return before(at.start) + after(at.start) + after(at.end);
  const step = wordStep(situation);
  return step === 0 ? '' : [start, end].map(step > 0 ? after : before).join('');
}

/**
 * What is not compared, because the engines differ among themselves or Damask differs on purpose. `applies` gets the
 * control's state and options, the action, and the `earlier` steps. Each name is a row of the table in docs/text.md.
 */
export const DIFFERENCES = [
  {
    name: 'Forward by a word',
    engines: LINUX,
    applies: (situation) => wordStep(situation) > 0,
  },
  {
    name: 'Signs and unspaced scripts in words',
    engines: ['firefox', 'webkit'],
    applies: (situation) => /[^\p{sc=Latin}\p{sc=Arabic}\p{sc=Hebrew}\d ]/u.test(wordsInReach(situation)),
  },
  {
    name: 'Forward by a word',
    engines: ['chromium-windows'],
    applies: (situation) =>
      wordStep(situation) > 0 &&
      [situation.start, situation.end].some((offset) => /^[^ ]* +(\n|$)/.test(situation.value.slice(offset))),
  },
  {
    name: 'A sign after a mark',
    engines: CHROMIUM,
    applies: (situation) => /\p{M}[^\p{L}\p{M}\s]|(^|[^\p{L}\p{M}])\p{M}/u.test(wordsInReach(situation)),
  },
  {
    name: 'A move out of a selection',
    engines: ['firefox', 'webkit'],
    applies: ({ key, start, end }) => start < end && /^(Control\+Arrow|ArrowUp|ArrowDown)/.test(key),
  },
  {
    name: 'Up or Down from an end of the text',
    engines: ['firefox'],
    applies: ({ key, value, start, end, earlier }) =>
      isVertical(key) && isVertical(earlier.at(-1)?.action.key) && (start === 0 || end === value.length),
  },
  {
    name: 'Selecting past an end',
    engines: ['firefox'],
    applies: ({ key, value, start, end }) =>
      key === 'Shift+Control+End' ||
      (key.startsWith('Shift+Control+Arrow') && (start === 0 || end === value.length)),
  },
  {
    name: 'A click with Shift',
    engines: ['firefox'],
    applies: ({ shift, at, earlier }) =>
      shift &&
      at &&
      earlier.some(({ action, before, after }) => action.count > 1 || before.value !== after.value),
  },
  {
    name: 'A double click at the end of a line',
    engines: [...CHROMIUM, 'webkit'],
    applies: ({ count, at, value }) => count === 2 && at.part > 0.5 && value[at.end] === '\n',
  },
  {
    name: 'Word keys in right-to-left text',
    engines: ['webkit'],
    applies: ({ key, value }) => readsLeftwards(value) && key.includes('Control+Arrow'),
  },
  {
    name: 'A double click by an emoji',
    engines: CHROMIUM,
    applies: (situation) => situation.at && EMOJI.test(wordsInReach(situation)),
  },
  {
    name: 'A triple click',
    engines: [...CHROMIUM, 'webkit'],
    applies: ({ count, at, value }) => count === 3 && value.includes('\n', at.start),
  },
  {
    name: 'Control with Up or Down',
    engines: LINUX,
    applies: ({ key }) => /Control\+Arrow(Up|Down)/.test(key),
  },
  {
    name: 'Text of both directions',
    engines: LINUX,
    applies: ({ value, key, at }) => isMixed(value) && (at || /Arrow(Left|Right)/.test(key)),
  },
  {
    name: 'The caret in read-only text',
    engines: ['chromium', 'webkit'],
    applies: ({ options, key, at, start, end }) =>
      options.readOnly &&
      (isMove(key) ? start === end || !key.includes('Shift') : isOnSelection({ at, start, end })),
  },
  {
    name: 'Back by a word from the start of a line',
    engines: CHROMIUM,
    applies: (situation) =>
      situation.key.includes('Arrow') &&
      wordStep(situation) < 0 &&
      [situation.start, situation.end].some((offset) => situation.value[offset - 1] === '\n'),
  },
  {
    name: 'Text that `maxLength` cuts',
    engines: LINUX,
    applies: ({ options, type, key, text = '', value, start, end }) => {
      const room = (options.maxLength ?? Infinity) - value.length + end - start;
      if (key === 'Control+v') return room < Infinity && !isAscii(value);
      return text.length > room && (type === 'compose' || !isAscii(text));
    },
  },
  {
    name: 'Clusters in a password',
    engines: ['firefox', 'webkit'],
    applies: ({ options, key, value }) =>
      options.password &&
      /^(Shift\+)?Arrow|^Delete/.test(key) &&
      graphemesOf(value).length < [...value].length,
  },
  {
    name: 'Clusters in a password',
    engines: CHROMIUM,
    applies: ({ options, text, value }) =>
      options.password && text && !isAscii(text) && graphemesOf(value + text).length < (value + text).length,
  },
  {
    name: 'Dragging selected text',
    engines: LINUX,
    applies: ({ type, at, start, end }) => type === 'drag' && isOnSelection({ at, start, end }),
  },
];
