import type { Stage } from '../app/stage.js';
import { isEmpty } from '../base/geometry.js';
import type { SceneNode } from '../tree/scene-node.js';

/** Scrolls the page to a dialog or a menu that has opened on a part of the canvas that is out of view. */
export class OverlaySight {
  readonly #stage: Stage;
  #due: SceneNode | undefined;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Reveals an overlay once it is laid out and no pointer is down, since nothing may move from under one. */
  show(node: SceneNode): void {
    this.#due = node;
  }

  /** A pointer has come up. */
  check(): void {
    if (this.#due) this.#stage.frames.request();
  }

  afterLayout(): void {
    const [stage, node] = [this.#stage, this.#due];
    if (!node || stage.pointer.holdsWidget) return;
    this.#due = undefined;
    // An app that the user is not in leaves the page alone.
    if (node.stage && stage.focus.isActive && !isEmpty(node.bounds))
      stage.platform.reveal?.(stage.toScreen(node.bounds));
  }
}
