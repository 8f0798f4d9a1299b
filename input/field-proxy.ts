import type { Disposer } from '../engine/base/clock.js';
import { listen } from './dom-listeners.js';
import { windowOf } from './surroundings.js';

type Field = HTMLInputElement | HTMLTextAreaElement;

/** What is used of the EditContext API. */
interface EditContext extends EventTarget {
  readonly text: string;
  updateText(start: number, end: number, text: string): void;
  updateSelection(start: number, end: number): void;
  updateControlBounds(bounds: DOMRect): void;
  updateSelectionBounds(bounds: DOMRect): void;
  updateCharacterBounds(start: number, bounds: DOMRect[]): void;
}

type TextUpdate = Record<
  'updateRangeStart' | 'updateRangeEnd' | 'selectionStart' | 'selectionEnd',
  number
> & {
  readonly text: string;
};

function editContextFor(element: Element): (new () => EditContext) | undefined {
  return (windowOf(element) as { EditContext?: new () => EditContext }).EditContext;
}

/** Whether `element` is a field inside `canvas`, where Chromium lays nothing out, and so edits nothing. */
export function needsProxy(element: HTMLElement, canvas: HTMLCanvasElement): element is Field {
  return (
    'setRangeText' in element &&
    canvas.contains(element) &&
    editContextFor(element) !== undefined &&
    element.getClientRects().length === 0
  );
}

/** Takes the focus in place of such a field. It gets text through an `EditContext`, and edits the field as the browser would. */
export class FieldProxy {
  readonly element: HTMLElement;
  readonly field: Field;
  readonly #canvas: HTMLCanvasElement;
  readonly #layer: HTMLElement;
  readonly #unlisten: Disposer;
  #context: EditContext;
  #composing = false;

  constructor(field: Field, canvas: HTMLCanvasElement, layer: HTMLElement) {
    this.field = field;
    this.#canvas = canvas;
    this.#layer = layer;
    this.element = layer.appendChild(layer.ownerDocument.createElement('div'));
    Object.assign(this.element, { tabIndex: -1, role: 'textbox', spellcheck: false });
    field.ariaHidden = 'true';
    this.#context = this.#newContext();
    this.#unlisten = listen(this.element, {
      beforeinput: (event) => {
        const { inputType, data, isComposing } = event;
        const copy = new InputEvent('beforeinput', { inputType, data, isComposing, cancelable: true });
        if (!field.dispatchEvent(copy)) event.preventDefault();
      },
    });
  }

  /** Takes over the field's text, selection, place and meaning. */
  follow(): void {
    const { field, element } = this;
    // An input method reads this text, and may remember it.
    const text = field.type === 'password' ? '•'.repeat(field.value.length) : field.value;
    if (this.#composing && text.length !== this.#context.text.length) this.#context = this.#newContext();
    const context = this.#context;
    if (!this.#composing) {
      if (context.text !== text) context.updateText(0, context.text.length, text);
      context.updateSelection(field.selectionStart ?? 0, field.selectionEnd ?? 0);
    }
    context.updateControlBounds(this.#canvas.getBoundingClientRect());
    context.updateSelectionBounds(this.#caret());
    if (element.textContent !== text) element.textContent = text;
    for (const name of new Set([...element.getAttributeNames(), ...field.getAttributeNames()])) {
      if (!/^(aria-(?!hidden)|role$|inputmode$)/.test(name)) continue;
      const value = field.getAttribute(name) ?? (name === 'role' ? 'textbox' : null);
      if (value === null) element.removeAttribute(name);
      else if (value !== element.getAttribute(name)) element.setAttribute(name, value);
    }
  }

  dispose(): void {
    this.#unlisten();
    this.element.remove();
    this.field.ariaHidden = null;
  }

  /** A new context is also the only way to end a composition. */
  #newContext(): EditContext {
    const context = new (editContextFor(this.element)!)();
    const listeners = {
      compositionstart: (event: Event): void => this.#compose(event),
      compositionend: (event: Event): void => this.#compose(event),
      textupdate: (event: Event): void => this.#edit(event as Event & TextUpdate),
      characterboundsupdate: (event: Event): void => {
        const { rangeStart, rangeEnd } = event as Event & Record<'rangeStart' | 'rangeEnd', number>;
        context.updateCharacterBounds(rangeStart, Array<DOMRect>(rangeEnd - rangeStart).fill(this.#caret()));
      },
    };
    for (const [name, listener] of Object.entries(listeners))
      context.addEventListener(name, (event) => context === this.#context && listener(event));
    this.#context = context;
    this.#composing = false;
    Object.assign(this.element, { editContext: context });
    return context;
  }

  #compose({ type }: Event): void {
    this.#composing = type === 'compositionstart';
    this.field.dispatchEvent(new CompositionEvent(type));
  }

  #edit({ text, updateRangeStart, updateRangeEnd, selectionStart, selectionEnd }: TextUpdate): void {
    const { field } = this;
    if (field.readOnly) {
      this.follow();
      return;
    }
    field.setRangeText(text, updateRangeStart, updateRangeEnd);
    field.setSelectionRange(selectionStart, selectionEnd);
    const isComposing = this.#composing;
    const inputType = isComposing ? 'insertCompositionText' : 'insertText';
    field.dispatchEvent(new InputEvent('input', { inputType, data: text, isComposing }));
  }

  /** Where the field would be in the viewport, if it were laid out. */
  #caret(): DOMRect {
    const { x, y, width } = this.#canvas.getBoundingClientRect();
    const zoom = width / parseFloat(this.#layer.style.width) || 1;
    const length = (name: 'left' | 'top' | 'height'): number =>
      zoom * parseFloat(this.field.style[name]) || 0;
    return new DOMRect(x + length('left'), y + length('top'), 1, length('height'));
  }
}
