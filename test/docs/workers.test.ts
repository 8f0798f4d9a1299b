import { readdirSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { inRepository } from '../../scripts/repository.js';
import { openPage, serveSource } from '../browser/page.js';

// These programs come in pairs, so they are kept as files. examples.test.ts compiles them with the rest.
const FOLDER = 'test/browser/fixtures/workers';
const read = (path) => readFileSync(inRepository(path), 'utf8');

test('the code in docs/workers.md is that of the example files', () => {
  const blocks = [...read('docs/workers.md').matchAll(/^```\w+ ?(.*?)\n(.*?)^```/gms)];
  const files = readdirSync(inRepository(FOLDER)).filter((name) => name.endsWith('.ts'));
  expect(Object.fromEntries(blocks.map(([, name, code]) => [name, code]))).toEqual(
    Object.fromEntries(files.map((name) => [name, read(`${FOLDER}/${name}`)])),
  );
});

test('the worker examples run in Chromium', async () => {
  const site = await serveSource(FOLDER);
  const { page, errors, close } = await openPage(`${site.url}?log-page`);
  onTestFinished(async () => {
    await close();
    await site.close();
  });
  const shows = (text) =>
    page.waitForFunction(`document.body.textContent.includes('${text}')`, { timeout: 60_000 });
  await shows('Line 50000');
  await page.goto(`${site.url}?app-page`);
  await shows('Greet');
  await page.keyboard.press('Tab');
  await page.keyboard.type('Ada');
  await page.$eval('[role=button]', (button) => button.click());
  await shows('Hello Ada');
  expect(errors).toEqual([]);
}, 150_000);
