import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The command's code is built into dist/, with no folders of its own. */
export const DIST: string = dirname(fileURLToPath(import.meta.url));
export const PACKAGE_ROOT: string = dirname(DIST);
