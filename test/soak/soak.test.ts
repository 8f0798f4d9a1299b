import { expect, test, vi } from 'vitest';
import { visit } from './soak.js';

// With no server to answer, the picture's URL must name the file itself.
vi.mock('../../docs/images/cities.png?url', () => ({
  default: new URL('../../docs/images/cities.png', import.meta.url).href,
}));

test.each(['gallery', 'finder'])('the %s takes a random user with no error or stale pixel', async (scene) => {
  let checkpoints = 0;
  await visit({ scene, seed: 1, events: 1000, onCheckpoint: () => checkpoints++ });
  expect(checkpoints).toBeGreaterThan(1);
});

test('the gallery can be mounted, used and destroyed again and again', async () => {
  for (let seed = 2; seed < 4; seed++) await visit({ scene: 'gallery', seed, events: 20 });
});
