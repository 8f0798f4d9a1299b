import type { Disposer } from '../engine/base/clock.js';
import type { KeyInput } from '../engine/events/input.js';
import { isMenuKey } from '../engine/routing/context-menus.js';
import { listen } from './dom-listeners.js';
import { keyInputOf } from './key-names.js';
import { windowOf } from './surroundings.js';
import { isApple } from './system-settings.js';

/**
 * Cancels the browser's own context menu, until the next key or press. Firefox opens it although its key was cancelled, at
 * whatever has the focus by then, and Windows does so when the key comes up.
 */
function holdOffMenu(view: Window): Disposer {
  const controller = new AbortController();
  const options = { capture: true, signal: controller.signal };
  const stop = (): void => controller.abort();
  const cancel = (event: Event): void => {
    event.preventDefault();
    stop();
  };
  view.addEventListener('contextmenu', cancel, options);
  view.addEventListener('keydown', stop, options);
  view.addEventListener('pointerdown', stop, options);
  return stop;
}

/** Feeds the keys pressed in `element` to `dispatch`. A key that it does not take keeps its browser default. */
export function streamKeys(element: HTMLElement, dispatch: (input: KeyInput) => boolean): Disposer {
  let allowMenu: Disposer | undefined;
  const send = (event: KeyboardEvent): void => {
    // Keys that an input method is using are its own. Safari marks the Enter that commits only by its code.
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    if (event.isComposing || event.keyCode === 229) return;
    const input = keyInputOf(event, isApple());
    if (!dispatch(input)) return;
    event.preventDefault();
    if (isMenuKey(input)) allowMenu = holdOffMenu(windowOf(element));
  };
  const unlisten = listen(element, { keydown: send, keyup: send });
  return () => {
    allowMenu?.();
    unlisten();
  };
}
