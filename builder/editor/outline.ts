import { TreeBrowser, type TreePath, type WidgetEvent } from 'damask-ui';
import { childrenAt, nodeAt, walk, type Design } from '../design/model.js';
import type { Session } from './session.js';

const keyOf = (path: TreePath): string => path.join();

/** The design as a tree. Selecting in it narrows to the widget's parent. */
export class Outline extends TreeBrowser {
  readonly #session: Session;
  #design: Design = { widgets: [] };
  /** The names of the compositions that the user has closed. */
  readonly #closed = new Set<string | undefined>();

  constructor(session: Session) {
    super({ label: 'Outline', selection: 'multi', rowHeight: 24, indent: 12 });
    this.#session = session;
    this.source = {
      childCount: (path): number | undefined =>
        childrenAt(this.#design, path).length || (path.length === 0 ? 0 : undefined),
      text: (path: TreePath): string => {
        const { type, name, class: own } = nodeAt(this.#design, path)!;
        return name === undefined ? (own ?? type) : own === undefined ? name : `${name}: ${own}`;
      },
    };
    this.on('toggle', ({ path, open }) =>
      this.#closed[open ? 'delete' : 'add'](nodeAt(this.#design, path)!.name ?? ''),
    );
    this.on('select', () => this.#selected());
    session.watch(() => this.#refresh());
  }

  protected override handle(event: WidgetEvent): boolean {
    // The builder copies widgets, not rows.
    return event.type !== 'copy' && event.type !== 'cut' && super.handle(event);
  }

  /** Only siblings can be selected together: those of the row that was touched last. */
  #selected(): void {
    const paths = [...this.selectedPaths()];
    const scope = (this.focusPath ?? paths[0])?.slice(0, -1) ?? [];
    const now = new Set(
      paths.filter((path) => keyOf(path.slice(0, -1)) === keyOf(scope)).map((path) => path.at(-1)!),
    );
    const { state } = this.#session;
    const kept = keyOf(state.scope) === keyOf(scope) ? state.selection.filter((index) => now.has(index)) : [];
    this.#session.select({ scope, selection: [...new Set([...kept, ...now])] }, this);
  }

  #refresh(): void {
    const { design, scope, selection } = this.#session.state;
    if (design !== this.#design) {
      const { scrollTop } = this;
      this.#design = design;
      this.childrenChanged([]);
      for (const [{ children, name }, path] of walk(design.widgets))
        if (children && !this.#closed.has(name)) this.open(path);
      this.scrollTop = scrollTop;
    }
    const paths = selection.map((index) => [...scope, index]);
    const shown = new Set([...this.selectedPaths()].map(keyOf));
    if (shown.size === paths.length && paths.every((path) => shown.has(keyOf(path)))) return;
    if (paths.length > 0) void this.reveal(paths.at(-1)!);
    this.deselectAll();
    for (const path of paths) this.selectPath(path);
  }
}
