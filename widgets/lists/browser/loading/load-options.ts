import {
  checkBoolean,
  checkFunction,
  checkObject,
  checkString,
  wrong,
} from '../../../../engine/base/check.js';
import type { Assumption, ColumnKind } from '../../../values/reading.js';
import { checkLocale } from '../sorting/sort-options.js';
import { decoderFor } from './platform.js';

/** What loading needs of a `ReadableStream` of bytes. */
export interface ByteStream {
  getReader(): {
    read(): Promise<{ readonly done: boolean; readonly value?: Uint8Array }>;
    cancel(): Promise<void>;
  };
}

/** A `Uint8Array`, a `Blob` or `File`, or a `Response`. */
export type LoadInput =
  | Uint8Array
  | { readonly size: number; stream(): ByteStream }
  | {
      readonly ok: boolean;
      readonly status: number;
      readonly bodyUsed: boolean;
      readonly headers: { get(name: string): string | null };
      readonly body: ByteStream | null;
    };

/** What loading needs of an `AbortSignal`. */
export interface LoadSignal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

export interface LoadProgress {
  /** Bytes read so far. */
  readonly loaded: number;
  /** Bytes in all, if that is known. */
  readonly total: number | undefined;
  readonly rows: number;
}

export interface LoadOptions {
  readonly signal?: LoadSignal;
  /** Called between slices of work, and once when all is read. */
  readonly onProgress?: (progress: LoadProgress) => void;
  /** A label that `TextDecoder` knows, such as `'windows-1250'`. A byte-order mark overrules it. */
  readonly encoding?: string;
  /** For a file that is partly UTF-8: the encoding of the rest. */
  readonly fallbackEncoding?: string;
}

export interface LoadTableOptions extends LoadOptions {
  /** The character between cells, or false for a file of one column. */
  readonly delimiter?: string | false;
  /** The line that holds the labels, counted from 1, or false if there is none. */
  readonly header?: number | false;
  /** True: a quote that opens a cell must close it. False: quotes are ordinary text. */
  readonly quotes?: boolean;
  /** The quote that encloses cells. */
  readonly quoteChar?: '"' | "'";
  /** True: a backslash escapes a quote, the delimiter, a line break or itself. False: it is ordinary text. */
  readonly backslashes?: boolean;
  /** A BCP 47 tag. It settles what the file leaves in doubt about numbers and dates, and orders words. Default: the user's. */
  readonly locale?: string;
}

export interface LoadResult {
  readonly rows: number;
  readonly encoding: string;
  /** Only for a file that is partly UTF-8: the encoding of the rest. */
  readonly fallbackEncoding?: string;
}

/** What `loadTable` found one column to hold. */
export interface ColumnReport {
  readonly label: string;
  readonly kind: ColumnKind;
  /** What its own cells did not settle. It is empty if they left no doubt. */
  readonly assumed: readonly Assumption[];
}

export interface LoadTableResult extends LoadResult {
  /** Undefined for a file of one column. */
  readonly delimiter: string | undefined;
  /** The line that held the labels, counted from 1. */
  readonly header: number | undefined;
  /** The text of the rows above the header. */
  readonly title: readonly string[];
  readonly columns: readonly ColumnReport[];
}

function checkEncoding(name: string, label: string | undefined): void {
  if (label !== undefined && !decoderFor(checkString(name, label))) {
    throw wrong(name, "a label that TextDecoder knows, such as 'windows-1252'", label);
  }
}

export function checkLoad(input: LoadInput, options: LoadOptions): void {
  const known =
    Object(input) === input &&
    (ArrayBuffer.isView(input) ? input.BYTES_PER_ELEMENT === 1 : 'stream' in input || 'bodyUsed' in input);
  if (!known) throw wrong('input', 'a Blob, a Response or a Uint8Array', input);
  const { signal, onProgress, encoding, fallbackEncoding } = checkObject('options', options);
  if (signal !== undefined && typeof checkObject('signal', signal).aborted !== 'boolean') {
    throw wrong('signal', 'an AbortSignal', signal);
  }
  if (onProgress !== undefined) checkFunction('onProgress', onProgress);
  checkEncoding('encoding', encoding);
  checkEncoding('fallbackEncoding', fallbackEncoding);
}

export function checkTableLoad(input: LoadInput, options: LoadTableOptions): void {
  checkLoad(input, options);
  const { delimiter = false, header = false, quotes = true, quoteChar = '"', backslashes = false } = options;
  if (delimiter !== false && !(typeof delimiter === 'string' && /^[^"\r\n\ufeff]$/.test(delimiter))) {
    throw wrong('delimiter', 'false, or one character that is not a quote or a line end', delimiter);
  }
  if (header !== false && !(Number.isInteger(header) && header >= 1)) {
    throw wrong('header', 'false, or a line number counted from 1', header);
  }
  checkBoolean('quotes', quotes);
  if (!['"', "'"].includes(quoteChar) || quoteChar === delimiter) {
    throw wrong('quoteChar', 'a double or a single quote, and not the delimiter', quoteChar);
  }
  checkBoolean('backslashes', backslashes);
  checkLocale('locale', options.locale);
}
