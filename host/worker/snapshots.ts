import { offsetRect } from '../../engine/geometry.js';
import type { SceneNode } from '../../engine/scene-node.js';
import { describeWidget } from '../../engine/semantic-tree.js';
import type { Stage } from '../../engine/stage.js';
import { tabStops } from '../../engine/focus.js';
import { goTo, pointAt } from '../../input/mirror/actions.js';
import { agentAttributes, attributesOf, isClickable, textOf } from '../../input/mirror/aria.js';
import { mirrorTree, type MirrorNode } from '../../input/mirror/mirror-tree.js';
import type { ElementSnapshot, FocusSnapshot } from './protocol.js';

/** Describes a stage as plain data, with ids that last as long as the widgets. */
export class Snapshots {
  readonly #stage: Stage;
  readonly #ids = new WeakMap<SceneNode, string>();
  readonly #shown = new Map<string, { readonly node: MirrorNode; readonly part: MirrorNode | undefined }>();
  #count = 0;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  focus(seen: number): FocusSnapshot {
    const { app, focus } = this.#stage;
    const input = focus.textInput();
    const described = input && describeWidget(input.node);
    const attributes = described ? agentAttributes(described) : {};
    return {
      seen,
      size: app.size,
      focused: focus.node && this.#idOf(focus.node),
      field: input && { state: input.state, caret: input.caret, attributes },
      tabLeaves: { forwards: this.#tabLeaves(false), backwards: this.#tabLeaves(true) },
    };
  }

  mirror(): ElementSnapshot[] {
    const { layers, errors } = this.#stage;
    this.#stage.settle();
    this.#shown.clear();
    return errors.holdDuring(() => {
      const trees = layers.nodes.map(mirrorTree);
      const modal = layers.modal ? layers.all.indexOf(layers.modal) : 0;
      return trees
        .slice(trees[modal]?.length ? modal : 0)
        .flat()
        .map((node) => this.#element(node));
    });
  }

  /** Does what a screen reader asked of an element of the last mirror. */
  act(action: 'goTo' | 'click', id: string): void {
    const shown = this.#shown.get(id);
    if (!shown) return;
    const { disabled, role } = shown.node.described;
    goTo(shown.node, shown.part);
    this.#stage.settle();
    if (action === 'click' && !disabled && isClickable(role))
      pointAt(shown.node, ['pointerdown', 'pointerup']);
  }

  #element(
    node: MirrorNode,
    parent?: MirrorNode,
    parentId: string = '',
    outerPart?: MirrorNode,
  ): ElementSnapshot {
    const own = this.#idOf(node.owner);
    const id =
      node.key === undefined
        ? own
        : `${parent?.owner === node.owner ? parentId : own}/${node.key.replaceAll(' ', '-')}`;
    const part = node.key === undefined ? undefined : (outerPart ?? node);
    this.#shown.set(id, { node, part });
    const children = node.children.map((child) => this.#element(child, node, id, part));
    const active = node.children.findIndex((child) => child.key !== undefined && child.described.focused);
    return {
      id,
      rect: offsetRect(node.bounds, -(parent?.bounds.x ?? 0), -(parent?.bounds.y ?? 0)),
      text: textOf(node),
      attributes: attributesOf(node, parent),
      active: node.described.role === 'list' ? undefined : children[active]?.id,
      children,
    };
  }

  #tabLeaves(backwards: boolean): boolean {
    const { layers, focus } = this.#stage;
    const last = layers.reachable.flatMap((layer) => tabStops(layer.node)).at(backwards ? 0 : -1);
    return !layers.modal && (!last || last === focus.node);
  }

  #idOf(node: SceneNode): string {
    const id = this.#ids.get(node) ?? String(this.#count++);
    this.#ids.set(node, id);
    return id;
  }
}
