import { Button, TextField, Vbox } from 'damask-ui';
import { expect, test } from 'vitest';
import { start } from '../support/apps.js';

async function twoFields() {
  const [first, second] = [new TextField({ value: 'one two' }), new TextField()];
  const app = await start(new Vbox({ children: [first, second] }));
  app.focus(first);
  return { app, first, second };
}

test('a paste does not land in a widget that got the focus while the clipboard was read', async () => {
  const { app, second } = await twoFields();
  await app.clipboard.write('secret');
  const pasted = app.clipboard.paste();
  app.focus(second);
  expect(await pasted).toBe(false);
  expect(second.value).toBe('');
});

test('a cut does not take text that was selected while the clipboard was written', async () => {
  const { app, first } = await twoFields();
  first.select(0, 3);
  const cut = app.clipboard.cut();
  first.select(4, 7);
  await cut;
  expect(first.value).toBe('one two');
});

test('a listener that fails after its widget has left still reports to the app', async () => {
  const button = new Button({ label: 'Save' });
  const root = new Vbox({ children: [button] });
  const app = await start(root);
  button.on('press', async () => {
    root.remove(button);
    throw new Error('No server');
  });
  app.user.click(app.get({ name: 'Save' }));
  await new Promise(setImmediate);
  expect(app.takeErrors()).toEqual(['No server']);
});
