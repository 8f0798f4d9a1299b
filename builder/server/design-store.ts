import { createHash } from 'node:crypto';
import { constants } from 'node:fs';
import { access, mkdir, readFile, realpath, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { DesignError } from '../design/design-error.js';
import { readDesign, writeDesign } from '../design/design-file.js';
import { LIMITS } from '../design/model.js';
import { ifPresent, replaceFile } from './atomic-write.js';
import type { Stamp } from './protocol.js';

/** The file is not what the page last saw. */
export class Conflict extends Error {
  constructor(
    path: string,
    readonly stamp: Stamp,
  ) {
    super(`${path} has changed on disk`);
  }
}

/** The bytes of a design or a settings file, or undefined if there is none. Its size is checked before it is read. */
export async function readLimited(path: string): Promise<Uint8Array | undefined> {
  const info = await ifPresent(stat(path));
  if (!info) return undefined;
  if (!info.isFile()) throw new DesignError(`${path}: expected a file`);
  if (info.size > LIMITS.bytes)
    throw new DesignError(`${path}: expected at most ${LIMITS.bytes / 2 ** 20} MiB`);
  return readFile(path);
}

function stampOf(content: Uint8Array | string | undefined): Stamp {
  return content === undefined ? '' : createHash('sha256').update(content).digest('hex');
}

/** The design file on disk. */
export class DesignStore {
  constructor(readonly path: string) {}

  /** A file that is missing or empty is a new design. */
  async load(): Promise<{ text: string; stamp: Stamp }> {
    const bytes = await readLimited(this.path);
    return {
      text: writeDesign(bytes?.length ? readDesign(bytes, this.path) : { widgets: [] }),
      stamp: stampOf(bytes),
    };
  }

  /** Writes only a design that will open again, and only over the file that `stamp` stands for. */
  async save(text: string, stamp: Stamp): Promise<Stamp> {
    const clean = writeDesign(readDesign(text, this.path));
    if (Buffer.byteLength(clean) > LIMITS.bytes)
      throw new DesignError(`${this.path}: expected at most ${LIMITS.bytes / 2 ** 20} MiB`);
    const now = stampOf(await readLimited(this.path));
    if (now !== stamp) throw new Conflict(this.path, now);
    // A link to the design stays a link, and the file keeps its permissions.
    const real = await ifPresent(realpath(this.path));
    if (real) await access(real, constants.W_OK);
    else await mkdir(dirname(this.path), { recursive: true });
    await replaceFile(real ?? this.path, clean, real === undefined ? undefined : (await stat(real)).mode);
    return stampOf(clean);
  }
}
