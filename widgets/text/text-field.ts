import type { WidgetEvent } from '../../engine/events/widget-event.js';
import { insetRect, snap, type Rect } from '../../engine/base/geometry.js';
import type { SizeHint } from '../../engine/tree/size-hint.js';
import { showsFocus } from './edit-menu.js';
import { TextBox } from './text-box.js';
import type { TextEvents, TextFieldOptions } from './text-options.js';

export interface TextFieldEvents extends TextEvents {
  /** The user pressed Enter. With no listener, the key is left to others, such as a default button. */
  readonly submit: { readonly value: string };
}

/** One line of text that the user edits. */
export class TextField<Events extends TextFieldEvents = TextFieldEvents> extends TextBox<Events> {
  static override readonly styleName: string = 'TextField';

  /** A field without the focus shows the start of its text, unless the user has scrolled it since. */
  #scrolled = false;

  constructor(options: TextFieldOptions = {}) {
    super(options, false);
  }

  /** The width that text leaves free at the right edge, for a subclass. Call `invalidateLayout` when it changes. */
  protected get trailingRoom(): number {
    return 0;
  }

  protected override measure(): SizeHint {
    const { controlHeight } = this.look;
    const [room, height] = [this.trailingRoom, Math.max(controlHeight, this.rowHeight + 6)];
    return { width: 6 * controlHeight + room, height, minWidth: 2 * controlHeight + room, stretchX: 1 };
  }

  /** @internal */
  protected override arrange(inside: Rect): void {
    const { scale, rowHeight, area } = this;
    const clip = insetRect(inside, { left: 0, top: 0, bottom: 0, right: snap(this.trailingRoom, scale) });
    const side = snap(this.look.controlHeight / 6, scale);
    const { x, width } = insetRect(clip, { left: side, top: 0, bottom: 0, right: side });
    const inner = { x, y: snap((area.height - rowHeight) / 2, scale), width, height: rowHeight };
    const view = this.fitView({ clip, inner, rowHeight, scale }, false);
    if (showsFocus(this) || this.#scrolled) return;
    view.left = { index: 0, x: 0 };
    // Text that reads against the app's direction starts at its far end.
    view.reveal({ offset: 0, upstream: false });
  }

  /** @internal */
  protected override caretMoved(): void {
    this.#scrolled = false;
    super.caretMoved();
  }

  protected override handle(event: WidgetEvent): boolean {
    if (event.type === 'blur') this.#scrolled = false;
    if (event.type === 'wheel') {
      const moved = super.handle(event);
      this.#scrolled ||= moved;
      return moved;
    }
    if (event.type === 'focus' && event.byTab) this.selectAll();
    else if (event.type === 'focus' && this.focusVisible) this.caretMoved();
    const enter =
      event.type === 'keydown' && event.key === 'Enter' && !(event.ctrl || event.alt || event.meta);
    if (!enter || !this.hasListener('submit')) return super.handle(event);
    (this as TextField).emit('submit', { value: this.value });
    return true;
  }
}
