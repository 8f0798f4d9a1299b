import {
  Widget,
  type Description,
  type FrameStats,
  type Painter,
  type SizeHint,
  type WidgetEvent,
} from 'damask-ui';

const UPDATE_MS = 250;

/** Shows what recent frames cost. It ignores the frames that it causes itself, so that the app can sleep. */
export class FrameReadout extends Widget {
  #frames: FrameStats[] = [];

  /** The size does not follow the text, so that a new figure moves nothing else. */
  protected override measure(): SizeHint {
    return { width: 260, height: 20, minWidth: 0, stretchX: 1 };
  }

  protected override draw(painter: Painter): void {
    painter.text(this.name, this.area, { align: 'right', color: this.look.mutedColor });
  }

  protected override handle(event: WidgetEvent): boolean {
    if (event.type !== 'mount') return false;
    this.label = 'Scroll to see what a frame costs';
    // The first frames start Skia and load fonts, which says nothing of those that follow.
    this.after(0, () => void this.app!.ready().then(this.#listen));
    return false;
  }

  protected override describe(): Description {
    return { role: 'timer' };
  }

  readonly #listen = (): void => {
    const stopListening = this.app?.on('frame', (frame) => {
      const own = this.toCanvas();
      const isOwn = frame.painted.every(
        ({ x, y, height }) => x >= own.x - 1 && y + height <= own.y + own.height + 1,
      );
      if (isOwn && frame.copiedPixels === 0) return;
      if (this.#frames.push(frame) === 1) this.after(UPDATE_MS, this.#update);
    });
    if (stopListening) this.untilUnmount(stopListening);
  };

  readonly #update = (): void => {
    const frames = this.#frames.splice(0);
    const mean = (read: (frame: FrameStats) => number): number =>
      frames.reduce((sum, frame) => sum + read(frame), 0) / frames.length;
    const { size, scale } = this.app!;
    const share = (100 * mean((frame) => frame.paintedPixels)) / (size.width * size.height * scale ** 2);
    this.label = `${mean((frame) => frame.ms).toFixed(2)} ms a frame · ${share.toFixed(1)}% repainted`;
  };
}
