import { launch, type Browser } from 'puppeteer-core';
import { findInstalledChromium } from '../bench/chrome/installed-chromium.js';
import { chromiumArguments, type Executable, type Screen } from '../bench/chrome/arguments.js';
import { provideChromium } from './provided-chromium.js';

export type { Screen };

/** Launches headless Chromium. */
export async function launchChromium(screen: Screen): Promise<Browser> {
  const executable = await findChromium();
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

/** The installed browser if there is one, else a downloaded one. */
export async function findChromium(): Promise<Executable> {
  const path = findInstalledChromium();
  return path === undefined ? provideChromium() : { path, env: process.env };
}
