import {
  checkBoolean,
  checkChoice,
  checkCount,
  checkFunction,
  checkIndex,
  checkString,
} from '../../engine/base/check.js';
import type { WidgetEvent } from '../../engine/events/widget-event.js';
import { clamp } from '../../engine/base/geometry.js';
import type { Description } from '../../engine/content/semantics.js';
import { INPUT_MODES, type InputMode } from '../../engine/events/text-input.js';
import type { Widget } from '../../engine/tree/widget.js';
import { Control } from '../control.js';
import { wholeCharacter, type TextRange } from './boundaries.js';
import { TextEdits } from './text-edits.js';
import { TextModel, type Caret, type EditKind } from './text-model.js';
import type { TextEvents, TextFieldOptions, TextValidator } from './text-options.js';

/** What `TextField` and `TextArea` hold, and the rules by which it is edited. */
export abstract class EditableText<Events extends TextEvents = TextEvents> extends Control<Events> {
  /** @internal */
  protected readonly textModel: TextModel = new TextModel();
  /** @internal */
  protected readonly multiline: boolean;
  readonly #edits: TextEdits;
  #placeholder: string;
  #readOnly: boolean;
  #password: boolean;
  #inputMode: InputMode | undefined;
  #validate: TextValidator | undefined;
  #error: string | undefined;

  constructor(options: TextFieldOptions, multiline: boolean) {
    super(options);
    this.multiline = multiline;
    this.#edits = new TextEdits(this.textModel, multiline);
    this.#placeholder = checkString('placeholder', options.placeholder ?? '');
    this.#readOnly = checkBoolean('readOnly', options.readOnly ?? false);
    this.#password = checkBoolean('password', options.password ?? false);
    this.numeric = options.numeric ?? false;
    this.maxLength = options.maxLength;
    this.inputMode = options.inputMode;
    this.textModel.reset(this.#edits.withBreaks(checkString('value', options.value ?? '')));
    if (multiline) this.textModel.select(0, { offset: 0, upstream: false });
    this.validate = options.validate;
  }

  get value(): string {
    return this.textModel.text;
  }

  /** A different text puts the caret at its end and empties the undo history. */
  set value(value: string) {
    const text = this.#edits.withBreaks(checkString('value', value));
    if (text === this.value) return;
    this.textModel.reset(text);
    this.#check();
    this.caretMoved();
  }

  get placeholder(): string {
    return this.#placeholder;
  }

  set placeholder(placeholder: string) {
    this.#placeholder = checkString('placeholder', placeholder);
    this.damage();
  }

  get readOnly(): boolean {
    return this.#readOnly;
  }

  set readOnly(readOnly: boolean) {
    checkBoolean('readOnly', readOnly);
    this.#endComposition();
    this.#readOnly = readOnly;
    this.damage();
    this.invalidateLayout();
  }

  get password(): boolean {
    return this.#password;
  }

  set password(password: boolean) {
    this.#password = checkBoolean('password', password);
    this.caretMoved();
  }

  get numeric(): boolean {
    return this.#edits.numeric;
  }

  set numeric(numeric: boolean) {
    this.#edits.numeric = checkBoolean('numeric', numeric);
    this.invalidateLayout();
  }

  get maxLength(): number | undefined {
    return this.#edits.maxLength;
  }

  set maxLength(length: number | undefined) {
    this.#edits.maxLength = length === undefined ? undefined : checkCount('maxLength', length);
  }

  get inputMode(): InputMode {
    return this.#inputMode ?? (this.#edits.numeric ? 'decimal' : 'text');
  }

  set inputMode(mode: InputMode | undefined) {
    this.#inputMode = mode === undefined ? undefined : checkChoice('inputMode', mode, INPUT_MODES);
    this.invalidateLayout();
  }

  get validate(): TextValidator | undefined {
    return this.#validate;
  }

  set validate(validate: TextValidator | undefined) {
    this.#validate = validate === undefined ? undefined : checkFunction('validate', validate);
    this.#check();
  }

  /** What `validate` says of the present text. */
  get error(): string | undefined {
    return this.#error;
  }

  get selection(): TextRange {
    return this.textModel.selection;
  }

  /** The caret goes to `end`, which may come before `start`. An offset inside a grapheme moves to its start. */
  select(start: number, end: number = start): void {
    const { text, boundaries } = this.textModel;
    const anchor = boundaries.grapheme(text, checkIndex('start', start, text.length, true)).start;
    const offset = boundaries.grapheme(text, checkIndex('end', end, text.length, true)).start;
    this.textModel.composition = undefined;
    this.textModel.select(anchor, { offset, upstream: offset > anchor });
    this.caretMoved();
  }

  selectAll(): void {
    this.select(0, this.value.length);
  }

  /** Replaces the selection, within `maxLength` and `numeric`, as a step that can be undone. It sends no event. */
  insert(text: string): void {
    checkString('text', text);
    this.textModel.composition = undefined;
    this.#edits.replace(this.selection, text, 'alone');
    this.#check();
    this.caretMoved();
  }

  /** Returns whether there was a step to undo. It sends no event. */
  undo(): boolean {
    return this.#travel(this.textModel.undo());
  }

  redo(): boolean {
    return this.#travel(this.textModel.redo());
  }

  /** Replaces `range`, by default the selection, as the user would: within the limits, and with a `change` event. */
  protected replaceAsUser(text: string, range: TextRange = this.selection): void {
    checkString('text', text);
    checkIndex('range.start', range.start, checkIndex('range.end', range.end, this.value.length, true), true);
    this.textModel.composition = undefined;
    this.editAsUser(range, text, 'alone');
  }

  /** A field drops the line breaks at the end, which come with a copied line or spreadsheet cell. @internal */
  protected pasteAsUser(text: string, range: TextRange): void {
    let end = text.length;
    while (!this.multiline && end > 0 && '\r\n'.includes(text.charAt(end - 1))) end--;
    if (end > 0) this.replaceAsUser(text.slice(0, end), range);
  }

  /** @internal */
  protected editAsUser(range: TextRange, text: string, kind: EditKind): void {
    this.asUser(() => {
      this.#edits.replace(range, text, kind);
    });
  }

  /** Runs `edit` unless the text is read-only, and tells of any change. @internal */
  protected asUser(edit: () => void): void {
    if (this.#readOnly) return;
    const before = this.value;
    edit();
    this.caretMoved();
    const { value } = this;
    if (value === before) return;
    this.#check();
    (this as Widget<TextEvents>)['emit']('change', { value });
  }

  /** @internal */
  protected selectAsUser(anchor: number, caret: Caret): void {
    this.#endComposition();
    const last = this.value.length;
    this.textModel.select(Math.min(anchor, last), { ...caret, offset: Math.min(caret.offset, last) });
    this.caretMoved();
    const text = this.#copyable();
    if (text) this.app?.clipboard.setSelection(text, this);
  }

  /** The text or the selection changed. @internal */
  protected abstract caretMoved(): void;

  protected override handle(event: WidgetEvent): boolean {
    switch (event.type) {
      case 'textinput':
        this.asUser(() => {
          this.#edits.type(event);
        });
        return true;
      case 'textselect': {
        const at = (by: number): number =>
          wholeCharacter(this.value, clamp(this.selection.start + by, 0, this.value.length));
        // An input method moves the caret inside its own composition.
        if (this.textModel.composition) {
          this.textModel.select(at(event.start), { offset: at(event.end), upstream: true });
          this.caretMoved();
        } else this.selectAsUser(at(event.start), { offset: at(event.end), upstream: true });
        return true;
      }
      case 'compositionend':
        this.#endComposition();
        return true;
      case 'copy':
      case 'cut': {
        const text = this.#copyable();
        if (text) event.write({ text });
        if (text && event.type === 'cut') this.replaceAsUser('');
        return true;
      }
      case 'paste':
        if (event.text) this.pasteAsUser(event.text, this.selection);
        return event.text !== undefined;
      case 'blur':
        this.#endComposition();
        this.textModel.closeStep();
    }
    return super.handle(event);
  }

  protected override describe(): Description {
    return {
      role: 'textbox',
      value: this.#password ? undefined : this.value,
      invalid: this.#error !== undefined,
      readOnly: this.#readOnly,
      multiline: this.multiline,
      placeholder: this.#placeholder || undefined,
      ...(this.#error !== undefined && { description: this.#error }),
    };
  }

  #copyable(): string {
    return this.#password ? '' : this.value.slice(this.selection.start, this.selection.end);
  }

  #travel(moved: boolean): boolean {
    if (!moved) return false;
    this.#check();
    this.caretMoved();
    return true;
  }

  #endComposition(): void {
    if (!this.textModel.composition) return;
    this.asUser(() => {
      this.#edits.endComposition();
    });
  }

  #check(): void {
    const before = this.#error;
    try {
      const message = this.#validate?.(this.value);
      this.#error = message === undefined ? undefined : checkString('what validate returns', message);
    } catch (error) {
      this.#error = undefined;
      this.report(error);
    }
    if (this.#error !== before) this.damage();
  }
}
