import { chmodSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FileBrowser, FileError, memoryFileSystem } from 'damask-ui';
import { nodeFileSystem } from 'damask-ui/node';
import { expect, onTestFinished, test } from 'vitest';
import { record, SCALES, start } from '../../support/apps.js';
import { framed, listActions } from '../../support/list-actions.js';
import { checkAgainstFullRepaint, pick } from '../../support/random-user.js';

const names = (files, column = 0) => Array.from({ length: files.size }, (_, row) => files.text(row, column));
const ODD = ['@b odd', 'R&D', 'tab\there', 'two\nlines', 'файл', '~'];

/** A real directory with these entries. A name that ends in a slash is a folder. */
function realDirectory(...paths) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'damask-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const path of paths) {
    if (path.endsWith('/')) mkdirSync(join(root, path));
    else writeFileSync(join(root, path), 'x'.repeat(1500));
  }
  return root;
}

async function browse(directory, options) {
  const files = new FileBrowser({ fileSystem: nodeFileSystem(), directory, ...options });
  await files.refresh();
  return files;
}

test('folders come first, then natural order, through each kind of filter', async () => {
  const root = realDirectory(
    'src/',
    'Docs/',
    '.git/',
    'file10.ts',
    'file2.ts',
    'a.json',
    'run.sh',
    '.env.json',
  );
  chmodSync(join(root, 'run.sh'), 0o755);
  const files = await browse(root, { filter: '*.{ts,json}', showHidden: true });
  expect(names(files)).toEqual(['.git/', 'Docs/', 'src/', '.env.json', 'a.json', 'file2.ts', 'file10.ts']);
  const after = async (changes) => (await files.setFilters(changes), names(files));
  expect(await after({ showHidden: false, filter: /\d/, directoryFilter: 's*' })).toEqual([
    'src/',
    'file2.ts',
    'file10.ts',
  ]);
  expect(await after({ filter: undefined, mode: 0o100, directoryMode: 0o2 })).toEqual(['run.sh']);
  expect(await after({ mode: 0, acceptable: ({ name }) => name.length < 7 })).toEqual(['a.json', 'run.sh']);
});

test('paths are checked, normalised and followed', async () => {
  const root = realDirectory('a/', 'a/b/', 'a/file', 'docs/');
  const files = await browse(`${root}/a`);
  expect(await Promise.all(['b', 'file', 'none', '~'].map((path) => files.isDirectory(path)))).toEqual([
    true,
    false,
    false,
    true,
  ]);
  expect(
    await Promise.all(['../a/b/x/y', 'b', 'file/x', `${root}//do`].map((path) => files.validPrefix(path))),
  ).toEqual(['../a/b/', 'b', '', `${root}//`]);
  const fails = record(files, 'fail');
  expect([await files.setDirectory('none'), await files.setDirectory('file'), files.path(1)]).toEqual([
    false,
    false,
    `${root}/a/file`,
  ]);
  expect(fails.map(({ error }) => error.message)).toEqual([
    `Cannot use ${root}/a/none: it does not exist`,
    `Cannot use ${root}/a/file: it is not a folder`,
  ]);
  expect([await files.setDirectory('../docs'), files.directory, files.size]).toEqual([
    true,
    `${root}/docs`,
    0,
  ]);
});

test('rescan changes nothing until redisplay, which keeps the selection on its names', async () => {
  const root = realDirectory('b', 'c', 'd');
  const files = await browse(root, { selection: 'multi' });
  for (const row of [1, 2]) files.select(row);
  writeFileSync(join(root, 'a'), '');
  rmSync(join(root, 'd'));
  await files.rescan();
  expect(names(files)).toEqual(['b', 'c', 'd']);
  await files.redisplay();
  expect([names(files), files.selectedPaths()]).toEqual([['a', 'b', 'c'], [`${root}/c`]]);
});

test('odd names, bad links and a file that vanishes are shown plainly', async () => {
  const root = realDirectory('real/', 'gone', ...ODD);
  for (const [target, name] of [
    ['nowhere', 'broken'],
    ['loop', 'loop'],
    ['real', 'shortcut'],
  ])
    symlinkSync(target, join(root, name));
  const files = await browse(root);
  rmSync(join(root, 'gone'));
  const app = await start(files, { width: 500, height: 400 });
  const sizes = () => (
    app.flush(),
    Object.fromEntries(names(files).map((name, row) => [name, files.text(row, 1)]))
  );
  const plain = Object.fromEntries(ODD.map((name) => [name, `${(1.5).toLocaleString()} kB`]));
  await expect.poll(sizes).toEqual({
    'real/': '',
    'shortcut/': '',
    broken: 'Broken link',
    loop: 'Looping link',
    gone: 'Gone',
    ...plain,
  });
  expect([files.path(files.rowOf('~')), await files.setDirectory('loop')]).toEqual([`${root}/~`, false]);
  expect(files.text(files.rowOf('R&D'), 2)).toContain(String(new Date().getFullYear()));
});

test('a directory that cannot be read says why, in place of its rows', async () => {
  const fileSystem = { ...memoryFileSystem(), list: (path) => Promise.reject(new FileError('denied', path)) };
  const app = await start(new FileBrowser({ fileSystem, directory: '/secret' }));
  await expect
    .poll(() => app.get({ role: 'grid' }).description)
    .toBe('Cannot use /secret: permission is denied');
});

test('of 100,000 files, only those on screen are asked for their stat', async () => {
  const memory = memoryFileSystem(
    Object.fromEntries(Array.from({ length: 100_000 }, (_, index) => [`f${index}`, new Uint8Array(1)])),
  );
  let asked = 0;
  const files = new FileBrowser({ fileSystem: { ...memory, stat: (path) => (asked++, memory.stat(path)) } });
  await files.refresh();
  const app = await start(files);
  files.scrollToRow(99_999);
  await expect.poll(() => (app.flush(), files.text(99_999, 1))).toBe('1 B');
  expect([files.text(99_999), asked <= 22]).toEqual(['f99999', true]);
});

test('a slow reply for a directory already left is dropped', async () => {
  const memory = memoryFileSystem({ 'slow/old': '', 'fast/new': '', top: '' });
  const replies = [];
  const list = (path) =>
    path === '/fast'
      ? memory.list(path)
      : new Promise((resolve) => replies.push(() => resolve(memory.list(path))));
  const files = new FileBrowser({ fileSystem: { ...memory, list } });
  const [scan, slow] = [files.refresh(), files.setDirectory('/slow')];
  await files.setDirectory('/fast');
  for (const reply of replies) reply();
  await scan;
  expect([await slow, files.directory, names(files)]).toEqual([false, '/fast', ['new']]);
});

test('keys enter and leave folders, and finish', async () => {
  const files = new FileBrowser({
    fileSystem: memoryFileSystem({ 'a/': '', 'b/one': '', 'b/two': '' }),
    selection: 'multi',
    finishKeys: ['Mod+D'],
  });
  const finishes = record(files, 'finish');
  const app = await start(files);
  app.focus(files);
  await expect.poll(() => files.size).toBe(2);
  app.user.type('b\n');
  await expect.poll(() => files.directory).toBe('/b');
  for (const key of ['Home', 'Shift+End', 'Enter', 'Home', 'Control+d', 'Backspace']) app.user.press(key);
  expect(finishes).toEqual([
    { paths: ['/b/one', '/b/two'], key: undefined },
    { paths: ['/b/one'], key: 'Mod+D' },
  ]);
  await expect.poll(() => files.selectedPaths()).toEqual(['/b']);
});

test.each(SCALES)('at scale %d, a file browser paints what a full repaint does', (scale) =>
  checkAgainstFullRepaint(
    () => {
      const many = Array.from({ length: 40 }, (_, index) => [
        `many/${ODD[index % 6]}${index}`,
        'x'.repeat(index),
      ]);
      const files = new FileBrowser({
        fileSystem: memoryFileSystem({ 'empty/': '', ...Object.fromEntries(many) }),
        directory: '/many',
      });
      const actions = {
        go: (app, u) => files.setDirectory(pick(['/', '/many', '/many', '/empty'], u)),
        filter: (app, u) => files.setFilters({ filter: pick(['*', '*1*', 'none'], u) }),
      };
      return { root: framed(files), actions: { ...listActions(files).actions, ...actions } };
    },
    { scale, numRuns: 6 },
  ),
);
