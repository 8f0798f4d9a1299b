const TOOLKIT = 'damask-ui';

const inOrder = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1);

/** What one generated file needs from others. Each method returns the name, to be used in the code. */
export class Imports {
  /** By module, then by name: whether it is needed only as a type. */
  readonly #modules = new Map<string, Map<string, boolean>>();

  value(name: string, from: string = TOOLKIT): string {
    this.#names(from).set(name, false);
    return name;
  }

  type(name: string): string {
    const names = this.#names(TOOLKIT);
    names.set(name, names.get(name) ?? true);
    return name;
  }

  /** The toolkit comes first. */
  toString(): string {
    const modules = [...this.#modules]
      .sort(inOrder)
      .sort(([a], [b]) => Number(b === TOOLKIT) - Number(a === TOOLKIT));
    const lines = modules.map(([from, names]) => {
      const onlyTypes = [...names.values()].every(Boolean);
      const list = [...names]
        .sort(inOrder)
        .map(([name, isType]) => (isType && !onlyTypes ? `type ${name}` : name));
      return `import ${onlyTypes ? 'type ' : ''}{ ${list.join(', ')} } from "${from}";`;
    });
    return lines.join('\n');
  }

  #names(from: string): Map<string, boolean> {
    if (!this.#modules.has(from)) this.#modules.set(from, new Map());
    return this.#modules.get(from)!;
  }
}
