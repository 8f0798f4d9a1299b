import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { frames, middleOf, openApp, wrongBytes } from './canvas.js';
import { serveSource } from './page.js';

const ODD = ['a b', 'R&D @1', 'tab\there', 'line\nbreak', '日本語', '100%25 #?', '~', '__proto__', 'end. '];

let site;
beforeAll(async () => (site = await serveSource('demos')) && undefined);
afterAll(() => site.close());

async function openDemo() {
  const { page } = await openApp(`${site.url}files.html`, { width: 1000, height: 620 });
  await page.waitForFunction('files.browser.size > 0');
  return {
    page,
    click: async (query, options) => page.mouse.click(...(await middleOf(page, query)), options),
    shows: (name) => page.waitForFunction((name) => window.app.all({ name }).length > 0, {}, name),
    rows: () =>
      page.evaluate('Array.from({ length: files.browser.size }, (_, row) => files.browser.text(row))'),
    /** What a method of the file system on show gives, or the problem that it has. */
    ask: (method, path) =>
      page.evaluate(
        (method, path) =>
          window.files.browser.fileSystem[method](path).then(
            (result) => (method === 'read' ? new TextDecoder().decode(result) : result),
            (error) => `${error.name} ${error.problem}`,
          ),
        method,
        path,
      ),
  };
}

/** `/odd` has a file of each odd name that holds its name. `vanish` removes `/odd/a b`. */
async function expectFileSystem(ask, vanish) {
  expect((await ask('list', '/odd')).map(({ name }) => name).sort()).toEqual(ODD.toSorted());
  expect(await ask('list', '/')).toContainEqual({ name: 'odd', kind: 'directory' });
  for (const name of ODD) expect(await ask('read', `/odd/${name}`)).toBe(name);
  expect(await ask('stat', '/odd/日本語')).toEqual({ kind: 'file', size: 9, modified: expect.any(Number) });
  for (const path of ['/', '/odd', '/../..']) expect(await ask('stat', path)).toEqual({ kind: 'directory' });
  expect(await ask('read', '/odd')).toBe('FileError not-a-file');
  expect(await ask('list', '/odd/~')).toBe('FileError not-a-directory');
  expect(await ask('stat', '/odd/~/x')).toBe('FileError not-a-directory');
  expect(await ask('list', '/none')).toBe('FileError missing');
  await vanish();
  expect(await ask('read', '/odd/a b')).toBe('FileError missing');
}

test('the demo browses the origin-private file system', async () => {
  const { page, click, shows, rows, ask } = await openDemo();
  const row = (name, options) => click({ role: 'gridcell', name }, options);
  expect(await rows()).toEqual(['Notes/', 'Pictures/', 'Pattern.png', 'Prices.csv', 'Read me.txt']);
  await row('Prices.csv');
  await page.waitForFunction("app.all({ role: 'textbox', name: 'Preview' })[0]?.value.includes('Linen,18')");
  await row('Pattern.png');
  await page.waitForFunction("app.all({ role: 'img', name: 'Pattern.png' }).length");
  await frames(page);
  expect(await wrongBytes(page)).toEqual([0, 0]);

  await page.evaluate("navigator.storage.getDirectory().then((top) => top.removeEntry('Prices.csv'))");
  await row('Prices.csv');
  await shows('Cannot use /Prices.csv: it does not exist');

  await row('Notes/', { count: 2 });
  await shows('3 items');
  expect(await rows()).toEqual(['R&D @ Tromsø.txt', 'Week 2.txt', 'Week 10.txt']);
  for (const outcome of ['4 items', 'Cannot use /Notes/~: it exists already']) {
    await click({ role: 'button', name: 'New folder…' });
    await shows('Create');
    await page.keyboard.type('~\n');
    await shows(outcome);
  }
  await click({ role: 'button', name: 'Up' });
  await shows('Pictures/');
  await click({ role: 'checkbox', name: 'Hidden files' });
  await click({ role: 'textbox', name: 'Filter' });
  await page.keyboard.type('HID');
  expect(await rows()).toEqual(['Notes/', 'Pictures/', '.hidden']);

  await click({ role: 'button', name: 'Go to file…' });
  await shows('Go');
  await page.keyboard.type('/Notes/Week 2.txt\n');
  await page.waitForFunction("files.browser.selectedPaths()[0] === '/Notes/Week 2.txt'");

  await page.evaluate(async (names) => {
    window.odd = await (await navigator.storage.getDirectory()).getDirectoryHandle('odd', { create: true });
    for (const name of names) {
      const stream = await (await window.odd.getFileHandle(name, { create: true })).createWritable();
      await stream.write(name);
      await stream.close();
    }
  }, ODD);
  await expectFileSystem(ask, () => page.evaluate("odd.removeEntry('a b')"));
  for (const path of ['/', '/odd', '/odd/~'])
    expect(await ask('makeDirectory', path)).toBe('FileError exists');
  expect(await ask('makeDirectory', '/none/new')).toBe('FileError missing');
}, 120_000);

test('the demo opens a folder that is uploaded, and one that is dropped', async () => {
  const { page, click, shows, rows, ask } = await openDemo();
  const makeFolder = () => {
    const top = mkdtempSync(join(tmpdir(), 'damask-'));
    onTestFinished(() => rmSync(top, { recursive: true }));
    mkdirSync(join(top, 'odd'));
    for (const name of ODD) writeFileSync(join(top, 'odd', name), name);
    for (let count = 1; count < 250; count++) writeFileSync(join(top, `file${count}`), '');
    return top;
  };
  const expectOpen = async (top) => {
    await shows(basename(top));
    await shows('250 items');
    expect((await rows()).slice(0, 3)).toEqual(['odd/', 'file1', 'file2']);
    await expectFileSystem(ask, () => rmSync(join(top, 'odd', 'a b')));
    expect(await page.evaluate("'makeDirectory' in files.browser.fileSystem")).toBe(false);
  };

  const uploaded = makeFolder();
  await page.evaluate('window.showDirectoryPicker = undefined');
  const [chooser] = await Promise.all([
    page.waitForFileChooser(),
    click({ role: 'button', name: 'Open folder…' }),
  ]);
  await chooser.accept([uploaded]);
  await expectOpen(uploaded);

  const session = await page.createCDPSession();
  const drop = async (path) => {
    const data = { items: [], files: [path], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await session.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
  };
  const dropped = makeFolder();
  await drop(join(dropped, 'file1'));
  await shows('Drop a folder, not a file');
  await drop(dropped);
  await expectOpen(dropped);
}, 120_000);
