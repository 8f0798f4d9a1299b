import { TextField } from 'damask-ui';
import { expect, test } from 'vitest';
import { colorAt, record } from '../../support/apps.js';
import { editing } from './fixtures.js';

test('the caret repaints only itself, and rests lit after ten seconds', async () => {
  const { app, user, caret } = await editing(new TextField({ value: 'one ' }));
  const { x, y } = caret();
  const lit = colorAt(app, x, y);
  const frames = record(app, 'frame');
  app.advance(600);
  expect(colorAt(app, x, y)).not.toBe(lit);
  expect(frames.flatMap(({ painted }) => painted)).toMatchObject([{ x, width: 1, height: 16 }]);
  app.advance(9500);
  expect([colorAt(app, x, y), app.idle]).toEqual([lit, true]);
  user.type('a');
  app.advance(100);
  expect(app.idle).toBe(false);
});

test.each([
  ['loses the focus', (app) => app.focus(undefined)],
  ['is disabled', (_, field) => (field.enabled = false)],
  ['is hidden', (_, field) => (field.visible = false)],
  ['has a selection', (_, field) => field.selectAll()],
])('the app is idle once the field %s', async (_, change) => {
  const field = new TextField({ value: 'one' });
  const { app } = await editing(field);
  app.advance(600);
  change(app, field);
  app.advance(100);
  expect(app.idle).toBe(true);
});
