import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { inRepository } from '../../../scripts/repository.js';
import { DIFFERENCES } from './differences.js';

test('the manual has a row for each difference that the comparison leaves out', async () => {
  const manual = await readFile(inRepository('docs/text.md'), 'utf8');
  expect(DIFFERENCES.map(({ name }) => name).filter((name) => !manual.includes(`| ${name} `))).toEqual([]);
});
