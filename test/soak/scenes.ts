import { lightTheme, prompt } from 'damask-ui';
import { KioskScreen, touchTheme } from 'damask-ui/kiosk';
import { createGallery } from '../../demos/gallery/gallery.js';
import { Attract } from '../../demos/kiosk/attract.js';
import { createFinder } from '../../demos/kiosk/finder.js';

const IDLE_MS = 30_000;
const CITIES = Array.from({ length: 2000 }, (_, row) => ({
  name: (row * 7919).toString(36),
  region: `Region ${row % 90}`,
  country: `Country ${row % 40}`,
  latitude: ((row * 7) % 120) - 50,
  longitude: (row % 360) - 180,
}));

// A scene is a root, and may have `dress` to adapt each theme, actions of its own, and a tally of what they did.

export const gallery = () => ({ root: createGallery() });

export function kiosk() {
  const root = new KioskScreen({
    create: () => createFinder(CITIES),
    attract: new Attract(CITIES),
    idleTimeout: IDLE_MS,
  });
  const tally = { 'keys touched': 0, 'idle resets': 0 };
  const touch = (app, node) => node && app.user.click(node, { pointerType: 'touch' });
  const touchKeys = (app, share) => {
    const nodes = app.all();
    const keys = nodes.find(({ name }) => name === 'Keyboard')?.children;
    if (!keys)
      return touch(
        app,
        nodes.findLast(({ role }) => role === 'textbox'),
      );
    for (const turns of [1, 37, 101]) touch(app, keys[Math.floor(turns * share * keys.length) % keys.length]);
    tally['keys touched'] += 3;
  };
  const walkAway = (app) => {
    if (!root.content) return;
    app.advance(IDLE_MS + 1);
    if (root.content) throw new Error('The visit outlasted the idle timeout');
    tally['idle resets']++;
  };
  const ask = (app) => root.content && void prompt(app, 'Your name');
  return {
    root,
    tally,
    dress: (theme = lightTheme()) => touchTheme(theme),
    actions: [
      [20, 'touch keys', touchKeys],
      [3, 'walk away', walkAway],
      [0.6, 'ask', ask],
    ],
  };
}
