import { kindOf } from '../../design/catalogue.js';
import { walk, type Design, type DesignNode, type Value } from '../../design/model.js';
import { withProperty } from './properties.js';

class NamePool {
  readonly taken = new Set<string | undefined>();
  /** By stem, where the last search ended, so that copying n widgets tries O(n) names. */
  readonly #next = new Map<string, number>();

  claim(wanted: string): string {
    const stem = wanted.replace(/(?<!\d)\d+$/, '');
    let [name, count] = [wanted, this.#next.get(stem) ?? 2];
    while (this.taken.has(name.toLowerCase())) name = `${stem}${count++}`;
    this.#next.set(stem, count);
    this.taken.add(name.toLowerCase());
    return name;
  }
}

/** Hands out names that nothing in a design has, in any letter case. */
export class Namer {
  readonly #names = new NamePool();
  readonly #classes = new NamePool();

  constructor({ widgets }: Design) {
    for (const [node] of walk(widgets)) {
      this.#names.taken.add(node.name?.toLowerCase());
      this.#classes.taken.add(node.class?.toLowerCase());
    }
  }

  /** A new widget with the kind's sample values, and those of `looks` that it can have. The border is for frames. */
  create(type: string, looks: Readonly<Record<string, Value | undefined>> = {}): DesignNode {
    const { sample, isSubclass } = kindOf({ type });
    let node: DesignNode = {
      type,
      name: this.#names.claim(`${type[0]!.toLowerCase()}${type.slice(1)}1`),
      ...(isSubclass && { class: this.#classes.claim(`${type}1`) }),
      properties: sample,
    };
    for (const [name, value] of Object.entries(looks))
      if (name !== 'border' || type.endsWith('Frame')) node = withProperty(node, name, value);
    return node;
  }

  /** `node` with new names where its own are taken. Those inside a subclass are its own affair. */
  copy(node: DesignNode, inSubclass: boolean = false): DesignNode {
    return {
      ...node,
      name: node.name === undefined || inSubclass ? node.name : this.#names.claim(node.name),
      class: node.class === undefined ? undefined : this.#classes.claim(node.class),
      children: node.children?.map((child) => this.copy(child, inSubclass || kindOf(node).isSubclass)),
    };
  }
}
