import type { WidgetEvent } from 'damask-ui';
import { checkWidgets } from '../design/check-design.js';
import { readDesign, writeDesign } from '../design/design-file.js';
import { copies, paste, remove } from './edits/arrange.js';
import type { Geometry } from './edits/state.js';
import type { Session } from './session.js';

/** Widgets go through the clipboard as the text of a design, so they can be pasted into another builder or a file. */
export function handleClipboard(event: WidgetEvent, session: Session, geometry: Geometry): boolean {
  if (event.type === 'paste') {
    session.edit('Paste', (state) =>
      paste(state, geometry, readDesign(event.text ?? '', 'clipboard').widgets),
    );
    return true;
  }
  if ((event.type !== 'copy' && event.type !== 'cut') || session.state.selection.length === 0) return false;
  event.write({ text: writeDesign(checkWidgets(copies(session.state, geometry))) });
  if (event.type === 'cut') session.edit('Cut', remove);
  return true;
}
