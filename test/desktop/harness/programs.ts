import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, test } from 'vitest';

export type BrowserName = 'chromium' | 'firefox' | 'webkit';

/** What every desktop needs. Chromium is not listed anywhere, because the tests download one if there is none. */
const DESKTOP = ['Xvfb', 'dbus-daemon', 'openbox', 'setxkbmap', 'xdotool', 'xclip'];
const BROWSERS = { chromium: [], firefox: ['firefox-esr'], webkit: ['MiniBrowser'] };

/** The path of a program, on the PATH or where Debian keeps those that are not meant for it. */
export function findProgram(name: string): string | undefined {
  const libraries = existsSync('/usr/lib') ? readdirSync('/usr/lib') : [];
  return [
    ...(process.env.PATH ?? '').split(delimiter),
    '/usr/libexec',
    ...libraries.map((folder) => join('/usr/lib', folder, 'webkit2gtk-4.1')),
  ]
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
}

/**
 * Declares a suite for each browser. One that lacks a program is skipped, or fails if `DAMASK_DESKTOP` is `required`.
 * `DAMASK_BROWSERS=firefox,webkit` leaves the others out.
 */
export function describeBrowsers(
  title: string,
  body: (browser: BrowserName) => void,
  { needs = [], browsers = Object.keys(BROWSERS) }: { needs?: string[]; browsers?: string[] } = {},
): void {
  const chosen = process.env.DAMASK_BROWSERS?.split(',') ?? browsers;
  for (const browser of browsers as BrowserName[]) {
    const missing = [...DESKTOP, ...BROWSERS[browser], ...needs].filter((name) => !findProgram(name));
    if (missing.length > 0 && process.env.DAMASK_DESKTOP === 'required') {
      test(`${browser}: ${title}`, () => {
        throw new Error(`Not installed: ${missing.join(', ')}`);
      });
    } else {
      describe.skipIf(missing.length > 0 || !chosen.includes(browser))(`${browser}: ${title}`, () =>
        body(browser),
      );
    }
  }
}
