import { Browser, ComboBrowser, Glue, Vbox } from 'damask-ui';
import { expect, test } from 'vitest';
import { record, start } from '../../support/apps.js';

const ITEMS = ['Oslo', '@b&Rome', 'Riga'];
const TREE = {
  childCount: (path) => (path.length < 2 ? 2 : undefined),
  text: (path) => `n${path.join('.')}`,
};

async function scene(options, atBottom = false) {
  const combo = new ComboBrowser({ label: 'City', ...options });
  const app = await start(
    new Vbox({ padding: 8, children: atBottom ? [new Glue(), combo] : [combo, new Glue()] }),
  );
  app.focus(combo);
  const { x, y, width } = combo.toCanvas();
  const press = (...keys) => keys.forEach((key) => app.user.press(key));
  return { app, combo, press, arrow: { x: x + width - 12, y: y + 12 }, picks: record(combo, 'pick') };
}

test('keys open it, move and pick, and Escape keeps the text', async () => {
  const { app, combo, press, picks } = await scene({ items: ITEMS });
  press('ArrowDown', 'ArrowDown');
  expect(app.get({ role: 'combobox', name: 'City' })).toMatchObject({ expanded: true, haspopup: 'listbox' });
  press('Enter');
  expect(picks).toEqual([{ row: 1, value: '@b&Rome' }]);
  press('Alt+ArrowDown');
  expect(app.get({ role: 'option', name: '@b&Rome' }).selected).toBe(true);
  press('ArrowDown', 'Escape');
  expect([combo.value, combo.isOpen, picks.length]).toEqual(['@b&Rome', false, 1]);
});

test.each(['mouse', 'touch'])(
  'by %s the arrow toggles it, a row is picked, and a press outside closes it',
  async (pointerType) => {
    const { app, combo, arrow } = await scene({ items: ITEMS });
    const opens = [arrow, arrow, arrow, { x: 200, y: 280 }, arrow].map(
      (at) => (app.user.click(at, { pointerType }), combo.isOpen),
    );
    expect(opens).toEqual([true, false, true, false, true]);
    app.user.click(app.get({ role: 'option', name: 'Riga' }), { pointerType });
    expect([combo.value, combo.isOpen, combo.focused]).toEqual(['Riga', false, true]);
  },
);

test('typing scrolls a huge source, and Enter submits what was typed', async () => {
  const { app, combo, press } = await scene({ source: { size: 1e12, text: (row) => `Row ${row}` } });
  const submits = record(combo, 'submit');
  press('ArrowDown');
  app.user.type('row 150');
  expect(combo.browser.topRow).toBe(150);
  app.user.drag({ x: 100, y: 200 }, { x: 100, y: 80 }, { pointerType: 'touch' });
  press('Enter');
  expect([submits, combo.isOpen]).toEqual([[{ value: 'row 150' }], false]);
});

test('a tree opens by key and by chevron without picking', async () => {
  const { app, combo, press } = await scene({ tree: TREE });
  press('ArrowDown');
  expect(app.get({ role: 'combobox' }).haspopup).toBe('tree');
  const { x, y } = app.get({ name: 'n1' }).bounds;
  app.user.click({ x: x + 12, y: y + 10 });
  press('ArrowRight');
  expect(app.all({ role: 'treeitem' })).toHaveLength(6);
  press('ArrowRight', 'Enter');
  expect(combo.value).toBe('n0.0');
});

test('a browser of your own gives its text as shown', async () => {
  const browser = new Browser({ formatChar: '@' });
  browser.add('@bBold');
  const { combo, press } = await scene({ browser });
  press('ArrowDown', 'Enter');
  expect(combo.value).toBe('Bold');
});

test('it opens upwards at the bottom, follows a resize, and leaves with its field', async () => {
  const { app, combo } = await scene({ items: ITEMS }, true);
  combo.open();
  for (const height of [300, 200]) {
    app.resize({ width: 400, height });
    app.flush();
    app.advance(20);
    const { bounds } = app.get({ role: 'listbox' });
    expect(bounds.y + bounds.height).toBe(combo.toCanvas().y - 4);
  }
  combo.parent.remove(combo);
  expect(app.all({ role: 'listbox' })).toEqual([]);
});

test('a read-only one stays shut, and wrong options are named', async () => {
  const { app, combo, press, arrow } = await scene({ items: ITEMS, readOnly: true });
  press('ArrowDown');
  app.user.click(arrow);
  expect(combo.isOpen).toBe(false);
  expect(() => new ComboBrowser({ items: [], tree: TREE })).toThrow('only one of items and tree');
  expect(() => new ComboBrowser({ browser: {} })).toThrow('browser must be');
});
