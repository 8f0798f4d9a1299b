import { afterAll, expect, onTestFinished, test } from 'vitest';
import { frames } from './canvas.js';
import { openPage, serveBuild } from './page.js';

const site = await serveBuild();
afterAll(() => site.close());

/** A kiosk of four buttons, in a page 600 by 400. */
async function open(options, before = '') {
  const opened = await openPage(`${site.url}test/browser/fixtures/worker.html`, { width: 600, height: 400 });
  onTestFinished(async () => {
    await opened.close();
    expect(opened.errors).toEqual([]);
  });
  await opened.page.evaluate(`(async () => {
    ${before}
    const { dropTarget, Button, Group } = await import('/dist/index.js');
    const { mountKiosk } = await import('/dist/kiosk.js');
    window.pressed = [];
    window.dropped = [];
    const corner = (label, x, y) => {
      const button = new Button({ label, bounds: { x, y, width: 100, height: 100 } });
      button.on('press', () => pressed.push(label));
      dropTarget(button, { types: ['text/plain'], onDrop: () => dropped.push(label) });
      return button;
    };
    const create = () =>
      new Group({ children: [corner('NW', 0, 0), corner('NE', 700, 0), corner('SE', 700, 1100), corner('SW', 0, 1100)] });
    window.app = await mountKiosk(canvas, { create, ...${JSON.stringify(options)} });
  })()`);
  await frames(opened.page);
  return opened.page;
}

test.each([
  [90, 'SW NW NE SE'],
  [270, 'NE SE SW NW'],
])('turned by %i degrees, a portrait design fills the screen and takes touches', async (rotate, corners) => {
  const page = await open(
    { rotate, designSize: { width: 800, height: 1200 } },
    'Element.prototype.requestFullscreen = async () => {};',
  );
  expect(await page.evaluate('[app.size, app.scale]')).toEqual([{ width: 800, height: 1200 }, 0.5]);
  // The first touch ends the attract screen. The others go clockwise from the screen's top left.
  for (const point of [
    [300, 200],
    [20, 20],
    [580, 20],
    [580, 380],
    [20, 380],
  ]) {
    await page.touchscreen.tap(...point);
    await frames(page);
  }
  expect(await page.evaluate('pressed.join(" ")')).toBe(corners);

  // The last of them is in the screen's bottom left corner, for a screen reader and for a drop alike.
  const name = corners.slice(-2);
  const mirrored = await page.waitForSelector(`aria/${name}`);
  expect(await mirrored.boundingBox()).toEqual({ x: 0, y: 350, width: 50, height: 50 });
  const session = await page.createCDPSession();
  const data = { items: [{ mimeType: 'text/plain', data: 'text' }], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: 20, y: 380, data });
  expect(await page.evaluate('dropped')).toEqual([name]);
});

test('a failed mount and a WebAssembly trap reload the page, ever more slowly, and a faulty listener does not', async () => {
  const { page, errors, close } = await openPage(`${site.url}test/browser/fixtures/kiosk.html`);
  onTestFinished(close);
  const started = (load) => page.waitForFunction(`window.load === ${load} && window.app`, { polling: 100 });
  const touch = async () => {
    await page.touchscreen.tap(300, 200);
    await frames(page);
  };
  const lastWait = () => page.evaluate('sessionStorage["damask-kiosk-wait"]');
  await started(2);
  expect(errors.join()).toContain('/nowhere/');

  await page.evaluate(`window.fault = () => JSON.parse('faulty'); 0`);
  await touch();
  await touch();
  expect([errors.at(-1), await lastWait()]).toEqual([expect.stringContaining('faulty'), '1000']);
  expect(await page.evaluate('app.root.content.name')).toBe('Fail');

  // A module whose start function is one `unreachable`.
  const trap = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 8, 1, 0, 10, 5, 1, 3, 0, 0, 11];
  await page.evaluate(
    `window.fault = () => new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.of(${trap}))); 0`,
  );
  await touch();
  await started(3);
  expect(await lastWait()).toBe('2000');
  await touch();
  expect(await page.evaluate('app.root.content.name')).toBe('Fail');

  await page.evaluate(`sessionStorage.removeItem('damask-kiosk-wait');
    app.root.content.draw = () => JSON.parse('in every frame');
    (function repaint() { app.invalidate(); requestAnimationFrame(repaint); })()`);
  await started(4);
  expect(await page.evaluate('app.all().map(({ name }) => name)')).toEqual(['Touch to start']);
});

test('fullscreen and the wake lock are regained when lost, and the lock is given back', async () => {
  // Headless Chromium has no screen to keep awake.
  const page = await open(
    {},
    `window.locks = [];
    navigator.wakeLock.request = async () => {
      const lock = Object.assign(new EventTarget(), { released: false });
      lock.release = () => ((lock.released = true), lock.dispatchEvent(new Event('release')));
      locks.push(lock);
      return lock;
    };`,
  );
  await page.evaluate('locks[0].release()');
  await page.waitForFunction('locks.length === 2');
  for (let round = 0; round < 2; round++) {
    await page.touchscreen.tap(300, 200);
    await page.waitForFunction('!!document.fullscreenElement');
    await page.evaluate('document.exitFullscreen()');
  }
  await page.evaluate('app.destroy()');
  expect(await page.evaluate('locks.map((lock) => lock.released)')).toEqual([true, true]);
});
