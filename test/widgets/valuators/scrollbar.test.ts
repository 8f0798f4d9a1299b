import { Scrollbar, VirtualBrowser } from 'damask-ui';
import { describe, expect, test } from 'vitest';
import { record, start } from '../../support/apps.js';

describe.each(['vertical', 'horizontal'])('a %s scrollbar', (orientation) => {
  const vertical = orientation === 'vertical';
  const at = (position) => (vertical ? { x: 7, y: position } : { x: position, y: 7 });

  async function setUp(options) {
    const bar = new Scrollbar({ orientation, max: 10_000, pageSize: 210, lineSize: 10, ...options });
    const app = await start(bar, vertical ? { width: 14, height: 256 } : { width: 256, height: 14 });
    return { bar, app };
  }

  test('steps by an arrow, and repeats while it is held', async () => {
    const { bar, app } = await setUp();
    app.user.down(at(250));
    app.advance(399);
    expect(bar.value).toBe(10);
    app.advance(101);
    app.user.up(at(250));
    app.advance(500);
    expect([bar.value, app.idle]).toEqual([40, true]);
    app.user.click(at(5));
    expect(bar.value).toBe(30);
  });

  test('pages until the thumb is under the pointer', async () => {
    const { bar, app } = await setUp();
    app.user.down(at(128));
    expect(bar.value).toBe(200);
    app.advance(10_000);
    expect(bar.value).toBe(4400);
  });

  test('follows the thumb, even across and past the bar', async () => {
    const { bar, app } = await setUp();
    const changes = record(bar, 'change');
    app.user.down(at(20));
    for (const position of [120, 999, -50]) app.user.move({ ...at(position), [vertical ? 'x' : 'y']: 300 });
    expect(changes.map(({ value }) => value)).toEqual([5000, 10_000, 0]);
  });

  test('jumps on a Shift click, and does not move on a mere press of the thumb', async () => {
    const { bar, app } = await setUp({ max: 1e13, value: 12_345 });
    app.user.click(at(20));
    expect(bar.value).toBe(12_345);
    app.user.click(at(128), { modifiers: 'Shift' });
    expect(bar.value).toBe(5e12);
  });

  test('takes keys on its own', async () => {
    const { bar, app } = await setUp();
    const changes = record(bar, 'change');
    app.focus(bar);
    for (const key of [vertical ? 'ArrowDown' : 'ArrowRight', 'PageDown', 'End', 'PageUp', 'Home'])
      app.user.press(key);
    expect(changes.map(({ value }) => value)).toEqual([10, 210, 10_000, 9800, 0]);
  });
});

test("a list's scrollbar is no Tab stop, and takes the list's look", async () => {
  const list = new VirtualBrowser({ source: { size: 999, text: String }, style: { buttonBox: 'up' } });
  const app = await start(list);
  const bar = list.children.find((child) => child instanceof Scrollbar && child.visible);
  expect([app.focus(bar), bar.style.buttonBox]).toEqual([false, 'up']);
});
