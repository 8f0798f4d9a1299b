import { findChromium } from '../scripts/chromium.js';

/** Runs before all test files, so that they share one download. Without a browser, only those that need it fail. */
export async function setup() {
  await findChromium().catch((error) => console.error(error.message));
}
