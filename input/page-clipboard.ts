import { messageOf } from '../engine/base/check.js';
import type { SystemClipboard } from '../engine/app/clipboard.js';
import type { ClipboardData } from '../engine/events/clipboard-data.js';
import type { Disposer } from '../engine/base/clock.js';
import type { Stage } from '../engine/app/stage.js';
import { listen } from './dom-listeners.js';
import type { FocusBridge } from './focus-bridge.js';
import { windowOf } from './surroundings.js';

/** Missing on pages that are not served securely. */
function asyncClipboard(node: Node): Navigator['clipboard'] | undefined {
  return (windowOf(node).navigator as Partial<Navigator>).clipboard;
}

async function attempt<Result>(
  canvas: HTMLCanvasElement,
  action: string,
  hint: string,
  work: (clipboard: Navigator['clipboard']) => Promise<Result>,
): Promise<Result> {
  const clipboard = asyncClipboard(canvas);
  if (!clipboard)
    throw new Error(`Cannot ${action} the clipboard: the page is not served over HTTPS. ${hint}`);
  try {
    return await work(clipboard);
  } catch (cause) {
    const refused = cause instanceof windowOf(canvas).DOMException && cause.name === 'NotAllowedError';
    throw new Error(
      `Cannot ${action} the clipboard: ${refused ? `permission was refused. ${hint}` : messageOf(cause)}`,
      { cause },
    );
  }
}

/** Has the browser send a copy event and fills it, which needs no permission. Returns whether it did. */
function copyThroughEvent(view: Window, text: string): boolean {
  let written = false;
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopImmediatePropagation();
    written = event.clipboardData !== null;
  };
  view.addEventListener('copy', fill, true);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- It alone works without HTTPS and in frames.
  view.document.execCommand('copy');
  view.removeEventListener('copy', fill, true);
  return written;
}

/** The system's clipboard, through the window that shows `canvas`: only the one with the focus may use it. */
export function pageClipboard(canvas: HTMLCanvasElement): SystemClipboard {
  return {
    read: () =>
      attempt(
        canvas,
        'read',
        'Pasting with the keyboard needs none.',
        async (clipboard): Promise<ClipboardData> => {
          const items = await clipboard.read();
          const blobOf = (type: string): Promise<Blob> | undefined =>
            items.find((item) => item.types.includes(type))?.getType(type);
          const [text, image] = await Promise.all([blobOf('text/plain'), blobOf('image/png')]);
          return {
            ...(text && { text: await text.text() }),
            ...(image && { image: new Uint8Array(await image.arrayBuffer()) }),
          };
        },
      ),
    async write({ text, image }): Promise<void> {
      const view = windowOf(canvas);
      // A copy event cannot carry an image.
      if (!image && copyThroughEvent(view, text ?? '')) return;
      const blobs = {
        ...(text !== undefined && { 'text/plain': new view.Blob([text], { type: 'text/plain' }) }),
        ...(image && { 'image/png': new view.Blob([image.slice()], { type: 'image/png' }) }),
      };
      await attempt(canvas, 'write to', 'Write from a click or a key press.', (clipboard) =>
        clipboard.write([new view.ClipboardItem(blobs)]),
      );
    },
  };
}

/** The text of a paste, if it has any. WebKitGTK lists no types for what another program copied, but gives the text. */
export function pastedText(transfer: DataTransfer): string | undefined {
  const text = transfer.getData('text/plain');
  return text !== '' || transfer.types.includes('text/plain') ? text : undefined;
}

/** Serves the browser's own copy, cut and paste events while the app has the focus. They never ask the user. */
export function watchClipboard(stage: Stage, document: Document, focus: FocusBridge): Disposer {
  const { clipboard, errors } = stage;
  const changed = (): void => {
    clipboard.changed('clipboard');
  };
  const system = asyncClipboard(document.documentElement);
  const tellsOfChanges = 'onclipboardchange' in (system ?? {});
  const copy = (event: ClipboardEvent): void => {
    if (!focus.isActive) {
      if (!tellsOfChanges) changed();
      return;
    }
    // Even with nothing to give: the agent's own text is only a part, and may be a password.
    event.preventDefault();
    const data = clipboard.collect(event.type === 'cut' ? 'cut' : 'copy');
    focus.sync();
    if (data?.image) {
      clipboard.write(data).catch(errors.report);
    } else if (data?.text !== undefined) {
      event.clipboardData?.setData('text/plain', data.text);
      changed();
    }
  };
  const paste = (event: ClipboardEvent): void => {
    if (!focus.isActive || !event.clipboardData) return;
    event.preventDefault();
    const plain = pastedText(event.clipboardData);
    const text = plain === undefined ? {} : { text: plain };
    const image = Array.from(event.clipboardData.files).find((file) => file.type.startsWith('image/'));
    if (!image) focus.dispatch({ type: 'paste', ...text });
    image
      ?.arrayBuffer()
      .then(
        (bytes) =>
          !stage.app.destroyed && focus.dispatch({ type: 'paste', ...text, image: new Uint8Array(bytes) }),
        errors.report,
      );
  };
  const unlisten = listen(document, { copy, cut: copy, paste });
  system?.addEventListener('clipboardchange', changed);
  return () => {
    unlisten();
    system?.removeEventListener('clipboardchange', changed);
  };
}
