import { expect, test } from 'vitest';
import { finish } from '../../../engine/base/work.js';
import { normalizePath } from '../../../widgets/files/file-path.js';
import { matcherFor } from '../../../widgets/files/name-filter.js';
import { inNaturalOrder } from '../../../widgets/files/natural-order.js';
import recorded from '../../conformance/filename.json';

const sorted = (names) => finish(inNaturalOrder(names.map((name) => ({ name })))).map(({ name }) => name);

test('names match and sort as was recorded from FLTK', () => {
  for (const one of recorded.cases) {
    const result = one.kind === 'match' ? matcherFor('filter', one.pattern)(one.name) : sorted(one.names);
    expect(result, JSON.stringify(one)).toEqual(one.expect);
  }
});

test.each([
  ['[A-C]x', 'bX', true],
  ['*.{a,{b,c}d}', 'x.cd', true],
  ['a,b|c', 'a,b|c', true],
  ['[a-]', '-', true],
  ['a[b', 'a[b', true],
  ['{a', '{a', true],
  ['?.txt', '😀.txt', true],
  ['é*', 'e\u0301tude', true],
  ['*', 'line\nbreak', true],
  ['*a'.repeat(30) + 'b', 'a'.repeat(200), false],
  [/\.ts$/g, 'a.ts', true],
])('%s against %j is %s', (filter, name, expected) => {
  const matches = matcherFor('filter', filter);
  expect([matches(name), matches(name)]).toEqual([expected, expected]);
});

test('names that differ only in case or leading zeros still have one order', () => {
  expect(sorted(['a1', 'A1', 'a01', 'a0', 'a00'])).toEqual(['a0', 'a00', 'A1', 'a01', 'a1']);
});

test.each([
  ['a//b/./c/../d/', {}, '/base/a/b/d'],
  ['/../..', {}, '/'],
  ['~/x/~', { home: '/home/me' }, '/home/me/x/~'],
  ['~x', { home: '/home/me' }, '/base/~x'],
  ['~', {}, '/base/~'],
  ['a\\b', {}, '/base/a\\b'],
  ['..\\..\\x', { windows: true, cwd: 'C:/Users' }, 'C:/x'],
  ['/x', { windows: true, cwd: 'C:/Users' }, 'C:/x'],
  ['d:\\a\\', { windows: true, cwd: 'C:/Users' }, 'd:/a'],
  ['\\\\host\\share\\..\\a', { windows: true, cwd: 'C:/' }, '//host/share/a'],
])('%s with %j is %s', (path, rules, expected) => {
  expect(normalizePath(path, { cwd: '/base', ...rules })).toBe(expected);
});
