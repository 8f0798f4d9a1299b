import { describe } from 'vitest';
import { describeBrowsers } from './harness/programs.js';
import { useSession } from './harness/session.js';
import { testClipboard } from './input/clipboard.js';
import { testDrags } from './input/drags.js';
import { testLists } from './input/lists.js';
import { testMenus } from './input/menus.js';
import { useScene } from './input/scene.js';
import { testShortcuts } from './input/shortcuts.js';
import { testTabbing } from './input/tabbing.js';
import { testTyping } from './input/typing.js';

// One file, so that each browser starts once.
describeBrowsers('real input', (browser) => {
  const session = useSession(browser);
  describe.each(['page', 'worker'] as const)('in a %s', (host) => {
    const scene = useScene(session, host);
    for (const declare of [
      testTyping,
      testShortcuts,
      testTabbing,
      testClipboard,
      testLists,
      testMenus,
      testDrags,
    ])
      declare(scene);
  });
});
