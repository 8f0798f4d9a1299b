import type { PointerInput } from '../../engine/events/input.js';
import type { Painter } from '../../engine/paint/painter.js';
import { NODE, type Widget } from '../../engine/tree/widget.js';
import { Button } from '../buttons/button.js';

/** One button as large as the screen. Its face is a text, or a widget. */
export class AttractScreen extends Button {
  readonly #poster: Widget | undefined;

  constructor(face: string | Widget) {
    const isText = typeof face === 'string';
    const label = isText ? face : { text: face.name || 'Touch to start' };
    super({ label, style: { labelSize: 40, radius: 0 }, default: true });
    this[NODE].pointers = 'taps';
    if (!isText) this.addChild((this.#poster = face));
  }

  protected override layout(): void {
    if (this.#poster) this.#poster.bounds = this.area;
  }

  protected override draw(painter: Painter): void {
    if (!this.#poster) super.draw(painter);
  }

  /** A widget in the poster that takes the press itself must not keep the visit from starting. */
  protected override watchPress(event: PointerInput): boolean {
    return event.type === 'pointerdown' && this.handle(event);
  }
}
