import { afterAll, beforeAll, expect, test } from 'vitest';
import { frames, middleOf, wrongBytes } from './canvas.js';
import { openForm } from './form.js';
import { serveBuild } from './page.js';

let site;
beforeAll(async () => (site = await serveBuild()) && undefined);
afterAll(() => site.close());

const compose = (session, text) =>
  session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
const rawKey = (session, key, windowsVirtualKeyCode) =>
  session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode });

test('keys type and edit, and Tab walks through the fields and out, both ways', async () => {
  const { page, chord } = await openForm(site);
  await page.focus('#before');
  await page.keyboard.press('Tab');
  await page.keyboard.type('a Zürich!');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await page.keyboard.type('pw');
  expect(await page.evaluate('document.activeElement.type')).toBe('password');
  await page.keyboard.press('Tab');
  await page.keyboard.type('one\ntwo');
  await chord('Control', 'z');
  expect(await page.evaluate('[field.value, secret.value, area.value.length < 7, log]')).toEqual([
    'a Zürich',
    'pw',
    true,
    ['submit a Zürich'],
  ]);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await expect
    .poll(
      () => page.evaluate("[document.activeElement.id, document.querySelectorAll('input, textarea').length]"),
      { timeout: 20_000 },
    )
    .toEqual(['after', 2]);
  const stops = [];
  for (let step = 0; step < 5; step++) {
    await chord('Shift', 'Tab');
    stops.push(await page.evaluate('document.activeElement.id === "before" ? "before" : app.focused.name'));
  }
  expect(stops).toEqual(['Rows', 'Notes', 'Secret', 'Name', 'before']);
});

test('an input method composes inline at the caret, and its Enter does not submit', async () => {
  const { page, session, click } = await openForm(site);
  await click('Name');
  await page.keyboard.type('ab');
  await page.keyboard.press('ArrowLeft');
  await compose(session, 'n');
  await compose(session, 'にほ');
  await frames(page);
  expect(await page.evaluate('field.value')).toBe('aにほb');
  const [agent, caret] = await page.evaluate(() => {
    const { x, y } = window.field.toCanvas(window.field.textInput().caret);
    const canvas = window.app.canvas.getBoundingClientRect();
    const box = document.activeElement.getBoundingClientRect();
    return [
      [box.x, box.y],
      [canvas.x + 8 + x, canvas.y + 8 + y],
    ];
  });
  expect(agent).toEqual(caret.map((value) => expect.closeTo(value, -0.4)));
  expect(await wrongBytes(page)).toEqual([0, 0]);

  await rawKey(session, 'Enter', 229);
  await session.send('Input.insertText', { text: '日本' });
  expect(await page.evaluate('[field.value, field.selection.start, log]')).toEqual(['a日本b', 3, []]);
  await page.evaluate('field.undo()');
  expect(await page.evaluate('field.value')).toBe('ab');

  // A dead key is a composition too, and so is one that is given up.
  await rawKey(session, 'Dead', 222);
  await compose(session, '´');
  await session.send('Input.insertText', { text: 'é' });
  await compose(session, 'x');
  await compose(session, '');
  expect(await page.evaluate('field.value')).toBe('aéb');

  // Leaving in the middle keeps what is there, in the field where it was begun.
  await compose(session, 'か');
  await click('Notes');
  await page.keyboard.type('z');
  expect(await page.evaluate('[field.value, area.value]')).toEqual(['aéかb', 'z']);
});

test('AltGr types, and is no Control+Alt', async () => {
  const { page, click } = await openForm(site);
  await click('Name');
  // The protocol cannot set the AltGraph state, so the key is the page's own; the text that follows it is real.
  const press = (key, modifierAltGraph) =>
    page.evaluate((init) => document.activeElement.dispatchEvent(new KeyboardEvent('keydown', init)), {
      key,
      code: 'KeyQ',
      keyCode: 81,
      ctrlKey: true,
      altKey: true,
      modifierAltGraph,
      bubbles: true,
      cancelable: true,
    });
  expect([await press('@', true), await press('q', true)]).toEqual([true, true]);
  await page.keyboard.sendCharacter('@');
  expect(await page.evaluate('[field.value, log]')).toEqual(['@', []]);
  expect([await press('q', false), await page.evaluate('log')]).toEqual([false, ['shortcut']]);
});

test('a phone: a tap on a field focuses an input within the gesture, and edits need no keys', async () => {
  const { page, session } = await openForm(site);
  await page.evaluate(
    "addEventListener('touchend', () => log.push(document.activeElement.localName === 'input'))",
  );
  for (const query of [{ name: 'One =1' }, { name: 'Name' }])
    await page.touchscreen.tap(...(await middleOf(page, query)));
  expect(await page.evaluate('log.splice(0)')).toEqual([false, true]);

  await session.send('Input.insertText', { text: 'teh 😀' });
  await session.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Unidentified',
    windowsVirtualKeyCode: 229,
    commands: ['deleteBackward'],
  });
  expect(await page.evaluate('field.value')).toBe('teh ');
  await session.send('Input.imeSetComposition', {
    text: 'the',
    selectionStart: 3,
    selectionEnd: 3,
    replacementStart: 0,
    replacementEnd: 3,
  });
  await session.send('Input.insertText', { text: 'the' });
  expect(await page.evaluate('field.value')).toBe('the ');

  await page.touchscreen.tap(...(await middleOf(page, { name: 'Two -2' })));
  expect(await page.evaluate('document.activeElement.localName')).not.toBe('input');
});

test('the edit menu cuts and pastes through the real clipboard, and says so when that is refused', async () => {
  const { page, session, click, chord } = await openForm(site);
  const allow = (setting) =>
    session.send('Browser.setPermission', { permission: { name: 'clipboard-read' }, setting });
  const pick = async (name) => {
    await page.keyboard.press('ContextMenu');
    await click(name);
  };
  await click('Name');
  await page.keyboard.type('one');
  await chord('Control', 'a');
  await pick('Cut');
  await page.waitForFunction("field.value === ''");
  await allow('denied');
  await pick('Paste');
  await page.waitForFunction("app.all({ role: 'tooltip' })[0]?.name.includes('Press Ctrl+V')");
  await allow('granted');
  await pick('Paste');
  await page.waitForFunction("field.value === 'one'");
  await page.keyboard.type('!');
  expect(await page.evaluate('field.value')).toBe('one!');
});

test('what is typed after an emoji in a password does not split it', async () => {
  const { page, click } = await openForm(site);
  await click('Secret');
  await page.keyboard.type('😀 one😀x');
  expect(await page.evaluate('secret.value')).toBe('😀 one😀x');
});
