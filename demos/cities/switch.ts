import { Widget, type Description, type Painter, type SizeHint, type WidgetEvent } from 'damask-ui';

const TRACK = { width: 32, height: 18 };
const GAP = 8;

/** An on/off switch with its label on the right. */
export class Switch extends Widget<{ change: { on: boolean } }> {
  protected override focusable = true;
  protected override cursor = 'pointer';
  #on = false;

  protected override measure(): SizeHint {
    this.overflow = 4;
    return {
      width: TRACK.width + GAP + Math.ceil(this.measurer.textWidth(this.name, this.look.font)),
      height: 28,
    };
  }

  protected override draw(painter: Painter): void {
    const { area, look } = this;
    const y = (area.height - TRACK.height) / 2;
    painter.fillRoundRect({ x: 0, y, ...TRACK }, 9, this.#on ? look.accentColor : '#8b93a1');
    painter.fillRoundRect({ x: this.#on ? 16 : 2, y: y + 2, width: 14, height: 14 }, 7, '#ffffff');
    if (this.focusVisible)
      painter.strokeRoundRect({ x: -3, y: y - 3, width: 38, height: 24 }, 12, look.accentColor, 2);
    painter.text(this.name, { ...area, x: TRACK.width + GAP });
  }

  protected override handle(event: WidgetEvent): boolean {
    if (event.type === 'focus' || event.type === 'blur' || event.type === 'focusring') this.damage();
    const pressed =
      event.type === 'pointerdown' ? event.button === 'left' : event.type === 'keydown' && event.key === ' ';
    if (!pressed) return false;
    this.#on = !this.#on;
    this.damage();
    this.emit('change', { on: this.#on });
    return true;
  }

  protected override describe(): Description {
    return { role: 'switch', checked: this.#on };
  }
}
