import { Widget, type Description, type FrameStats, type Painter, type WidgetEvent } from 'damask-ui';

const UPDATE_MS = 250;

/** Shows what recent frames cost. It ignores the frames that it causes itself, so that the app can sleep. */
export class FrameReadout extends Widget {
  #frames: FrameStats[] = [];

  protected override draw(painter: Painter): void {
    painter.text(this.name, this.area, { align: 'right', color: this.look.mutedColor });
  }

  protected override handle(event: WidgetEvent): boolean {
    if (event.type !== 'mount') return false;
    const stopListening = this.app!.on('frame', (frame) => {
      const own = this.toCanvas();
      const isOwn = frame.painted.every(
        ({ x, y, height }) => x >= own.x - 1 && y + height <= own.y + own.height + 1,
      );
      if (isOwn && frame.copiedPixels === 0) return;
      if (this.#frames.push(frame) === 1) this.after(UPDATE_MS, this.#update);
    });
    this.untilUnmount(stopListening);
    return false;
  }

  protected override describe(): Description {
    return { role: 'timer' };
  }

  readonly #update = (): void => {
    const frames = this.#frames.splice(0);
    const mean = (read: (frame: FrameStats) => number): number =>
      frames.reduce((sum, frame) => sum + read(frame), 0) / frames.length;
    const { size, scale } = this.app!;
    const share = (100 * mean((frame) => frame.paintedPixels)) / (size.width * size.height * scale ** 2);
    this.label = `${mean((frame) => frame.ms).toFixed(2)} ms a frame · ${share.toFixed(1)}% repainted`;
  };
}
