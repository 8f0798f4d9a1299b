import {
  Label,
  Separator,
  TextArea,
  TextField,
  Vbox,
  Viewport,
  type Widget,
  type WidgetEvent,
} from 'damask-ui';
import { DesignError, nodePathOf } from '../../design/design-error.js';
import { checkNames } from '../../generate/check-names.js';
import { scopesOf } from '../../generate/scopes.js';
import { selectedOf, type EditState, type Geometry } from '../edits/state.js';
import { HeadingLabel, MutedLabel, ProblemLabel } from '../labels.js';
import type { Session } from '../session.js';
import { createField } from './fields.js';
import { sectionsOf, type Row } from './rows.js';

/** What the generator would say of the selected widget's names. */
function nameProblem({ design, scope, selection }: EditState): string | undefined {
  try {
    checkNames(scopesOf(design));
    return undefined;
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    return nodePathOf(error.path).join() === [...scope, ...selection].join() ? error.message : undefined;
  }
}

/** The Examine tool: a form for the selected widgets. */
export class Inspector extends Viewport {
  readonly #session: Session;
  readonly #geometry: Geometry;
  readonly #leave: () => void;
  readonly #form = new Vbox({ label: 'Inspector', gap: 6, padding: 12 });
  readonly #problem = new ProblemLabel({ wrap: true });
  #shown: EditState | undefined;
  /** By the title of their section. */
  readonly #fields = new Map<string, Widget[]>();

  /** `leave` gives the keyboard back to the workspace. */
  constructor(session: Session, geometry: Geometry, leave: () => void) {
    super({ scrollbars: 'vertical', style: { box: 'none' } });
    this.#session = session;
    this.#geometry = geometry;
    this.#leave = leave;
    this.child = this.#form;
    session.watch((source) => {
      if (![...this.#fields.values()].flat().includes(source as Widget) && session.state !== this.#shown)
        this.#rebuild();
      this.#shown = session.state;
    });
  }

  /** Gives the keyboard to the first field of a section. */
  examine(section: 'Code' | 'Properties'): void {
    const [field] = this.#fields.get(section) ?? [];
    if (field) this.app?.focus(field);
    if (field instanceof TextField || field instanceof TextArea) field.selectAll();
  }

  protected override handle(event: WidgetEvent): boolean {
    if (event.type !== 'keydown' || event.key !== 'Escape') return super.handle(event);
    // What was refused goes.
    this.#rebuild();
    return true;
  }

  #rebuild(): void {
    const { state } = this.#session;
    const [form, selected] = [this.#form, selectedOf(state)];
    if ([...this.#fields.values()].flat().some((field) => field === this.app?.focused)) this.#leave();
    form.clear();
    this.#fields.clear();
    form.add(
      new HeadingLabel({
        label: selected.length === 1 ? selected[0]!.type : `${selected.length || 'No'} widgets selected`,
      }),
    );
    if (selected.length === 0)
      form.add(new MutedLabel({ label: 'Select a widget to see its properties.', wrap: true }));
    this.#tell(selected.length === 1 ? nameProblem(state) : undefined, form.children[0]!);
    for (const { title, rows } of sectionsOf(state, this.#geometry)) {
      const fields = rows.map((row) => this.#fieldFor(row));
      this.#fields.set(title, fields);
      for (const widget of [
        new Separator(),
        new Label({ label: title, style: { labelWeight: 'bold' } }),
        ...fields,
      ])
        form.add(widget);
    }
  }

  #fieldFor(row: Row): Widget {
    const field = createField(row.property, row.value, {
      change: (value) => {
        const refusal = this.#session.tryEdit(
          `Set ${row.property.title}`,
          (state) => row.change(state, value),
          field,
        );
        this.#tell(refusal ?? nameProblem(this.#session.state), field);
      },
      done: this.#leave,
    });
    field.style.controlHeight = 28;
    return field;
  }

  /** Shows `problem` under a widget of the form. */
  #tell(problem: string | undefined, under: Widget): void {
    if (this.#problem.parent) this.#form.remove(this.#problem);
    if (problem === undefined) return;
    this.#problem.label = { text: `${problem[0]!.toUpperCase()}${problem.slice(1)}.` };
    this.#form.add(this.#problem, this.#form.children.indexOf(under) + 1);
  }
}
