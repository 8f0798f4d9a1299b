import { readDesign } from '../design/design-file.js';
import type { Design } from '../design/model.js';

export interface Draft {
  readonly name: string;
  readonly text: string;
  /** Of the file that it started from. */
  readonly stamp: string;
  readonly isModified: boolean;
}

/** The work in progress on one design, in the browser's storage. */
export class Drafts {
  readonly #key: string;

  constructor(file: string) {
    this.#key = `damask-builder:${file}`;
  }

  /** One that cannot be read is put aside under another key, where the next edit will not replace it. */
  read(): (Draft & { design: Design }) | undefined {
    let stored: string | null = null;
    try {
      stored = localStorage.getItem(this.#key);
      const draft = JSON.parse(stored ?? 'null') as Draft | null;
      return draft ? { ...draft, design: readDesign(draft.text, draft.name) } : undefined;
    } catch (error) {
      if (stored !== null) {
        localStorage.removeItem(this.#key);
        localStorage.setItem(`${this.#key}:unread`, stored);
        console.warn(
          `The unsaved work cannot be read. It is in localStorage, as "${this.#key}:unread".`,
          error,
        );
      }
      return undefined;
    }
  }

  /** If there is no room, no older draft is left to be mistaken for this one. */
  write(draft: Draft | undefined): void {
    localStorage.removeItem(this.#key);
    if (draft) localStorage.setItem(this.#key, JSON.stringify(draft));
  }
}
