import type { Work } from '../../../engine/base/work.js';
import type { KeyInput } from '../../../engine/events/input.js';
import type { WidgetEvent } from '../../../engine/events/widget-event.js';
import { isBare } from '../../buttons/pressable.js';
import { CompletionField } from '../../choosers/completion-field.js';
import type { TextFieldOptions } from '../../text/text-options.js';
import { DirectoryListing } from '../directory-listing.js';
import type { FileBrowser } from '../file-browser.js';
import { FileSieve } from '../file-filters.js';
import { compareCodes, each, sortedBy, workOn } from '../folder-work.js';

/** The reading of one folder for its names. */
interface Request {
  /** The folder as it was typed, up to its last slash. */
  readonly prefix: string;
  readonly showHidden: boolean;
  isDone: boolean;
}

/** The paths that may be typed in `listing`, already in the order that the field keeps them in. */
function* completionsIn(listing: DirectoryListing, sieve: FileSieve, prefix: string): Work<string[]> {
  const paths: string[] = [];
  yield* each(yield* sieve.sift(listing), ({ name, kind }) => {
    if (!/[\r\n]/.test(name)) paths.push(prefix + name + (kind === 'directory' ? '/' : ''));
  });
  return yield* sortedBy(paths, (a, b) => compareCodes(paths[a]!, paths[b]!));
}

/** Completes with Tab in whichever folder its text names, as seen from `files` and through its filters. */
export class PathField extends CompletionField {
  readonly #files: FileBrowser;
  #request: Request | undefined;
  /** The text as the user left it. Text from elsewhere is not completed. */
  #typed: string | undefined;
  /** A Tab that came before the names did. Another edit, or leaving the field, withdraws it. */
  #waiting: KeyInput | undefined;

  constructor(files: FileBrowser, options: TextFieldOptions) {
    super({ ...options, completionKey: 'Tab' });
    this.#files = files;
    this.on('change', ({ value }) => {
      this.#typed = value;
      this.#waiting = undefined;
      this.#ask();
    });
  }

  /** Whether the text ends in a slash. */
  get namesFolder(): boolean {
    return this.value !== '' && this.#prefix === this.value;
  }

  /** The names that were read are out of date. */
  forget(): void {
    this.#request = this.#waiting = undefined;
    this.showMatches = false;
    this.completions = [];
  }

  protected override handle(event: WidgetEvent): boolean {
    if (event.type === 'blur' || event.type === 'unmount') this.#waiting = undefined;
    // The matches drop down only when asked for, since they cover the dialog's buttons.
    if (event.type === 'textinput') this.showMatches = false;
    if (event.type !== 'keydown' || event.key !== 'Tab' || !isBare(event)) return super.handle(event);
    if (this.value === '' || this.value !== this.#typed || this.#waiting) return false;
    if (this.#ask().isDone) return this.#complete(event);
    this.#waiting = event;
    return true;
  }

  get #prefix(): string {
    const { value } = this;
    const backslash = this.#files.fileSystem.windows ? value.lastIndexOf('\\') : -1;
    return value.slice(0, Math.max(value.lastIndexOf('/'), backslash) + 1);
  }

  /** Text that nothing starts with is left whole: it may be the name of a file to come. */
  #complete(tab: KeyInput): boolean {
    if (this.matches(this.value).length === 0) return false;
    this.showMatches = true;
    return super.handle(tab);
  }

  #ask(): Request {
    const prefix = this.#prefix;
    const showHidden = this.#files.filters.showHidden === true || this.value.startsWith('.', prefix.length);
    if (this.#request?.prefix === prefix && this.#request.showHidden === showHidden) return this.#request;
    const request = (this.#request = { prefix, showHidden, isDone: false });
    this.showMatches = false;
    this.completions = [];
    this.#read(request).catch((error: unknown) => {
      this.report(error);
    });
    return request;
  }

  async #read(request: Request): Promise<void> {
    const [files, { prefix, showHidden }] = [this.#files, request];
    const wanted = (): boolean => request === this.#request;
    const listing = await DirectoryListing.read(files.fileSystem, files.normalize(prefix), wanted).catch(
      // Half a path often names nothing. Enter is the time to say so.
      () => undefined,
    );
    const sieve = new FileSieve({ ...files.filters, showHidden });
    const paths =
      listing && (await workOn(listing.entries.length, completionsIn(listing, sieve, prefix), wanted));
    if (!wanted()) return;
    this.completions = paths ?? [];
    request.isDone = true;
    const tab = this.#waiting;
    this.#waiting = undefined;
    if (tab && this.value === this.#typed) this.#complete(tab);
  }
}
