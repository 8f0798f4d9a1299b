import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Browser } from '../../../widgets/lists/browser/browser.js';
import { DATA, LineStore } from '../../../widgets/lists/browser/lines/line-store.js';
import {
  cellReader,
  cellsOf,
  storeCells,
  storeLine,
} from '../../../widgets/lists/browser/lines/stored-line.js';
import { sortLines } from '../../../widgets/lists/browser/sorting/sort-lines.js';
import { MODEL } from '../../../widgets/lists/core/item-list.js';

const SORT = {
  descending: false,
  locale: 'en',
  kind: 'number',
  compare: undefined,
  readCell: cellReader('\t', 2, 0),
  *conventions() {
    yield;
    return {};
  },
};

/** A store and a list's model, beside a plain array that takes the same edits. */
function table(size, selects) {
  const [store, model] = [
    new LineStore(),
    new Browser({ selection: 'multi', lines: Array(size).fill('') })[MODEL],
  ];
  const plain = [];
  let serial = 0;
  const lineOf = (value) => `${value}\t${serial++}`;
  for (let row = 0; row < size; row++) {
    plain.push({ text: lineOf((row * 7919) % 500), data: undefined, selected: row < selects });
    store.insert(row, plain[row].text);
  }
  for (let row = 0; row < selects; row++) model.selection.store.set(row, true);
  const edit = ({ action, at, value }) => {
    const row = at % plain.length;
    if (action === 'insert') {
      plain.splice(row, 0, { text: lineOf(value), data: undefined, selected: false });
      store.insert(row, plain[row].text);
      model.splice(row, 0, 1);
    } else if (action === 'remove') {
      plain.splice(row, 1);
      store.remove(row);
      model.splice(row, 1, 0);
    } else if (action === 'text') store.setText(row, (plain[row].text = lineOf(value)));
    else if (action === 'data') store.attach(row, DATA, (plain[row].data = value));
    else model.selection.store.set(row, (plain[row].selected = value % 2 === 0));
  };
  /** Sorts, and calls `meanwhile` at every pause. */
  const sort = (meanwhile) => {
    let result;
    const work = sortLines(store, model, SORT, (sorted, state) => (result = { ...sorted, state }));
    for (let pause = 0; !work.next().done; pause++) meanwhile(pause);
    const { lines, state, compare } = result;
    const rowOf = (row) => ({
      text: lines.text(row),
      data: lines.attachment(row, DATA),
      selected: state.selected.has(row),
    });
    return {
      rows: Array.from({ length: lines.size }, (_, row) => rowOf(row)),
      isSorted: compare !== undefined,
    };
  };
  return { plain, edit, sort };
}

const byValue = (a, b) => parseInt(a.text) - parseInt(b.text);
const asText = (rows) => rows.map(({ text, data, selected }) => `${text} ${data} ${selected}`).join('\n');

test('whatever is edited while a sort runs, the result is a stable sort of the rows as they are at its end', () => {
  const change = fc.record({
    action: fc.constantFrom('insert', 'remove', 'text', 'data', 'select'),
    at: fc.nat(20_000),
    value: fc.nat(600),
  });
  const burst = fc.record({
    pause: fc.nat(260),
    changes: fc.oneof(fc.array(change), fc.array(change, { minLength: 150, maxLength: 600, size: 'max' })),
  });
  const property = fc.property(
    fc.array(burst, { maxLength: 3 }),
    fc.constantFrom(0, 3, 6000),
    (bursts, selects) => {
      const { plain, edit, sort } = table(12_000, selects);
      const { rows, isSorted } = sort((pause) =>
        bursts.forEach((each) => each.pause === pause && each.changes.forEach(edit)),
      );
      expect(isSorted).toBe(true);
      expect(asText(rows) === asText(plain.toSorted(byValue))).toBe(true);
    },
  );
  fc.assert(property, { seed: 18, numRuns: 40, endOnFailure: true });
});

test('under a flood of edits the sort still ends, loses nothing, and does not claim to be in order', () => {
  const { plain, edit, sort } = table(6000, 10);
  let at = 0;
  const { rows, isSorted } = sort(() => {
    for (let count = 0; count < 60; count++) edit({ action: 'text', at: (at += 37), value: at % 600 });
  });
  expect(isSorted).toBe(false);
  expect(asText(rows).split('\n').sort()).toEqual(asText(plain).split('\n').sort());
});

test('a sort reads the cell that is shown, whatever the line holds', () => {
  const text = fc
    .array(fc.constantFrom('a', '\t', ';', '😀', '\0', '\x01'), { maxLength: 8 })
    .map((parts) => parts.join(''));
  const line = fc.oneof(
    text.map(storeLine),
    fc.array(text.map((cell) => cell.replaceAll('\0', ''))).map(storeCells),
  );
  const property = fc.property(
    line,
    fc.constantFrom('\t', ';', '😀'),
    fc.nat(3),
    fc.nat(2),
    (stored, char, column, more) => {
      const limit = column + 1 + more;
      const read = cellReader(char, limit, column);
      expect(read(`;\t${stored}x;\t`, 2, 2 + stored.length)).toBe(cellsOf(stored, char, limit)[column] ?? '');
    },
  );
  fc.assert(property, { seed: 18, numRuns: 1000 });
});

test('rounds of sorts and edits keep every line with its data, also once the lines are copied afresh', () => {
  const size = 8000;
  const list = new Browser({ columns: [{}, {}] });
  const plain = Array.from({ length: size }, (_, id) => ({ text: `${(id * 7919) % 1000}\t${id}`, id }));
  for (const { text, id } of plain) list.add(text, id);
  for (let round = 1; round <= 6; round++) {
    const [column, sign] = [round % 2, round % 3 === 0 ? -1 : 1];
    list.sort(column, sign < 0 ? 'descending' : 'ascending');
    plain.sort((a, b) => sign * (a.text.split('\t')[column] - b.text.split('\t')[column]));
    for (let row = round; row < plain.length; row += 1000) {
      list.remove(row);
      plain.splice(row, 1);
      list.setText(row, (plain[row].text = `${round}\t${row}`));
    }
    expect(plain.every(({ text, id }, row) => list.text(row) === text && list.data(row) === id)).toBe(true);
  }
});
