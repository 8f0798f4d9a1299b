// Plain JavaScript with no dependencies, because it runs before any are installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @typedef {{ version?: string, optional?: boolean, peer?: boolean }} LockedPackage */

/**
 * @param {string} file
 * @returns {unknown}
 */
function readJson(file) {
  return JSON.parse(readFileSync(file, 'utf8'));
}

/**
 * Whether every package that the lock file requires is present at its locked version.
 * @param {string} directory
 * @returns {boolean}
 */
function isInstalled(directory) {
  const lock = /** @type {{ packages: Record<string, LockedPackage> }} */ (
    readJson(join(directory, 'package-lock.json'))
  );
  return Object.entries(lock.packages).every(([path, locked]) => {
    if (path === '' || locked.optional === true || locked.peer === true) return true;
    const manifest = join(directory, path, 'package.json');
    return (
      existsSync(manifest) && /** @type {LockedPackage} */ (readJson(manifest)).version === locked.version
    );
  });
}

/**
 * Installs the locked dependencies of the package in `directory`, unless they are there already.
 * @param {string} directory
 * @returns {void}
 */
export function installMissing(directory) {
  if (isInstalled(directory)) return;
  console.error(`Installing the dependencies of ${directory}`);
  // `--include=dev` overrides NODE_ENV=production. `--ignore-scripts` keeps `prepare` from calling back here.
  // `--no-dry-run` and `--no-global` undo what an enclosing npm command passes down in the environment.
  const command =
    'npm install --include=dev --ignore-scripts --no-save --no-audit --no-fund --no-dry-run --no-global';
  // Standard output stays clean for callers that parse it, such as `npm pack --json`.
  const { status } = spawnSync(command, { cwd: directory, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) throw new Error(`"${command}" failed in ${directory}`);
}
