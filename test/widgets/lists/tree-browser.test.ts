import { TreeBrowser } from 'damask-ui';
import { describe, expect, test } from 'vitest';
import { expectFullRepaint, record, start } from '../../support/apps.js';

const names = (app) => app.all({ role: 'treeitem' }).map(({ name }) => name);
const settled = () => new Promise((resolve) => setImmediate(resolve));

async function files(options = {}) {
  const tree = new TreeBrowser(options);
  for (const name of ['src/lib/a', 'src/lib/b', 'src/main', 'docs/guide', 'readme']) tree.add(name);
  const app = await start(tree);
  app.focus(tree);
  return { tree, app, press: (...keys) => keys.forEach((key) => app.user.press(key)) };
}

describe('input', () => {
  test('Right opens and descends, and Left climbs and closes', async () => {
    const { tree, app, press } = await files();
    const toggles = record(tree, 'toggle');
    press('ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight');
    expect(tree.focusPath).toEqual([0, 0, 0]);
    press('ArrowLeft', 'ArrowLeft', 'ArrowLeft');
    expect([...tree.selectedPaths()]).toEqual([[0]]);
    expect(names(app)).toEqual(['src', 'lib', 'main', 'docs', 'readme']);
    expect(toggles).toEqual([
      { row: 0, path: [0], open: true },
      { row: 1, path: [0, 0], open: true },
      { row: 1, path: [0, 0], open: false },
    ]);
  });

  test('* opens the siblings, Enter toggles and activates, and letters search', async () => {
    const { tree, app, press } = await files();
    const activated = record(tree, 'activate');
    press('d', '*');
    expect(names(app)).toEqual(['src', 'lib', 'main', 'docs', 'guide', 'readme']);
    press('Enter');
    expect(tree.isOpen([1])).toBe(false);
    expect(activated).toEqual([{ row: 3, path: [1] }]);
  });

  test.each(['mouse', 'touch'])('a chevron toggles without selecting (%s)', async (pointerType) => {
    const { tree, app } = await files();
    app.user.click({ x: 14, y: tree.rowBounds(1).y + 8 }, { pointerType });
    expect([tree.isOpen([1]), tree.value]).toEqual([true, undefined]);
    expect(tree.pathAt(tree.rowBounds(2).y + 8)).toEqual([1, 0]);
  });

  test('closing an ancestor takes the focus, and reopening restores the descendants', async () => {
    const { tree, app } = await files();
    const selects = record(tree, 'select');
    tree.selectPath([0, 0, 1]);
    app.user.click({ x: 14, y: 10 });
    expect(tree.focusPath).toEqual([0]);
    expect(selects).toEqual([{ row: 0, path: [0] }]);
    tree.open([0]);
    expect(names(app)).toEqual(['src', 'lib', 'a', 'b', 'main', 'docs', 'readme']);
  });

  test("with when 'enter', select waits for Enter", async () => {
    const { tree, press } = await files({ when: 'enter' });
    const selects = record(tree, 'select');
    press('ArrowDown', 'End');
    expect(selects).toEqual([]);
    press('Enter');
    expect(selects).toEqual([{ row: 2, path: [2] }]);
  });

  test('items are described by level, and by their place among the siblings that show', async () => {
    const { tree, app } = await files();
    tree.open([0]);
    tree.setHidden([1], true);
    expect(app.get({ name: 'lib' })).toMatchObject({ level: 2, index: 0, count: 2, expanded: false });
    expect(app.get({ name: 'readme' })).toMatchObject({ level: 1, index: 1, count: 2 });
    expect(app.get({ name: 'readme' }).expanded).toBeUndefined();
    tree.columns = [{ width: 200 }];
    expect(app.get({ role: 'treegrid' }).children[0]).toMatchObject({ role: 'row', expanded: true });
  });
});

describe('nodes', () => {
  test('names are split at slashes that are not escaped', () => {
    const tree = new TreeBrowser({ columns: [{}, {}] });
    const node = tree.add('a\\/b/c\\\\/d', { data: 7, cells: [12] });
    expect([tree.text([0]), tree.text([0, 0]), tree.text(node.path, 1)]).toEqual(['a/b', 'c\\', '12']);
    expect(tree.add('/a\\/b//c\\\\/d')).toBe(node);
    expect([node.data, node.isParent, tree.add('empty/').isParent]).toEqual([7, false, true]);
    expect(() => tree.add('/')).toThrow('name must have a label');
  });

  test('edits show at once, and labels may repeat', async () => {
    const { tree, app } = await files();
    const twin = tree.root.add('docs');
    tree.remove('docs');
    expect([tree.find('docs') === twin, twin.path]).toEqual([true, [2]]);
    twin.label = 'notes';
    tree.add('readme/first');
    expect(app.get({ name: 'readme' }).expanded).toBe(false);
    expect(names(app)).toEqual(['src', 'readme', 'notes']);
    expectFullRepaint(app);
    tree.clear();
    expect([tree.size, twin.path]).toEqual([0, undefined]);
    expect(() => tree.remove(twin)).toThrow('node must be a node of this tree');
  });

  test('a wrong path throws at the call', async () => {
    const { tree } = await files();
    expect(() => tree.open([0, 5])).toThrow('path [0, 5] is out of range: [0] has 2 children');
    expect(() => tree.reveal([2, 0])).toThrow('[2] is a leaf');
    expect(() => tree.close([-1])).toThrow(RangeError);
    expect(tree.size).toBe(3);
  });
});

describe('sources', () => {
  async function remote() {
    const requests = [];
    const tree = new TreeBrowser({
      source: {
        isParent: () => true,
        childCount: (path) => new Promise((resolve, reject) => requests.push({ path, resolve, reject })),
        text: (path) => path.join('.'),
      },
    });
    const reply = (index, count) => (requests[index].resolve(count), settled());
    return { tree, requests, reply, app: await start(tree) };
  }

  test('children are asked for when their parent opens, and show as loading', async () => {
    const { tree, app, requests, reply } = await remote();
    expect(app.get({ role: 'tree' }).busy).toBe(true);
    await reply(0, 2);
    tree.open([1]);
    expect(names(app)).toEqual(['0', '1 — Loading…']);
    await reply(1, 1);
    expect(names(app)).toEqual(['0', '1', '1.0']);
    expect(requests.map(({ path }) => path)).toEqual([[], [1]]);
    expectFullRepaint(app);
  });

  test('a failure is shown and reported, and opening again retries', async () => {
    const { tree, app, requests, reply } = await remote();
    requests[0].reject(new Error('down'));
    await settled();
    app.user.click({ x: 50, y: 50 });
    await reply(1, 1);
    tree.open([0]);
    requests[2].reject(new Error('offline'));
    await settled();
    expect(names(app)).toEqual(['0 — Could not load: offline']);
    expect(app.takeErrors()).toEqual([
      'source.childCount([]) failed: down',
      'source.childCount([0]) failed: offline',
    ]);
    tree.open([0]);
    await reply(3, 1);
    expect(names(app)).toEqual(['0', '0.0']);
  });

  test('a wrong count is reported once, and the other items live on', async () => {
    const childCount = (path) => (path[0] === 1 ? -1 : [3, 1][path.length]);
    const tree = new TreeBrowser({
      rowHeight: 20,
      columns: [{}],
      source: { childCount, text: (path) => path.join('.') },
    });
    const app = await start(tree);
    tree.open([2]);
    expect(app.all({ role: 'row' }).map(({ name }) => name.slice(0, 18))).toEqual([
      '0',
      '1 — Could not load',
      '2',
      '2.0',
    ]);
    expect(app.takeErrors()).toEqual([expect.stringContaining('source.childCount([1]) failed')]);
    expectFullRepaint(app);
  });

  test('stale replies are dropped, and late ones follow their item', async () => {
    const { tree, app, reply } = await remote();
    await reply(0, 2);
    tree.open([0]);
    tree.open([1]);
    tree.childrenChanged([1]);
    tree.childrenRemoved([], 0);
    await reply(3, 1);
    await reply(2, 5);
    await reply(1, 5);
    expect(names(app)).toEqual(['0', '0.0']);
    tree.open([0, 0]);
    tree.source = { size: 1, text: () => 'flat' };
    await reply(4, 5);
    expect(names(app)).toEqual(['flat']);
  });

  test('reveal waits for each level, and gives way to a later one', async () => {
    const { tree, reply } = await remote();
    const [first, second] = [tree.reveal([0, 0]), tree.reveal([1, 2])];
    await reply(0, 2);
    await reply(1, 3);
    expect([await first, await second, tree.focusPath]).toEqual([false, true, [1, 2]]);
    const missing = tree.reveal([0, 9]);
    await reply(2, 1);
    expect(await missing).toBe(false);
  });
});

describe('size', () => {
  test('a million children and 10,000 open siblings cost the rows in view', async () => {
    let calls = 0;
    const childCount = (path) => (calls++, [1, 1e6, 3][path.length]);
    const tree = new TreeBrowser({ source: { childCount, text: (path) => path.join('.') } });
    const app = await start(tree);
    await tree.reveal([0, 999_999]);
    expect(names(app).at(-1)).toBe('0.999999');
    expect(calls).toBeLessThan(100);
    app.focus(tree);
    app.user.press('*');
    expect([tree.size, tree.rowOf([0, 999_999, 2])]).toEqual([1_030_001, 1_030_000]);
  });

  test('revealing 20,000 levels asks once a level, with one array, and scrolls sideways', async () => {
    const arrays = new Set();
    let calls = 0;
    const childCount = (path) => (calls++, arrays.add(path), 1);
    const tree = new TreeBrowser({ connectors: true, source: { childCount, text: (path) => path.length } });
    const app = await start(tree);
    const path = Array(20_000).fill(0);
    await tree.reveal(path, 'middle');
    expect(app.get({ name: '20000' }).level).toBe(20_000);
    expect(tree.scrollLeft).toBeGreaterThan(399_000);
    expect(calls).toBeLessThan(20_100);
    expect(arrays.size).toBeLessThan(100);
    app.focus(tree);
    app.user.type('19999');
    expect(tree.currentRow).toBe(19_998);
    tree.close([0]);
    expect([tree.size, tree.focusPath]).toEqual([1, [0]]);
  });

  test('ready-made nodes may be many, and deep', () => {
    const tree = new TreeBrowser();
    for (let index = 0; index < 171_000; index++)
      tree.add(index % 2 ? `${index}` : `group/${index % 50}/${index}`);
    const deep = tree.add('x/'.repeat(20_000));
    tree.reveal(deep.path);
    expect([tree.size, tree.find('170999').path]).toEqual([105_501, [85_500]]);
  });
});
