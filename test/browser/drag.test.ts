import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { frames, middleOf, openApp, wrongBytes } from './canvas.js';
import { serveBuild, serveSource } from './page.js';

async function dropAt(session, [x, y], data) {
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x, y, data });
}

test('drags within the canvas, into it and out of it', async () => {
  const site = await serveBuild();
  onTestFinished(() => site.close());
  const { page } = await openApp(`${site.url}test/browser/fixtures/page.html`);
  await page.evaluate(async () => {
    const { Browser, Button, draggable, dropTarget, Hbox, mount } = window.damask;
    const log = (window.log = []);
    const [inner, outer, bin] = ['Inner', 'Outer', 'Bin'].map((label) => new Button({ label }));
    const options = { effects: ['move', 'copy'], onEnd: ({ effect }) => log.push(`end ${effect}`) };
    draggable(inner, { ...options, data: () => ({ 'text/plain': 'Oslo' }) });
    draggable(outer, { ...options, data: () => ({ 'text/plain': 'Tromsø' }), external: true });
    dropTarget(bin, {
      types: ['text/plain'],
      onDrop: ({ data, effect }) => log.push(`${effect} ${data['text/plain']}`),
    });
    outer.on('press', () => log.push('press'));
    window.list = new Browser({ lines: ['a', 'b', 'c'], reorderable: true });
    window.app.destroy();
    window.app = await mount(window.canvas, new Hbox({ children: [inner, outer, bin, window.list] }));
    document.body.append(Object.assign(document.createElement('textarea'), { id: 'notes' }));
    addEventListener('dragover', (event) => (window.prevented = event.defaultPrevented));
  });
  await frames(page);
  const session = await page.createCDPSession();
  const [inner, outer, bin, a, c] = await Promise.all(
    ['Inner', 'Outer', 'Bin', 'a', 'c'].map((name) => middleOf(page, { name })),
  );
  const log = () => page.evaluate('log.splice(0)');
  const cursor = () => page.evaluate('canvas.style.cursor');
  const carry = async (from, to) => {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 4 });
  };

  await carry(inner, outer);
  expect(await cursor()).toBe('no-drop');
  await page.mouse.move(...bin);
  expect(await cursor()).toBe('move');
  await page.keyboard.down('Control');
  expect(await cursor()).toBe('copy');
  await page.mouse.up();
  await page.keyboard.up('Control');
  await carry(inner, bin);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect([await log(), await cursor()]).toEqual([['copy Oslo', 'end copy', 'end undefined'], '']);

  const text = (mimeType) => ({ items: [{ mimeType, data: 'Bodø' }], dragOperationsMask: 1 });
  await dropAt(session, bin, text('text/plain'));
  expect([await log(), await page.evaluate('prevented')]).toEqual([['copy Bodø'], true]);
  await dropAt(session, bin, text('text/x-other'));
  expect([await log(), await page.evaluate('prevented')]).toEqual([[], false]);

  await page.mouse.click(...outer);
  expect([await log(), await page.evaluate('canvas.draggable')]).toEqual([['press'], false]);
  await session.send('Input.setInterceptDrags', { enabled: true });
  const notes = await page.$eval('#notes', (area) => [area.offsetLeft + 10, area.offsetTop + 10]);
  // Only the session that sends the mouse's events can intercept their drag.
  const mouse = (type, [x, y]) =>
    session.send('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount: 1 });
  for (const to of [notes, bin]) {
    const started = new Promise((resolve) => session.once('Input.dragIntercepted', resolve));
    await mouse('mousePressed', outer);
    for (const down of [10, 20]) await mouse('mouseMoved', [outer[0], outer[1] + down]);
    const { data } = await started;
    expect(data).toMatchObject({
      items: [{ mimeType: 'text/plain', data: 'Tromsø' }],
      dragOperationsMask: 17,
    });
    await dropAt(session, to, data);
    await mouse('mouseReleased', to);
    await page.waitForFunction("log.some((entry) => entry.startsWith('end'))");
    expect(await log()).toEqual(
      to === bin ? ['move Tromsø', 'end move'] : [expect.stringMatching(/end (copy|move)/)],
    );
  }
  expect(await page.evaluate('notes.value')).toBe('Tromsø');

  await page.touchscreen.touchStart(...a);
  await page.waitForFunction('list.value === 0');
  await page.touchscreen.touchMove(c[0], c[1] + 8);
  await page.touchscreen.touchEnd();
  await page.waitForFunction("list.text(2) === 'a'");
  await frames(page);
  expect(await wrongBytes(page)).toEqual([0, 0]);
});

test('a file dropped on the city explorer opens', async () => {
  const site = await serveSource('demos');
  const path = join(mkdtempSync(join(tmpdir(), 'damask-')), 'prices.csv');
  onTestFinished(() => site.close());
  onTestFinished(() => rmSync(dirname(path), { recursive: true }));
  writeFileSync(path, 'Item,Price\nTea,4\n');
  const { page } = await openApp(site.url, { width: 1100, height: 700 });
  await dropAt(await page.createCDPSession(), [500, 400], {
    items: [],
    files: [path],
    dragOperationsMask: 1,
  });
  await page.waitForFunction('explorer.file.app');
  expect(await page.evaluate("app.all({ role: 'row' }).map((row) => row.name)")).toEqual([
    'Item Price',
    'Tea 4',
  ]);
});
