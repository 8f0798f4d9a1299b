import { Progress } from 'damask-ui';
import { expect, test } from 'vitest';
import { Box, colorAt, firstDifference, rect, start } from '../../support/apps.js';

async function setUp(options) {
  const bar = new Progress({ label: 'Copying', bounds: rect(0, 0, 200, 8), ...options });
  const parent = new Box({ children: [bar], bounds: rect(0, 0, 200, 8) });
  return { bar, parent, app: await start(new Box({ children: [parent] })) };
}

function moves(app) {
  app.flush();
  app.advance(100);
  const before = app.pixels();
  app.advance(100);
  return firstDifference(before, app.pixels()) !== undefined;
}

test('fills up to its value, and repaints only what it gains', async () => {
  const { app, bar } = await setUp({ value: 0.25 });
  bar.value = 0.5;
  expect(app.flush().paintedPixels).toBe(50 * 8);
  expect([99, 100].map((x) => colorAt(app, x, 4) === bar.style.accentColor)).toEqual([true, false]);
  expect([app.get({ role: 'progressbar', name: 'Copying' }).value, app.focus(bar)]).toEqual([0.5, false]);
});

test.each([
  ['its parent is hidden', ({ parent }, on) => (parent.visible = !on)],
  ['it is out of view', ({ parent }, on) => (parent.bounds = rect(0, on ? 900 : 0, 200, 8))],
  ['motion is reduced', ({ app }, on) => (app.reducedMotion = on)],
  ['it knows its value', ({ bar }, on) => (bar.indeterminate = !on)],
])('an indeterminate bar rests while %s', async (_, set) => {
  const scene = await setUp({ indeterminate: true });
  expect(moves(scene.app)).toBe(true);
  set(scene, true);
  expect([moves(scene.app), scene.app.idle]).toEqual([false, true]);
  set(scene, false);
  expect(moves(scene.app)).toBe(true);
});
