import type { Undo } from '../engine/clock.js';
import type { KeyInput } from '../engine/events.js';
import { listen, modifiersOf } from './dom-listeners.js';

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
  const send = (type: KeyInput['type'], event: KeyboardEvent): void => {
    const { key, code, repeat } = event;
    // Windows reports AltGr as Control and Alt, but what it types is plain text.
    const altGraph = event.getModifierState('AltGraph') && { ctrl: false, alt: false };
    if (target.key({ type, key, code, repeat, ...modifiersOf(event), ...altGraph })) event.preventDefault();
  };

  const undos = [
    listen(canvas.ownerDocument, {
      keydown(event) {
        tabbing = event.key === 'Tab' ? (event.shiftKey ? 'backwards' : 'forwards') : undefined;
      },
      keyup: () => (tabbing = undefined),
      pointerdown: () => (tabbing = undefined),
    }),
    listen(canvas, {
      keydown(event) {
        send('keydown', event);
      },
      keyup(event) {
        send('keyup', event);
      },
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
