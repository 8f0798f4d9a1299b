import { draggable, TreeBrowser } from 'damask-ui';
import { kindOf, TYPES } from '../design/catalogue.js';
import { WIDGET_TYPE } from './workspace/workspace.js';

/** Every kind of widget, by family. Enter, a double click or a drag to the workspace adds one. */
export function createPalette(add: (type: string) => void): TreeBrowser {
  const palette = new TreeBrowser({ label: 'Palette', rowHeight: 24, indent: 12 });
  for (const type of TYPES) {
    const { family } = kindOf({ type });
    palette.add(`${family}/`, { style: { font: { weight: 'bold' } } });
    palette.open(palette.add(`${family}/${type}`, { data: type }).parent!.path!);
  }
  const typeAt = (path: readonly number[] | undefined): string | undefined =>
    path && (palette.nodeAt(path)?.data as string | undefined);
  palette.on('activate', ({ path }) => {
    const type = typeAt(path);
    if (type) add(type);
  });
  draggable(palette, {
    effects: ['copy'],
    data(point) {
      const type = typeAt(palette.pathAt(point));
      return type === undefined ? undefined : { [WIDGET_TYPE]: type };
    },
    image: (data) => data[WIDGET_TYPE]!,
  });
  return palette;
}
