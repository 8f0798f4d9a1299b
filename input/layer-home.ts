import { focusedIn, windowOf } from './surroundings.js';

/**
 * Keeps a canvas's layer where it can take the focus. That is after the canvas, so that Tab leaves it for whatever follows. But
 * a fullscreen canvas makes all else inert, and then the layer becomes its child. WebKit cannot edit text there, and gets a
 * modal dialog for it, under which it alone leaves the canvas live.
 */
export class LayerHome {
  readonly #canvas: HTMLCanvasElement;
  readonly #layer: HTMLElement;
  #dialog: HTMLDialogElement | undefined;

  constructor(canvas: HTMLCanvasElement, layer: HTMLElement) {
    this.#canvas = canvas;
    this.#layer = layer;
  }

  get isFullscreen(): boolean {
    return (this.#canvas.getRootNode() as Partial<DocumentOrShadowRoot>).fullscreenElement === this.#canvas;
  }

  /** Moves the layer if it is not where it belongs, and with it the focus. */
  settle(): void {
    const [canvas, layer] = [this.#canvas, this.#layer];
    const focused = focusedIn(layer);
    if (layer.slot !== canvas.slot) layer.slot = canvas.slot;
    if (this.isFullscreen) {
      if (layer.parentNode === canvas || this.#dialog?.open) return;
      canvas.append(layer);
      if (layer.getClientRects().length === 0 && !('EditContext' in windowOf(canvas))) this.#openDialog();
    } else {
      // A move would end a composition, which a mere change of order is not worth.
      if (canvas.nextSibling === layer || (focused && canvas.parentNode === layer.parentNode)) return;
      canvas.after(layer);
      this.#closeDialog();
    }
    focused?.focus({ preventScroll: true });
  }

  dispose(): void {
    this.#layer.remove();
    this.#closeDialog();
  }

  #openDialog(): void {
    const [canvas, layer] = [this.#canvas, this.#layer];
    this.#closeDialog();
    const dialog = (this.#dialog = canvas.ownerDocument.createElement('dialog'));
    // Its backdrop inherits these.
    dialog.style.cssText =
      'all: initial; position: fixed; inset: 0; visibility: hidden; pointer-events: none';
    dialog.slot = canvas.slot;
    dialog.addEventListener('cancel', (event) => event.preventDefault());
    canvas.after(dialog);
    dialog.showModal();
    const { x, y, width, height } = canvas.getBoundingClientRect();
    const root = canvas.getRootNode() as unknown as DocumentOrShadowRoot;
    if (root.elementFromPoint(x + width / 2, y + height / 2) !== canvas) {
      this.#closeDialog();
      return;
    }
    dialog.append(layer);
    layer.style.visibility = 'visible';
  }

  #closeDialog(): void {
    this.#dialog?.remove();
    this.#dialog = undefined;
    this.#layer.style.visibility = 'inherit';
  }
}
