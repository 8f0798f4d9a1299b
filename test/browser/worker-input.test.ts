import { afterAll, beforeAll, expect, test } from 'vitest';
import { openPage, serveBuild } from './page.js';

let site, opened, page, session;

// The page's posts can be held back, so that input is sure to come before the answers to earlier input.
const attach = (name) =>
  page.evaluate(`import('/dist/worker.js').then(({ attachWorker }) => new Promise((resolve, onError) => {
    document.body.style.height = '3000px';
    canvas.style.cssText = 'width:400px;height:400px';
    window.worker = new Worker('worker-form.js', { type: 'module', name: '${name}' });
    const post = worker.postMessage.bind(worker);
    worker.postMessage = (...args) => (window.held ? held.push(args) : post(...args));
    window.release = () => (held.forEach((args) => post(...args)), (held = undefined));
    worker.onmessage = ({ data }) => data === 'mounted' && resolve();
    attachWorker(canvas, worker, { onError });
  }))`);
const report = () =>
  page.evaluate(`new Promise((resolve) => {
    worker.onmessage = ({ data }) => data.report && resolve(data.report);
    worker.postMessage('report');
  })`);
const soon = (read) =>
  expect.poll(typeof read === 'string' ? () => page.evaluate(read) : read, { timeout: 20_000 });
const texts = async () => (await report()).texts;
const middle = async (selector) => {
  const { x, y, width, height } = await (await page.waitForSelector(selector)).boundingBox();
  return [x + width / 2, y + height / 2];
};
const chord = async (keys) => {
  await page.keyboard.down('Control');
  for (const key of keys) await page.keyboard.press(key);
  await page.keyboard.up('Control');
};
const swipe = async ([x, y], by) => {
  await page.touchscreen.touchStart(x, y);
  for (let step = 1; step <= 4; step++) await page.touchscreen.touchMove(x, y + (by * step) / 4);
  await page.touchscreen.touchEnd();
};
const LIST = '[role=listbox], [role=grid]';
const FOCUSED = `(({ role, ariaLabel, ariaActiveDescendantElement: active }) =>
  [role, ariaLabel, active?.textContent ?? null])(document.activeElement)`;
const act = (action, role, name) =>
  page.waitForFunction(`[...document.querySelectorAll('[role=${role}]')].some((element) =>
    element.textContent === '${name}' && (element.${action}(), true))`);

beforeAll(async () => {
  site = await serveBuild();
  opened = await openPage(`${site.url}test/browser/fixtures/worker.html`, { scale: 2 });
  page = opened.page;
  session = await page.createCDPSession();
  await attach('mirrored');
}, 90_000);

afterAll(async () => {
  await opened.close();
  await site.close();
  expect(opened.errors).toEqual([]);
});

test('characters typed before the worker has answered a click or a Tab reach the field', async () => {
  const first = await middle('[aria-label=First]');
  await page.evaluate('held = []');
  await page.mouse.click(...first);
  await page.keyboard.type('a b');
  await page.evaluate('release()');
  await soon('document.activeElement.value').toBe('a b');
  await page.evaluate('held = []');
  await page.keyboard.type('c');
  await page.keyboard.press('Tab');
  await page.keyboard.type('de');
  expect(await page.evaluate('document.activeElement.value')).toBe('a bc');
  await page.evaluate('release()');
  await soon('document.activeElement.value').toBe('de');
  expect(await texts()).toEqual(['a bc', 'de']);
});

test('an input method composes and commits, and the cursor follows the widget', async () => {
  // Away from the last click, or the two could count as a double click.
  await page.mouse.click(350, (await middle('[aria-label=First]'))[1]);
  await soon('[canvas.style.cursor, document.activeElement.value]').toEqual(['text', 'a bc']);
  for (const text of ['n', 'に', 'にほ']) {
    await session.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
    await soon(async () => (await texts())[0]).toBe(`a bc${text}`);
  }
  await session.send('Input.insertText', { text: '日本' });
  await page.keyboard.type('!');
  await soon(async () => (await texts())[0]).toBe('a bc日本!');
  await page.mouse.move(...(await middle(LIST)));
  await soon('canvas.style.cursor').toBe('');
});

test('copy and paste go through the system clipboard, to the page and from it', async () => {
  await page.browserContext().overridePermissions(site.url, ['clipboard-read', 'clipboard-sanitized-write']);
  await page.mouse.click(...(await middle('[aria-label=Second]')));
  await chord('a');
  await page.keyboard.type('copied');
  await chord('ac');
  await soon('navigator.clipboard.readText()').toBe('copied');
  await page.evaluate(`navigator.clipboard.writeText('pasted')`);
  await chord('v');
  await soon(async () => (await texts())[1]).toBe('pasted');
});

test('a screen reader is led into menus and the list of a combobox', async () => {
  await act('click', 'menuitem', 'File');
  await soon(FOCUSED).toEqual(['menu', 'File', null]);
  await act('click', 'menuitem', 'Recent');
  await act('focus', 'menuitem', 'One');
  await soon(`document.querySelector('[aria-label=Recent] > :focus')?.textContent`).toBe('One');
  await act('click', 'menuitem', 'One');
  await soon(async () => (await report()).picked).toEqual(['File/Recent/One']);
  await page.focus('[role=combobox]');
  await soon('document.activeElement.localName + document.activeElement.role').toBe('inputcombobox');
  await page.keyboard.press('ArrowDown');
  await soon('document.activeElement.ariaControlsElements?.[0]?.role').toBe('listbox');
  await page.keyboard.press('ArrowDown');
  await soon(FOCUSED).toEqual(['combobox', 'Size', expect.stringMatching(/Small|Large/)]);
  await page.keyboard.press('Escape');
  await soon('document.activeElement.ariaExpanded').toBe('false');
});

test('a wheel scrolls the list if it can, and otherwise the page', async () => {
  await page.evaluate('scrollTo(0, 50)');
  await page.mouse.move(...(await middle(LIST)));
  await page.mouse.wheel({ deltaY: -20 });
  await soon('scrollY').toBe(30);
  await page.mouse.wheel({ deltaY: 120 });
  await soon(async () => (await report()).top).toBeGreaterThan(0);
  expect(await page.evaluate('scrollY')).toBe(30);
  await page.mouse.wheel({ deltaY: -500 });
  await soon(async () => (await report()).top).toBe(0);
});

test('a swipe scrolls the list if it can, and otherwise the page', async () => {
  await page.evaluate('scrollTo(0, 100)');
  await swipe(await middle(LIST), 80);
  await soon('scrollY').toBe(20);
  await swipe(await middle(LIST), -80);
  await soon(async () => (await report()).top).toBeGreaterThan(0);
  expect(await page.evaluate('scrollY')).toBe(20);
});

test('the canvas has a pixel for each device pixel, before and after a resize', async () => {
  expect(await report()).toMatchObject({ size: { width: 400, height: 400 }, scale: 2 });
  await soon('[canvas.width, canvas.height]').toEqual([800, 800]);
  await page.evaluate(`canvas.style.width = '300.5px'`);
  await soon('[canvas.width, canvas.height]').toEqual([601, 800]);
  await soon(`document.querySelector('[role=menubar]').getBoundingClientRect().right <= 300.5`).toBe(true);
});

test('with accessibility off there is no mirror, and text entry still works', async () => {
  await page.reload();
  await attach('unmirrored');
  await page.mouse.click(300, 45);
  await page.keyboard.type('plain');
  await soon('document.activeElement.value').toBe('plain');
  expect(await page.$$('[role]')).toEqual([]);
});
