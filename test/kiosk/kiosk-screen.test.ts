import { expect, test } from 'vitest';
import { createFinder } from '../../demos/kiosk/finder.js';
import { prompt, TextField, Vbox } from '../../host/index.js';
import { KioskScreen, touchTheme } from '../../host/kiosk.js';
import { expectFullRepaint, start } from '../support/apps.js';

async function visit(create) {
  const screen = new KioskScreen({ create, idleTimeout: 5000 });
  const app = await start(screen, { width: 1280, height: 800, theme: touchTheme() });
  const tap = (...names) => names.forEach((name) => app.user.click(app.get({ role: 'button', name })));
  tap('Touch to start');
  return { app, screen, tap };
}

test('the keyboard types in three languages and leaves the focus in the field', async () => {
  const { app, tap } = await visit(() =>
    createFinder([{ name: 'Köln', region: '', country: 'Germany', latitude: 51, longitude: 7 }]),
  );
  app.user.click(app.get({ name: 'Find a city', role: 'textbox' }));
  tap('Shift', 'K', 'English', 'ö');
  expect(app.focused.bounds.height).toBe(48);
  tap('Deutsch', 'é', 'x', 'Backspace');
  expect(app.focused.value).toBe('Köé');
  expectFullRepaint(app);
  tap('Enter');
  expect(app.all({ name: 'Keyboard' }).length).toBe(0);
  expectFullRepaint(app);
});

test('a field in a modal overlay gets the number pad, and idling clears everything', async () => {
  const { app, screen, tap } = await visit(() => new Vbox());
  const field = new TextField({ inputMode: 'numeric', bounds: { x: 0, y: 0, width: 200, height: 48 } });
  app.showOverlay(field, { mode: 'modal' });
  app.clipboard.setSelection('secret');
  app.advance(4000);
  tap('7');
  expect([field.value, app.all({ name: 'q' })]).toEqual(['7', []]);
  app.advance(4000);
  expect(screen.content).toBeDefined();
  app.advance(1001);
  expect([screen.content, field.app, app.clipboard.selection]).toEqual([undefined, undefined, undefined]);
  expectFullRepaint(app);
});

test('the end of a visit cancels its dialogs', async () => {
  const { app, tap } = await visit(() => new Vbox());
  const answers = [prompt(app, 'Your name'), prompt(app, 'Your town')];
  tap('q');
  expect(app.focused.value).toBe('q');
  app.advance(5001);
  expect(await Promise.all(answers)).toEqual([undefined, undefined]);
  expect(app.all({ role: 'button' }).map(({ name }) => name)).toEqual(['Touch to start']);
  expectFullRepaint(app);
});

test('a lasting fault is retried ever more slowly', async () => {
  const { app, tap } = await visit(() => {
    throw new Error('broken');
  });
  for (const wait of [1000, 2000]) {
    app.advance(wait - 1);
    tap('Touch to start');
    expect(app.takeErrors()).toEqual(['broken']);
    app.advance(2);
    tap('Touch to start');
  }
  expect(app.takeErrors()).toEqual(['broken']);
});
