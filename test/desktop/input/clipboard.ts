import { expect, test } from 'vitest';
import type { Scene } from './scene.js';

export function testClipboard(scene: Scene) {
  const { session } = scene;
  const outside = () => session.soon(() => session.clipboard.read());

  test.for(['ctrl+v', 'shift+Insert'])("%s pastes another program's text once", async (keys) => {
    await session.clipboard.write(`Zoë 東\n${keys}`);
    await scene.enter('Notes');
    await session.keyboard.press(keys, 'period');
    await scene.soon('notes.value').toBe(`Zoë 東\n${keys}.`);
  });

  test('another program gets what is copied and cut', async () => {
    await session.clipboard.write('old');
    await scene.enter('First');
    await session.keyboard.type('one two');
    await scene.soon('first.value').toBe('one two');
    await session.keyboard.press('ctrl+shift+Left', 'ctrl+c');
    await outside().toBe('two');
    await session.keyboard.press('ctrl+a', 'ctrl+x');
    await outside().toBe('one two');
    await scene.soon('first.value').toBe('');
  });

  test("another program gets a list's rows", async () => {
    await session.clipboard.write('old');
    await scene.click('Beta');
    await session.keyboard.press('shift+Down', 'ctrl+c');
    await outside().toMatch(/^Beta\r?\nGamma\s*$/);
  });

  test("a field's own menu copies, and the browser's stays away", async () => {
    await session.clipboard.write('old');
    await scene.inApp(`void (first.value = 'By menu')`);
    await scene.enter('First');
    await session.keyboard.press('ctrl+a', 'Menu');
    await scene.click('Copy');
    await outside().toBe('By menu');
    expect(await session.evaluate('pageLog')).toEqual([]);
  });
}
