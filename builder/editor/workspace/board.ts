import {
  Container,
  Deck,
  intersects,
  Tabs,
  Viewport,
  type Painter,
  type Rect,
  type Size,
  type SizeHint,
  type Widget,
} from 'damask-ui';
import { takeChecked } from '../../design/check-design.js';
import { instantiate, type Instance } from '../../design/instantiate.js';
import type { DesignNode, NodePath } from '../../design/model.js';
import type { EditState, Geometry } from '../edits/state.js';
import { GRID } from './snapping.js';

/** So that an empty box can be seen and hit. */
const LEAST = 2 * GRID;
/** Room beyond the furthest widget, to drag it further. */
const SPARE = 6 * GRID;
const DOTS = 3 * GRID;

/** The design's live widgets. They take no input: a child that is added in front of them, and fills the board, does. */
export class Board extends Container implements Geometry {
  #nodes: readonly DesignNode[] = [];
  #instances: readonly Instance[] = [];

  /** Makes anew only the top-level widgets that changed in more than their place. */
  show({ design: { widgets }, scope, selection }: EditState): void {
    if (widgets !== this.#nodes) {
      const spare = new Map(this.#nodes.map((node, index) => [node, this.#instances[index]!]));
      const moved = (node: DesignNode, before: DesignNode | undefined): boolean =>
        before?.type === node.type &&
        before.properties === node.properties &&
        before.children === node.children;
      this.#instances = widgets.map((node, index) => {
        const old = spare.has(node) || !moved(node, this.#nodes[index]) ? node : this.#nodes[index]!;
        // Taken even if it is not needed, or the history would hold on to it.
        const checked = takeChecked(node);
        const instance = spare.get(old) ?? checked ?? instantiate(node, index);
        spare.delete(old);
        return instance;
      });
      for (const { widget } of spare.values()) this.remove(widget);
      this.#nodes = widgets;
      let children = this.children;
      for (const [index, { widget }] of this.#instances.entries()) {
        if (children[index] === widget) continue;
        widget.inert = true;
        this.add(widget, index);
        children = this.children;
      }
      this.invalidateMeasure();
    }
    this.#uncover([...scope, ...selection.slice(-1)]);
  }

  boxOf(path: NodePath): Rect {
    const shown = this.#along(path);
    const hidden = shown.findIndex(({ widget }) => !widget.visible);
    // A page that is not turned to has not been laid out.
    const widget = shown.at(hidden < 0 ? -1 : hidden - 1)?.widget ?? this;
    const [origin, box] = [this.toCanvas(), widget.toCanvas()];
    return { ...box, x: box.x - origin.x, y: box.y - origin.y };
  }

  widgetAt(path: NodePath): Widget {
    return this.#along(path).at(-1)!.widget;
  }

  isShown(path: NodePath): boolean {
    return this.#along(path).every(({ widget }) => widget.visible);
  }

  naturalSize(node: DesignNode): Size {
    const { widget } = instantiate(node);
    widget.visible = false;
    this.add(widget);
    const size = sizeOf(widget);
    this.remove(widget);
    return size;
  }

  protected override measure(): SizeHint {
    const boxes = this.#boxes();
    const width = SPARE + Math.max(0, ...boxes.map((box) => box.x + box.width));
    return { width, height: SPARE + Math.max(0, ...boxes.map((box) => box.y + box.height)), minWidth: width };
  }

  protected arrange(): void {
    for (const [index, box] of this.#boxes().entries()) this.#instances[index]!.widget.bounds = box;
    for (const child of this.children) if (!child.inert) child.bounds = this.area;
  }

  protected override drawBackground(painter: Painter): void {
    // An empty board has a line of text on it.
    if (this.#nodes.length === 0) return;
    const { x, y, width, height } = painter.clipBounds;
    for (let top = Math.max(1, Math.floor(y / DOTS)) * DOTS; top < y + height; top += DOTS)
      for (let left = Math.max(1, Math.floor(x / DOTS)) * DOTS; left < x + width; left += DOTS)
        painter.fillRect({ x: left, y: top, width: 1, height: 1 }, this.look.disabledColor);
    // Behind text, a dot would pass for an accent.
    for (const { widget } of this.#instances)
      if (intersects(widget.bounds, { x, y, width, height }))
        painter.fillRect(widget.bounds, this.look.windowColor);
  }

  #boxes(): Rect[] {
    return this.#nodes.map(({ bounds }, index) => ({
      x: 0,
      y: 0,
      ...sizeOf(this.#instances[index]!.widget),
      ...bounds,
    }));
  }

  #along(path: NodePath): Instance[] {
    const found: Instance[] = [];
    for (const index of path) found.push((found.at(-1)?.children ?? this.#instances)[index]!);
    return found;
  }

  /** Turns pages and scrolls, so that the widget at `path` shows. */
  #uncover(path: NodePath): void {
    const along = this.#along(path);
    for (const [depth, { widget }] of along.slice(0, -1).entries()) {
      if (widget instanceof Deck || widget instanceof Tabs) widget.value = path[depth + 1];
      else if (widget instanceof Viewport && this.app) widget.reveal(along.at(-1)!.widget);
    }
  }
}

function sizeOf({ sizeHint }: Widget): Size {
  return {
    width: Math.max(LEAST, Math.ceil(sizeHint.width)),
    height: Math.max(LEAST, Math.ceil(sizeHint.height)),
  };
}
