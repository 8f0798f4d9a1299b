import { launch } from 'puppeteer-core';
import { chromiumArguments } from '../../../bench/chrome/arguments.js';
import { findChromium } from '../../../scripts/chromium.js';

const SCREEN = { width: 800, height: 620, scale: 1 };
const BEHAVIOURS = { chromium: 2, 'chromium-windows': 1 };

/** Drives headless Chromium, which edits as it does on Linux or, as `chromium-windows`, on Windows. */
export async function startPuppet(site, engine) {
  const { path, env } = await findChromium();
  const browser = await launch({
    executablePath: path,
    env,
    defaultViewport: SCREEN,
    args: [
      ...chromiumArguments(SCREEN),
      '--disable-smooth-scrolling',
      `--blink-settings=editingBehaviorType=${BEHAVIOURS[engine]}`,
    ],
  });
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  await page.goto(`${site.url}test/differential/text/pair.html`);
  await page.waitForFunction('window.pair', { timeout: 90_000 });
  const session = await page.createCDPSession();
  const { keyboard, mouse } = page;
  const holding = async (modifiers, work) => {
    for (const key of modifiers) await keyboard.down(key);
    await work();
    for (const key of modifiers) await keyboard.up(key);
  };
  const performers = {
    key: ({ key }) => holding(key.split('+').slice(0, -1), () => keyboard.press(key.split('+').at(-1))),
    type: ({ text }) => keyboard.type(text),
    async compose({ text }) {
      for (const step of ['n', 'ni', text])
        await session.send('Input.imeSetComposition', {
          text: step,
          selectionStart: step.length,
          selectionEnd: step.length,
        });
      await session.send('Input.insertText', { text });
    },
    async click({ at, count = 1, shift }, pointOf) {
      const point = await pointOf(at);
      await holding(shift ? ['Shift'] : [], () => mouse.click(...point, { count }));
    },
    async drag({ at, to }, pointOf) {
      const [from, end] = [await pointOf(at), await pointOf(to)];
      await mouse.move(...from);
      await mouse.down();
      await mouse.move(...end, { steps: 2 });
      await mouse.up();
    },
    async wheel({ turns, shift }, pointOf) {
      const [seen, rowHeight] = await page.evaluate('[pair.seen.wheel, pair.rowHeight()]');
      await mouse.move(...(await pointOf({ x: 40, row: 0 })));
      await holding(shift ? ['Shift'] : [], () =>
        mouse.wheel({ deltaY: turns * (shift ? 90 : 2 * rowHeight) }),
      );
      await page.evaluate(`pair.state('native', { wheel: ${seen + 1} }).then(pair.rest)`);
    },
  };
  return {
    engine,
    errors,
    evaluate: (script) => page.evaluate(script),
    perform: (action, pointOf) => performers[action.type](action, pointOf),
    close: () => browser.close(),
  };
}
