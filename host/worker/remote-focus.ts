import type { Disposer } from '../../engine/base/clock.js';
import type { AppInput, KeyInput } from '../../engine/events/input.js';
import { isMenuKey } from '../../engine/routing/context-menus.js';
import type { CanvasLayer } from '../../input/canvas-layer.js';
import { lendCanvasStyles } from '../../input/dom-listeners.js';
import { Lingering } from '../../input/mirror/lingering.js';
import { MirrorElement, mirrorRoot } from '../../input/mirror/mirror-element.js';
import { canvasClock } from '../../input/page-clock.js';
import { PageFocus } from '../../input/page-focus.js';
import { isApple } from '../../input/system-settings.js';
import { TextAgent } from '../../input/text-agent.js';
import {
  isCounted,
  type ElementPatch,
  type ElementSnapshot,
  type FocusSnapshot,
  type FromPage,
} from './protocol.js';

/** The page's focus, text agent and mirror for an app that it knows only from snapshots. */
export class RemoteFocus {
  readonly #layer: CanvasLayer;
  readonly #post: (post: FromPage) => void;
  readonly #page: PageFocus;
  readonly #lingering: Lingering;
  readonly #agent: TextAgent;
  readonly #root: MirrorElement;
  readonly #restoreStyles: Disposer;
  #views = new Map<number, MirrorElement>();
  #state: FocusSnapshot | undefined;
  #field: { readonly key: number; view?: MirrorElement } | undefined;
  #sent = 0;
  /** The count of the last press or Tab. Until the worker has seen it, the agent may stand for the wrong widget. */
  #lastMove = 0;

  constructor(canvas: HTMLCanvasElement, layer: CanvasLayer, post: (post: FromPage) => void) {
    this.#layer = layer;
    this.#post = post;
    const lingering = (this.#lingering = new Lingering(layer.element, canvasClock(canvas)));
    this.#agent = new TextAgent(layer.element, this.dispatch, isApple(), lingering.removeField);
    this.#root = mirrorRoot(layer.element, lingering);
    this.#restoreStyles = lendCanvasStyles(canvas, 'none');
    this.#page = new PageFocus(canvas, layer.element, {
      key: this.#key,
      entered: (target, tab): void =>
        post({ type: 'focus', tab: target === canvas ? tab : undefined, key: this.#keyOf(target) }),
      left: (): void => post({ type: 'blur', kept: this.isActive }),
      clicked: (target): void => {
        const key = this.#keyOf(target);
        this.take();
        if (key !== undefined) post({ type: 'click', key });
      },
    });
  }

  get isActive(): boolean {
    return this.#page.isActive;
  }

  readonly dispatch = (input: AppInput): boolean => {
    if (isCounted(input)) this.#sent++;
    // A finger may be about to scroll, which moves neither the page's focus nor the app's.
    const isPress =
      'pointerType' in input &&
      input.type === (input.pointerType === 'touch' ? 'pointerup' : 'pointerdown') &&
      !input.swiped;
    if (isPress || (input.type === 'keydown' && input.key === 'Tab')) this.#lastMove = this.#sent;
    if (isPress) this.take();
    this.#post({ type: 'input', input });
    return true;
  };

  take(): void {
    this.#page.take();
  }

  follow(state: FocusSnapshot): void {
    const { field, focused, elements, patches = [] } = (this.#state = state);
    const { isActive } = this;
    this.#page.syncing = true;
    if (elements || field) this.#layer.align(state.size);
    const agent = isActive && field ? this.#followField(field, state.seen) : undefined;
    if (elements) this.#mirror(elements);
    for (const patch of patches)
      this.#write(
        patch,
        patch.children.map((key) => this.#views.get(key)!.element),
        this.#views,
      );
    if (isActive) this.#page.moveTo(agent ?? this.#views.get(focused ?? NaN)?.element);
    if (!agent) {
      this.#agent.dismiss();
      this.#field = undefined;
    }
    this.#page.syncing = false;
  }

  dispose(): void {
    this.#page.dispose();
    this.#restoreStyles();
    this.#agent.dismiss();
    this.#lingering.dispose();
  }

  #followField({ state, caret, agent }: NonNullable<FocusSnapshot['field']>, seen: number): HTMLElement {
    const owner = this.#field?.key === agent.key ? this.#field : (this.#field = { key: agent.key });
    // An answer that is behind the typing would take back what was typed since.
    if (!owner.view || seen === this.#sent) {
      const element = this.#agent.follow(owner, state, caret);
      if (owner.view?.element !== element) {
        // The new element takes over the id.
        owner.view?.element.removeAttribute('id');
        owner.view = new MirrorElement(element, this.#lingering);
      }
    }
    owner.view.setAttributes({ ...agent.attributes, id: agent.id || undefined });
    return owner.view.element;
  }

  #mirror(elements: readonly ElementSnapshot[]): void {
    const before = this.#views;
    const write = (element: ElementSnapshot): HTMLElement =>
      this.#write(element, element.children.map(write), before);
    this.#views = new Map();
    this.#root.setChildren(elements.map(write));
  }

  /** Writes to the element that `known` has for the key, or to a new one. */
  #write(
    { key, id, rect, text, attributes, inert }: ElementSnapshot | ElementPatch,
    children: readonly HTMLElement[],
    known: ReadonlyMap<number, MirrorElement>,
  ): HTMLElement {
    const view =
      known.get(key) ??
      new MirrorElement(this.#layer.element.ownerDocument.createElement('div'), this.#lingering);
    this.#views.set(key, view);
    view.setChildren(children);
    view.place(rect);
    view.setText(text);
    view.setAttributes({ ...attributes, id: id || undefined });
    view.setInert(inert);
    return view.element;
  }

  #keyOf(target: EventTarget | null): number | undefined {
    for (const [key, view] of this.#views) if (view.element === target) return key;
    return undefined;
  }

  /** Sends a key, and guesses whether the browser should keep out of it. */
  readonly #key = (input: KeyInput): boolean => {
    const { key, type, ctrl, meta, alt, shift } = input;
    const state = this.#state;
    if (key === 'Tab' && (state?.tabLeaves[shift ? 'backwards' : 'forwards'] ?? true)) return false;
    const agentTypes = this.#field !== undefined && state !== undefined && state.seen >= this.#lastMove;
    if (type === 'keydown' && !ctrl && !meta && !agentTypes && /^.$/u.test(key)) {
      this.#sent++;
      this.#post({ type: 'untyped', input });
      return true;
    }
    this.dispatch(input);
    // Else the browser's menu would open over the app's.
    if (isMenuKey(input)) return true;
    // So would its menu bar. Without a mirror there is no telling whether the app has one.
    if (type === 'keydown' && key === 'F10')
      return this.#views.size === 0 || this.#layer.element.querySelector('[role=menubar]') !== null;
    // On Apple's systems Control with a letter edits, and the browser would do so a second time in the agent.
    if (
      type === 'keydown' &&
      ctrl &&
      !meta &&
      this.#field &&
      isApple() &&
      /^[a-z]$/.test(input.baseKey ?? '')
    )
      return true;
    // Alt with a character types nothing, except on Apple's systems, and may be a mnemonic.
    if (type === 'keydown' && alt && !ctrl && !meta && !isApple() && /^.$/u.test(key)) return true;
    if (type === 'keyup' || /^(F\d+|Dead|Insert|Unidentified)$/.test(key)) return false;
    if (key.length > 2) return (this.#field !== undefined || !alt) && !(shift && key === 'Delete');
    return (ctrl || meta) && /^[ayz]$/i.test(input.baseKey ?? key);
  };
}
