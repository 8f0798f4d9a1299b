import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setImmediate } from 'node:timers/promises';
import { mountHeadless } from 'damask-ui/headless';
import { STAGE } from '../../engine/app/app.js';
import { createVisitor } from './visitor.js';

const ACTIONS_BETWEEN_CHECKPOINTS = 100;
const SIZE = { width: 800, height: 520, scale: 1 };

const FONTS = [
  '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf',
  '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
].map((path) => readFileSync(createRequire(import.meta.url).resolve(path)));

/** A fixed font or a variable one. It ends in `number`, so that no two apps could share a copy. */
export const fontFile = (number) =>
  Buffer.concat([FONTS[number % FONTS.length], Buffer.from(String(number))]);

const bytesOf = ({ data }) => Buffer.from(data.buffer, data.byteOffset, data.length);

function checkPixels(app) {
  const painted = Buffer.from(bytesOf(app.pixels()));
  app.invalidate();
  if (!painted.equals(bytesOf(app.pixels()))) throw new Error('The pixels differ from a full repaint');
}

/**
 * Mounts a scene, sends it at least `events` input events, and destroys it. Returns the scene's tally.
 * The file `font`, if there is one, replaces Inter.
 * `onPause` is called `pauses` times, evenly spaced, with the app back at its first size: a small surface is on the heap.
 */
export async function visit({ scene: create, seed, events, font, pauses = 1, onPause }) {
  const scene = create();
  const app = await mountHeadless(scene.root, { ...SIZE, theme: scene.dress?.() });
  const visitor = createVisitor(app, seed, scene);
  const errors = [];
  app.on('error', ({ error }) => errors.push(error));
  let [sent, actions] = [0, 0];
  const dispatch = app[STAGE].dispatch.bind(app[STAGE]);
  app[STAGE].dispatch = (input) => (sent++, dispatch(input));
  try {
    if (font) await app.fonts.add(font, { family: 'sans' });
    for (let pause = 1; pause <= pauses; pause++) {
      while (sent < (events * pause) / pauses) {
        visitor.act();
        await setImmediate();
        if (++actions % ACTIONS_BETWEEN_CHECKPOINTS === 0) checkPixels(app);
        if (errors.length > 0) throw errors[0];
      }
      checkPixels(app);
      app.resize(SIZE);
      app.flush();
      if (errors.length > 0) throw errors[0];
      await onPause?.(sent);
    }
    return scene.tally;
  } catch (cause) {
    throw new Error(
      `The ${create.name} with seed ${seed} failed at event ${sent}, after:\n${visitor.recent.join('\n')}`,
      { cause },
    );
  } finally {
    app.destroy();
  }
}
