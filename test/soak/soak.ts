import { setImmediate } from 'node:timers/promises';
import { mountHeadless } from 'damask-ui/headless';
import { createGallery } from '../../demos/gallery/gallery.js';
import { createFinder } from '../../demos/kiosk/finder.js';
import { STAGE } from '../../engine/app.js';
import { createVisitor } from './visitor.js';

const ACTIONS_BETWEEN_CHECKPOINTS = 100;
const CITIES = Array.from({ length: 2000 }, (_, row) => ({
  name: (row * 7919).toString(36),
  region: `Region ${row % 90}`,
  country: `Country ${row % 40}`,
  latitude: (row % 180) - 90,
  longitude: (row % 360) - 180,
}));
const SCENES = { gallery: createGallery, finder: () => createFinder(CITIES) };

const bytesOf = ({ data }) => Buffer.from(data.buffer, data.byteOffset, data.length);

/**
 * Mounts a scene, sends it at least `events` input events, and destroys it. Returns how many it sent.
 * `onCheckpoint` hears the count so far each time that the pixels have been held equal to a full repaint.
 */
export async function visit({ scene, seed, events, onCheckpoint }) {
  const app = await mountHeadless(SCENES[scene](), { width: 800, height: 520 });
  const visitor = createVisitor(app, seed);
  const errors = [];
  app.on('error', ({ error }) => errors.push(error));
  let sent = 0;
  const dispatch = app[STAGE].dispatch.bind(app[STAGE]);
  app[STAGE].dispatch = (input) => (sent++, dispatch(input));
  try {
    while (sent < events) {
      for (let step = 0; step < ACTIONS_BETWEEN_CHECKPOINTS && sent < events; step++) {
        visitor.act();
        await setImmediate();
        if (errors.length > 0) throw errors[0];
      }
      const painted = Buffer.from(bytesOf(app.pixels()));
      app.invalidate();
      if (!painted.equals(bytesOf(app.pixels()))) throw new Error('The pixels differ from a full repaint');
      if (errors.length > 0) throw errors[0];
      await onCheckpoint?.(sent);
    }
    return sent;
  } catch (cause) {
    throw new Error(
      `The ${scene} with seed ${seed} failed at event ${sent}, after:\n${visitor.recent.join('\n')}`,
      { cause },
    );
  } finally {
    app.destroy();
  }
}
