import { launch, type Browser } from 'puppeteer-core';
import { findInstalledChromium } from './installed-chromium.js';
import { providePackagedChromium, type Executable } from './packaged-chromium.js';

export interface Screen {
  /** The viewport, in CSS pixels. */
  readonly width: number;
  readonly height: number;
  /** The compositor's real scale. Emulation alone would change only what the page is told. */
  readonly scale: number;
}

/** Room for the browser's own bars: the compositor skips whatever part of a viewport is outside the window. */
const WINDOW_MARGIN = 200;

/** Launches headless Chromium: the installed one if there is one, else the packaged one. */
export function launchChromium(screen: Screen, executable: Executable = findChromium()): Promise<Browser> {
  const { width, height, scale } = screen;
  const [windowWidth, windowHeight] = [Math.max(width, 500) + WINDOW_MARGIN, height + WINDOW_MARGIN];
  return launch({
    executablePath: executable.path,
    env: executable.env,
    headless: true,
    protocolTimeout: 120_000,
    defaultViewport: { width, height, deviceScaleFactor: scale },
    args: [
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      `--force-device-scale-factor=${scale}`,
      `--window-size=${windowWidth},${windowHeight}`,
      `--screen-info={${Math.ceil(windowWidth * scale)}x${Math.ceil(windowHeight * scale)}}`,
      // Chromium refuses to start its sandbox as root.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  });
}

function findChromium(): Executable {
  const path = findInstalledChromium();
  return path === undefined ? providePackagedChromium() : { path, env: process.env };
}
