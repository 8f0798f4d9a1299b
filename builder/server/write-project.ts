import { lstat, mkdir, readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fold } from '../generate/check-names.js';
import { GENERATED_MARK, type GeneratedFile } from '../generate/generated-file.js';
import { createFile, ifPresent, replaceFile } from './atomic-write.js';
import type { Report } from './protocol.js';

/** The text of a file that the generator wrote. Undefined for anything else, a link included. */
async function generatedText(path: string): Promise<string | undefined> {
  if (!(await lstat(path)).isFile()) return undefined;
  const text = await readFile(path, 'utf8');
  return text.replace(/^\ufeff/, '').startsWith(GENERATED_MARK) ? text : undefined;
}

/** Checks everything before it writes anything. It never replaces or removes a file that it did not write. */
export async function writeProject(folder: string, files: readonly GeneratedFile[]): Promise<Report> {
  const present = (await ifPresent(readdir(folder))) ?? [];
  const before = new Map<string, string | undefined>();
  for (const name of present.filter((file) => file.endsWith('.core.ts')))
    before.set(name, await generatedText(join(folder, name)));
  const byFold = new Map(present.map((name) => [fold(name), name]));
  for (const { name, owner } of files) {
    const twin = present.includes(name) ? undefined : byFold.get(fold(name));
    if (twin)
      throw new Error(
        `${join(folder, twin)} differs from ${name} only by letter case. Rename it, and generate again`,
      );
    if (owner === 'generator' && before.has(name) && before.get(name) === undefined)
      throw new Error(
        `${join(folder, name)} was not written by the generator. Move it away, and generate again`,
      );
  }

  await mkdir(folder, { recursive: true });
  const [written, kept]: [string[], string[]] = [[], []];
  for (const { name, text, owner } of files) {
    const path = join(folder, name);
    // A file that is the same is not touched, so that nothing that watches it rebuilds.
    if (owner === 'generator' && before.get(name) !== text) await replaceFile(path, text);
    const isWritten = owner === 'generator' || (!present.includes(name) && (await createFile(path, text)));
    (isWritten ? written : kept).push(name);
  }
  const stale = [...before]
    .filter(([name, text]) => text !== undefined && !written.includes(name))
    .map(([name]) => name);
  return { folder, written, kept, stale };
}
