import { Button, Shaper, Vbox, Viewport } from 'damask-ui';
import { expect, test } from 'vitest';
import { expectFullRepaint, record, SCALES, start } from '../../support/apps.js';

function column() {
  const buttons = Array.from({ length: 40 }, (_, at) => new Button({ label: `Button ${at}` }));
  return { buttons, viewport: new Viewport({ child: new Vbox({ children: buttons }) }) };
}

test.each(SCALES)('scrolling copies most pixels at scale %d', async (scale) => {
  const { viewport } = column();
  const app = await start(viewport, { scale });
  viewport.scrollTop = 17.3;
  const { copiedPixels, paintedPixels } = app.flush();
  expect(copiedPixels).toBeGreaterThan(8 * paintedPixels);
  expectFullRepaint(app);
});

test('the wheel, a finger and the scrollbar scroll; code sends no event', async () => {
  const { viewport } = column();
  viewport.scrollTop = 1e6;
  const events = record(viewport, 'scroll');
  const app = await start(viewport);
  expect(viewport.scrollTop).toBe(40 * 40 - 8 - 300);
  viewport.scrollTop = 0;
  app.user.wheel({ x: 50, y: 50 }, { deltaY: 30 });
  app.user.click({ x: 393, y: 294 });
  expect(events.map((event) => event.scrollTop)).toEqual([30, 50]);
  app.user.drag({ x: 50, y: 250 }, { x: 50, y: 100 }, { pointerType: 'touch' });
  expect(viewport.scrollTop).toBeGreaterThan(150);
});

test('the focus is revealed, except under a click', async () => {
  const { viewport, buttons } = column();
  const app = await start(viewport);
  app.user.click({ x: 50, y: 290 });
  expect([buttons[7].focused, viewport.scrollTop]).toEqual([true, 0]);
  app.user.press('Tab');
  expect(buttons[8].toCanvas().y).toBe(300 - 32 - 8);
  app.focus(buttons[0]);
  expect(viewport.scrollTop).toBe(0);
});

test('with nothing to focus inside, it takes the keys itself', async () => {
  const viewport = new Viewport({ child: new Shaper({ width: 900, height: 900 }) });
  const app = await start(viewport);
  for (const key of ['Tab', 'End', 'ArrowRight']) app.user.press(key);
  expect([viewport.focused, viewport.scrollLeft, viewport.scrollTop]).toEqual([true, 20, 614]);
  viewport.child = new Shaper({ width: 10, height: 10 });
  expect([viewport.scrollTop, viewport.child.bounds.width]).toEqual([0, 400]);
});
