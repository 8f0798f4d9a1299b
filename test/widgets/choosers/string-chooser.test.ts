import { Browser, CompletionField, Label, StringChooser, TextField } from 'damask-ui';
import { expect, test } from 'vitest';
import { start } from '../../support/apps.js';

const items = ['one', '@b&two', 'three'];

async function scene(chooser = new StringChooser({ label: 'Pick', items })) {
  const app = await start(new Label(), { width: 500, height: 420 });
  const press = (...keys) => keys.forEach((key) => app.user.press(key));
  const click = (name, options) => app.user.click(app.get({ name }), options);
  return { app, chooser, press, click, result: chooser.open(app) };
}

test('Tab switches parts and brings the row to the field, where typing wins', async () => {
  const { app, chooser, press, result } = await scene();
  press('Tab', 'ArrowDown', 'ArrowDown');
  expect([chooser.message, chooser.choice]).toEqual(['', '@b&two']);
  press('Tab');
  expect([chooser.field.focused, chooser.message]).toEqual([true, '@b&two']);
  app.user.type('four');
  press('Tab', 'Tab', 'Enter');
  expect(await result).toBe('four');
});

test('of several selected rows the first moves', async () => {
  const browser = new Browser({ selection: 'multi' });
  for (const line of ['a', 'b', 'c']) browser.add(line);
  const { click, result } = await scene(new StringChooser({ browser }));
  click('c');
  click('b', { modifiers: 'Control' });
  click('OK');
  expect(await result).toBe('b');
});

test('a double click accepts, and Shift+Tab reaches Cancel', async () => {
  const { app, chooser, press, click, result } = await scene();
  click('three', { count: 2 });
  expect(await result).toBe('three');
  const again = chooser.open(app);
  press('Shift+Tab', 'Shift+Tab');
  expect(app.get({ name: 'Cancel' }).focused).toBe(true);
  press('Space');
  expect(await again).toBeUndefined();
});

test('message, selection and choice from code, within validate', async () => {
  const field = new TextField({ validate: (text) => (text ? undefined : 'Empty') });
  const { chooser, click, result } = await scene(new StringChooser({ items, field }));
  chooser.accept();
  expect(chooser.isOpen).toBe(true);
  click('one');
  chooser.message = 'hello';
  chooser.select(1, 3);
  expect(field.selection).toEqual({ start: 1, end: 3 });
  chooser.selectMessage();
  expect([field.selection, chooser.choice]).toEqual([{ start: 0, end: 5 }, 'hello']);
  chooser.accept();
  expect(await result).toBe('hello');
});

test('a subclass brings its own parts and hooks', async () => {
  const calls = [];
  class Own extends StringChooser {
    locked = true;
    constructor() {
      super({ items, field: new CompletionField({ completions: items }), buttons: [] });
      this.setButtons([{ label: 'Use', result: () => this.finalChoice() }]);
    }
    canFocus(part) {
      return part === this.field || !this.locked;
    }
    switchFocus() {
      calls.push('switch');
      return super.switchFocus();
    }
    updateField() {
      calls.push('field');
    }
    updateBrowser() {
      calls.push('browser');
    }
  }
  const { app, chooser, press, click, result } = await scene(new Own());
  click('one');
  app.user.type('t ');
  chooser.locked = false;
  press('Tab', 'Tab');
  expect(calls).toEqual(['switch', 'browser', 'switch', 'field']);
  click('Use');
  expect(await result).toBe('three');
});
