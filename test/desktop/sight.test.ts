import { test } from 'vitest';
import { describeBrowsers } from './harness/programs.js';
import { useSession } from './harness/session.js';

const BOX = 'height: 400px; overflow: auto';
const CASES = [
  ['the window', 'page', ''],
  ['the window', 'worker', ''],
  ['a box', 'page', BOX],
  ['a zoomed box', 'page', `${BOX}; zoom: 0.8`],
  ['a scaled box', 'page', `${BOX}; transform: scale(0.8); transform-origin: 0 0`],
];

/** How far the current row's top and bottom lie inside what scrolls, in the canvas's pixels. */
async function margins() {
  const { span } = await report();
  const { top, height } = canvas.getBoundingClientRect();
  const scale = height / 1500;
  const view = box.style.overflow
    ? box.getBoundingClientRect()
    : { top: 0, bottom: document.documentElement.clientHeight };
  return { above: span[0] - (view.top - top) / scale, below: (view.bottom - top) / scale - span[1] };
}

describeBrowsers('the current row of a list taller than the view', (browser) => {
  const s = useSession(browser);

  test.each(CASES)('is followed by %s, no further than it must, from a %s', async (_, host, style) => {
    await s.open(`test/browser/fixtures/tall.html?${host}`, 'window.report');
    await s.evaluate(`box.style.cssText = '${style}', 0`);
    const gap = (side) => async () => Math.abs((await s.evaluate(margins))[side]);
    await s.mouse.click([20, 20]);
    await s.soon('Promise.resolve(report()).then(({ focused }) => focused)').toBe('A');
    await s.keyboard.press('Tab', 'Tab', 'Tab', 'Tab', 'Tab');
    await s.soon('Promise.resolve(report()).then(({ focused }) => focused)').toBe('Rows');
    await s.keyboard.press('End');
    await s.soon('Promise.resolve(report()).then(({ row }) => row)').toBe(39);
    await s.soon(gap('below')).toBeLessThan(3);
    await s.keyboard.press('Home');
    await s.soon('Promise.resolve(report()).then(({ row }) => row)').toBe(0);
    await s.soon(gap('above')).toBeLessThan(3);
  });
});
