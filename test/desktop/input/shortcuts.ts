import { expect, onTestFinished, test } from 'vitest';
import type { Scene } from './scene.js';
import { KEY } from './typing.js';

const control = (...keys) => [KEY.control, ...keys].join('+');

export function testShortcuts(scene: Scene) {
  const { session } = scene;
  const listenFor = async (shortcut) => {
    await scene.inApp(`globalThis.stop = app.addShortcut('${shortcut}', () => log.push('${shortcut}')), 0`);
    onTestFinished(() => scene.inApp('stop()'));
  };

  test.for([
    ['us', KEY.a],
    ['ru', KEY.a],
    ['gr', KEY.a],
    ['ara', KEY.a],
    ['fr', KEY.q],
  ])('on the %s layout Control+A selects all of a list and of a field', async ([layout, key]) => {
    await scene.layout(layout);
    await scene.click('Beta');
    await session.keyboard.press(control(key));
    await scene.soon('list.selectedCount').toBe(205);
    await scene.inApp(`void (first.value = 'text')`);
    await scene.enter('First');
    await session.keyboard.press(control(key), 'BackSpace');
    await scene.soon('first.value').toBe('');
  });

  test('on the Russian layout mnemonics and a shortcut with a sign work', async () => {
    await scene.layout('ru');
    await scene.enter('First');
    await session.keyboard.press(control(KEY.bracketRight));
    await scene.soon('log').toEqual(['pick Indent']);
    await listenFor('Mod+;');
    await session.keyboard.press(control(47));
    await scene.soon('log').toEqual(['pick Indent', 'Mod+;']);
    await session.keyboard.press(`${KEY.alt}+${KEY.f}`);
    await scene.menus().toBe(1);
    await session.keyboard.press(KEY.c);
    await scene.soon('log.at(-1)').toBe('pick Close');
  });

  test('what AltGr types is no shortcut', async () => {
    await scene.layout('pl');
    await listenFor('a');
    await scene.click('Last');
    await session.keyboard.press(`${KEY.altGr}+${KEY.a}`, KEY.a, 'space');
    await scene.soon('log').toEqual(['press Last', 'a', 'press Last']);
  });

  test('letters of another script find a row', async () => {
    await scene.layout('ru');
    await scene.click('Beta');
    await session.keyboard.press(KEY.a);
    await scene.soon('[...list.selectedRows()]').toEqual([4]);
  });

  test('Control with a sign that needs AltGr is a shortcut, and types nothing', async () => {
    await scene.layout('de');
    await listenFor('Mod+@');
    await scene.enter('First');
    await session.keyboard.press(control(KEY.altGr, KEY.q));
    await scene.soon('log').toEqual(['Mod+@']);
    expect(await scene.inApp('first.value')).toBe('');
  });

  // A worker's page cannot know that the key was taken, and the browser would open its file dialog.
  if (scene.host === 'page') {
    test('a shortcut that the app takes is kept from the browser', async () => {
      await scene.enter('First');
      await session.keyboard.press('ctrl+o', 'x');
      await scene.soon('[log, first.value]').toEqual([['pick Open'], 'x']);
    });
  }
}
