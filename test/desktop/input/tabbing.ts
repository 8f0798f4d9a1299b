import { test } from 'vitest';
import type { Scene } from './scene.js';

export function testTabbing(scene: Scene) {
  const { session } = scene;
  const go = async (key, ...names) => {
    for (const name of names) {
      await session.keyboard.press(key);
      await scene.focusIsOn(name);
    }
  };

  test('Tab enters at the first widget, and Shift+Tab goes back through it and out', async () => {
    await go('Tab', 'File', 'First', 'Notes');
    await go('shift+Tab', 'First', 'File', 'Before');
  });

  test('Shift+Tab enters at the last widget, and Tab leaves from it', async () => {
    await session.evaluate('after.focus()');
    await go('shift+Tab', 'Last', 'Bin');
    await go('Tab', 'Last', 'After');
  });

  test('keys typed right after Tab go to the next field', async () => {
    await scene.enter('First');
    await session.keyboard.press('a', 'Tab', 'b', 'c');
    await scene.soon('[first.value, notes.value]').toEqual(['a', 'bc']);
  });
}
