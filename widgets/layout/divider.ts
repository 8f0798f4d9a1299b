import type { KeyInput, PointerInput } from '../../engine/events/input.js';
import { isPointerInput, type WidgetEvent } from '../../engine/events/widget-event.js';
import { centerOf, insetRect } from '../../engine/base/geometry.js';
import type { Painter } from '../../engine/paint/painter.js';
import type { Description } from '../../engine/content/semantics.js';
import { Control } from '../control.js';
import { drawFocus } from '../theme/boxes.js';
import { drawRule } from './separator.js';
import { PressTracker } from '../press-tracker.js';
import { lookOf } from '../../engine/tree/surroundings.js';
import { setSwipeAxis } from '../../engine/tree/behaviours.js';

/** What a divider moves. Positions are CSS pixels from the start of the split. */
export interface DividerTrack {
  position(): number;
  moveTo(position: number): void;
  describe(): Pick<Description, 'name' | 'value' | 'min' | 'max'>;
}

const KEY_STEP = 16;
const GRIP = { thickness: 4, length: 32 };

/** The handle between the two sides of a `Split`. It draws with the split's style. */
export class Divider extends Control {
  protected override dragsByTouch = true;
  readonly #upright: boolean;
  readonly #track: DividerTrack;
  readonly #press = new PressTracker({ at: (): string => 'grip' });
  /** From the pointer to the track's position, while it is pressed. */
  #offset = 0;

  constructor(upright: boolean, track: DividerTrack) {
    super();
    this.#upright = upright;
    this.#track = track;
    this.cursor = upright ? 'col-resize' : 'row-resize';
    setSwipeAxis(this, () => (upright ? 'x' : 'y'));
  }

  protected override draw(painter: Painter): void {
    const { area } = this;
    const look = lookOf(this.parent ?? this);
    drawRule(painter, area, this.#upright, look);
    const [width, height] = this.#upright ? [GRIP.thickness, GRIP.length] : [GRIP.length, GRIP.thickness];
    const middle = centerOf(area);
    const grip = { x: middle.x - width / 2, y: middle.y - height / 2, width, height };
    const resting = this.interactive ? look.outlineColor : look.borderColor;
    const color = this.#press.pressed ? look.accentColor : this.hovered ? look.textColor : resting;
    const radius = Math.min(look.radius, GRIP.thickness / 2);
    painter.fillRoundRect(grip, radius, color);
    if (this.focusVisible)
      drawFocus(painter, look.focusBox === 'dotted' ? insetRect(grip, -2) : grip, look, radius);
  }

  protected override handle(event: WidgetEvent): boolean {
    if (isPointerInput(event)) return this.#point(event);
    return event.type === 'keydown' ? this.#key(event) : super.handle(event);
  }

  protected override describe(): Description {
    return {
      role: 'separator',
      orientation: this.#upright ? 'vertical' : 'horizontal',
      ...this.#track.describe(),
    };
  }

  #point(event: PointerInput): boolean {
    const origin = this.toCanvas();
    const pointer = this.#upright ? origin.x + event.x : origin.y + event.y;
    this.#press.track(event);
    const isPressed = this.#press.pressed !== undefined;
    if (event.type !== 'pointermove') this.damage();
    else if (isPressed) this.#track.moveTo(pointer + this.#offset);
    if (event.type === 'pointerdown') this.#offset = this.#track.position() - pointer;
    return isPressed;
  }

  #key({ key, ctrl, alt, meta }: KeyInput): boolean {
    const [back, forward] = this.#upright ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    const by = { [back]: -KEY_STEP, [forward]: KEY_STEP, Home: -Infinity, End: Infinity }[key];
    if (by === undefined || ctrl || alt || meta) return false;
    this.#track.moveTo(this.#track.position() + by);
    return true;
  }
}
