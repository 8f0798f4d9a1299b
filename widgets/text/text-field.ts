import type { WidgetEvent } from '../../engine/events.js';
import { insetRect } from '../../engine/geometry.js';
import type { Painter } from '../../engine/painter.js';
import type { SizeHint } from '../../engine/size-hint.js';
import type { TextInputState } from '../../engine/text-input.js';
import { drawBox } from '../theme/boxes.js';
import { EditableText } from './editable-text.js';
import type { TextEvents, TextFieldOptions } from './text-options.js';

export interface TextFieldEvents extends TextEvents {
  /** The user pressed Enter. */
  readonly submit: { readonly value: string };
}

/** One line of text that the user edits. */
export class TextField<Events extends TextFieldEvents = TextFieldEvents> extends EditableText<Events> {
  static override readonly styleName: string = 'TextField';

  constructor(options: TextFieldOptions = {}) {
    super(options, false);
  }

  /** The width that text leaves free at the right edge, for a subclass to draw in. */
  protected get trailingRoom(): number {
    return 0;
  }

  protected override caretMoved(): void {
    this.damage();
  }

  protected override measure(): SizeHint {
    const { controlHeight } = this.look;
    return { width: 6 * controlHeight, height: controlHeight, minWidth: 2 * controlHeight, stretchX: 1 };
  }

  protected override draw(painter: Painter): void {
    drawBox(painter, this.look.box, this.area, { color: this.look.color }, this.look);
    if (!this.password) painter.text(this.value, insetRect(this.area, 8));
  }

  protected override textInput(): TextInputState {
    const { value, selection: { start, end }, password, readOnly, inputMode } = this;
    return { before: value.slice(0, start), selected: value.slice(start, end), after: value.slice(end), caret: this.area, multiline: false, password, readOnly, inputMode };
  }

  protected override handle(event: WidgetEvent): boolean {
    if (event.type !== 'keydown' || event.key !== 'Enter' || !this.hasListener('submit')) return super.handle(event);
    (this as TextField).emit('submit', { value: this.value });
    return true;
  }
}
