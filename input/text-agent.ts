import type { Disposer } from '../engine/base/clock.js';
import { NO_MODIFIERS, type AppInput, type Modifiers } from '../engine/events/input.js';
import type { Rect } from '../engine/base/geometry.js';
import type { TextInputState } from '../engine/events/text-input.js';
import { placeElement, styled } from './canvas-layer.js';
import { listen } from './dom-listeners.js';
import { editBetween, splitsPair, type FieldSnapshot } from './text-diff.js';

type Field = HTMLInputElement | HTMLTextAreaElement;

function snapshotOf({ value, selectionStart, selectionEnd }: Field): FieldSnapshot {
  // In a password, Chromium can leave the caret inside the emoji that was just typed.
  const whole = (offset: number): number => offset + Number(splitsPair(value, offset));
  return { value, start: whole(selectionStart ?? 0), end: whole(selectionEnd ?? 0) };
}

/**
 * A hidden editable element at the caret. It holds the text around the selection, the browser edits it as it would
 * any field, and the difference goes to the widget. So input methods, dead keys and keyboards that send no keys work.
 */
export class TextAgent {
  readonly #layer: HTMLElement;
  readonly #dispatch: (input: AppInput) => boolean;
  readonly #apple: boolean;
  readonly #remove: (field: HTMLElement) => void;
  #field: Field | undefined;
  #unlisten: Disposer | undefined;
  /** What the field held when the widget last agreed with it. */
  #known: FieldSnapshot = { value: '', start: 0, end: 0 };
  #composing = false;
  #owner: object | undefined;

  /** `remove` takes an element that is no longer needed out of the page, at once or soon. */
  constructor(
    layer: HTMLElement,
    dispatch: (input: AppInput) => boolean,
    apple: boolean,
    remove: (field: HTMLElement) => void = (field): void => field.remove(),
  ) {
    this.#layer = layer;
    this.#dispatch = dispatch;
    this.#apple = apple;
    this.#remove = remove;
  }

  /** Makes the element stand for `owner`, and returns it. `caret` is relative to the layer. */
  follow(owner: object, state: TextInputState, caret: Rect): HTMLElement {
    const field = this.#fieldFor(owner, state);
    placeElement(field, { ...caret, width: 1 });
    if (field.inputMode !== state.inputMode) field.inputMode = state.inputMode;
    if (field.readOnly !== state.readOnly) field.readOnly = state.readOnly;
    const start = state.before.length;
    const wanted = {
      value: state.before + state.selected + state.after,
      start,
      end: start + state.selected.length,
    };
    // Writing to the field would end a composition, and in WebKit so would selecting in it. That is right only if the
    // widget's text is no longer the field's.
    const nearCaret = ({ value, start: at }: FieldSnapshot): string => value.slice(Math.max(0, at - 20), at);
    const agrees = field.value === wanted.value || nearCaret(wanted) === nearCaret(this.#known);
    if (this.#composing && agrees) return field;
    if (field.value !== wanted.value) {
      field.value = wanted.value;
      this.#endComposition();
    }
    if (field.selectionStart !== wanted.start || field.selectionEnd !== wanted.end)
      field.setSelectionRange(wanted.start, wanted.end);
    this.#known = snapshotOf(field);
    return field;
  }

  /** Takes the element away, and with it the user's text. Move the focus elsewhere first. */
  dismiss(): void {
    const field = this.#field;
    this.#unlisten?.();
    this.#field = this.#unlisten = this.#owner = undefined;
    this.#composing = false;
    if (field) this.#remove(field);
  }

  /** Each widget gets an element of its own, so that a keyboard and a screen reader notice the change. */
  #fieldFor(owner: object, { multiline, password }: TextInputState): Field {
    const type = multiline ? 'textarea' : password ? 'password' : 'text';
    const old = this.#field;
    if (old?.type === type && owner === this.#owner) return old;
    const field = this.#layer.ownerDocument.createElement(multiline ? 'textarea' : 'input');
    const attributes = {
      tabindex: '-1',
      autocomplete: 'off',
      autocapitalize: 'off',
      autocorrect: 'off',
      spellcheck: 'false',
    };
    for (const [name, value] of Object.entries({
      ...attributes,
      ...(multiline ? { wrap: 'off' } : { type }),
    }))
      field.setAttribute(name, value);
    // Phones zoom in on a field whose text is smaller than 16 px.
    styled(field, {
      all: 'initial',
      position: 'absolute',
      font: '16px/1 sans-serif',
      'white-space': 'pre',
      overflow: 'hidden',
      'pointer-events': 'none',
    });
    this.#layer.append(field);
    if (old?.matches(':focus')) field.focus({ preventScroll: true });
    this.dismiss();
    [this.#field, this.#owner, this.#unlisten] = [field, owner, this.#listenTo(field)];
    return field;
  }

  #listenTo(field: Field): Disposer {
    const press = (event: InputEvent, key: string, modifiers: Partial<Modifiers> = {}): void => {
      event.preventDefault();
      this.#dispatch({ type: 'keydown', key, code: '', repeat: false, ...NO_MODIFIERS, ...modifiers });
    };
    return listen(field, {
      beforeinput: (event) => {
        const command = this.#apple ? { meta: true } : { ctrl: true };
        this.#readSelection(field);
        if (event.isComposing) return;
        if (/^insert(LineBreak|Paragraph)$/.test(event.inputType)) press(event, 'Enter');
        else if (event.inputType === 'historyUndo') press(event, 'z', command);
        else if (event.inputType === 'historyRedo') press(event, 'z', { ...command, shift: true });
      },
      input: (event) => {
        const { data, isComposing } = event;
        const [before, after] = [this.#known, snapshotOf(field)];
        // An edit leaves the widget with a caret, but WebKit has the whole composition selected at this moment.
        this.#known = { ...after, start: after.end };
        this.#dispatch(editBetween(before, after, this.#composing && isComposing ? (data ?? '') : undefined));
      },
      compositionstart: () => (this.#composing = true),
      compositionend: () => {
        this.#endComposition();
      },
      selectionchange: () => {
        this.#readSelection(field);
      },
    });
  }

  /** A phone's space bar or a screen reader can move the field's own selection. */
  #readSelection(field: Field): void {
    const [known, now] = [this.#known, snapshotOf(field)];
    if (now.value !== known.value || (now.start === known.start && now.end === known.end)) return;
    this.#known = now;
    this.#dispatch({ type: 'textselect', start: now.start - known.start, end: now.end - known.start });
  }

  #endComposition(): void {
    if (!this.#composing) return;
    this.#composing = false;
    this.#dispatch({ type: 'compositionend' });
  }
}
