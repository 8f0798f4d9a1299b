import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { until } from '../harness/until.js';
import type { Scene } from './scene.js';

export function testMenus(scene: Scene) {
  const { session } = scene;

  test('a menu of the bar opens and picks by clicks, and by one press', async () => {
    await scene.click('File');
    await scene.click('Close');
    await scene.soon('log').toEqual(['pick Close']);
    const title = await scene.at('View');
    await session.mouse.move(title);
    await session.mouse.down();
    await session.mouse.glide(title, await scene.at('Indent'));
    await session.mouse.up();
    await scene.soon('log').toEqual(['pick Close', 'pick Indent']);
  });

  test('a right click opens the context menu alone, for the row under it', async () => {
    await scene.click('Gamma', { button: 'right' });
    await scene.click('Delete');
    await scene.soon('[log, ...list.selectedRows()]').toEqual([['pick Delete'], 2]);
    expect(await session.evaluate('pageLog')).toEqual([]);
  });

  test.for([
    ['Menu', 'Beta'],
    ['shift+F10', 'Beta'],
    ['Menu', 'Tagged'],
    ['shift+F10', 'Tagged'],
  ])('%s on %s opens the context menu alone', async ([keys, name]) => {
    await scene.click(name);
    await session.soon('document.activeElement.localName').toBe(name === 'Tagged' ? 'input' : 'div');
    await session.keyboard.press(keys);
    await scene.menus().toBe(1);
    await session.keyboard.press('Down', 'Return');
    await scene.soon('log').toEqual(['pick Delete']);
    expect(await session.evaluate('pageLog')).toEqual([]);
  });

  test.for(['File', 'Size'])('the menu of %s closes at a click in the page', async (name) => {
    const isOpen = () => scene.soon('bar.isOpen || size.isOpen');
    await scene.click(name);
    await isOpen().toBe(true);
    await session.mouse.click(await session.middleOf('#words'));
    await isOpen().toBe(false);
  });

  test("a screen reader's press on an item is no click in the page", async () => {
    const item = `[...document.querySelectorAll('[role=menuitem]')].find((item) => item.textContent === 'Close')`;
    await scene.click('File');
    await session.soon(`${item} !== undefined`).toBe(true);
    await session.evaluate(`((item) => {
      item.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true, composed: true }));
      item.click();
    })(${item})`);
    await scene.soon('log').toEqual(['pick Close']);
  });

  // In a worker the browser's menu never opens over the canvas.
  test.for(scene.host === 'page' ? ['canvas', 'page'] : ['page'])(
    "the first click after the browser's own menu over the %s counts",
    async (place) => {
      const point = place === 'page' ? await session.middleOf('#words') : await scene.at('Bin');
      const shown = async () =>
        (await session.desktop.run('xdotool', 'search', '--onlyvisible', '--maxdepth', 1, '--name', ''))
          .length;
      const before = await shown();
      await session.mouse.click(point, { button: 'right' });
      await until("the browser's menu to open", async () => (await shown()) > before);
      await until("the browser's menu to close", async () => {
        await session.keyboard.press('Escape');
        await sleep(100);
        return (await shown()) === before;
      });
      await scene.click('Last');
      await scene.soon('log').toEqual(['press Last']);
    },
  );
}
