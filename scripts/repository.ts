import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root: string = fileURLToPath(new URL('..', import.meta.url));

/** The absolute path of a place in the checkout, whatever the working directory is. */
export function inRepository(...segments: string[]): string {
  return resolve(root, ...segments);
}
