import { TextArea, type TextAreaOptions, type WidgetEvent } from 'damask-ui';

/** A text area as tall as its lines. With `onEnter`, Enter calls that and Shift+Enter breaks the line. */
export class GrowingText extends TextArea {
  constructor(
    options: TextAreaOptions,
    private readonly onEnter?: () => void,
  ) {
    super({ ...options, wrap: false, maxLines: 8 });
  }

  protected override handle(event: WidgetEvent): boolean {
    if (!this.onEnter) return super.handle(event);
    if (event.type === 'focus' && event.byTab) this.selectAll();
    if (event.type !== 'keydown' || event.key !== 'Enter' || event.shift) return super.handle(event);
    this.onEnter();
    return true;
  }
}
