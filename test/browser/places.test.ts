import { afterAll, afterEach, beforeEach, expect, test } from 'vitest';
import { openPage, serveBuild } from './page.js';

const site = await serveBuild();
const { page, errors, close } = await openPage('about:blank');
const session = await page.createCDPSession();
afterAll(() => Promise.all([close(), site.close()]));
beforeEach(async () => {
  await page.goto(`${site.url}test/desktop/fixtures/embed.html`);
  await page.waitForFunction('window.threads');
});
afterEach(() => expect(errors.splice(0)).toEqual([]));

const run = (code) => page.evaluate(`(async () => { ${code} })()`);
const soon = (code) => expect.poll(() => page.evaluate(code), { timeout: 15_000 });

test('under CSS zoom a wheel scrolls as far as it does a native box, and a drop lands where it is seen', async () => {
  await run(`addCanvas(addBox('zoom: 0.5'));
    window.native = addBox('zoom: 0.5; left: 500px; width: 200px; height: 200px; overflow: auto');
    native.innerHTML = '<div style="height: 5000px">';
    await threads.page();
    const { dropTarget } = await import('/dist/index.js');
    dropTarget(app.root.children[2], { types: ['text/plain'], onDrop: () => (window.dropped = true) });`);
  for (const x of [50, 280]) {
    await page.mouse.move(x, 60);
    await page.mouse.wheel({ deltaY: 100 });
  }
  await soon('[app.root.children[1].scrollTop, native.scrollTop]').toEqual([200, 200]);
  const data = { items: [{ mimeType: 'text/plain', data: 'text' }], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: 175, y: 10, data });
  await soon('window.dropped').toBe(true);
});

test('in fullscreen a composition shows step by step, and a screen reader has the field and the rows', async () => {
  await run(
    'addCanvas(addBox()); await threads.page(); app.root.children[0].label = "Name"; app.focus(app.root.children[0]); await canvas.requestFullscreen()',
  );
  await soon('focused().editContext != null').toBe(true);
  await page.keyboard.type('a');
  for (const text of ['t', 'と', 'とう']) {
    await session.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
    await soon('focused().textContent').toBe(`a${text}`);
  }
  await session.send('Input.insertText', { text: '東' });
  await soon('state().text').toBe('a東');
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  const withRole = (role) => nodes.filter((node) => !node.ignored && node.role.value === role);
  expect(withRole('textbox').map(({ name, value }) => [name.value, value.value])).toEqual([['Name', 'a東']]);
  expect(withRole('option').map(({ name }) => name.value)).toContain('Row 7');
});

test('a canvas of 640 by 70,000 makes mount reject with the limit', async () => {
  expect(
    await run("addCanvas(addBox(), 'width: 640px; height: 70000px'); return threads.page().catch(String)"),
  ).toMatch(
    /^RangeError: A canvas of 640 × 70000 device pixels exceeds this browser's limit of 65535 pixels a side/,
  );
});

test("a worker's canvas that starts past the limit reports it, and shows the app once it is smaller", async () => {
  await run(`addCanvas(addBox(), 'width: auto; height: auto');
    Object.assign(canvas, { width: 640, height: 70000 });
    await threads.worker()`);
  await soon('reported').toEqual([expect.stringContaining('limit of 65535 pixels a side')]);
  await run("canvas.style.cssText = 'width: 400px; height: 300px'");
  await soon(`((context) => (context.drawImage(canvas, 0, 0), context.getImageData(150, 20, 1, 1).data[0]))(
    document.createElement('canvas').getContext('2d'))`).toBe(255);
});
