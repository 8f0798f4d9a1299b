import { Button, Glue, Hbox, MenuBar, Slider, Vbox } from 'damask-ui';
import { expect, test } from 'vitest';
import { Box, firstDifference, rect, SCALES, start } from '../support/apps.js';
import { countingTable } from '../support/lists.js';

const rtl = { direction: 'rtl' };
const right = ({ bounds }) => bounds.x + bounds.width;

function flipped({ width, height, data }) {
  const pixels = new Uint32Array(data.buffer.slice(0));
  for (let y = 0; y < height; y++) pixels.subarray(y * width, (y + 1) * width).reverse();
  return { width, height, data: new Uint8Array(pixels.buffer) };
}

test.each(SCALES)('at scale %d shapes are mirrored pixel for pixel, and text is not', async (scale) => {
  const shapes = new Box({ bounds: rect(10.3, 5, 150, 80) });
  shapes.draw = (painter) => {
    painter.fillRect(rect(2, 2, 30.4, 10), '#ff0000');
    painter.strokeRect(rect(40, 2, 21, 10), '#0000ff');
    painter.line({ x: 70, y: 0 }, { x: 70, y: 20 }, '#000000');
    painter.line({ x: 74, y: 3 }, { x: 90, y: 3 }, '#000000');
    painter.fillPath('M0 0H8V4H4V8H0Z', '#008000', { viewBox: rect(0, 0, 8, 8), into: rect(100, 0, 16, 16) });
    painter.fillPath('M8 40H24V44H12V60H8Z', '#008000');
  };
  const app = await start(new Box({ children: [shapes] }), { width: 200, height: 100, scale });
  const mirrors = () => {
    app.direction = 'ltr';
    const expected = flipped(app.pixels());
    app.direction = 'rtl';
    return firstDifference(expected, app.pixels());
  };
  expect(mirrors()).toBeUndefined();
  shapes.draw = (painter) => painter.text('Text', rect(0, 0, 100, 20));
  expect(mirrors()).toBeDefined();
});

test('layout, menus and sliders run from the right', async () => {
  const bar = new MenuBar();
  bar.menu.add('File/Recent/One');
  const slider = new Slider({ label: 'Level', min: 0, max: 10, step: 1, value: 5 });
  const row = new Hbox({
    children: [new Button({ label: 'First' }), new Glue(), new Button({ label: 'Last' })],
  });
  const app = await start(new Vbox({ children: [bar, row, slider] }), rtl);
  expect([right(app.get({ name: 'First' })), app.get({ name: 'Last' }).bounds.x]).toEqual([400, 0]);

  app.user.click({ x: 398, y: app.get({ role: 'slider' }).bounds.y + 12 });
  app.user.press('ArrowLeft');
  expect(slider.value).toBe(1);

  app.user.click(app.get({ name: 'File' }));
  app.user.press('ArrowDown');
  app.user.press('ArrowLeft');
  const [recent, one] = ['Recent', 'One'].map((name) => app.get({ role: 'menuitem', name }));
  expect(right(recent)).toBeGreaterThan(380);
  expect(one.bounds.x).toBeLessThan(recent.bounds.x - 40);
});

test('a list has its scrollbar on the left and its first column on the right, and still scrolls by copy', async () => {
  const { list } = countingTable(100, { columns: [{ width: 300 }, { width: 300 }] });
  const app = await start(list, rtl);
  expect([
    app.all({ role: 'scrollbar' })[0].bounds.x,
    right(app.get({ role: 'gridcell', name: 'Row 0' })),
  ]).toEqual([1, 399]);
  app.user.wheel({ x: 200, y: 100 }, { deltaX: -30 });
  expect([list.scrollLeft, app.flush().copiedPixels > 0]).toEqual([30, true]);
});
