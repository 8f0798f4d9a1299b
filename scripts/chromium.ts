import { launch, type Browser } from 'puppeteer-core';
import { findInstalledChromium } from '../bench/chrome/installed-chromium.js';
import { chromiumArguments, type Executable, type Screen } from '../bench/chrome/arguments.js';
import { providePackagedChromium } from './packaged-chromium.js';

export type { Screen };

/** Launches headless Chromium: the installed one if there is one, else the packaged one. */
export function launchChromium(screen: Screen, executable: Executable = findChromium()): Promise<Browser> {
  const { width, height, scale } = screen;
  return launch({
    executablePath: executable.path,
    env: executable.env,
    headless: true,
    protocolTimeout: 120_000,
    defaultViewport: { width, height, deviceScaleFactor: scale },
    args: chromiumArguments(screen),
  });
}

export function findChromium(): Executable {
  const path = findInstalledChromium();
  return path === undefined ? providePackagedChromium() : { path, env: process.env };
}
