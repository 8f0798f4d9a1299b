import { interceptEvents } from '../../engine/tree/behaviours.js';
import { inheritedTheme } from '../../engine/tree/surroundings.js';
import type { Widget } from '../../engine/tree/widget.js';
import { Tooltip } from '../tooltips/tooltip.js';

const NOTICE_MS = 6000;
const ENDS_NOTICE: readonly string[] = ['keydown', 'pointerdown', 'textinput', 'paste', 'blur', 'unmount'];

/** Shows and announces a message beside `widget`, until the user goes on or has had time to read it. */
export function showNotice(widget: Widget, message: string): void {
  const { app } = widget;
  if (!app) return;
  const bubble = new Tooltip({ label: message, anchor: widget.toCanvas() });
  bubble.theme = inheritedTheme(widget);
  const hide = app.showOverlay(bubble, { mode: 'passive' });
  bubble['after'](NOTICE_MS, hide);
  bubble['untilUnmount'](
    interceptEvents(widget, ({ type }) => {
      if (ENDS_NOTICE.includes(type)) hide();
      return false;
    }),
  );
  app.announce(message, 'assertive');
}
