import type { Undo } from '../../engine/clock.js';
import type { AppInput, KeyInput } from '../../engine/events.js';
import { styled, type CanvasLayer } from '../../input/canvas-layer.js';
import { lendStyles, listen } from '../../input/dom-listeners.js';
import { streamKeys } from '../../input/key-stream.js';
import { MirrorElement } from '../../input/mirror/mirror-element.js';
import { isApple } from '../../input/system-settings.js';
import { TextAgent } from '../../input/text-agent.js';
import { isCounted, type ElementSnapshot, type FocusSnapshot, type FromPage } from './protocol.js';

/** The page's focus, text agent and mirror for an app that it knows only from snapshots. */
export class RemoteFocus {
  readonly #canvas: HTMLCanvasElement;
  readonly #layer: CanvasLayer;
  readonly #post: (post: FromPage) => void;
  readonly #agent: TextAgent;
  readonly #root: MirrorElement;
  readonly #prefix = `damask-${Math.random().toString(36).slice(2)}-`;
  readonly #undos: Undo[];
  #views = new Map<string, MirrorElement>();
  #state: FocusSnapshot | undefined;
  #field: { readonly id: string | undefined; view?: MirrorElement } | undefined;
  #tab: 'forwards' | 'backwards' | undefined;
  #sent = 0;
  #syncing = false;

  constructor(canvas: HTMLCanvasElement, layer: CanvasLayer, post: (post: FromPage) => void) {
    this.#canvas = canvas;
    this.#layer = layer;
    this.#post = post;
    this.#agent = new TextAgent(layer.element, this.dispatch, isApple());
    const root = layer.element.appendChild(canvas.ownerDocument.createElement('div'));
    this.#root = new MirrorElement(styled(root, { 'white-space': 'pre', 'user-select': 'none' }));
    const tabIndex = canvas.getAttribute('tabindex');
    const rest = (): void => {
      canvas.setAttribute('tabindex', tabIndex ?? '0');
    };
    const act = (type: 'goTo' | 'click', target: EventTarget | null): void => {
      for (const [id, view] of this.#views) if (view.element === target) post({ type, id });
    };
    const focusListeners = {
      focusin: ({ target }: FocusEvent): void => {
        if (this.#syncing) return;
        act('goTo', target);
        post({ type: 'focus', tab: target === canvas ? this.#tab : undefined });
      },
      focusout: ({ relatedTarget }: FocusEvent): void => {
        if (this.#syncing || this.#owns(relatedTarget)) return;
        rest();
        post({ type: 'blur' });
      },
    };
    this.#undos = [
      streamKeys(canvas, this.#key),
      streamKeys(layer.element, this.#key),
      lendStyles(canvas, { 'touch-action': 'none', outline: 'none', cursor: canvas.style.cursor }),
      listen(canvas.ownerDocument, {
        keydown: ({ key, shiftKey }) =>
          (this.#tab = key !== 'Tab' ? undefined : shiftKey ? 'backwards' : 'forwards'),
        keyup: () => (this.#tab = undefined),
        pointerdown: () => (this.#tab = undefined),
      }),
      listen(layer.element, {
        ...focusListeners,
        click: ({ target }) => {
          act('click', target);
        },
      }),
      listen(canvas, {
        ...focusListeners,
        mousedown: (event) => {
          if (this.isActive) event.preventDefault();
        },
      }),
      (): void => {
        if (tabIndex === null) canvas.removeAttribute('tabindex');
        else rest();
      },
    ];
    rest();
  }

  get isActive(): boolean {
    return this.#owns((this.#canvas.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null);
  }

  readonly dispatch = (input: AppInput): boolean => {
    if (isCounted(input)) this.#sent++;
    if (input.type === 'pointerdown') this.take();
    this.#post({ type: 'input', input });
    return true;
  };

  take(): void {
    if (!this.isActive) this.#canvas.focus({ preventScroll: true });
  }

  follow(state: FocusSnapshot): void {
    this.#state = state;
    this.#layer.align(state.size);
    const { field, focused } = state;
    // An answer that is behind the typing would take back what was typed since.
    if (!this.isActive || (field && this.#field?.id === focused && state.seen < this.#sent)) return;
    this.#syncing = true;
    let element = this.#views.get(focused ?? '')?.element ?? this.#canvas;
    if (field) {
      const owner = this.#field && this.#field.id === focused ? this.#field : (this.#field = { id: focused });
      element = this.#agent.follow(owner, field.state, field.caret);
      if (owner.view?.element !== element) owner.view = new MirrorElement(element);
      owner.view.setAttributes(field.attributes);
    }
    if (element !== this.#canvas) this.#canvas.tabIndex = -1;
    element.focus({ preventScroll: true });
    if (!field) {
      this.#agent.dismiss();
      this.#field = undefined;
    }
    this.#syncing = false;
  }

  mirror(elements: readonly ElementSnapshot[]): void {
    const [before, wasActive] = [this.#views, this.isActive];
    const write = ({ id, rect, text, attributes, active, children }: ElementSnapshot): HTMLElement => {
      const view = before.get(id) ?? new MirrorElement(this.#canvas.ownerDocument.createElement('div'));
      this.#views.set(id, view);
      view.setChildren(children.map(write));
      view.place(rect);
      view.setText(text);
      view.setAttributes({
        ...attributes,
        id: this.#prefix + id,
        'aria-activedescendant': active && this.#prefix + active,
      });
      return view.element;
    };
    this.#views = new Map();
    this.#syncing = true;
    this.#root.setChildren(elements.map(write));
    if (wasActive) this.take();
    this.#syncing = false;
  }

  dispose(): void {
    for (const undo of this.#undos) undo();
    this.#agent.dismiss();
  }

  /** Sends a key, and guesses whether the browser should keep out of it. */
  readonly #key = (input: KeyInput): boolean => {
    const { key, type, ctrl, meta, alt, shift } = input;
    const typing = this.#field !== undefined;
    const leaves = key === 'Tab' && (this.#state?.tabLeaves[shift ? 'backwards' : 'forwards'] ?? true);
    if (leaves) return false;
    this.dispatch(input);
    if (type === 'keyup' || /^(F\d+|Dead|Insert|Unidentified)$/.test(key)) return false;
    if (key.length > 2) return (typing || !alt) && !(shift && key === 'Delete');
    return ctrl || meta ? /^[ayz]$/i.test(input.baseKey ?? key) : !typing;
  };

  #owns(target: EventTarget | null): boolean {
    return target === this.#canvas || (target instanceof Node && this.#layer.element.contains(target));
  }
}
