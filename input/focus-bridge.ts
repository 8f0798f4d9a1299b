import type { Undo } from '../engine/clock.js';
import type { AppInput } from '../engine/events.js';
import type { Stage } from '../engine/stage.js';
import type { CanvasLayer } from './canvas-layer.js';
import { listen } from './dom-listeners.js';
import { streamKeys } from './key-stream.js';
import { Mirror } from './mirror/mirror.js';
import { TextAgent } from './text-agent.js';

/**
 * Keeps the page's focus and the app's in step. To the page the app is one Tab stop, the canvas. While the app has
 * the keyboard, the page's focus is on whatever stands for the focused widget: the text agent, its element in the
 * mirror, or else the canvas.
 */
export class FocusBridge {
  readonly mirror: Mirror | undefined;
  readonly #stage: Stage;
  readonly #canvas: HTMLCanvasElement;
  readonly #layer: CanvasLayer;
  readonly #agent: TextAgent;
  readonly #undos: Undo[];
  #tabbing: 'forwards' | 'backwards' | undefined;
  /** A phone shows its keyboard only for a focus given as the finger lifts. */
  #touching = false;
  #syncing = false;
  /** Whether the next sync updates the mirror even if the focus has not moved. */
  #mirrorIsDue = false;

  constructor(stage: Stage, canvas: HTMLCanvasElement, layer: CanvasLayer, mirrored: boolean) {
    this.#stage = stage;
    this.#canvas = canvas;
    this.#layer = layer;
    this.#agent = new TextAgent(layer.element, this.dispatch, stage.platform.apple);
    this.mirror = mirrored ? new Mirror(stage, layer, this.#refresh) : undefined;
    const tabIndex = canvas.getAttribute('tabindex');
    const rest = (): void => {
      canvas.setAttribute('tabindex', tabIndex ?? '0');
    };
    const focusListeners = {
      focusin: ({ target }: FocusEvent): void => {
        this.#entered(target);
      },
      focusout: ({ relatedTarget }: FocusEvent): void => {
        if (this.#syncing || this.#owns(relatedTarget)) return;
        rest();
        stage.focus.setActive(false);
        stage.setAltHeld(false);
      },
    };
    this.#undos = [
      streamKeys(canvas, this.dispatch),
      streamKeys(layer.element, this.dispatch),
      listen(canvas.ownerDocument, {
        keydown: ({ key, shiftKey }) =>
          (this.#tabbing = key !== 'Tab' ? undefined : shiftKey ? 'backwards' : 'forwards'),
        keyup: () => (this.#tabbing = undefined),
        pointerdown: () => (this.#tabbing = undefined),
      }),
      listen(layer.element, {
        ...focusListeners,
        click: ({ target }) => {
          this.#clicked(target);
        },
      }),
      listen(canvas, {
        ...focusListeners,
        // Left to itself the browser would take the focus from the agent, and the keyboard with it.
        mousedown: (event) => {
          if (this.isActive && !canvas.draggable) event.preventDefault();
        },
      }),
      (): void => {
        if (tabIndex === null) canvas.removeAttribute('tabindex');
        else rest();
      },
    ];
    rest();
    stage.focus.setActive(this.isActive);
  }

  /** Whether the page's focus is in the app. */
  get isActive(): boolean {
    return this.#owns((this.#canvas.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null);
  }

  /** Gives input to the app, and follows what that did to the focus while the browser still counts it as the user's. */
  readonly dispatch = (input: AppInput): boolean => {
    const taken = this.#stage.dispatch(input);
    // A key can move the current row, which a screen reader must hear at once. The text agent speaks for itself.
    if (taken && input.type === 'keydown' && !this.#stage.app.destroyed && !this.#stage.focus.textInput())
      this.#mirrorIsDue = true;
    if (input.type === 'pointerdown') this.#touching = input.pointerType === 'touch';
    else if (input.type === 'pointerup' || input.type === 'pointercancel') this.#touching = false;
    if (input.type === 'pointerup' && input.pointerType === 'touch') this.take();
    else if (input.type !== 'wheel' && input.type !== 'pointermove') this.sync();
    return taken;
  };

  /** Brings the page's focus into the app. */
  take(): void {
    if (!this.isActive) this.#canvas.focus({ preventScroll: true });
    this.sync();
  }

  /** Puts the page's focus on the element for the focused widget, if the app has the focus at all. */
  sync(): void {
    const stage = this.#stage;
    if (this.#syncing || this.#touching || stage.app.destroyed || stage.isBusy || !this.isActive) return;
    this.#syncing = true;
    try {
      const input = stage.focus.textInput();
      if (input) this.#layer.align(stage.app.size);
      const agent =
        input &&
        this.#agent.follow(
          input.node,
          this.#stage.ownKeyboard ? { ...input.state, inputMode: 'none' } : input.state,
          input.caret,
        );
      if (this.#mirrorIsDue || !this.mirror?.follows(agent)) this.mirror?.update(agent);
      this.#mirrorIsDue = false;
      const element = agent ?? this.mirror?.focusTarget ?? this.#canvas;
      // The canvas comes before the layer, so Shift+Tab would stop at it on the way out.
      if (element !== this.#canvas && this.#canvas.tabIndex !== -1) this.#canvas.tabIndex = -1;
      if (!element.matches(':focus')) element.focus({ preventScroll: true });
      if (!input) this.#agent.dismiss();
    } finally {
      this.#syncing = false;
    }
  }

  dispose(): void {
    for (const undo of this.#undos) undo();
    this.mirror?.dispose();
    this.#agent.dismiss();
  }

  #owns(target: EventTarget | null): boolean {
    return target === this.#canvas || (target instanceof Node && this.#layer.element.contains(target));
  }

  /** Brings the mirror up to date, and keeps the page's focus in the app if that removes its element. */
  readonly #refresh = (): void => {
    if (!this.mirror || this.#stage.app.destroyed) return;
    this.#mirrorIsDue = true;
    if (this.isActive) {
      this.sync();
    } else {
      this.#agent.dismiss();
      this.mirror.update(undefined);
    }
  };

  /** The layer lets pointers through, so a click in it comes from assistive technology. */
  #clicked(target: EventTarget | null): void {
    this.mirror?.goTo(target);
    this.take();
    this.#refresh();
    this.mirror?.click(target);
    this.#refresh();
  }

  #entered(target: EventTarget | null): void {
    const { focus } = this.#stage;
    if (this.#syncing) return;
    const byTab = Boolean(this.#tabbing) && !focus.isActive;
    if (byTab && target === this.#canvas) {
      focus.setByKeyboard(true);
      focus.enter(this.#tabbing === 'backwards');
    }
    this.mirror?.goTo(target);
    focus.setActive(true, byTab);
    this.#mirrorIsDue = true;
    // A browser starts no drag from a press whose focus was sent elsewhere.
    if (target === this.#canvas && this.#canvas.draggable) return;
    this.sync();
    if (this.mirror?.highlight(target)) this.#refresh();
  }
}
