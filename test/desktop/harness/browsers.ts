import { mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { findChromium } from '../../../scripts/chromium.js';
import type { Desktop } from './desktop.js';
import type { Program } from './processes.js';
import { findProgram, type BrowserName } from './programs.js';

export interface BrowserOptions {
  /** More arguments for the browser's command line. */
  readonly flags?: string[];
  /** Firefox's preferences. */
  readonly prefs?: Record<string, string | number | boolean>;
}

const CHROMIUM_FLAGS = [
  '--no-sandbox',
  '--test-type',
  '--no-first-run',
  '--no-default-browser-check',
  '--ozone-platform=x11',
  '--password-store=basic',
  '--disable-gpu',
  '--disable-dev-shm-usage',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-extensions',
  '--disable-sync',
  '--disable-features=Translate,MediaRouter,BackForwardCache',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** No welcome, no bar that would move the page, and no traffic but ours. */
const FIREFOX_PREFS = {
  'app.normandy.enabled': false,
  'app.update.enabled': false,
  'browser.aboutwelcome.enabled': false,
  'browser.newtabpage.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.sessionhistory.max_total_viewers': 0,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'browser.translations.enable': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.disable_open_during_load': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'security.sandbox.warn_unprivileged_namespaces': false,
  'signon.rememberSignons': false,
  'termsofuse.bypassNotification': true,
  'toolkit.telemetry.enabled': false,
};

/** On a machine with no GPU, WebKit's shader compiler crashes now and then. */
const WEBKIT_ENV = { LIBGL_ALWAYS_SOFTWARE: '1', WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1' };

/** Starts a browser as a person would, with a new profile and no driver. */
export async function launchBrowser(
  desktop: Desktop,
  browser: BrowserName,
  url: string,
  { flags = [], prefs = {} }: BrowserOptions,
): Promise<Program> {
  if (browser === 'webkit')
    return desktop.start(findProgram('MiniBrowser'), [...flags, url], { env: WEBKIT_ENV });
  const profile = await mkdtemp(join(desktop.home, 'profile-'));
  if (browser === 'firefox') {
    const lines = Object.entries({ ...FIREFOX_PREFS, ...prefs }).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
    );
    await writeFile(join(profile, 'user.js'), lines.join(''));
    return desktop.start('firefox-esr', ['--no-remote', '--profile', profile, ...flags, url]);
  }
  const { path, env } = await findChromium();
  // A downloaded Chromium is told where its libraries and fonts are.
  const added = Object.entries(env).filter(([name, value]) => value !== process.env[name]);
  return desktop.start(path, [...CHROMIUM_FLAGS, `--user-data-dir=${profile}`, ...flags, url], {
    env: Object.fromEntries(added),
  });
}
