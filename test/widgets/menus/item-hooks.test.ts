import { Choice, Menu, MenuButton } from 'damask-ui';
import { expect, test } from 'vitest';
import { Box, colorAt, rect, start } from '../../support/apps.js';

const bounds = rect(0, 0, 120, 32);

test('items hear of hovering, and fill their submenu just before it opens', async () => {
  const button = new MenuButton({ label: 'Go', bounds });
  const log = [];
  const submenu = new Menu();
  button.menu.add('Home', { onHover: () => log.push('hover') });
  button.menu.add('Recent', { submenu, onOpen: () => submenu.add(`Visit ${log.length}`) });
  const app = await start(new Box({ children: [button] }));
  app.user.click(app.get({ name: 'Go' }));
  app.user.move(app.get({ name: 'Home' }));
  app.user.click(app.get({ role: 'menuitem', name: 'Recent' }));
  expect(app.all({ role: 'menuitem' }).map((node) => node.name)).toEqual(['Home', 'Recent', 'Visit 1']);
});

test('an item has a style of its own', async () => {
  const menu = new Menu();
  menu.add('Plain');
  menu.add('■', { style: { color: '#ff0000', font: { size: 30 } } });
  const app = await start(new Box());
  void menu.popup(app, { x: 20, y: 20 });
  const [plain, styled] = app.all({ role: 'menuitem' }).map((node) => node.bounds);
  const across = Array.from({ length: 40 }, (_, x) =>
    colorAt(app, styled.x + x, styled.y + styled.height / 2),
  );
  expect([styled.height > plain.height, across.includes('#ff0000')]).toEqual([true, true]);
});

test('a closed choice follows typing, and a tree may count its children later', async () => {
  const flat = new Choice({ items: ['Bern', 'Basel', 'Zürich'], bounds });
  const tree = {
    childCount: (path) => (path.length === 0 ? Promise.resolve(2) : undefined),
    text: (path) => `Late ${path}`,
  };
  const late = new Choice({ tree, bounds: rect(200, 0, 120, 32) });
  const app = await start(new Box({ children: [flat, late] }));
  app.focus(flat);
  app.user.type('zu');
  expect(flat.value).toBe(2);
  void late.open();
  await expect.poll(() => app.all({ name: /^Late/ }).length).toBe(2);
});

test('a count that was promised for an earlier opening is dropped', async () => {
  const answers = [];
  const childCount = (path) =>
    path.length > 0 ? undefined : new Promise((resolve) => answers.push(resolve));
  const choice = new Choice({ tree: { childCount, isParent: () => false, text: ([row]) => `Item ${row}` } });
  const app = await start(choice);
  void choice.open();
  app.flush();
  choice.close();
  void choice.open();
  app.flush();
  answers.pop()(2);
  for (const answer of answers) answer(5);
  await new Promise(setImmediate);
  expect(answers.length).toBeGreaterThan(0);
  expect(app.all({ role: 'option' })).toHaveLength(2);
});
