import { Dialog } from '../../dialogs/dialog.js';
import { Vbox } from '../../layout/box.js';
import { TextField } from '../../text/text-field.js';
import { childPath } from '../file-path.js';
import { toFileError, type FileSystem } from '../file-system.js';
import { ProblemLine } from './problem-line.js';

function objectionTo(name: string, { windows }: FileSystem): string | undefined {
  if (name.trim() === '') return 'Type a name for the folder';
  if (name === '.' || name === '..') return `A folder cannot be called “${name}”`;
  if (/\p{Cc}/u.test(name)) return 'A name cannot contain a control character';
  const forbidden = (windows ? /[/\\:*?"<>|]/ : /\//).exec(name)?.[0];
  return forbidden && `A name cannot contain “${forbidden}”`;
}

/** Asks for a name until a folder has been made in `parent`, and resolves to its path. */
export class NewFolderDialog extends Dialog<string> {
  constructor(fileSystem: FileSystem, parent: string) {
    super({ label: 'New folder', width: 380 });
    const field = new TextField({ label: 'Folder name', labelAlign: 'outside-left' });
    const problem = new ProblemLine();
    const create = async (): Promise<string | undefined> => {
      const name = field.value;
      const path = childPath(parent, name);
      let objection = objectionTo(name, fileSystem);
      try {
        if (objection === undefined) await fileSystem.makeDirectory?.(path);
      } catch (cause) {
        const error = toFileError(cause, path);
        objection = error.problem === 'exists' ? `“${name}” exists already` : error.message;
      }
      if (objection === undefined) return path;
      problem.show(objection);
      field.app?.focus(field);
      return undefined;
    };
    field.on('change', () => {
      problem.show(undefined);
    });
    this.content = new Vbox({ children: [field, problem] });
    this.setButtons([{ label: 'Cancel' }, { label: 'Create', default: true, result: create }]);
    this.initialFocus = field;
  }
}
