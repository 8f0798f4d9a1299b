import { beforeAll, test } from 'vitest';
import { expectAgreement } from '../differential/text/agreement.js';
import { realInput } from '../differential/text/real-input.js';
import { SCENARIOS } from '../differential/text/scenarios.js';
import { describeBrowsers } from './harness/programs.js';
import { useSession } from './harness/session.js';

describeBrowsers(
  'text and selection agree with a native control',
  (browser) => {
    const session = useSession(browser);
    beforeAll(() => session.open('test/differential/text/pair.html', 'window.pair'));

    // How far a real notch scrolls is the browser's to say, so long texts are left to the run in Chromium.
    test.each(SCENARIOS.filter(({ value }) => !value))('$name', (scenario) =>
      expectAgreement(realInput(session), scenario, { runs: 1, length: 10 }),
    );
  },
  { browsers: ['firefox', 'webkit'] },
);
