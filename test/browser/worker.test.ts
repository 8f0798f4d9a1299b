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

test('a flood of lines arrives whole and in order, with other tasks in between', async () => {
  const page = await open();
  const result = await page.evaluate(`(async () => {
    const { Browser, mount } = await import('/dist/index.js');
    const { receive } = await import('/dist/worker.js');
    const log = new Browser({ followTail: true });
    const app = await mount(canvas, log);
    const errors = [];
    app.on('error', ({ error }) => errors.push(error.message));
    let [count, wrong, turns] = [0, 0, new Set()];
    setInterval(() => turns.add(count));
    await new Promise((onClose) => receive(app, new Worker('worker-log.js', { type: 'module' }), {
      onMessage(line) { log.add(line); if (line !== 'Line ' + count++) wrong++; },
      onClose,
    }));
    app.flush();
    return { wrong, errors, bottom: log.bottomRow, interleaved: turns.size > 5 };
  })()`);
  expect(result).toEqual({ wrong: 0, errors: ['The log ended'], bottom: 199_999, interleaved: true });
}, 90_000);
