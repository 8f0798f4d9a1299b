import type { Disposer } from '../engine/base/clock.js';
import type { DragContent, DropEffect } from '../engine/events/drag-input.js';
import type { DragPlace } from '../engine/routing/drag/drag.js';
import { EFFECTS } from '../engine/routing/drag/effects.js';
import type { OwnDrag } from '../engine/routing/drag/own-drag.js';
import type { Point } from '../engine/base/geometry.js';
import type { Stage } from '../engine/app/stage.js';
import { pointOnCanvas } from './canvas-point.js';
import { listen, modifiersOf } from './dom-listeners.js';
import { windowOf } from './surroundings.js';

/** By a sum of 1 for copy, 2 for move and 4 for link. */
const ALLOWED = ['none', 'copy', 'move', 'copyMove', 'link', 'copyLink', 'linkMove', 'all'] as const;

/** The browser gives these out only while the drop's event is being dispatched. */
function foldersOf({ items }: DataTransfer): FileSystemDirectoryEntry[] {
  const entries = Array.from(items, (item) => item.webkitGetAsEntry());
  return entries.filter((entry): entry is FileSystemDirectoryEntry => entry?.isDirectory === true);
}

function contentOf(transfer: DataTransfer, dropped: boolean): DragContent {
  const types = [...transfer.types];
  const bits = ALLOWED.findIndex((name) => name === transfer.effectAllowed);
  const texts = dropped ? types.filter((type) => type !== 'Files') : [];
  return {
    types,
    effects: bits < 0 ? EFFECTS : EFFECTS.filter((_, index) => bits & (1 << index)),
    source: undefined,
    data: Object.fromEntries(texts.map((type) => [type, transfer.getData(type)])),
    files: dropped ? [...transfer.files] : [],
    folders: dropped ? foldersOf(transfer) : undefined,
  };
}

/** Hands the browser the pixels of the drag's image, which would otherwise be the whole canvas. */
function lendImage(stage: Stage, canvas: HTMLCanvasElement, drag: OwnDrag, transfer: DataTransfer): void {
  const { scale } = stage;
  const view = windowOf(canvas);
  const copy = canvas.ownerDocument.createElement('canvas');
  const { x, y, width, height } = stage.toScreen(
    drag.offer.image?.bounds ?? { x: 0, y: 0, width: 1, height: 1 },
  );
  stage.app.flush();
  copy.width = width * scale;
  copy.height = height * scale;
  copy.getContext('2d')?.drawImage(canvas, -Math.round(x * scale), -Math.round(y * scale));
  // A browser takes a picture only of an element that is in the page, and does so once this event is over.
  Object.assign(copy.style, {
    position: 'fixed',
    top: '-100vh',
    left: '0',
    width: `${copy.width / view.devicePixelRatio}px`,
    height: `${copy.height / view.devicePixelRatio}px`,
  });
  canvas.ownerDocument.body.append(copy);
  transfer.setDragImage(copy, 0, 0);
  view.setTimeout(() => {
    copy.remove();
  });
  drag.hideImage();
}

/** Joins the browser's drag and drop to the app's. Call it after `watchPointer`, whose presses it must see second. */
export function watchDrags(
  stage: Stage,
  canvas: HTMLCanvasElement,
  contentOrigin: () => Point,
  zoom: () => number,
): Disposer {
  const { drags } = stage;
  const placeOf = (event: DragEvent): DragPlace => {
    const { x, y } = pointOnCanvas(canvas, event, contentOrigin());
    return { x: x / zoom(), y: y / zoom(), ...modifiersOf(event) };
  };
  let lent = false;
  let offered: readonly DropEffect[] = [];
  const lend = (wanted: boolean): void => {
    if (wanted !== lent) canvas.toggleAttribute('draggable', wanted);
    if (wanted) canvas.draggable = true;
    lent = wanted;
  };
  const hover = (event: DragEvent): void => {
    const transfer = event.dataTransfer;
    const effect = transfer && drags.hover(contentOf(transfer, false), placeOf(event));
    if (!transfer || !effect) return;
    event.preventDefault();
    transfer.dropEffect = effect;
  };
  drags.hostCarries = true;
  const stop = listen(canvas, {
    pointerdown() {
      lend(drags.awaitsHost);
    },
    // WebKit misses the release that ends a drag or its own menu, and reports the next press as a move with a new button.
    pointermove({ button }) {
      if (button >= 0) lend(drags.awaitsHost);
    },
    pointerup() {
      lend(false);
    },
    dragstart(event) {
      const transfer = event.dataTransfer;
      if (!lent || !transfer) return;
      const drag = drags.startForHost();
      if (!drag) {
        event.preventDefault();
        return;
      }
      const { data, effects } = drag.offer;
      offered = effects;
      for (const [type, text] of Object.entries(data)) transfer.setData(type, text);
      transfer.effectAllowed =
        ALLOWED[
          EFFECTS.reduce((sum, effect, index) => sum + (effects.includes(effect) ? 1 << index : 0), 0)
        ]!;
      drag.leave();
      lendImage(stage, canvas, drag, transfer);
    },
    dragenter: hover,
    dragover: hover,
    dragleave() {
      drags.leave();
    },
    drop(event) {
      const transfer = event.dataTransfer;
      const effect = transfer && drags.drop(contentOf(transfer, true), placeOf(event));
      if (!transfer || !effect) return;
      event.preventDefault();
      transfer.dropEffect = effect;
    },
    dragend({ dataTransfer }) {
      lend(false);
      const effect = EFFECTS.find((name) => name === dataTransfer?.dropEffect);
      // For a target that names no effect, Firefox reports a move even if the source allows none.
      drags.finish({ effect: effect && !offered.includes(effect) ? offered[0] : effect, target: undefined });
    },
  });
  return () => {
    stop();
    lend(false);
  };
}
