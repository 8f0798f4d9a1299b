import { alert, Dialog, Label, type App } from 'damask-ui';
import { DesignError, messageOf, nodePathOf } from '../design/design-error.js';
import { writeDesign } from '../design/design-file.js';
import { checkNames } from '../generate/check-names.js';
import { scopesOf } from '../generate/scopes.js';
import { goTo } from './edits/arrange.js';
import type { Project } from './project.js';
import type { Session } from './session.js';

function ask(app: App, title: string, text: string, answers: readonly string[]): Promise<string | undefined> {
  const buttons = [{ label: 'Cancel' }, ...answers.map((label) => ({ label, value: label }))];
  return new Dialog<string>({
    label: title,
    width: 440,
    child: new Label({ label: { text }, wrap: true }),
    buttons,
  }).open(app);
}

/** Save, Open and Generate. They run one after another, and a failure is shown and changes nothing. */
export class FileCommands {
  readonly #session: Session;
  readonly #project: Project;
  #last: Promise<void> = Promise.resolve();

  constructor(session: Session, project: Project) {
    this.#session = session;
    this.#project = project;
    let kept = { design: session.state.design, isModified: session.isModified };
    session.watch(() => {
      const {
        state: { design },
        isModified,
      } = session;
      if (design === kept.design && isModified === kept.isModified) return;
      kept = { design, isModified };
      try {
        project.keep(writeDesign(design), isModified);
      } catch (error) {
        session.tell(`Changes will not survive a reload until they are saved: ${messageOf(error)}`, true);
      }
    });
  }

  save(app: App): Promise<void> {
    return this.#inTurn(app, 'Not saved', async () => {
      const { design } = this.#session.state;
      for (
        let overwrite = false;
        !(await this.#project.save(writeDesign(design), overwrite));
        overwrite = true
      ) {
        const text = `${this.#project.name} has been changed or removed on disk. Loading it can be undone; overwriting it cannot.`;
        const answer = await ask(app, 'The file has changed', text, ['Load the file', 'Overwrite']);
        if (answer === 'Load the file') await this.#open();
        if (answer !== 'Overwrite') return;
      }
      this.#session.markSaved(design, `Saved ${this.#project.name}.`);
    });
  }

  open(app: App): Promise<void> {
    return this.#inTurn(app, 'Not opened', () => this.#open());
  }

  generate(app: App): Promise<void> {
    return this.#inTurn(app, 'Nothing was generated', async () => {
      const session = this.#session;
      const { design } = session.state;
      try {
        checkNames(scopesOf(design));
      } catch (error) {
        if (error instanceof DesignError) session.select(goTo(session.state, nodePathOf(error.path)), this);
        throw new Error(`In the selected widget, ${messageOf(error)}.`, { cause: error });
      }
      const text =
        'Take the whole project the first time. After that take only the core files, which replace none of yours.';
      const answer = this.#project.downloads
        ? await ask(app, 'Download code', text, ['Whole project', 'Core files'])
        : '';
      if (answer !== undefined)
        session.tell(await this.#project.generate(writeDesign(design), answer === 'Core files'));
    });
  }

  async #open(): Promise<void> {
    const design = await this.#project.open();
    if (!design) return;
    this.#session.edit('Open', () => ({ design, scope: [], selection: [] }));
    this.#session.markSaved(
      this.#session.state.design,
      `Opened ${this.#project.name}. Undo brings back what was here.`,
    );
  }

  #inTurn(app: App, title: string, work: () => Promise<void>): Promise<void> {
    return (this.#last = this.#last
      .then(work)
      .catch((error: unknown) => alert(app, messageOf(error), { title })));
  }
}
