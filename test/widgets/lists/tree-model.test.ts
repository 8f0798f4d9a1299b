import { TreeBrowser } from 'damask-ui';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectFullRepaint, SCALES, start } from '../../support/apps.js';
import { framed, listActions } from '../../support/list-actions.js';
import { checkAgainstFullRepaint, pick } from '../../support/random-user.js';

/** A tree beside a naive model of it, in which every item carries its own state. */
function modelled(options = {}) {
  let made = 0;
  const make = (depth) => {
    const id = made++;
    const children =
      depth > 0 && id % 3 !== 2 ? Array.from({ length: (id * 7 + 4) % 6 }, () => make(depth - 1)) : undefined;
    return { name: `Item ${id}`, children, open: false, hidden: false };
  };
  const root = { children: Array.from({ length: 9 }, () => make(3)), open: true };
  const at = (path) => path.reduce((node, index) => node.children[index], root);
  const source = {
    childCount: (path) => at(path).children?.length,
    text: (path) => at(path).name,
    style: (path) => (at(path).name.endsWith('4') ? { background: '#ffcc0080' } : undefined),
  };
  const tree = new TreeBrowser({ selection: 'multi', source, ...options });
  const flatten = (node = root, path = [], shows = true) =>
    (node.children ?? []).flatMap((child, index) => {
      const item = { node: child, path: [...path, index], shows: shows && node.open && !child.hidden };
      return [item, ...flatten(child, item.path, item.shows)];
    });
  const marks = [];
  const onItem = (act) => (app, u, v, w) => {
    const item = pick(
      flatten().filter(({ shows }) => shows || w < 0.3),
      u,
    );
    if (item) act(item, v, w);
  };
  const expose = (path) => {
    for (let depth = 1; depth <= path.length; depth++) {
      at(path.slice(0, depth)).hidden = false;
      at(path.slice(0, depth - 1)).open = true;
    }
  };
  const actions = {
    open: onItem(({ node, path }) => (tree.open(path), (node.open = Boolean(node.children)))),
    close: onItem(({ node, path }) => (tree.close(path), (node.open = false))),
    hide: onItem(({ node, path }, v) => tree.setHidden(path, (node.hidden = v < 0.6))),
    revealPath: onItem(({ path }) => (tree.reveal(path), expose(path))),
    selectPath: onItem(({ node, path }) => (tree.selectPath(path), expose(path), (node.selected = true))),
    mark: onItem(({ node, path }) => marks.push({ node, mark: tree.mark(path) })),
    release: () => marks.shift()?.mark.release(),
    rename: onItem(({ node, path }) => ((node.name += ' and more'), tree.itemChanged(path))),
    insert: onItem(({ path }, v, w) => {
      const parent = v < 0.5 ? path : path.slice(0, -1);
      const children = (at(parent).children ??= []);
      const index = Math.floor(w * (children.length + 1));
      children.splice(index, 0, make(2), make(1));
      tree.childrenInserted(parent, index, 2);
    }),
    remove: onItem(({ path }, v) => {
      const [parent, index] = [path.slice(0, -1), path.at(-1)];
      tree.childrenRemoved(parent, index, at(parent).children.splice(index, Math.ceil(v * 3)).length);
    }),
    replace: onItem(({ node, path }) => {
      node.children = make(2).children;
      node.open &&= Boolean(node.children);
      tree.childrenChanged(path);
    }),
  };
  return { tree, actions, flatten, marks };
}

test('rows, walks, marks and the selection agree with a naive model', () => {
  const share = fc.noBias(fc.nat(999)).map((n) => n / 1000);
  const step = fc.tuple(fc.noBias(fc.constantFrom(...Object.keys(modelled().actions))), share, share, share);
  fc.assert(
    fc.property(fc.array(step, { maxLength: 50, size: 'max' }), (steps) => {
      const { tree, actions, flatten, marks } = modelled();
      for (const [name, ...shares] of steps) {
        actions[name](undefined, ...shares);
        const all = flatten();
        const shown = all.filter(({ shows }) => shows);
        for (const { node, shows } of all) node.selected &&= shows;
        // The focus is the one thing that carries a selection out of an item that closes.
        if (name === 'close' && tree.value !== undefined && tree.value === tree.currentRow)
          shown[tree.value].node.selected = true;
        const indexes = [...all.keys()].filter((index) => index % 5 === steps.length % 5);
        const actual = {
          labels: shown.map((_, row) => tree.itemText(row)),
          rows: Array.from({ length: tree.size }, (_, row) => tree.pathOf(row)),
          state: all.map(({ path }) => [tree.rowOf(path), tree.isOpen(path), tree.isHidden(path)]),
          selected: [...tree.selectedPaths()],
          marks: marks.map(({ mark }) => mark.path),
          walks: indexes.map((index) =>
            ['next', 'nextVisible', 'previousVisible'].map((walk) => tree[walk](all[index].path)),
          ),
        };
        const expected = {
          labels: shown.map(({ node }) => node.name),
          rows: shown.map(({ path }) => path),
          state: all.map((item) => [
            item.shows ? shown.indexOf(item) : undefined,
            item.node.open,
            item.node.hidden,
          ]),
          selected: shown.filter(({ node }) => node.selected).map(({ path }) => path),
          marks: marks.map(({ node }) => all.find((item) => item.node === node)?.path),
          walks: indexes.map((index) => [
            all[index + 1]?.path,
            all.slice(index + 1).find(({ shows }) => shows)?.path,
            all.slice(0, index).findLast(({ shows }) => shows)?.path,
          ]),
        };
        if (JSON.stringify(actual) !== JSON.stringify(expected)) expect(actual).toEqual(expected);
      }
    }),
    { seed: Number(process.env.SEED ?? 11), numRuns: Number(process.env.RUNS ?? 40) },
  );
});

test.each(SCALES)('a tree paints what a full repaint does at scale %f', async (scale) => {
  const columns = scale === 1 || scale === 1.5 ? [{ label: 'Name', width: 260 }, { width: 150 }] : [];
  const options = { columns, connectors: scale !== 2, groupIcon: TreeBrowser.folderIcon };
  await checkAgainstFullRepaint(
    () => {
      const { tree, actions } = modelled(options);
      return { root: framed(tree), actions: { ...listActions(tree).actions, ...actions } };
    },
    { scale },
  );
});

test('chevrons keep their pixels when a tree scrolls sideways by thirds of a pixel', async () => {
  const tree = new TreeBrowser({ columns: [{ width: 900 }], connectors: true });
  tree.add('a/b/c');
  tree.reveal([0, 0, 0]);
  const app = await start(tree, { scale: 1.5 });
  for (let step = 0; step < 30; step++) {
    tree.scrollLeft = step / 1.5;
    expectFullRepaint(app);
  }
});
