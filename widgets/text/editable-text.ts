import {
  checkBoolean,
  checkChoice,
  checkCount,
  checkFunction,
  checkIndex,
  checkString,
} from '../../engine/check.js';
import type { WidgetEvent } from '../../engine/events.js';
import { clamp } from '../../engine/geometry.js';
import type { Description } from '../../engine/semantics.js';
import { TEXT_CONTEXT, type InputMode, type TextEdit } from '../../engine/text-input.js';
import type { Widget } from '../../engine/widget.js';
import { Control } from '../control.js';
import type { TextRange } from './boundaries.js';
import { plainNumerals, startsNumber } from './numeric-text.js';
import { TextModel, type Caret, type EditKind } from './text-model.js';
import type { TextEvents, TextFieldOptions, TextValidator } from './text-options.js';

const INPUT_MODES = ['text', 'numeric', 'decimal', 'tel', 'email', 'url', 'search', 'none'] as const;

/** What `TextField` and `TextArea` hold, and the rules by which it is edited. */
export abstract class EditableText<Events extends TextEvents = TextEvents> extends Control<Events> {
  /** @internal */
  protected readonly textModel: TextModel = new TextModel();
  /** @internal */
  protected readonly multiline: boolean;
  #placeholder: string;
  #readOnly: boolean;
  #password: boolean;
  #numeric = false;
  #maxLength: number | undefined;
  #inputMode: InputMode | undefined;
  #validate: TextValidator | undefined;
  #error: string | undefined;

  constructor(options: TextFieldOptions, multiline: boolean) {
    super(options);
    this.multiline = multiline;
    this.#placeholder = checkString('placeholder', options.placeholder ?? '');
    this.#readOnly = checkBoolean('readOnly', options.readOnly ?? false);
    this.#password = checkBoolean('password', options.password ?? false);
    this.numeric = options.numeric ?? false;
    this.maxLength = options.maxLength;
    this.inputMode = options.inputMode;
    this.textModel.reset(this.#withBreaks(checkString('value', options.value ?? '')));
    if (multiline) this.textModel.select(0, { offset: 0, upstream: false });
    this.validate = options.validate;
  }

  get value(): string {
    return this.textModel.text;
  }

  /** A different text puts the caret at its end and empties the undo history. */
  set value(value: string) {
    const text = this.#withBreaks(checkString('value', value));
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
    return this.#numeric;
  }

  set numeric(numeric: boolean) {
    this.#numeric = checkBoolean('numeric', numeric);
    this.invalidateLayout();
  }

  get maxLength(): number | undefined {
    return this.#maxLength;
  }

  set maxLength(length: number | undefined) {
    this.#maxLength = length === undefined ? undefined : checkCount('maxLength', length);
  }

  get inputMode(): InputMode {
    return this.#inputMode ?? (this.#numeric ? 'decimal' : 'text');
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
    this.#replace(this.selection, text, 'alone');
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
      this.#replace(range, text, kind);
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
        this.#type(event);
        return true;
      case 'textselect': {
        const at = (by: number): number => clamp(this.selection.start + by, 0, this.value.length);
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

  #type({ text, replaceBefore, replaceAfter, caret, composing }: TextEdit): void {
    const { textModel: model, selection } = this;
    const start = Math.max(0, selection.start - replaceBefore);
    const range = { start, end: Math.min(model.text.length, selection.end + replaceAfter) };
    this.asUser(() => {
      if (composing) {
        model.replace(range, text, 'composing', clamp(caret, 0, text.length));
        model.composition = { start, end: start + text.length };
        return;
      }
      model.composition = undefined;
      // Each word is a step of its own.
      if (text.length > TEXT_CONTEXT || (/\S/.test(text) && /\s/.test(model.text.charAt(start - 1))))
        model.closeStep();
      this.#replace(range, text, text ? 'typing' : 'deleting', caret < text.length ? caret : undefined);
    });
  }

  #endComposition(): void {
    const model = this.textModel;
    const range = model.composition;
    if (!range) return;
    model.composition = undefined;
    this.asUser(() => {
      const text = model.text.slice(range.start, range.end);
      const allowed = this.#allowed(range, text);
      if (allowed === undefined) model.dropComposition();
      else if (allowed !== text) model.replace(range, allowed, 'composing');
      model.closeStep();
    });
  }

  #replace(range: TextRange, text: string, kind: EditKind, caret: number = Infinity): void {
    const allowed = this.#allowed(range, text);
    if (allowed !== undefined) this.textModel.replace(range, allowed, kind, clamp(caret, 0, allowed.length));
  }

  /** As much of `given` as may replace the range, or undefined if the edit is refused. Deleting is never refused. */
  #allowed({ start, end }: TextRange, given: string): string | undefined {
    if (given === '') return given;
    const { text: old, boundaries } = this.textModel;
    let text = this.#withBreaks(this.#numeric ? plainNumerals(given) : given);
    const room = (this.#maxLength ?? Infinity) - (old.length - (end - start));
    if (text.length > room) text = text.slice(0, boundaries.grapheme(text, room).start);
    if (this.#numeric && !startsNumber(old.slice(0, start) + text + old.slice(end))) return undefined;
    return text || undefined;
  }

  #withBreaks(text: string): string {
    return this.multiline ? text.replace(/\r\n?/g, '\n') : text.replace(/\r\n?|\n/g, ' ');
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
