import { TreeBrowser, type TreePath } from 'damask-ui';
import { GRID } from '../../grid.js';
import type { Scene } from '../scene.js';
import { expectThat } from './input.js';

/** A hundred open branches of 1,000 items, each with 1,000 more. Every tenth step opens one of those, or closes it. */
export default function tree(): Scene {
  const text = (path: TreePath, column: number): string => `${GRID.columns[column]!} ${path.join('.')}`;
  const root = new TreeBrowser({
    label: 'Tree',
    rowHeight: GRID.rowHeight,
    connectors: true,
    groupIcon: TreeBrowser.folderIcon,
    columns: GRID.columns.map((label) => ({ label, width: GRID.columnWidth })),
    source: { childCount: (path): number | undefined => [100, 1000, 1000][path.length], text },
  });
  for (let branch = 0; branch < 100; branch++) root.open([branch]);
  let opened: TreePath | undefined;
  return {
    root,
    step(index): void {
      root.scrollTop = 1_200_000 + 40 * index;
      if (index % 20 === 0) root.open((opened = root.pathOf(root.topRow! + 24)));
      else if (index % 20 === 10) root.close(opened!);
    },
    check(app): void {
      const name = text(root.pathOf(root.topRow! + 1), 0);
      expectThat(app.all({ name }).length > 0, name);
    },
  };
}
