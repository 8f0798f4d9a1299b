import type { Undo } from '../engine/clock.js';
import type { KeyInput } from '../engine/events.js';
import { listen } from './dom-listeners.js';
import { streamKeys } from './key-stream.js';

export interface KeyTarget {
  /** Returns whether a widget took the key. */
  key(input: KeyInput): boolean;
  /** The canvas got the keyboard. If Tab brought it, `entry` says from which side. */
  activate(entry: 'forwards' | 'backwards' | undefined): void;
  deactivate(): void;
}

/** Makes a canvas focusable and feeds its keys to `target`. A key that nothing takes keeps its default. */
export function watchKeys(canvas: HTMLCanvasElement, target: KeyTarget): Undo {
  const hadTabIndex = canvas.hasAttribute('tabindex');
  if (!hadTabIndex) canvas.tabIndex = 0;
  let tabbing: 'forwards' | 'backwards' | undefined;

  const undos = [
    streamKeys(canvas, (input) => target.key(input)),
    listen(canvas.ownerDocument, {
      keydown(event) {
        tabbing = event.key === 'Tab' ? (event.shiftKey ? 'backwards' : 'forwards') : undefined;
      },
      keyup: () => (tabbing = undefined),
      pointerdown: () => (tabbing = undefined),
    }),
    listen(canvas, {
      focus() {
        target.activate(tabbing);
      },
      blur() {
        target.deactivate();
      },
    }),
  ];
  if (!canvas.matches(':focus')) target.deactivate();
  return () => {
    for (const undo of undos) undo();
    if (!hadTabIndex) canvas.removeAttribute('tabindex');
  };
}
