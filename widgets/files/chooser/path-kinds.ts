import { normalizePath } from '../file-path.js';
import { FileError, toFileError, type FileStat, type FileSystem } from '../file-system.js';

/** Rejects with a `FileError`. */
export async function kindAt(fileSystem: FileSystem, path: string): Promise<FileStat['kind']> {
  try {
    return (await fileSystem.stat(path)).kind;
  } catch (error) {
    throw toFileError(error, path);
  }
}

/** As `kindAt`, but a name that is free in a folder that exists is `'new'`. */
export async function kindToSave(fileSystem: FileSystem, path: string): Promise<FileStat['kind'] | 'new'> {
  try {
    return await kindAt(fileSystem, path);
  } catch (error) {
    if ((error as FileError).problem !== 'missing') throw error;
  }
  const parent = normalizePath('..', fileSystem, path);
  if ((await kindAt(fileSystem, parent)) === 'directory') return 'new';
  throw new FileError('not-a-directory', parent);
}
