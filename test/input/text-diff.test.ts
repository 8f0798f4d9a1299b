import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editBetween } from '../../input/text-diff.js';

/** `[` and `]` mark a selection, and `|` a caret. */
function field(marked) {
  const start = marked.search(/[[|]/);
  const value = marked.replace(/[[\]|]/g, '');
  return { value, start, end: marked.includes(']') ? marked.indexOf(']') - 1 : start };
}

test.each([
  ['aa|a', 'aaa|a', undefined, ['a', 0, 0]],
  ['aa|a', 'a|a', undefined, ['', 1, 0]],
  ['a|aa', 'a|a', undefined, ['', 0, 1]],
  ['a[bb]a', 'ab|a', undefined, ['b', 0, 0]],
  ['teh |', 'the |', undefined, ['he ', 3, 0]],
  ['😀|', '😁|', undefined, ['😁', 2, 0]],
  ['にに|', 'ににほ|', 'にほ', ['にほ', 1, 0]],
  ['xにほ|', 'x日本|', '日本', ['日本', 2, 0]],
])('%s becomes %s', (before, after, composition, expected) => {
  const { text, replaceBefore, replaceAfter } = editBetween(field(before), field(after), composition);
  expect([text, replaceBefore, replaceAfter]).toEqual(expected);
});

test('the edit always makes the new text and caret of the old', () => {
  const text = fc
    .array(fc.constantFrom('a', 'b', '😀', '😁'), { maxLength: 4 })
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, text, text, text, text, (head, selected, tail, newHead, newTail) => {
      const before = field(`${head}[${selected}]${tail}`);
      const edit = editBetween(before, field(`${newHead}|${newTail}`), undefined);
      const kept = before.value.slice(0, before.start - edit.replaceBefore);
      expect(kept + edit.text + before.value.slice(before.end + edit.replaceAfter)).toBe(newHead + newTail);
      expect([kept.length + edit.caret, edit.text.isWellFormed()]).toEqual([newHead.length, true]);
    }),
    { seed: 5, numRuns: 500 },
  );
});
