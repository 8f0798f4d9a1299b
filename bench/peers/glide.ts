import '@glideapps/glide-data-grid/dist/index.css';
import {
  DataEditor,
  GridCellKind,
  type DataEditorProps,
  type DataEditorRef,
  type GridCell,
  type Item,
} from '@glideapps/glide-data-grid';
import { createElement, createRef } from 'react';
import { createRoot } from 'react-dom/client';
import { GRID } from '../grid.js';
import { afterFrame } from '../page/frames.js';
import type { MountedGrid, TableSource } from '../page/mount-grid.js';

const MOUNT_FRAMES = 300;

/** Every prop keeps its identity for the life of the grid, and changes go through `updateCells`, as Glide advises. */
export async function mountGlide(
  stage: HTMLElement,
  source: TableSource,
  experimental: DataEditorProps['experimental'],
): Promise<MountedGrid> {
  const [baseFontStyle, headerFontStyle] = [`${GRID.textSize}px`, `600 ${GRID.textSize}px`];
  await Promise.all([
    loadStyleSheet(import.meta.url.replace(/\.js$/, '.css')),
    document.fonts.load(`${baseFontStyle} Inter`),
    document.fonts.load(`${headerFontStyle} Inter`),
  ]);
  const ref = createRef<DataEditorRef>();
  createRoot(stage).render(
    createElement(DataEditor, {
      ref,
      width: GRID.width,
      height: GRID.height,
      headerHeight: GRID.headerHeight,
      rowHeight: GRID.rowHeight,
      rows: source.size,
      columns: GRID.columns.map((title) => ({ title, width: GRID.columnWidth })),
      getCellContent([column, row]: Item): GridCell {
        const text = source.text(row, column);
        return { kind: GridCellKind.Text, data: text, displayData: text, allowOverlay: false };
      },
      theme: { fontFamily: 'Inter', baseFontStyle, headerFontStyle },
      // Without it, Glide moves by whole rows.
      smoothScrollY: true,
      // Damask casts no shadow under its header, so Glide does not pay for one.
      fixedShadowX: false,
      fixedShadowY: false,
      experimental,
    }),
  );
  const scroller = await findScroller(stage);
  return {
    scrollTo(top): void {
      scroller.scrollTop = top;
    },
    cellsChanged(cells): void {
      ref.current!.updateCells(cells.map(({ row, column }) => ({ cell: [column, row] })));
    },
  };
}

/** The element that a wheel would scroll. It appears once Glide has measured its container. */
async function findScroller(stage: HTMLElement): Promise<Element> {
  for (let frame = 0; frame < MOUNT_FRAMES; frame++) {
    await afterFrame();
    const scroller = stage.querySelector('.dvn-scroller');
    if (scroller !== null) return scroller;
  }
  throw new Error(`Glide did not appear within ${MOUNT_FRAMES} frames`);
}

function loadStyleSheet(href: string): Promise<unknown> {
  return new Promise((onload, onerror) => {
    document.head.append(
      Object.assign(document.createElement('link'), { rel: 'stylesheet', href, onload, onerror }),
    );
  });
}
