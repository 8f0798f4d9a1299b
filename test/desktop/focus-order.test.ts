import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeBrowsers } from './harness/programs.js';
import { useSession } from './harness/session.js';

const change = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({
      action: fc.constantFrom('disable', 'hide', 'remove'),
      target: fc.constant('focused'),
      pick: fc.nat(50),
    }),
  },
  {
    weight: 1,
    arbitrary: fc.record({
      action: fc.constantFrom('disable', 'hide', 'remove'),
      target: fc.constant('any'),
      pick: fc.nat(50),
    }),
  },
  {
    weight: 1,
    arbitrary: fc.record({
      action: fc.constantFrom('disable', 'hide'),
      target: fc.constant('group'),
      pick: fc.nat(50),
    }),
  },
  {
    weight: 4,
    arbitrary: fc.record({
      action: fc.constantFrom('enable', 'show', 'add'),
      target: fc.constantFrom('any', 'group'),
      pick: fc.nat(50),
    }),
  },
);
const step = fc.record({
  changes: fc.array(change, { maxLength: 2 }),
  backwards: fc.nat(2).map((roll) => roll === 0),
});

describeBrowsers('the order of the focus', (browser) => {
  const s = useSession(browser);

  /** Where each Tab lands. From outside the controls it always heads back in. */
  async function play(kit, steps) {
    await s.evaluate(`build('${kit}')`);
    const landed = [];
    for (const { changes, backwards } of steps) {
      for (const each of changes) await s.evaluate(`change(${JSON.stringify(each)}).then(() => 0)`);
      const from = landed.at(-1) ?? 'before';
      await s.keyboard.press(from === 'after' || (backwards && from !== 'before') ? 'shift+Tab' : 'Tab');
      await s.soon('tabs').toBe(landed.length + 1);
      landed.push(await s.evaluate('focused()'));
    }
    return landed;
  }

  test.each([1, 2, 3, 4])(
    'is that of native controls as they are disabled, hidden and removed (seed %i)',
    async (seed) => {
      await s.open('test/desktop/fixtures/focus-order.html', 'window.build');
      const steps = fc.sample(step, { seed, numRuns: 14, unbiased: true });
      const native = await play('native', steps);
      expect(new Set(native).size).toBeGreaterThan(3);
      expect(await play('damask', steps), JSON.stringify(steps)).toEqual(native);
    },
  );
});
