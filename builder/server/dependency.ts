import { readFile } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { PUBLISHED_RANGE } from '../generate/published-range.js';

interface Manifest {
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
}

const fileSpecifier = (from: string, to: string): string =>
  `file:${relative(from, to).replaceAll(sep, '/') || '.'}`;

/**
 * How a project in `folder` gets the very toolkit that is at `root`: as the project that installed it does, which may
 * be from a tarball or from git, or else straight from that checkout.
 */
export async function dependencyFor(folder: string, root: string): Promise<string> {
  const parts = root.split(sep);
  if (basename(dirname(root)) !== 'node_modules') return fileSpecifier(folder, root);
  const project = parts.slice(0, parts.indexOf('node_modules')).join(sep) + sep;
  const manifest = await readFile(join(project, 'package.json'), 'utf8')
    .then((text) => JSON.parse(text) as Manifest)
    .catch((): Manifest => ({}));
  const specifier =
    manifest.dependencies?.['damask-ui'] ?? manifest.devDependencies?.['damask-ui'] ?? PUBLISHED_RANGE;
  return specifier.startsWith('file:')
    ? fileSpecifier(folder, resolve(project, specifier.slice('file:'.length)))
    : specifier;
}
