import { afterAll, beforeAll, expect, test } from 'vitest';
import { frames, middleOf, openApp, wrongBytes } from './canvas.js';
import { serveSource } from './page.js';

let site;
beforeAll(async () => (site = await serveSource('demos')) && undefined);
afterAll(() => site.close());

async function open(scale) {
  const { page } = await openApp(`${site.url}gallery.html`, { width: 1000, height: 620, scale });
  return {
    page,
    click: async (query, options) => page.mouse.click(...(await middleOf(page, query)), options),
  };
}

test('every page of the gallery shows its code and paints right in every theme', async () => {
  const { page, click } = await open(1.25);
  const families = await page.evaluate("app.get({ name: 'Families' }).children.map((node) => node.name)");
  const windows = [];
  for (const theme of ['Light', 'Dark', 'High contrast', 'Classic']) {
    await click({ role: 'combobox', name: 'Theme' });
    await click({ role: 'option', name: theme });
    windows.push(await page.evaluate('gallery.style.windowColor'));
    for (const family of families) {
      await click({ role: 'option', name: family });
      await page.evaluate('app.ready()');
      const code = await page.evaluate("app.all({ role: 'listitem' })[1].name");
      expect(code).toContain(`export function ${family.toLowerCase().split(' ')[0]}`);
    }
    expect(await wrongBytes(page)).toEqual([0, 0]);
  }
  expect(new Set(windows).size).toBe(4);
});

test('menus work by real mouse and keys, and keep the page’s own menu away', async () => {
  const { page, click } = await open(1);
  const said = (name) =>
    page.evaluate((text) => window.app.all({ role: 'paragraph', name: text }).length, name);
  await click({ role: 'option', name: 'Menus' });
  await page.evaluate(
    "addEventListener('contextmenu', (event) => (window.prevented = event.defaultPrevented))",
  );
  await click({ name: 'Right-click or long-press here' }, { button: 'right' });
  await frames(page);
  expect(await page.evaluate('prevented')).toBe(true);
  await click({ role: 'menuitem', name: 'Paste' });
  expect(await said('Paste')).toBe(1);

  await page.mouse.move(...(await middleOf(page, { role: 'menuitem', name: 'View' })));
  await page.mouse.down();
  await page.mouse.move(...(await middleOf(page, { name: 'Large', role: 'menuitemradio' })), { steps: 4 });
  await page.mouse.up();
  expect(await said('View/Large')).toBe(1);

  await page.keyboard.down('Control');
  await page.keyboard.press('s');
  await page.keyboard.up('Control');
  expect(await said('File/Save')).toBe(1);
});
