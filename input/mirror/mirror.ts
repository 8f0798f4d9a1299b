import { offsetRect } from '../../engine/geometry.js';
import type { SceneNode } from '../../engine/scene-node.js';
import type { Politeness } from '../../engine/semantics.js';
import type { Stage } from '../../engine/stage.js';
import { styled, type CanvasLayer } from '../canvas-layer.js';
import { goTo, pointAt } from './actions.js';
import { agentAttributes, attributesOf, isClickable, textOf } from './aria.js';
import { CatchUp } from './catch-up.js';
import { LiveRegions } from './live-regions.js';
import { MirrorElement } from './mirror-element.js';
import { findNode, mirrorTree, type MirrorNode } from './mirror-tree.js';

/** Nobody sees the text, so it is laid out in the cheapest way. */
const UNSEEN_TEXT = {
  'white-space': 'pre',
  'user-select': 'none',
  'text-rendering': 'optimizeSpeed',
  'font-kerning': 'none',
};

/** An element, and what it stood for at the last update. */
interface Entry {
  readonly view: MirrorElement;
  node: MirrorNode;
  /** The outermost part that this is, or is in. */
  part: MirrorNode | undefined;
  parts: Map<string, Entry> | undefined;
}

function isPopup({ described: { role } }: MirrorNode): boolean {
  return ['menu', 'listbox', 'tree', 'grid', 'treegrid'].includes(role);
}

function activePart(node: MirrorNode): MirrorNode | undefined {
  if (node.described.role === 'list') return undefined;
  return node.children.find((child) => child.key !== undefined && child.described.focused);
}

/** Keeps DOM elements with the roles, names, states and bounds of the widgets, for assistive technology. */
export class Mirror {
  readonly #stage: Stage;
  readonly #layer: CanvasLayer;
  readonly #root: MirrorElement;
  readonly #live: LiveRegions;
  readonly #catchUp: CatchUp;
  readonly #widgets = new WeakMap<SceneNode, Entry>();
  /** The part, such as a list's alert, that lies beside its widget's element because it may not lie inside. */
  readonly #lifted = new WeakMap<SceneNode, Entry>();
  readonly #entries = new WeakMap<EventTarget, Entry>();
  /** Ids must differ from those of other apps in the page, and of other copies of the library. */
  readonly #idPrefix = `damask-${Math.random().toString(36).slice(2)}-`;
  #ids = 0;
  /** The nodes of each layer, back to front. */
  #trees: MirrorNode[][] = [];
  #focused: SceneNode | undefined;
  #focusTarget: HTMLElement | undefined;
  #agent: MirrorElement | undefined;

  /** `due` is called when it is time for an `update`, which can remove the element that has the page's focus. */
  constructor(stage: Stage, layer: CanvasLayer, due: () => void) {
    const { element } = layer;
    this.#stage = stage;
    this.#layer = layer;
    const root = element.appendChild(element.ownerDocument.createElement('div'));
    this.#root = new MirrorElement(styled(root, UNSEEN_TEXT));
    this.#live = new LiveRegions(element);
    this.#catchUp = new CatchUp(stage.clock, due);
    stage.changed = this.#catchUp.changed;
    stage.changed();
  }

  /** Whether the last update was made for this focus and this text agent. */
  follows(agent: HTMLElement | undefined): boolean {
    return this.#focused === this.#stage.focus.node && agent === this.#agent?.element;
  }

  /** The element for the focused widget, as of the last update. */
  get focusTarget(): HTMLElement | undefined {
    return this.#focusTarget;
  }

  /** `agent` is the text agent, if it stands for the focused widget. */
  update(agent: HTMLElement | undefined): void {
    const { app, layers, errors, focus, clock } = this.#stage;
    this.#stage.settle();
    this.#catchUp.cancel();
    this.#layer.align(app.size);
    this.#live.prune(clock.now());
    this.#focused = focus.node;
    if (agent !== this.#agent?.element) this.#agent = agent && new MirrorElement(agent);
    errors.holdDuring(() => {
      const trees = (this.#trees = layers.nodes.map(mirrorTree));
      // A dialog shuts out what is behind it. A menu, whose modal overlay says nothing, does not.
      const modal = layers.modal ? layers.all.indexOf(layers.modal) : 0;
      const firstOpen = trees[modal]?.length ? modal : 0;
      const elements = trees.flatMap((tree, depth) =>
        this.#writeAll(tree, undefined).map((element) => {
          element.toggleAttribute('inert', depth < firstOpen);
          return element;
        }),
      );
      this.#root.setChildren(elements);
      this.#writeAgent();
      this.#focusTarget = focus.node && this.#elementFor(focus.node);
    });
  }

  announce(message: string, politeness: Politeness): void {
    this.#layer.align(this.#stage.app.size);
    this.#live.announce(message, politeness, this.#stage.clock.now());
  }

  /** A screen reader put the focus on `target`, or is about to click it. */
  goTo(target: EventTarget | null): void {
    const entry = target && this.#entries.get(target);
    if (entry) goTo(entry.node, entry.part);
  }

  /** A menu highlights the row under the pointer. Needs an update after `goTo`. Returns whether it pointed. */
  highlight(target: EventTarget | null): boolean {
    const entry = target && this.#entries.get(target);
    if (!entry?.part || entry.node.owner.widget['focusable']) return false;
    pointAt(entry.node, ['pointermove']);
    return true;
  }

  /** Needs an update after `goTo`. */
  click(target: EventTarget | null): void {
    const node = target && this.#entries.get(target)?.node;
    if (node && !node.described.disabled && isClickable(node.described.role))
      pointAt(node, ['pointerdown', 'pointerup']);
  }

  dispose(): void {
    this.#stage.changed = undefined;
    this.#catchUp.cancel();
  }

  /** An open menu's focus is on an overlay that has no element: its panels stand in. */
  #elementFor(focused: SceneNode): HTMLElement | undefined {
    const own = findNode(this.#trees.flat(), ({ owner, key }) => owner === focused && key === undefined);
    const popups = this.#popupsAbove(focused);
    const node = own ?? popups.findLast(activePart) ?? popups.at(-1);
    return node && this.#entryOf(node).view.element;
  }

  #popupsAbove(node: SceneNode): MirrorNode[] {
    const depth = this.#stage.layers.nodes.indexOf(node.lineage().at(-1)!);
    return this.#trees
      .slice(depth + 1)
      .flat()
      .filter(isPopup);
  }

  #writeAll(nodes: readonly MirrorNode[], parent: Entry | undefined): HTMLElement[] {
    const before = parent?.parts;
    if (parent) parent.parts = undefined;
    return nodes.map((node) => {
      const { key } = node;
      const isLifted = key !== undefined && parent?.node.owner !== node.owner;
      const entry =
        key === undefined || isLifted ? this.#entryOf(node) : (before?.get(key) ?? this.#create(node));
      if (key !== undefined && parent && !isLifted) (parent.parts ??= new Map()).set(key, entry);
      entry.node = node;
      entry.part = key === undefined ? undefined : (parent?.part ?? node);
      this.#write(entry, parent?.node);
      return entry.view.element;
    });
  }

  #write(entry: Entry, parent: MirrorNode | undefined): void {
    const { view, node } = entry;
    const { owner, key } = node;
    view.setChildren(this.#writeAll(node.children, entry));
    view.place(offsetRect(node.bounds, -(parent?.bounds.x ?? 0), -(parent?.bounds.y ?? 0)));
    if (this.#agent && owner === this.#focused && key === undefined) {
      // The agent is the field now, and takes this element's place in the tree.
      view.setAttributes({ 'aria-owns': this.#idOf(this.#agent) });
      view.setText('');
      return;
    }
    const active = activePart(node);
    view.setText(textOf(node));
    const attributes = attributesOf(node, parent);
    const popup = this.#popupOf(node);
    if (popup) attributes['aria-controls'] = this.#idOf(popup.view);
    if (active) attributes['aria-activedescendant'] = this.#idOf(entry.parts!.get(active.key!)!.view);
    view.setAttributes(attributes);
  }

  /** Comes last, because a combobox points at the selected row of its list, which lies in a later layer. */
  #writeAgent(): void {
    const node = this.#agent && this.#focused && this.#widgets.get(this.#focused)?.node;
    if (!node) return;
    const popup = this.#popupOf(node);
    const row = [...(popup?.parts?.values() ?? [])].find((part) => part.node.described.selected);
    this.#agent?.setAttributes({
      ...agentAttributes(node.described),
      'aria-controls': popup && this.#idOf(popup.view),
      'aria-activedescendant': row && this.#idOf(row.view),
    });
  }

  #popupOf({ described, owner }: MirrorNode): Entry | undefined {
    const popup = described.expanded && described.haspopup ? this.#popupsAbove(owner)[0] : undefined;
    return popup && this.#entryOf(popup);
  }

  #entryOf(node: MirrorNode): Entry {
    const entries = node.key === undefined ? this.#widgets : this.#lifted;
    const entry = entries.get(node.owner) ?? this.#create(node);
    entries.set(node.owner, entry);
    return entry;
  }

  #create(node: MirrorNode): Entry {
    const view = new MirrorElement(this.#layer.element.ownerDocument.createElement('div'));
    const entry = { view, node, part: undefined, parts: undefined };
    this.#entries.set(view.element, entry);
    return entry;
  }

  #idOf({ element }: MirrorElement): string {
    return (element.id ||= this.#idPrefix + String(this.#ids++));
  }
}
