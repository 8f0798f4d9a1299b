import { test } from 'vitest';
import type { Point } from '../harness/devices.js';
import { until } from '../harness/until.js';
import type { Scene } from './scene.js';

export function testDrags(scene: Scene) {
  const { session } = scene;
  /** Presses, and moves to `to`. It stirs there until the script `isOver` is true, as a browser's drag lags behind. */
  const carry = async (from: Point, [x, y]: Point, isOver: string) => {
    await session.mouse.move(from);
    await session.mouse.down();
    await session.mouse.glide(from, [x, y]);
    await until(
      'the drag to arrive',
      async () => {
        const arrived = await session.evaluate(isOver);
        await session.mouse.glide([x + 6, y], [x, y], 3);
        return arrived;
      },
      10_000,
    ).catch(async (error) => {
      await session.mouse.up();
      throw error;
    });
  };
  const OVER_BIN = `inApp('isOverBin')`;

  test('a drag inside the app drops, and Escape cancels one', async () => {
    await carry(await scene.at('Inner'), await scene.at('Bin'), OVER_BIN);
    await session.mouse.up();
    await scene.soon('log').toEqual(['drop Oslo', 'end copy']);
    await scene.inApp('isOverBin = false');
    await carry(await scene.at('Inner'), await scene.at('Bin'), OVER_BIN);
    await session.keyboard.press('Escape');
    await scene.soon('log.slice(2)').toEqual(['end none']);
    await session.mouse.up();
  });

  test('a press that leaves the canvas goes on selecting', async () => {
    await scene.inApp(`void (first.value = 'All of this')`);
    const [, y] = await scene.at('First');
    const { x } = await scene.inApp('first.toCanvas()');
    await carry([x + 200, y], [2, 2], 'true');
    await session.mouse.up();
    await scene.soon('[first.selection.start, first.selection.end]').toEqual([0, 11]);
  });

  if (scene.host === 'worker') return;

  test('every external drag reaches the page, and the click after them counts', async () => {
    for (let turn = 1; turn <= 3; turn++) {
      // A second press in one place is a double click, from which a browser starts no drag.
      const [x, y] = await scene.at('Outer');
      await carry([x + 12 * (turn - 2), y], await session.middleOf('#target'), 'window.isOverTarget');
      await session.mouse.up();
      await session.soon('pageLog').toEqual(Array(turn).fill('drop Tromsø'));
      await scene.soon('log').toEqual(Array(turn).fill('end copy'));
    }
    await scene.click('Last');
    await scene.soon('log.at(-1)').toBe('press Last');
  });

  test('a drag from the page drops on a widget, and the next press still drags', async () => {
    await carry(await session.middleOf('#source'), await scene.at('Bin'), OVER_BIN);
    await session.mouse.up();
    await scene.soon('log').toEqual(['drop From the page']);
    await session.soon('isDragging').toBe(false);
    await scene.inApp('isOverBin = false');
    await carry(await scene.at('Outer'), await scene.at('Bin'), OVER_BIN);
    await session.mouse.up();
    await scene.soon('log.slice(1)').toEqual(['drop Tromsø', 'end copy']);
    await session.soon('isDragging').toBe(false);
  });
}
