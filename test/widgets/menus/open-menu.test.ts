import { Choice, ContextMenu, Menu, MenuBar } from 'damask-ui';
import { expect, test } from 'vitest';
import { Box, rect, record, SCALES, start } from '../../support/apps.js';
import { checkAgainstFullRepaint, pick } from '../../support/random-user.js';
import { makeScene } from './scene.js';

async function setUp(options) {
  const scene = makeScene();
  const app = await start(scene.root, options);
  const picks = [];
  for (const widget of [scene.bar, scene.button, scene.context])
    widget.on('pick', ({ item }) => picks.push(item.name));
  app.focus(scene.field);
  return {
    ...scene,
    app,
    picks,
    item: (name) => app.get({ role: 'menuitem', name }),
    menus: () => app.all({ role: 'menu' }).map((menu) => menu.name),
    lit: () => app.all().findLast((node) => node.focused)?.name,
    press: (keys) => keys.split(' ').forEach((key) => app.user.press(key)),
  };
}

test.each(['mouse', 'touch'])('click-click and press-drag-release pick by %s', async (pointerType) => {
  const { app, item, picks, menus, field } = await setUp();
  for (const name of ['File', 'Print', 'Recent', 'b.txt']) app.user.click(item(name), { pointerType });
  app.user.down(item('File'), { pointerType });
  app.user.move(item('Quit'), { pointerType });
  app.user.up(item('Quit'), { pointerType });
  app.user.click(item('Help'), { pointerType });
  expect(picks).toEqual(['b.txt', 'Quit', 'Help']);
  expect(menus()).toEqual([]);
  expect(app.focused).toBe(field);
});

test('sweeps along the bar, and a press outside only closes', async () => {
  const { app, item, menus } = await setUp();
  app.user.click(item('File'));
  app.user.move(item('View'));
  expect(menus()).toEqual(['View']);
  app.user.click(app.get({ role: 'combobox' }));
  expect([menus(), app.all({ role: 'listbox' })]).toEqual([[], []]);
});

test('a diagonal move keeps the submenu until the pointer rests', async () => {
  const { app, item, menus } = await setUp({ width: 600 });
  app.user.click(item('File'));
  app.user.move(item('Recent'));
  const { x, y, width } = item('Print').bounds;
  app.user.move({ x: x + width - 20, y: y + 6 });
  expect(menus()).toEqual(['File', 'Recent']);
  app.advance(400);
  expect(menus()).toEqual(['File']);
});

test('follows the keys of the menu pattern', async () => {
  const { app, press, lit, menus, picks, field } = await setUp();
  press('Alt+f ArrowUp ArrowUp');
  expect(lit()).toBe('Recent');
  press('ArrowRight End');
  expect(lit()).toBe('c.txt');
  press('Escape');
  expect(lit()).toBe('Recent');
  press('Home ArrowRight');
  expect([menus(), lit()]).toEqual([['View'], 'Small']);
  press('w Enter F10 q');
  expect(picks).toEqual(['Wrap', 'Quit']);
  expect(app.focused).toBe(field);
  press('Alt+a ArrowDown Space');
  expect(picks.at(-1)).toBe('Delete');
});

test('shortcuts work while closed, for hidden items and for global menus', async () => {
  const { app, press, picks } = await setUp();
  const loose = new MenuBar();
  loose.menu.add('A/Own', { shortcut: 'F2', onPick: () => picks.push('own') });
  loose.on('pick', () => picks.push('widget'));
  const undo = loose.makeGlobal(app);
  press('Control+o Control+p F9 Control+Shift+o F2');
  undo();
  expect(app.user.press('F2')).toBe(false);
  expect(picks).toEqual(['Open…', 'Secret', 'own']);
});

test('a context menu opens by button, long press and key, on the item last picked', async () => {
  const { app, item, picks, menus, press, lit } = await setUp();
  const at = { x: 200, y: 200 };
  app.user.click(at, { button: 'right' });
  app.user.click(item('Paste'));
  app.user.down(at, { pointerType: 'touch' });
  app.advance(600);
  app.user.up(at, { pointerType: 'touch' });
  expect(lit()).toBe('Paste');
  app.user.click(at);
  expect(picks).toEqual(['Paste', 'Paste']);
  app.user.click(at, { pointerType: 'touch' });
  app.advance(600);
  expect(menus()).toEqual([]);
  press('Shift+F10');
  expect(menus()).toEqual(['Edit']);
});

test('a context menu can take the left button from its child', async () => {
  const child = new Box({ takes: ['pointerdown'] });
  const context = new ContextMenu({ child, buttons: ['left'] });
  context.menu.add('Cut');
  (await start(context)).user.click({ x: 9, y: 9 });
  expect([context.isOpen, child.types.includes('pointerdown')]).toEqual([true, false]);
});

test('a choice of 100,000 reads a screenful, and shows & as it is', async () => {
  const { app, choice, reads, press } = await setUp();
  const changes = record(choice, 'change');
  app.user.click(app.get({ role: 'combobox', name: 'Lab' }));
  expect(app.get({ role: 'option', name: 'R&D 50000' }).selected).toBe(true);
  expect(reads.size).toBeLessThan(60);
  press('End Enter Enter Enter');
  expect(changes).toEqual([{ value: 99_999, path: [99_999] }]);
  expect(app.get({ role: 'combobox' }).value).toBe('R&D 99999');
});

test('a choice over a tree has a path, and reports a broken source', async () => {
  const text = (path) => (path[1] === 0 ? undefined.name : path.join('.'));
  const source = { childCount: (path) => (path.length < 2 ? 2 : undefined), text };
  const choice = new Choice({ tree: source, bounds: rect(0, 0, 100, 32) });
  const app = await start(new Box({ children: [choice] }));
  app.focus(choice);
  for (const key of ['ArrowUp', 'ArrowRight', 'Enter']) app.user.press(key);
  expect([choice.value, choice.path]).toEqual([1, [1, 1]]);
  expect(app.takeErrors()).toEqual([expect.stringContaining('[1, 0]')]);
});

test('a popup stays on the canvas, scrolls, and always settles', async () => {
  const { app, item } = await setUp();
  const menu = new Menu();
  for (let index = 0; index < 40; index++) menu.add(`Item ${index}`, { divider: index % 3 === 0 });
  const picked = menu.popup(app, { x: 395, y: 295 });
  const { x, y, width, height } = app.get({ role: 'menu' }).bounds;
  expect([x >= 0, y >= 0, x + width <= 400, y + height <= 300]).toEqual([true, true, true, true]);
  app.user.wheel({ x: x + 9, y: y + 9 }, { deltaY: 5000 });
  app.user.click(item('Item 39'));
  expect((await picked).path).toBe('Item 39');
  const [replaced, destroyed] = [1, 2].map(() => menu.pulldown(app, rect(0, 0, 50, 20)));
  app.destroy();
  expect([await replaced, await destroyed]).toEqual([undefined, undefined]);
});

test('a drag past the end of a tall menu scrolls it', async () => {
  const { app, button, item, picks } = await setUp();
  for (let index = 0; index < 30; index++) button.menu.add(`Item ${index}`);
  app.user.down(app.get({ role: 'button' }));
  app.user.move(item('Delete'));
  app.user.move({ x: 40, y: 320 });
  app.advance(3000);
  app.user.move(item('Item 29'));
  app.user.up(item('Item 29'));
  expect(picks).toEqual(['Item 29']);
});

test('a bar that is the root leaves room for its menus, and a hover repaints two rows', async () => {
  const bar = new MenuBar();
  bar.menu.addAll('File/a|File/b|File/c|File/d');
  const app = await start(bar);
  app.user.click(app.get({ name: 'File' }));
  app.user.move(app.get({ name: 'a' }));
  const row = app.get({ name: 'b' });
  app.user.move(row);
  expect(app.flush().paintedPixels).toBe(2 * row.bounds.width * row.bounds.height);
  expect(row.bounds.y).toBeLessThan(100);
});

test('can be filled as it opens, reports hovering, and outlives a listener that throws', async () => {
  const { app, bar, item, lit } = await setUp();
  const hovers = record(bar, 'hover');
  bar.on('open', ({ menu }) => menu.add('Late', { onPick: () => Promise.reject(new Error('No')) }));
  const picked = bar.open('File');
  app.user.move(item('Late'));
  bar.menu.remove('File/New');
  expect([lit(), hovers.at(-1).item.name]).toEqual(['Late', 'Late']);
  app.user.press('Enter');
  await picked;
  await Promise.resolve();
  expect(app.takeErrors()).toEqual(['No']);
});

test.each(SCALES)('paints as a full repaint would at scale %s', async (scale) => {
  const scene = () => {
    const { root, bar, button, choice, context } = makeScene();
    const actions = {
      openBar: (app, u) => void bar.open(pick(['File', 'View'], u)),
      openOther: (app, u) => void pick([button, choice, context], u).open(),
      add: (app, u, v) =>
        bar.menu.add(pick(['File/More', 'File/Recent/d', 'Tools/x'], u), { divider: v < 0.5 }),
      hide: (app, u, v) => (bar.menu.find(pick(['File/Recent', 'File/Quit', 'View'], u)).visible = v < 0.5),
      arrow: (app, u) => app.user.press(pick(['ArrowDown', 'ArrowUp', 'ArrowRight'], u)),
    };
    return { root, actions };
  };
  await checkAgainstFullRepaint(scene, { scale, numRuns: 5 });
});
