// Readies a checkout: installs what is missing, here and in any folders named, then makes the assets.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { installMissing } from './install.js';

const root = fileURLToPath(new URL('..', import.meta.url));

for (const folder of ['.', ...process.argv.slice(2)]) installMissing(join(root, folder));

const { status } = spawnSync(process.execPath, ['--import', 'tsx', 'scripts/assets.ts'], {
  cwd: root,
  stdio: ['ignore', 2, 2],
});
process.exitCode = status ?? 1;
