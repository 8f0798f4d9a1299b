import { Browser } from 'damask-ui';
import { receive, Sender } from 'damask-ui/worker';
import { expect, onTestFinished, test, vi } from 'vitest';
import { start } from '../support/apps.js';
import { openPage, serveBuild } from './page.js';

async function open() {
  const site = await serveBuild();
  const opened = await openPage(`${site.url}test/browser/fixtures/worker.html`);
  onTestFinished(async () => {
    await opened.close();
    await site.close();
  });
  return opened.page;
}

test('a sender waits for frames, outlives a throwing listener, and stops with the app', async () => {
  const app = await start(new Browser());
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  const got = [];
  receive(app, port1, {
    onMessage(number) {
      if (got.push(number) === 1) throw new Error('Bad line');
    },
  });
  const sender = new Sender(port2, { capacity: 3 });
  let sent = 0;
  const sending = (async () => {
    while (!sender.closed) await sender.send(sent++);
  })();
  await new Promise((resolve) => setTimeout(resolve, 50));
  expect([sent, got]).toEqual([3, []]);
  await vi.waitUntil(() => (app.advance(20), got.length >= 6), { timeout: 10_000 });
  expect(got.slice(0, 6)).toEqual([0, 1, 2, 3, 4, 5]);
  expect(app.takeErrors()).toEqual(['Bad line']);
  app.destroy();
  await sending;
});

test('a flood of lines arrives whole and in order, and keys are handled between its deliveries', async () => {
  const page = await open();
  await page.evaluate(`(async () => {
    const { Browser, mount } = await import('/dist/index.js');
    const { receive } = await import('/dist/worker.js');
    let [count, wrong] = [0, 0];
    window.countsAtKeys = new Set();
    const log = new (class extends Browser {
      handle(event) {
        if (event.type === 'keydown' && count > 0) countsAtKeys.add(count);
        return super.handle(event);
      }
    })({ followTail: true });
    const app = await mount(canvas, log);
    const errors = [];
    app.on('error', ({ error }) => errors.push(error.message));
    app.focus(log);
    canvas.focus();
    window.worker = new Worker('worker-log.js', { type: 'module' });
    window.result = new Promise((onClose) => receive(app, worker, {
      onMessage(line) { log.add(line); if (line !== 'Line ' + count++) wrong++; },
      onClose,
    })).then(() => (app.flush(), { wrong, errors, count, bottom: log.bottomRow }));
  })()`);
  // The flood lasts until it is told to stop, so keys that it starved would never be handled.
  while ((await page.evaluate('countsAtKeys.size')) < 10) await page.keyboard.press('F2');
  const { count, ...result } = await page.evaluate(`worker.postMessage('stop'), result`);
  expect(result).toEqual({ wrong: 0, errors: [`Sent ${count}`], bottom: count - 1 });
  expect(count).toBeGreaterThanOrEqual(200_000);
}, 90_000);

test('an app in a worker takes input, is mirrored, and paints while the page is blocked', async () => {
  const page = await open();
  const until = (condition) => page.waitForFunction(condition, { timeout: 20_000 });
  await page.evaluate(`import('/dist/worker.js').then(({ attachWorker }) => {
    window.worker = new Worker('worker-app.js', { type: 'module' });
    window.errors = [];
    window.detach = attachWorker(canvas, worker, { onError: (error) => errors.push(error.message) });
  })`);
  await until(`document.querySelector('[role=button]') || errors.length`);
  expect(await page.evaluate('errors')).toEqual([]);
  await page.keyboard.press('Tab');
  await until(`document.activeElement.localName === 'input'`);
  await page.keyboard.type('Adx');
  await page.keyboard.press('Backspace');
  await page.keyboard.type('a');
  await until(`document.activeElement.value === 'Ada'`);
  await page.keyboard.down('Control');
  for (const key of 'ax') await page.keyboard.press(key);
  await until(`document.activeElement.value === ''`);
  for (const key of 'vv') await page.keyboard.press(key);
  await page.keyboard.up('Control');
  await until(`document.activeElement.value === 'AdaAda'`);
  const { x, y } = await (await page.$('[role=button]')).boundingBox();
  await page.mouse.click(x + 10, y + 10);
  await until(
    `document.querySelector('[aria-live=polite]').textContent === 'Hello AdaAda' && errors[0] === 'Greeted'`,
  );
  await page.evaluate(`document.querySelector('[role=button]').click()`);
  await until(`errors.length === 2 && document.activeElement.role === 'button'`);
  await page.keyboard.press('Tab');
  await until(`document.activeElement.id === 'after'`);
  await page.evaluate(`canvas.style.cssText += 'width:500px;height:200px'`);
  const report = await page.evaluate(`(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    const from = Date.now();
    while (Date.now() < from + 2000);
    const { frames, size } = await new Promise((resolve) => {
      worker.onmessage = ({ data }) => data.frames && resolve(data);
      worker.postMessage('report');
    });
    return { size, painted: frames.filter((at) => at > from + 200 && at < from + 2000).length > 1 };
  })()`);
  expect(report).toEqual({ size: { width: 500, height: 200 }, painted: true });
  await page.evaluate('detach()');
  expect(await page.$('[role=button]')).toBeNull();
}, 90_000);
