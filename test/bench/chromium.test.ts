import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { findInstalledChromium } from '../../bench/chrome/installed-chromium.js';
import { providePackagedChromium } from '../../scripts/packaged-chromium.js';

test.skipIf(process.platform === 'win32')('CHROME_PATH wins over PATH, and a wrong one is an error', () => {
  const PATH = mkdtempSync(join(tmpdir(), 'damask-path-'));
  onTestFinished(() => rmSync(PATH, { recursive: true }));
  for (const name of ['chromium', 'mine']) writeFileSync(join(PATH, name), '', { mode: 0o755 });

  expect(findInstalledChromium({ PATH })).toBe(join(PATH, 'chromium'));
  expect(findInstalledChromium({ PATH, CHROME_PATH: join(PATH, 'mine') })).toBe(join(PATH, 'mine'));
  for (const CHROME_PATH of [join(PATH, 'absent'), PATH]) {
    expect(() => findInstalledChromium({ PATH, CHROME_PATH })).toThrow(`CHROME_PATH is "${CHROME_PATH}"`);
  }
});

test.runIf(process.platform === 'linux' && process.arch === 'x64')(
  'the packaged Chromium lays out text at a real scale',
  async () => {
    const browser = await launchChromium({ width: 400, height: 300, scale: 1.5 }, providePackagedChromium());
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.setContent('<p style="width: 100px; margin: 0">Text</p>');
    const size = await page.evaluate(
      () =>
        new Promise<number[]>((resolve) => {
          new ResizeObserver(([entry]) => {
            const { inlineSize, blockSize } = entry!.devicePixelContentBoxSize[0]!;
            resolve([inlineSize, blockSize]);
          }).observe(document.querySelector('p')!);
        }),
    );
    expect(size[0]).toBe(150);
    expect(size[1]).toBeGreaterThan(0);
  },
);
