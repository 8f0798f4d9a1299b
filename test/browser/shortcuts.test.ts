import { afterAll, beforeAll, expect, test } from 'vitest';
import { frames, openApp } from './canvas.js';
import { serveBuild } from './page.js';

let site;
beforeAll(async () => (site = await serveBuild()) && undefined);
afterAll(() => site.close());

const open = async () => (await openApp(`${site.url}test/browser/fixtures/page.html`)).page;

async function chord(page, modifier, key) {
  await page.keyboard.down(modifier);
  await page.keyboard.press(key);
  await page.keyboard.up(modifier);
}

test('two apps and a page with its own hotkeys-js leave one another alone', async () => {
  const page = await open();
  expect(await page.evaluate("'hotkeys' in window")).toBe(false);
  await page.evaluate("import('/node_modules/hotkeys-js/dist/hotkeys-js.js').then(() => {})");
  await page.evaluate(async () => {
    const { hotkeys } = window;
    const log = (window.log = []);
    hotkeys('ctrl+k', () => void log.push('page'));
    hotkeys.setScope('elsewhere');
    const list = new window.damask.Browser();
    window.second = await window.damask.mount(
      document.body.appendChild(document.createElement('canvas')),
      list,
    );
    window.app.addShortcut('Mod+S', () => log.push('first'));
    window.second.addShortcut('^s', () => log.push('second'));
    addEventListener('keydown', (event) => event.key.length === 1 && log.push(event.defaultPrevented));
    window.app.focus(window.list);
  });
  await chord(page, 'Control', 's');
  await chord(page, 'Control', 'k');
  await page.evaluate('second.focus(second.root); app.destroy(); hotkeys.unbind()');
  await chord(page, 'Control', 's');
  expect(await page.evaluate('log')).toEqual(['first', true, 'page', false, 'second', true]);
});

test('a shortcut works on a Cyrillic layout', async () => {
  const page = await open();
  await page.evaluate("app.addShortcut('Mod+S', () => (window.saved = true)); app.focus(list)");
  const session = await page.createCDPSession();
  await session.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'ы',
    code: 'KeyS',
    windowsVirtualKeyCode: 83,
    modifiers: 2,
  });
  expect(await page.evaluate('window.saved')).toBe(true);
});

test('an app follows the colour scheme and the motion setting, and keeps changes made to its theme', async () => {
  const page = await open();
  await page.evaluate("app.theme.base.accentColor = 'teal'");
  const state = () => page.evaluate('[list.style.color, list.style.accentColor, app.reducedMotion]');
  expect(await state()).toEqual(['#ffffff', 'teal', false]);
  await page.emulateMediaFeatures([
    { name: 'prefers-color-scheme', value: 'dark' },
    { name: 'prefers-reduced-motion', value: 'reduce' },
  ]);
  await frames(page);
  expect(await state()).toEqual(['#1b1f26', 'teal', true]);
});
