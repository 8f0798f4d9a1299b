import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Desktop } from './harness/desktop.js';
import { findProgram, type BrowserName } from './harness/programs.js';
import type { SessionOptions } from './harness/session.js';
import { until } from './harness/until.js';

export const ORCA_NEEDS = ['orca', 'at-spi-bus-launcher'];

const SETTINGS = {
  general: { sayAllOnLoad: false, pageSummaryOnLoad: false, enableKeyEcho: false, enableBraille: false },
  profiles: { default: { profile: ['Default', 'default'] } },
  pronunciations: {},
  keybindings: {},
};

/** Orca with no voice: what it would say is read from its log. Give `options` to the session. */
export function orcaFor(browser: BrowserName) {
  let log: string;
  let heard = 0;
  const phrases = async () => {
    const text = await readFile(log, 'utf8').catch(() => '');
    return Array.from(text.matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)?(?:\{.*)?$/gm), ([, words]) =>
      words.trim(),
    );
  };
  const prepare = async (desktop: Desktop) => {
    const folder = join(desktop.home, 'orca');
    log = join(folder, 'log');
    await mkdir(folder);
    await writeFile(join(folder, 'user-settings.conf'), JSON.stringify(SETTINGS));
    await writeFile(
      join(folder, 'orca-customizations.py'),
      'import orca.debug\norca.debug.debugFile.reconfigure(line_buffering=True)\n',
    );
    desktop.start(findProgram('at-spi-bus-launcher'), [
      '--launch-immediately',
      '--a11y=1',
      '--screen-reader=1',
    ]);
    const orca = desktop.start('orca', ['-u', folder, '--debug-file', log], {
      env: { SPEECHD_CMD: '/bin/false' },
    });
    await until('Orca to start', async () => {
      // Only one Orca runs for a user.
      if (!orca.isRunning()) throw new Error(`Orca ended: ${orca.output.out}${orca.output.errors}`);
      return (await phrases()).includes('Screen reader on.');
    });
  };
  const options: SessionOptions = {
    env: { GNOME_ACCESSIBILITY: '1', ACCESSIBILITY_ENABLED: '1' },
    flags: browser === 'chromium' ? ['--force-renderer-accessibility'] : [],
    prepare,
  };
  return {
    options,
    /** All that Orca has said since `forget`. */
    said: async () => (await phrases()).slice(heard).join(' '),
    forget: async () => void (heard = (await phrases()).length),
  };
}
