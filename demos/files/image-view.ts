import { drawBox, Widget, type Description, type Painter, type Pixels } from 'damask-ui';

const MARGIN = 16;

/** A picture in the middle of a box, made smaller if it would not fit. */
export class ImageView extends Widget {
  #pixels: Pixels | undefined;

  display(pixels: Pixels, name: string): void {
    this.#pixels = pixels;
    this.label = { text: name };
    this.damage();
  }

  protected override draw(painter: Painter): void {
    const { width, height } = this.bounds;
    drawBox(painter, 'border', { x: 0, y: 0, width, height }, { color: this.look.color }, this.look);
    const pixels = this.#pixels;
    if (!pixels) return;
    const zoom = Math.min(1, (width - 2 * MARGIN) / pixels.width, (height - 2 * MARGIN) / pixels.height);
    const size = { width: pixels.width * zoom, height: pixels.height * zoom };
    if (zoom > 0)
      painter.image(pixels, { x: (width - size.width) / 2, y: (height - size.height) / 2, ...size });
  }

  protected override describe(): Description {
    return { role: 'img' };
  }
}
