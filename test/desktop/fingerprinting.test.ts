import { expect, test } from 'vitest';
import { describeBrowsers } from './harness/programs.js';
import { useSession } from './harness/session.js';

describeBrowsers(
  'with resistFingerprinting',
  (browser) => {
    const s = useSession(browser, { prefs: { 'privacy.resistFingerprinting': true } });

    test.each(['page', 'worker'])('text that only the system has is clean boxes in a %s', async (thread) => {
      await s.open('test/desktop/fixtures/embed.html', 'window.threads');
      const readBack = await s.evaluate(`(() => {
        const context = new OffscreenCanvas(8, 8).getContext('2d');
        context.fillRect(0, 0, 4, 4);
        return [...context.getImageData(0, 0, 8, 8).data.slice(-4)];
      })()`);
      expect(readBack, 'the browser answers with noise').not.toEqual([0, 0, 0, 0]);
      await s.evaluate(`(addCanvas(addBox()), threads.${thread}())`);
      const { colored, dark } = await s.evaluate('look()');
      expect(await s.evaluate('getComputedStyle(canvas).imageRendering')).toBe('auto');
      expect(colored).toBe(0);
      expect(dark).toBeGreaterThan(0.01);
      expect(dark).toBeLessThan(0.15);
    });
  },
  { browsers: ['firefox'] },
);
