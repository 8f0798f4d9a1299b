import { FillSlider, Slider, ValueSlider } from 'damask-ui';
import { expect, test } from 'vitest';
import { SliderScale } from '../../../widgets/valuators/slider-scale.js';
import { placeTicks } from '../../../widgets/valuators/slider-ticks.js';
import { colorAt, record, start } from '../../support/apps.js';

/** The knob's middle travels from 8 to 208. */
async function setUp(options, Kind = Slider) {
  const slider = new Kind({ label: 'Level', min: 0, max: 100, ...options });
  const size = options.orientation === 'vertical' ? { width: 32, height: 216 } : { width: 216, height: 32 };
  const app = await start(slider, size);
  return { slider, app, changes: record(slider, 'change'), releases: record(slider, 'release') };
}
const at = (x) => ({ x, y: 16 });

test.each(['mouse', 'touch'])('follows a %s, and is released once', async (pointerType) => {
  const { app, releases } = await setUp({ step: 5 });
  app.user.drag(at(8), at(130), { pointerType });
  expect(releases).toEqual([{ value: 60 }]);
  expect(app.get({ role: 'slider', name: 'Level' })).toMatchObject({ value: 60, min: 0, max: 100 });
});

test.each([
  [{ min: 100, max: 0 }, at(58), 75],
  [{ orientation: 'vertical' }, { x: 16, y: 58 }, 75],
  [{ min: 1, max: 10_000, scaleType: 'log' }, at(158), 1000],
  [{ min: -1, max: -10_000, scaleType: 'log' }, at(108), -100],
  [{ scaleType: 'log' }, at(108), 25],
  [{ min: -100, scaleType: 'log' }, at(58), -25],
  [{ min: 3, max: 97, step: 10 }, at(215), 97],
  [{ min: 5, max: 5 }, at(100), 5],
])('%o, clicked at %o, holds %d', async (options, point, value) => {
  const { app, slider } = await setUp(options);
  app.user.click(point);
  expect(slider.value).toBe(value);
});

test('a drag lands on round values, and a mere press of the knob changes nothing', async () => {
  const { app, changes } = await setUp({ max: 0.937, value: 0.00123 });
  app.user.down(at(8));
  expect(changes).toEqual([]);
  for (let x = 9; x <= 208; x++) app.user.move(at(x));
  expect(changes.length).toBeGreaterThan(190);
  expect(changes.filter(({ value }) => String(value).length > 5)).toEqual([]);
  expect(changes).toContainEqual({ value: 0.5 });
});

test.each([
  [
    { max: 1, step: 0.1, value: 0.2 },
    'ArrowRight ArrowUp ArrowLeft PageUp End ArrowUp Home',
    [0.3, 0.4, 0.3, 0.4, 1, 0],
  ],
  [{ min: 100, max: 0, value: 50 }, 'ArrowRight PageDown Control+ArrowLeft', [49, 59]],
  [{ min: 3, max: 97, step: 10, value: 97 }, 'ArrowLeft Home ArrowRight', [90, 3, 10]],
  [{ step: 10, value: 17 }, 'ArrowRight', [20]],
  [{ min: 1, max: 1e10, step: 1, scaleType: 'log' }, 'PageUp Home ArrowUp', [10, 1, 2]],
])('%o answers %s', async (options, keys, values) => {
  const { app, slider, changes, releases } = await setUp(options);
  app.focus(slider);
  for (const key of keys.split(' ')) app.user.press(key);
  expect(changes.map(({ value }) => value)).toEqual(values);
  expect(releases).toEqual(changes);
});

test('a change from code sends no event, and repaints only around the knob', async () => {
  const { app, slider, changes } = await setUp({ value: 50 });
  slider.value = 55;
  expect(app.flush().paintedPixels).toBe((16 + 10 + 8) * 24);
  slider.value = 55.01;
  expect([app.flush().paintedPixels, changes]).toEqual([0, []]);
});

test('a FillSlider uses its whole length, and a ValueSlider keeps room for its number', async () => {
  const fill = await setUp({}, FillSlider);
  fill.app.user.click(at(54));
  expect(fill.slider.value).toBe(25);
  const shown = await setUp({ step: 1, value: 100 }, ValueSlider);
  expect(shown.app.get({ name: 'Knob' }).bounds.x).toBeLessThan(160);
});

test.each([
  [0, 100, 0, false, '0 20 40 60 80 100'],
  [0, 1, 0.25, false, '0 0.25 0.5 0.75 1'],
  [3, 0, 1, false, '0 1 2 3'],
  [1, 10_000, 0, true, '10000 1000 100 10 1'],
])('numbers the ticks from %d to %d', (min, max, step, log, expected) => {
  const ticks = placeTicks(new SliderScale(min, max, log), { length: 200, step, sizeOf: () => 30 });
  expect(ticks.flatMap(({ text }) => text ?? []).join(' ')).toBe(expected);
});

test('knobLength sets the knob, and its travel is what is left', async () => {
  const { app, slider } = await setUp({ knobLength: 116 });
  expect(app.get({ name: 'Knob' }).bounds.width).toBe(116);
  app.user.drag(at(58), at(83));
  expect(slider.value).toBe(25);
});

test('tickLength sets the marks, and makes room for them', async () => {
  const measure = async (tickLength) => {
    const slider = new Slider({ ticks: 'after', tickLength, style: { outlineColor: '#ff0000' } });
    const app = await start(slider, { width: 216, height: 80 });
    const { x, y, width, height } = app.get({ name: 'Knob' }).bounds;
    const below = Array.from({ length: 24 }, (_, down) => colorAt(app, x + width / 2, y + height + down));
    return [below.filter((color) => color === '#ff0000').length, slider.sizeHint.height];
  };
  const [usual, long] = [await measure(undefined), await measure(13)];
  expect([usual[0], long[0], long[1] - usual[1]]).toEqual([5, 13, 8]);
});

test.each(['knobLength', 'tickLength'])('refuses a %s of 0', (name) => {
  expect(() => new Slider({ [name]: 0 })).toThrow(name);
});
