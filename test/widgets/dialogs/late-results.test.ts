import { Dialog, FileBrowser, FileChooser, Label, memoryFileSystem, TreeBrowser } from 'damask-ui';
import { expect, test } from 'vitest';
import { start } from '../../support/apps.js';

const turn = () => new Promise(setImmediate);

/** A function whose calls wait in `calls` to be resolved or rejected. */
function slow() {
  const calls = [];
  return { calls, ask: () => new Promise((resolve, reject) => calls.push({ resolve, reject })) };
}

async function asking(wrap = (promise) => promise) {
  const app = await start(new Label());
  const { calls, ask } = slow();
  const dialog = new Dialog({ buttons: [{ label: 'OK', default: true, result: () => wrap(ask()) }] });
  const first = dialog.open(app);
  app.user.press('Enter');
  return { app, calls, dialog, first };
}

/** A file system whose `call` waits until `release` for the paths that `holds`. */
function holding(files, call, holds) {
  const inner = memoryFileSystem(files);
  let release;
  const gate = new Promise((resolve) => (release = resolve));
  const held = async (path) => (holds(path) && (await gate), inner[call](path));
  return { fileSystem: { ...inner, [call]: held }, release: () => (release(), turn()) };
}

test('a result from an earlier opening neither closes the dialog nor blocks its button', async () => {
  const { app, calls, dialog } = await asking();
  app.user.press('Escape');
  const second = dialog.open(app);
  app.user.press('Enter');
  calls[0].resolve('old');
  await turn();
  expect(dialog.isOpen).toBe(true);
  app.user.press('Enter');
  expect(calls).toHaveLength(2);
  calls[1].resolve('new');
  expect(await second).toBe('new');
});

test('a result that fails after the dialog has closed is reported to the app', async () => {
  const { app, calls } = await asking();
  app.user.press('Escape');
  calls[0].reject(new Error('too late'));
  await turn();
  expect(app.takeErrors()).toEqual(['too late']);
});

test('a result still counts when the buttons were replaced meanwhile', async () => {
  const { calls, dialog, first } = await asking();
  dialog.setButtons([{ label: 'Working', enabled: false }]);
  calls[0].resolve('done');
  expect(await first).toBe('done');
});

test("a promise that is not this window's own kind is waited for too", async () => {
  const { calls, dialog } = await asking((promise) => ({ then: promise.then.bind(promise) }));
  calls[0].resolve(undefined);
  await turn();
  expect(dialog.isOpen).toBe(true);
});

test.each([
  ['typed', (app) => app.user.type('slow\n')],
  ['double-clicked', (app) => app.user.click(app.get({ role: 'gridcell', name: 'slow/' }), { count: 2 })],
])('a chooser that is opened again does not go to a slow folder that was %s before', async (_, enter) => {
  const { fileSystem, release } = holding({ '/slow/a': '' }, 'list', (path) => path === '/slow');
  const app = await start(new Label(), { width: 700, height: 500 });
  const chooser = new FileChooser({ fileSystem, directory: '/' });
  void chooser.open(app);
  await turn();
  enter(app);
  await turn();
  app.user.press('Escape');
  void chooser.open(app);
  await release();
  expect(chooser.directory).toBe('/');
});

test('a chooser that is opened again does not close with a file that was being checked before', async () => {
  const { fileSystem, release } = holding({ '/a': '' }, 'stat', () => true);
  const app = await start(new Label(), { width: 700, height: 500 });
  const chooser = new FileChooser({ fileSystem, directory: '/' });
  void chooser.open(app);
  app.user.type('a\n');
  app.user.press('Escape');
  void chooser.open(app);
  await release();
  expect(chooser.isOpen).toBe(true);
});

test('a folder that was being read when the filters changed shows through the new ones', async () => {
  const { fileSystem, release } = holding({ '/d/a.txt': '', '/d/b.png': '' }, 'stat', () => true);
  const files = new FileBrowser({ fileSystem, directory: '/', filter: '*.txt', mode: 0o400 });
  const arrived = files.setDirectory('/d');
  await turn();
  await files.setFilters({ filter: '*.png' });
  await release();
  await arrived;
  expect(files.rowOf('b.png')).toBe(0);
});

test.each(['resolve', 'reject'])('a tree ignores an earlier source whose children %s late', async (how) => {
  const { calls, ask } = slow();
  const childCount = (path) => (path.length === 0 ? 1 : ask());
  const tree = new TreeBrowser({ source: { childCount, isParent: () => true, text: () => 'old' } });
  await start(tree);
  const revealed = tree.reveal([0, 1]);
  tree.source = { size: 3, text: () => 'new' };
  calls[0][how](5);
  expect(await revealed).toBe(false);
  expect(tree.size).toBe(3);
});
