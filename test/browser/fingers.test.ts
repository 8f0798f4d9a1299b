import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openPage, serveBuild } from './page.js';

let site, opened, page, session;

beforeAll(async () => {
  site = await serveBuild();
  opened = await openPage('about:blank');
  page = opened.page;
  session = await page.createCDPSession();
  await session.send('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: 5 });
});
afterAll(async () => {
  await opened.close();
  await site.close();
  expect(opened.errors).toEqual([]);
});

const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
const soon = (script = 'report()') => expect.poll(() => page.evaluate(script), { timeout: 20_000 });
async function swipe({ x, y }, dx, dy) {
  await touch('touchStart', { x, y });
  for (let step = 1; step <= 6; step++)
    await touch('touchMove', { x: x + (dx * step) / 6, y: y + (dy * step) / 6 });
  await touch('touchEnd');
}
const [A, B, BLANK] = [
  { x: 70, y: 70, id: 1 },
  { x: 220, y: 70, id: 2 },
  { x: 520, y: 120, id: 3 },
];

describe.each(['page', 'worker'])('fingers on an app in a %s', (host) => {
  async function open(scrolls = true) {
    await page.goto(`${site.url}test/browser/fixtures/tall.html?${host}`);
    await page.waitForFunction('window.report', { timeout: 90_000 });
    if (!scrolls) await page.evaluate(`document.documentElement.style.overflow = 'hidden'`);
  }

  test('taps that overlap both act, as does a tap while a finger rests', async () => {
    await open();
    await touch('touchStart', A);
    await touch('touchStart', A, B);
    await touch('touchEnd', A);
    await touch('touchEnd');
    await soon().toMatchObject({ pressed: ['A', 'B'] });
    await touch('touchStart', BLANK);
    await touch('touchStart', BLANK, A);
    await touch('touchEnd', A);
    await soon().toMatchObject({ pressed: ['A', 'B', 'A'] });
    await touch('touchEnd');
  });

  test('a finger that rolls 24 px presses a button where nothing scrolls', async () => {
    await open(false);
    await swipe(A, 0, 24);
    await soon().toMatchObject({ pressed: ['A'] });
  });

  test.each([
    ['text field', 370],
    ['slider', 200],
  ])('a swipe from a %s scrolls the page and does nothing else', async (_, x) => {
    await open();
    await swipe({ x, y: 220 }, 0, -150);
    await soon('scrollY').toBeGreaterThan(50);
    await soon().toMatchObject({ focused: null, level: 0 });
    expect(await page.evaluate('document.activeElement.localName')).toBe('body');
  });

  test('a swipe along a slider moves it and not the page, and gives it the keys', async () => {
    await open();
    await swipe({ x: 100, y: 220 }, 300, -30);
    await soon().toMatchObject({ focused: 'Level', level: 10 });
    await soon('document.activeElement.role').toBe('slider');
    expect(await page.evaluate('scrollY')).toBe(0);
  });

  test('the page scrolls to a dialog that a tap opens in the middle of a tall canvas', async () => {
    await open();
    await page.touchscreen.tap(500, 20);
    await soon('scrollY').toBeGreaterThan(750 - 600);
    expect(await page.evaluate('scrollY')).toBeLessThan(700);
  });

  test('a tap elsewhere in the page closes a menu, even if it takes no focus', async () => {
    await open();
    await page.evaluate(`box.addEventListener('mousedown', (event) => event.preventDefault())`);
    await page.touchscreen.tap(370, 20);
    await soon().toMatchObject({ open: true });
    await page.touchscreen.tap(700, 100);
    await soon().toMatchObject({ open: false });
  });
});
