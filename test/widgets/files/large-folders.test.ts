import { FileBrowser, FileChooser } from 'damask-ui';
import { expect, test } from 'vitest';
import { record, start, Box } from '../../support/apps.js';

const COUNT = 6000;
const PATIENT = { timeout: 30_000 };
const nameOf = (index) => `f${index}.${index % 2 ? 'png' : 'txt'}`;
const turn = () => new Promise((resolve) => setImmediate(resolve));
const names = (files) => Array.from({ length: files.size }, (_, row) => files.entry(row).name);

/** It answers at once, so only the widget can let other tasks run. */
const fileSystem = {
  list: async (path) =>
    path === '/large'
      ? [
          ...Array.from({ length: COUNT }, (_, at) => ({ name: nameOf((at * 7919) % COUNT), kind: 'file' })),
          { name: 'zoo', kind: 'directory' },
        ]
      : [{ name: 'large', kind: 'directory' }],
  stat: async (path) => ({ kind: /\./.test(path) ? 'file' : 'directory', mode: /0\./.test(path) ? 4 : 0 }),
};

async function inLargeFolder(options) {
  const files = new FileBrowser({ fileSystem, selection: 'multi', ...options });
  await files.setDirectory('/large');
  return files;
}

test('a large folder is sorted while other tasks run, and then shows at once, in order', async () => {
  const files = new FileBrowser({ fileSystem });
  const sizes = [];
  const going = files.setDirectory('/large');
  await turn();
  for (; files.directory !== '/large'; await turn()) sizes.push(files.size);
  expect(await going).toBe(true);
  expect([...new Set(sizes)]).toEqual([0]);
  expect(names(files)).toEqual(['zoo', ...Array.from({ length: COUNT }, (_, at) => nameOf(at))]);
});

test('a large folder that is left while it is sorted never shows', async () => {
  const files = new FileBrowser({ fileSystem });
  const moves = record(files, 'directory');
  const going = files.setDirectory('/large');
  await turn();
  await files.setDirectory('/other');
  expect(await going).toBe(false);
  expect(moves).toEqual([{ path: '/other' }]);
});

test('of filters that are set while a large folder is on its way, the last counts', async () => {
  const files = new FileBrowser({ fileSystem });
  const going = files.setDirectory('/large');
  await turn();
  await Promise.all([files.setFilters({ filter: '*.txt' }), files.setFilters({ filter: 'f1?.png' })]);
  expect(await going).toBe(true);
  expect(names(files)).toEqual(['zoo', 'f11.png', 'f13.png', 'f15.png', 'f17.png', 'f19.png']);
});

test('a large folder keeps its rows while it is filtered, and what is selected meanwhile', async () => {
  const files = await inLargeFolder();
  files.select(files.rowOf('f3.png'));
  const filtering = files.setFilters({ filter: '*.png' });
  expect(files.size).toBe(COUNT + 1);
  for (const name of ['f4.txt', 'f5999.png']) files.select(files.rowOf(name));
  files.currentRow = files.rowOf('f7.png');
  await filtering;
  expect(files.selectedPaths()).toEqual(['/large/f3.png', '/large/f5999.png']);
  expect(files.entry(files.currentRow).name).toBe('f7.png');
});

test('thousands of selected names stay selected when others come between them', async () => {
  const files = await inLargeFolder({ filter: '*.png' });
  files.selectAll();
  const before = files.selectedPaths();
  await files.setFilters({ filter: undefined });
  expect(files.selectedPaths()).toEqual(before);
});

test('other tasks run between the stats of a large folder', async () => {
  let [inThisTask, most] = [0, 0];
  const stat = (path) => {
    if (inThisTask === 0) setImmediate(() => (inThisTask = 0));
    most = Math.max(most, ++inThisTask);
    return fileSystem.stat(path);
  };
  const files = await inLargeFolder({ fileSystem: { ...fileSystem, stat }, mode: 4 });
  expect(files.size).toBe(1 + COUNT / 10);
  expect(most).toBeLessThan(COUNT / 4);
});

test('Tab completes a name in a large folder', async () => {
  const app = await start(new Box(), { width: 700, height: 520 });
  const result = new FileChooser({ fileSystem }).open(app);
  app.user.type('large/f5999');
  app.user.press('Tab');
  await expect
    .poll(() => app.all({ role: 'combobox', name: 'Name' }).at(0).value, PATIENT)
    .toBe('large/f5999.png');
  app.user.press('Enter');
  expect(await result).toBe('/large/f5999.png');
});

test('with thousands of files picked, the field shows the first names and the result has all', async () => {
  const app = await start(new Box(), { width: 700, height: 520 });
  const result = new FileChooser({ fileSystem, directory: '/large', mode: 'open-many' }).open(app);
  await expect.poll(() => app.all({ name: 'f1.png' }).length, PATIENT).toBeGreaterThan(0);
  app.user.click(app.all({ name: 'f1.png' }).at(-1));
  app.user.press('Control+a');
  const shown = Array.from({ length: 100 }, (_, at) => nameOf(at));
  expect(app.all({ role: 'combobox', name: 'Name' }).at(0).value).toBe([...shown, '…'].join(', '));
  app.user.click(app.all({ role: 'button', name: 'Open' }).at(0));
  expect(await result).toHaveLength(COUNT);
});
