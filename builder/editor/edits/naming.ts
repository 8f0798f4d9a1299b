import { kindOf } from '../../design/catalogue.js';
import { walk, type Design, type DesignNode, type Value } from '../../design/model.js';
import { withProperty } from './properties.js';

/** Hands out names that nothing in a design has, in any letter case. */
export class Namer {
  readonly #names = new Set<string | undefined>();
  readonly #classes = new Set<string | undefined>();

  constructor({ widgets }: Design) {
    for (const [node] of walk(widgets)) {
      this.#names.add(node.name?.toLowerCase());
      this.#classes.add(node.class?.toLowerCase());
    }
  }

  /** A new widget with the kind's sample values, and those of `looks` that it can have. The border is for frames. */
  create(type: string, looks: Readonly<Record<string, Value | undefined>> = {}): DesignNode {
    const { sample, isSubclass } = kindOf({ type });
    let node: DesignNode = {
      type,
      name: claim(this.#names, `${type[0]!.toLowerCase()}${type.slice(1)}1`),
      ...(isSubclass && { class: claim(this.#classes, `${type}1`) }),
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
      name: node.name === undefined || inSubclass ? node.name : claim(this.#names, node.name),
      class: node.class === undefined ? undefined : claim(this.#classes, node.class),
      children: node.children?.map((child) => this.copy(child, inSubclass || kindOf(node).isSubclass)),
    };
  }
}

function claim(taken: Set<string | undefined>, wanted: string): string {
  const stem = wanted.replace(/(?<!\d)\d+$/, '');
  let name = wanted;
  for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}${count}`;
  taken.add(name.toLowerCase());
  return name;
}
