import {
  Button,
  ComboBrowser,
  Glue,
  Label,
  PagedSource,
  Shaper,
  StringChooser,
  TextField,
  TreeBrowser,
  Vbox,
  Viewport,
  VirtualBrowser,
  Window,
} from 'damask-ui';
import { expect, test } from 'vitest';
import { start } from '../../support/apps.js';
import { countingTable } from '../../support/lists.js';

const TOUCH = { pointerType: 'touch' };
const swipe = (app, from) => app.user.drag(from, { x: from.x, y: from.y - 60 }, TOUCH);
const turn = () => new Promise(setImmediate);

/** Mounts `child` 100 px down a page that scrolls. */
async function inViewport(child, height) {
  const children = [new Glue({ size: 100 }), new Shaper({ child, height }), new Glue({ size: 900 })];
  const viewport = new Viewport({ child: new Vbox({ gap: 0, children }) });
  return { viewport, app: await start(viewport) };
}

test.each([
  ['a swipe', swipe, false],
  ['a tap', (app, at) => app.user.click(at, TOUCH), true],
])('%s', async (_, act, acts) => {
  const combo = new ComboBrowser({ items: ['a'] });
  const page = await inViewport(combo, 32);
  act(page.app, { x: combo.bounds.width - 10, y: 116 });
  expect(combo.isOpen, "a ComboBrowser's arrow opens it").toBe(acts);

  const app = await start(new Label(), { height: 400 });
  const chooser = new StringChooser({ items: Array.from({ length: 50 }, (_, n) => `Item ${n}`) });
  void chooser.open(app);
  const { x, y } = chooser.browser.toCanvas();
  act(app, { x: x + 50, y: y + 100 });
  expect(chooser.browser.focused, "a StringChooser's list takes the focus").toBe(acts);

  const other = await start(new Button());
  const field = new TextField();
  const child = new Vbox({ children: [field, new Glue({ size: 900 })] });
  void new Window({ child }).open(other);
  other.focus(other.root);
  act(other, { x: 200, y: 200 });
  expect(field.focused, 'a window takes the focus').toBe(acts);
});

test.each([
  ['a tree', (ask) => new TreeBrowser({ source: { childCount: ask, text: () => '' } })],
  [
    'a paged list',
    (ask) => new VirtualBrowser({ source: new PagedSource({ count: () => 50, fetch: ask, retries: 0 }) }),
  ],
])('%s that failed to load tries again on a tap, and not on a swipe', async (_, make) => {
  let asked = 0;
  const { app, viewport } = await inViewport(
    make(() => (asked++, Promise.reject(new Error('down')))),
    150,
  );
  await turn();
  swipe(app, { x: 100, y: 200 });
  app.flush();
  await turn();
  expect(asked).toBe(1);
  app.advance(5000);
  viewport.scrollTop = 0;
  app.user.click({ x: 100, y: 200 }, TOUCH);
  app.flush();
  await turn();
  expect(asked).toBe(2);
  app.takeErrors();
});

test("a finger on a column's edge scrolls up and down, and resizes sideways", async () => {
  const { list } = countingTable(3);
  const { app, viewport } = await inViewport(list, 150);
  app.user.drag({ x: 121, y: 115 }, { x: 161, y: 115 }, TOUCH);
  app.user.drag({ x: 161, y: 115 }, { x: 166, y: 55 }, TOUCH);
  expect(list.columns[0].width).toBe(160);
  expect(viewport.scrollTop).toBeGreaterThan(0);
});
