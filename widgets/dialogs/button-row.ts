import { rectFromDevice, rectToDevice, toDevice } from '../../engine/base/geometry.js';
import type { SizeHint } from '../../engine/tree/size-hint.js';
import type { Widget } from '../../engine/tree/widget.js';
import { WRAPS } from '../buttons/button-face.js';
import { Button } from '../buttons/button.js';
import { measureOwnLabel } from '../labels/draw-label.js';
import { Hbox } from '../layout/box.js';
import { pixelsFor } from '../layout/cell.js';
import { distribute, sum } from '../layout/distribute.js';
import { leastSizeOf } from './content-scroller.js';

const GAP = 8;
/** The least that a button keeps beside its label, on both sides together. */
const LABEL_MARGINS = 8;
/** Above and below a label of several lines, together. */
const LINE_MARGINS = 16;

/** A dialog's buttons: side by side while their labels are whole, and otherwise one above the other, with labels that wrap. */
export class ButtonRow extends Hbox {
  /** The width at which the buttons are stacked, if they are. */
  #stackedAt: number | undefined;

  constructor() {
    super({ gap: GAP });
  }

  /** Whether the buttons can be side by side in `width`, with no label cut. */
  fitsIn(width: number): boolean {
    const pixels = (length: number): number => pixelsFor(length, this.scale);
    const shown = this.children.filter((child) => child.visible);
    const room = toDevice(width, this.scale) - (shown.length - 1) * toDevice(GAP, this.scale);
    const spans = shown.map((child) => ({
      natural: pixels(child.sizeHint.width),
      min: pixels(leastSizeOf(child).width),
      stretch: child.sizeHint.stretchX ?? 0,
    }));
    const widths = distribute(spans, room);
    const isWhole = (child: Widget, index: number): boolean =>
      !(child instanceof Button) || widths[index]! >= pixels(measureOwnLabel(child).width + LABEL_MARGINS);
    return sum(widths) <= room + 1 && shown.every(isWhole);
  }

  protected override measure(): SizeHint {
    const hint = super.measure();
    if (this.#stackedAt === undefined) return hint;
    const heights = this.#stack(this.#stackedAt).map(({ height }) => height);
    const height = (sum(heights) + (heights.length - 1) * toDevice(GAP, this.scale)) / this.scale;
    return { ...hint, height, minHeight: height };
  }

  protected override arrange(): void {
    const { inner, scale } = this;
    const stackedAt = inner.width === 0 || this.fitsIn(inner.width) ? undefined : inner.width;
    if (stackedAt !== this.#stackedAt) this.invalidateMeasure();
    this.#stackedAt = stackedAt;
    for (const child of this.children)
      if (child instanceof Button) Reflect.set(child, WRAPS, stackedAt !== undefined);
    if (stackedAt === undefined) {
      super.arrange();
      return;
    }
    const all = rectToDevice(inner, scale);
    let { y } = all;
    for (const { child, height } of this.#stack(stackedAt)) {
      child.bounds = rectFromDevice({ ...all, y, height }, scale);
      y += height + toDevice(GAP, scale);
    }
  }

  /** The children that take room in a stack, which glue does not, and their heights in device pixels. */
  #stack(width: number): { readonly child: Widget; readonly height: number }[] {
    const wrapAt = Math.max(1, width - LABEL_MARGINS);
    return this.children
      .filter((child) => child.visible && child.sizeHint.height > 0)
      .map((child) => {
        const wraps = child instanceof Button && measureOwnLabel(child).width > wrapAt;
        const lines = wraps ? measureOwnLabel(child, { wrapAt }).height + LINE_MARGINS : 0;
        return { child, height: pixelsFor(Math.max(child.sizeHint.height, lines), this.scale) };
      });
  }
}
