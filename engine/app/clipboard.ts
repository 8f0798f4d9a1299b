import { checkChoice, checkObject, checkString, wrong } from '../base/check.js';
import type { Disposer } from '../base/clock.js';
import { Emitter } from '../base/emitter.js';
import type { Stage } from './stage.js';
import type { SceneNode } from '../tree/scene-node.js';
import type { Widget } from '../tree/widget.js';
import type { ClipboardData, CopyInput } from '../events/clipboard-data.js';

/** The host's side of the clipboard. */
export interface SystemClipboard {
  read(): Promise<ClipboardData>;
  write(data: ClipboardData): Promise<void>;
}

export interface ClipboardEvents {
  /** Other programs' changes are reported only where the browser tells of them. */
  readonly change: { readonly source: 'clipboard' | 'selection' };
}

function checkData(data: ClipboardData | string): ClipboardData {
  const { text, image } =
    typeof data === 'string' ? { text: data, image: undefined } : checkObject('data', data);
  if (text !== undefined) checkString('text', text);
  if (image !== undefined && !(image[0] === 0x89 && image[1] === 0x50))
    throw wrong('image', 'the bytes of a PNG file', image);
  if (text === undefined && !image) throw wrong('data', 'a string, or have text or an image', data);
  return { ...(text !== undefined && { text }), ...(image && { image }) };
}

/** An app's way to the system's clipboard, and its own selection buffer, which a middle click pastes. */
export class Clipboard {
  readonly #stage: Stage;
  readonly #emitter = new Emitter();
  #selection: { readonly text: string; readonly owner: Widget | undefined } | undefined;

  /** @internal */
  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** The text that was selected last in this app. It outlives the selection. */
  get selection(): string | undefined {
    return this.#selection?.text;
  }

  /** The widget that `selection` came from, while it is in the app. */
  get selectionOwner(): Widget | undefined {
    const owner = this.#selection?.owner;
    return owner?.app === this.#stage.app ? owner : undefined;
  }

  setSelection(text: string, owner?: Widget): void {
    if (checkString('text', text) === this.selection && owner === this.#selection?.owner) return;
    this.#selection = { text, owner };
    this.changed('selection');
  }

  on(name: 'change', listener: (event: ClipboardEvents['change']) => unknown): Disposer {
    return this.#emitter.on(name, listener);
  }

  /** In a page, call it from a click or a key press. Rejects if the browser refuses. */
  async write(data: ClipboardData | string): Promise<void> {
    await this.#stage.platform.clipboard.write(checkData(data));
    this.changed('clipboard');
  }

  /** In a page this may ask the user, and rejects if that is refused. The paste keys never ask. */
  read(): Promise<ClipboardData> {
    return this.#stage.platform.clipboard.read();
  }

  async contains(kind: 'text' | 'image'): Promise<boolean> {
    checkChoice('kind', kind, ['text', 'image']);
    return (await this.read())[kind] !== undefined;
  }

  /** Does to the focused widget what the keys do, for an Edit menu. Resolves to whether there was anything to copy. */
  copy(): Promise<boolean> {
    return this.#copy('copy');
  }

  cut(): Promise<boolean> {
    return this.#copy('cut');
  }

  /** Resolves to whether the focused widget took it. If the focus moves while the browser asks the user, nothing is pasted. */
  async paste(): Promise<boolean> {
    const { node } = this.#stage.focus;
    const data = await this.read();
    return this.#isStillOn(node) && this.#stage.dispatch({ type: 'paste', ...data });
  }

  /** What the focused widget gives for a copy or a cut. @internal */
  collect(type: CopyInput['type']): ClipboardData | undefined {
    let given: ClipboardData | undefined;
    this.#stage.dispatch({ type, write: (data) => void (given = checkData(data)) });
    return given;
  }

  /** @internal */
  changed(source: ClipboardEvents['change']['source']): void {
    this.#emitter.emit('change', { source }, this.#stage.errors.report);
  }

  /** @internal */
  forgetSelection(): void {
    this.#selection = undefined;
    this.changed('selection');
  }

  async #copy(type: CopyInput['type']): Promise<boolean> {
    // Nothing is cut until the copy is safe on the clipboard.
    const { node } = this.#stage.focus;
    const data = this.collect('copy');
    if (!data) return false;
    await this.write(data);
    // The selection may have changed meanwhile.
    if (type === 'cut' && this.#isStillOn(node) && this.collect('copy')?.text === data.text)
      this.collect('cut');
    return true;
  }

  #isStillOn(node: SceneNode | undefined): boolean {
    return !this.#stage.app.destroyed && node === this.#stage.focus.node;
  }
}

/** A clipboard for apps that have no system around them. */
export class MemoryClipboard implements SystemClipboard {
  data: ClipboardData = {};

  read(): Promise<ClipboardData> {
    return Promise.resolve(this.data);
  }

  write(data: ClipboardData): Promise<void> {
    this.data = data;
    return Promise.resolve();
  }
}
