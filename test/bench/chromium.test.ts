import { strToU8, zipSync } from 'fflate';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { findInstalledChromium } from '../../bench/chrome/installed-chromium.js';
import { chromeForTesting, provideChromium } from '../../scripts/provided-chromium.js';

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

test.runIf(process.platform === 'linux')(
  'a download happens once, and a failed one leaves nothing',
  async () => {
    const cache = mkdtempSync(join(tmpdir(), 'damask-browser-'));
    onTestFinished(() => rmSync(cache, { recursive: true }));
    const answers = [undefined, zipSync({ 'chrome-linux64/chrome': strToU8('a browser') })];
    let requests = 0;
    const server = createServer((request, response) => {
      const zip = answers[requests++];
      response.writeHead(zip ? 200 : 404).end(zip);
    }).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const provide = () =>
      provideChromium(chromeForTesting(`http://127.0.0.1:${server.address().port}`), join(cache, 'chromium'));

    await expect(provide()).rejects.toThrow(/Chrome for Testing could not be downloaded.*CHROME_PATH[^]*404/);
    expect(readdirSync(cache)).toEqual([]);
    const { path } = await provide();
    expect(readFileSync(path, 'utf8')).toBe('a browser');
    expect((await provide()).path).toBe(path);
    expect(requests).toBe(2);
  },
);

test('Chromium lays out text at a real scale', async () => {
  const browser = await launchChromium({ width: 400, height: 300, scale: 1.5 });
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
});
