import { mkdirSync, mkdtempSync, realpathSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FileChooser, FileError, Label, memoryFileSystem } from 'damask-ui';
import { nodeFileSystem } from 'damask-ui/node';
import { expect, expectTypeOf, onTestFinished, test } from 'vitest';
import { SCALES, start } from '../../support/apps.js';
import { checkAgainstFullRepaint, pick } from '../../support/random-user.js';

const FILES = {
  '/docs/report.txt': 'r',
  '/docs/recipe.txt': 'r',
  '/docs/old/': '',
  '/music/song.ogg': 's',
  '/a.txt': 'a',
  '/b.png': 'b',
  '/.secret': 's',
};
const FILTERS = [{ label: 'Text & notes', filter: '*.txt' }, { label: 'All' }];
const turn = () => new Promise((resolve) => setImmediate(resolve));

/** Opens a chooser. Each action waits for the file system, except for listings that `hold` keeps back. */
async function choose({ fileSystem: inner = memoryFileSystem(FILES), ...options } = {}) {
  const [pending, held] = [new Set(), new Map()];
  const watched = (name) => async (path) => {
    if (name === 'list') await held.get(path);
    const call = inner[name](path);
    pending.add(call);
    return call.finally(() => pending.delete(call));
  };
  const calls = ['list', 'stat', 'makeDirectory'].filter((name) => inner[name]);
  const fileSystem = { ...inner, ...Object.fromEntries(calls.map((name) => [name, watched(name)])) };
  const app = await start(new Label(), { width: 720, height: 560 });
  const chooser = new FileChooser({ fileSystem, directory: '/', ...options });
  const idle = async () => {
    for (await turn(); pending.size > 0; await turn()) await Promise.allSettled(pending);
  };
  const ui = {
    app,
    chooser,
    result: 'still open',
    open() {
      ui.result = 'still open';
      void chooser.open(app).then((result) => (ui.result = result));
      return idle();
    },
    async press(...keys) {
      for (const key of keys) await (app.user.press(key), idle());
    },
    type: (text) => (app.user.type(text), idle()),
    enter: async (text) => (await ui.press('Control+a'), await ui.type(text), ui.press('Enter')),
    button: (name) => (app.user.click(app.get({ role: 'button', name })), idle()),
    row: (name, how) => (app.user.click(app.get({ role: 'gridcell', name }), how), idle()),
    rows: () =>
      app
        .all({ role: 'row' })
        .slice(1)
        .map(({ children }) => children[0].name),
    text: () =>
      app.all({ name: /^(Name|Folder|Folder name)$/ }).findLast(({ value }) => value !== undefined).value,
    problem: () => app.all({ role: 'alert' }).at(-1)?.name,
    hold(path) {
      let release;
      held.set(path, new Promise((resolve) => (release = resolve)));
      return () => (release(), idle());
    },
  };
  await ui.open();
  return ui;
}

test('a file is opened by a double click, or by a click and the button; Escape and Cancel give undefined', async () => {
  const ui = await choose({ title: 'Import' });
  ui.app.get({ role: 'dialog', name: 'Import' });
  expect(ui.rows()).toEqual(['docs/', 'music/', 'a.txt', 'b.png']);
  await ui.row('docs/', { count: 2 });
  await ui.row('report.txt', { count: 2 });
  expect(ui.result).toBe('/docs/report.txt');
  await ui.open();
  await ui.button('/');
  expect(ui.text()).toBe('');
  await ui.row('a.txt');
  expect(ui.text()).toBe('a.txt');
  await ui.button('Open');
  expect(ui.result).toBe('/a.txt');
  for (const cancel of [() => ui.press('Escape'), () => ui.button('Cancel')]) {
    await ui.open();
    await cancel();
    expect(ui.result).toBeUndefined();
  }
});

test('open-many gives an array of the files that are selected, or of the one typed', async () => {
  const ui = await choose({ mode: 'open-many' });
  await ui.row('music/');
  await ui.row('b.png', { modifiers: 'Shift' });
  expect(ui.text()).toBe('a.txt, b.png');
  await ui.button('Open');
  expect(ui.result).toEqual(['/a.txt', '/b.png']);
  await ui.open();
  await ui.enter('docs/../a.txt');
  expect(ui.result).toEqual(['/a.txt']);
  const fileSystem = memoryFileSystem();
  expectTypeOf(new FileChooser({ fileSystem, mode: 'open-many' }))
    .toHaveProperty('open')
    .returns.resolves.toEqualTypeOf<string[] | undefined>();
  expectTypeOf(new FileChooser({ fileSystem }))
    .toHaveProperty('open')
    .returns.resolves.toEqualTypeOf<string | undefined>();
});

test('saving keeps the name from folder to folder, and asks before it replaces a file', async () => {
  const ui = await choose({ mode: 'save', name: 'untitled.txt' });
  await ui.type('report');
  await ui.row('docs/', { count: 2 });
  expect([ui.chooser.directory, ui.text()]).toEqual(['/docs', 'report.txt']);
  await ui.button('Save');
  expect(ui.app.get({ role: 'alertdialog' }).description).toBe('“report.txt” exists already. Replace it?');
  await ui.press('Escape');
  expect([ui.result, ui.text()]).toEqual(['still open', 'report.txt']);
  await ui.button('Save');
  await ui.button('Replace');
  expect(ui.result).toBe('/docs/report.txt');
  await ui.open();
  await ui.enter('nowhere/x.txt');
  expect(ui.problem()).toBe('Cannot use /docs/nowhere: it does not exist');
  await ui.enter('nowhere/');
  expect([ui.result, ui.text()]).toEqual(['still open', 'nowhere/']);
  await ui.enter('old');
  expect(ui.text()).toBe('untitled.txt');
  await ui.press('Enter');
  expect(ui.result).toBe('/docs/old/untitled.txt');
});

test('directory mode shows only folders, and gives the one picked or else the one that shows', async () => {
  const ui = await choose({ mode: 'directory' });
  expect(ui.rows()).toEqual(['docs/', 'music/']);
  await ui.row('music/');
  await ui.button('Choose');
  expect(ui.result).toBe('/music');
  await ui.open();
  await ui.enter('a.txt');
  expect(ui.problem()).toBe('Cannot use /a.txt: it is not a folder');
  await ui.enter('docs');
  expect([ui.result, ui.rows()]).toEqual(['still open', ['old/']]);
  await ui.press('Enter');
  expect(ui.result).toBe('/docs');
});

test('Tab completes in the folder that the text names, and never shortens the text', async () => {
  const ui = await choose();
  await ui.type('d');
  await ui.press('Tab');
  expect(ui.text()).toBe('docs/');
  await ui.type('r');
  await ui.press('Tab');
  expect(ui.text()).toBe('docs/re');
  expect(ui.app.all({ role: 'option' }).map(({ name }) => name)).toEqual([
    'docs/recipe.txt',
    'docs/report.txt',
  ]);
  await ui.press('ArrowDown', 'Enter');
  expect(ui.text()).toBe('docs/recipe.txt');
  await ui.press('Control+a');
  await ui.type('/.s');
  await ui.press('Tab');
  expect(ui.text()).toBe('/.secret');
  await ui.type('ive');
  await ui.press('Tab');
  expect([ui.text(), ui.app.get({ name: 'Cancel', role: 'button' }).focused]).toEqual(['/.secretive', true]);
});

test('a late reply completes only the text that Tab was pressed on, and a stale one is dropped', async () => {
  const ui = await choose();
  const [docs, music] = [ui.hold('/docs'), ui.hold('/music')];
  await ui.type('docs/o');
  await ui.press('Tab', 'Control+a');
  await ui.type('music/');
  await ui.press('Tab');
  expect(ui.text()).toBe('music/');
  await music();
  expect(ui.text()).toBe('music/song.ogg');
  await docs();
  await ui.press('Backspace', 'Backspace', 'Tab');
  expect(ui.text()).toBe('music/song.ogg');
});

test('typing outlasts a listing that arrives, a filter, a crumb and a click on a folder', async () => {
  const ui = await choose({ filters: FILTERS });
  const docs = ui.hold('/docs');
  await ui.enter('docs');
  await ui.press('Control+a');
  await ui.type('mine');
  await docs();
  expect([ui.chooser.directory, ui.text()]).toEqual(['/docs', 'mine']);
  await ui.button('/');
  await ui.row('music/');
  expect(ui.rows()).toEqual(['docs/', 'music/', 'a.txt']);
  expect(ui.app.get({ name: 'File type' }).value).toBe('Text & notes');
  ui.app.user.click(ui.app.get({ name: 'File type' }));
  await ui.press('End', 'Enter');
  expect([ui.rows(), ui.text()]).toEqual([['docs/', 'music/', 'a.txt', 'b.png'], 'mine']);
  await ui.row('b.png');
  expect(ui.text()).toBe('b.png');
});

test('with a folder selected, the button enters it, but Enter in the field means the text', async () => {
  const ui = await choose({ mode: 'save', name: 'new.txt' });
  await ui.row('docs/');
  await ui.button('Save');
  await ui.row('old/');
  await ui.press('Tab', 'Enter');
  expect(ui.result).toBe('/docs/new.txt');
});

test('a missing file and an unreadable folder are reported, and nothing is lost', async () => {
  const memory = memoryFileSystem(FILES);
  const list = (path) =>
    path === '/music' ? Promise.reject(new FileError('denied', path)) : memory.list(path);
  const ui = await choose({ fileSystem: { list, stat: memory.stat }, showHidden: true });
  expect(ui.app.all({ name: 'New folder' })).toEqual([]);
  await ui.press('Enter');
  expect(ui.problem()).toBe('Pick a file, or type its name');
  await ui.enter('@b R&D');
  expect([ui.problem(), ui.text()]).toEqual(['Cannot use /@b R&D: it does not exist', '@b R&D']);
  await ui.enter('music');
  expect([ui.problem(), ui.text()]).toEqual(['Cannot use /music: permission is denied', 'music']);
  expect(ui.rows()).toContain('.secret');
  await ui.type('x');
  expect([ui.problem(), ui.result]).toEqual([undefined, 'still open']);
});

test.each(['~', 'two\nlines', '@b R&D', 'a, b', ' файл '])(
  'the name %j comes back as it is',
  async (name) => {
    const ui = await choose({ fileSystem: { ...memoryFileSystem({ [`/${name}`]: '' }), home: '/home' } });
    await ui.press('Shift+Tab', 'Home');
    await ui.button('Open');
    expect(ui.result).toBe(`/${name}`);
  },
);

test('on real files, by keyboard alone: crumbs, the list, a new folder and a save', async () => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'damask-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const folder of ['one', 'two', 'two/taken']) mkdirSync(join(root, folder));
  writeFileSync(join(root, 'two/file'), '');
  symlinkSync('loop', join(root, 'loop'));
  const ui = await choose({ fileSystem: nodeFileSystem(), directory: join(root, 'one'), mode: 'save' });
  await ui.enter('../loop');
  expect(ui.problem()).toMatch(/leads in a circle/);
  await ui.enter('out.txt/');
  await ui.press('Backspace', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'ArrowLeft', 'Enter');
  expect(ui.chooser.directory).toBe(root);
  await ui.press('Tab', 'Tab', 'Home', 'ArrowDown', 'Enter', 'Shift+Tab', 'Enter');
  for (const [name, problem] of [
    [' ', 'Type a name for the folder'],
    ['..', 'A folder cannot be called “..”'],
    ['a/b', 'A name cannot contain “/”'],
    ['taken', '“taken” exists already'],
    ['file', '“file” exists already'],
  ]) {
    await ui.enter(name);
    expect([ui.problem(), ui.text()]).toEqual([problem, name]);
  }
  await ui.enter('R&D @1');
  expect(statSync(join(root, 'two/R&D @1')).isDirectory()).toBe(true);
  await ui.press('Enter');
  expect(ui.result).toBe(join(root, 'two/R&D @1/out.txt'));
});

test('a verdict that arrives after Cancel does nothing, and destroying the app cancels', async () => {
  const ui = await choose({ mode: 'save', name: 'a.txt' });
  ui.app.user.press('Enter');
  await ui.press('Escape');
  expect([ui.result, ui.app.all({ role: 'alertdialog' })]).toEqual([undefined, []]);
  await ui.open();
  await ui.press('Enter');
  ui.app.destroy();
  await turn();
  expect(ui.result).toBeUndefined();
});

test('a wrong option is named', () => {
  const make = (options) => () => new FileChooser({ fileSystem: memoryFileSystem(), ...options });
  expect(make({ fileSystem: undefined })).toThrow(/fileSystem/);
  expect(make({ mode: 'load' })).toThrow(/mode/);
  expect(make({ name: 1 })).toThrow(/name/);
  expect(make({ filters: [{ label: 'A' }, { label: 'B', filter: 2 }] })).toThrow(/filters\[1\]\.filter/);
});

test.each(SCALES)('a chooser repaints exactly at scale %s', (scale) =>
  checkAgainstFullRepaint(
    () => {
      const chooser = new FileChooser({
        fileSystem: memoryFileSystem(FILES),
        mode: 'save',
        filters: FILTERS,
      });
      const open = (app) => void (chooser.isOpen || chooser.open(app));
      const type = (key) => async (app, u) => {
        open(app);
        app.user.type(pick(['docs/', '/', 'a.txt', 'no/such'], u));
        app.user.press(key);
        await turn();
      };
      return {
        root: new Label(),
        actions: { open, enter: type('Enter'), complete: type('Tab'), settle: turn },
      };
    },
    { scale, numRuns: 3, width: 480, height: 360 },
  ),
);

test.each([
  ['New folder', (ui) => ui.button('New folder')],
  ['Replace file', (ui) => ui.enter('a.txt')],
])('closing it from code also closes "%s"', async (name, ask) => {
  const ui = await choose({ mode: 'save' });
  await ask(ui);
  expect(ui.app.all({ name }).some(({ modal }) => modal)).toBe(true);
  ui.chooser.close();
  await turn();
  expect(ui.result).toBeUndefined();
  expect(ui.app.all().filter(({ modal }) => modal)).toEqual([]);
});
