import {
  Widget,
  type Description,
  type Painter,
  type Rect,
  type SizeHint,
  type WidgetEvent,
} from 'damask-ui';

const WIDTH = 88;
const HEIGHT = 30;

/** A row of buttons, of which one is lit. */
export class Choices extends Widget<{ pick: { index: number } }> {
  protected override focusable = true;
  readonly #names: readonly string[];
  #lit = 0;

  constructor(label: string, names: readonly string[]) {
    super({ label });
    this.#names = names;
  }

  light(index: number): void {
    this.#lit = index;
    this.damage();
  }

  protected override measure(): SizeHint {
    return { width: this.#names.length * WIDTH + 4, height: HEIGHT };
  }

  protected override draw(painter: Painter): void {
    const { look } = this;
    painter.fillRoundRect(this.area, 7, look.gridColor);
    painter.fillRoundRect(this.#boundsOf(this.#lit), 5, look.color);
    painter.strokeRoundRect(
      this.#boundsOf(this.#lit),
      5,
      this.focusVisible ? look.accentColor : look.borderColor,
    );
    for (const [index, name] of this.#names.entries()) {
      painter.text(name, this.#boundsOf(index), {
        align: 'center',
        color: index === this.#lit ? look.textColor : look.mutedColor,
      });
    }
  }

  protected override handle(event: WidgetEvent): boolean {
    if (event.type === 'focus' || event.type === 'blur' || event.type === 'focusring') this.damage();
    const step = event.type === 'keydown' ? ['ArrowLeft', ' ', 'ArrowRight'].indexOf(event.key) - 1 : -2;
    const index =
      event.type === 'pointerup' ? Math.floor(event.x / WIDTH) : step > -2 ? this.#lit + step : -1;
    if (index in this.#names) this.emit('pick', { index });
    return index in this.#names || event.type === 'pointerdown';
  }

  protected override describe(): Description {
    const parts = this.#names.map((name, index) => ({
      role: 'radio',
      name,
      checked: index === this.#lit,
      bounds: this.#boundsOf(index),
    }));
    return { role: 'radiogroup', parts };
  }

  #boundsOf(index: number): Rect {
    return { x: 2 + index * WIDTH, y: 2, width: WIDTH, height: HEIGHT - 4 };
  }
}
