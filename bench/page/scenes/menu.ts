import { MenuBar, Vbox, VirtualBrowser } from 'damask-ui';
import { GRID } from '../../grid.js';
import type { Scene } from '../scene.js';
import { expectThat } from './input.js';

const ITEMS = 20;

/** A menu opens over a table in one step, and closes in the next. */
export default function menu(): Scene {
  const bar = new MenuBar();
  for (let item = 0; item < ITEMS; item++)
    bar.menu.add(`&File/Command number ${item}`, { shortcut: `Mod+F${item + 1}`, divider: item % 5 === 4 });
  const table = new VirtualBrowser({
    rowHeight: GRID.rowHeight,
    columns: GRID.columns.map((label) => ({ label, width: GRID.columnWidth })),
    source: { size: 100_000, text: (row, column): string => `${GRID.columns[column]!} ${row}` },
  });
  let isOpen = false;
  return {
    root: new Vbox({ gap: 0, children: [bar, table] }),
    step(): void {
      isOpen = !isOpen;
      if (isOpen) void bar.open('File');
      else bar.close();
    },
    check: (app) =>
      expectThat(
        app.all({ name: /^Command number/ }).length === (isOpen ? ITEMS : 0),
        'the menu as it should be',
      ),
  };
}
