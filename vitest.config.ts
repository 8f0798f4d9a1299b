import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/entry-points.js';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/provide-browser.ts',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
