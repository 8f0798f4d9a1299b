import { test } from 'vitest';
import type { Scene } from './scene.js';

/** X key codes, which name a key by its place on a US keyboard. */
export const KEY = {
  q: 24,
  e: 26,
  o: 32,
  bracketRight: 35,
  a: 38,
  f: 41,
  quote: 48,
  z: 52,
  c: 54,
  altGr: 108,
  control: 37,
  alt: 64,
};

export function testTyping(scene: Scene) {
  const { session } = scene;

  test('typing, moving, selecting, deleting and undoing in a field', async () => {
    await scene.enter('First');
    await session.keyboard.type('Hello, big world');
    await session.keyboard.press('ctrl+Left', 'ctrl+shift+Left', 'BackSpace', 'End', 'exclam');
    await scene.soon('first.value').toBe('Hello, world!');
    await session.keyboard.press('ctrl+z');
    await scene.soon('first.value').toBe('Hello, world');
  });

  test('Enter breaks a line once, and Up goes back to the first', async () => {
    await scene.enter('Notes');
    await session.keyboard.press('a', 'Return', 'b', 'KP_Enter', 'c', 'Up', 'Up', 'd');
    await scene.soon('notes.value').toBe('ad\nb\nc');
  });

  test.for([
    ['a dead key', ['us', 'intl'], [KEY.c, KEY.quote, KEY.e, KEY.quote, KEY.a, KEY.z], 'céáz'],
    ['a dead key and a space', ['us', 'intl'], [KEY.a, KEY.quote, 'space', KEY.e], "a'e"],
    ['AltGr', ['de'], [KEY.a, `${KEY.altGr}+${KEY.q}`, `${KEY.altGr}+${KEY.e}`], 'a@€'],
    ['Cyrillic', ['ru'], [KEY.a, KEY.c, KEY.e], 'фсу'],
    ['Hebrew', ['il'], [KEY.a, KEY.c, KEY.e], 'שבק'],
  ])('%s types in a field and in an area', async ([, layout, keys, text]) => {
    await scene.layout(...layout);
    for (const name of ['First', 'Notes']) {
      await scene.enter(name);
      await session.keyboard.press(...keys);
      await scene.soon(`${name.toLowerCase()}.value`).toBe(text);
    }
  });

  test('a dead key replaces the selection, in the middle of a text', async () => {
    await scene.layout('us', 'intl');
    await scene.enter('First');
    await scene.inApp(`first.value = 'cafxs'; first.select(3, 4)`);
    await session.soon('document.activeElement.selectionStart').toBe(3);
    await session.keyboard.press(KEY.quote, KEY.e);
    await scene.soon('first.value').toBe('cafés');
  });

  test('a composition of several steps gives its result alone, and Escape gives nothing', async () => {
    await scene.enter('First');
    await session.keyboard.press('a', 'ctrl+shift+u', '6', '7', '7', '1', 'space');
    await scene.soon('first.value').toBe('a東');
    await session.keyboard.press('ctrl+shift+u', '6', '7', 'Escape', 'b');
    await scene.soon('first.value').toBe('a東b');
  });
}
