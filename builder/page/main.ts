// The script of the page that `damask build` serves.
import { messageOf } from '../design/design-error.js';
import { openServerProject } from './server-project.js';
import { startBuilder } from './start.js';

const canvas = document.querySelector('canvas')!;
// The page's Content-Security-Policy allows no inline style sheet.
Object.assign(canvas.style, { position: 'fixed', inset: '0', width: '100%', height: '100%' });
try {
  await startBuilder(canvas, await openServerProject());
} catch (error) {
  canvas.replaceWith(messageOf(error));
}
