import type { Description } from '../../../engine/content/semantics.js';
import type { Look, StyleInit } from '../../../engine/style/style-values.js';
import { NODE, type Widget } from '../../../engine/tree/widget.js';
import { Label } from '../../labels/label.js';

/** On a small canvas a dialog's content scrolls, and this line is its last. */
function revealInScrollers(widget: Widget): void {
  widget[NODE].stage?.settle();
  for (const around of widget[NODE].lineage()) around.scroller?.reveal?.(widget);
}

/** Says what went wrong, in literal text. It takes no room while there is nothing to say. */
export class ProblemLine extends Label {
  static override readonly styleName: string = 'ProblemLine';
  static override readonly defaultStyle = (base: Look): StyleInit => ({ labelColor: base.errorColor });

  constructor() {
    super({ wrap: true, visible: false });
  }

  show(message: string | undefined): void {
    this.visible = message !== undefined;
    if (message === undefined) return;
    this.label = { text: message };
    this.app?.announce(message, 'assertive');
    revealInScrollers(this);
  }

  protected override describe(): Description {
    return { role: 'alert' };
  }
}
