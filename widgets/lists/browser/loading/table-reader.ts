import { show } from '../../../../engine/base/check.js';
import type { Work } from '../../../../engine/base/work.js';
import { findDelimiter } from './find-delimiter.js';
import { findQuoting, givenQuoting, hasEscape, opensWith, widthOf } from './find-quoting.js';
import type { LoadTableOptions } from './load-options.js';
import { NO_DELIMITER, type Line, type Quoting } from './quoting.js';
import { RecordReader, type TakeRecord } from './record-reader.js';
import { TRIAL_LENGTH, TRIAL_LINES, type Excerpt } from './trial.js';

/** A quoting that has been suspected this often in vain is not the file's. */
const MAX_SUSPICIONS = 20;
/** A record that is open after so many lines is not read again in another way. */
const MAX_WITHDRAWN_LINES = 2000;
/** How many lines are read between two pauses. */
const STEPS = 500;

/**
 * Makes records of lines. It holds the first lines back until they show the delimiter and the quoting, and does so
 * again wherever a later line hints at another quoting.
 */
export class TableReader {
  delimiter: string | undefined;
  readonly #options: LoadTableOptions;
  readonly #take: TakeRecord;
  #quoting: Quoting;
  #reader: RecordReader | undefined;
  #held: Line[] = [];
  #heldLength = 0;
  #judging = true;
  /** How much longer to look out for single quotes, and for backslashes. */
  readonly #watch: { single: number; backslash: number };
  /** The first line that has been read, and that these would have read differently. */
  readonly #differs: { single?: number; backslash?: number } = {};

  constructor(options: LoadTableOptions, take: TakeRecord) {
    this.#options = options;
    this.#take = take;
    this.#quoting = givenQuoting(options);
    this.delimiter = options.delimiter === false ? NO_DELIMITER : options.delimiter;
    const watch = (given: unknown): number =>
      given === undefined && options.quotes !== false ? MAX_SUSPICIONS : 0;
    this.#watch = { single: watch(options.quoteChar), backslash: watch(options.backslashes) };
  }

  /** Reads the line, or keeps it for `catchUp`. */
  push(text: string, number: number): void {
    if (this.#held.length > 0 || this.#judging || this.#reader!.behind || this.#isSuspect(text)) {
      if (!this.#reader && this.#held.length === 0 && text === '') return;
      this.#held.push({ text, number });
      this.#heldLength += text.length;
    } else this.#read(text, number);
  }

  /** Reads the lines that have been kept, as far as it can tell how. `last` says that no more will come. */
  *catchUp(last: boolean): Work<void> {
    for (;;) {
      if (this.#judging) {
        const count = this.#held.length;
        if (!last && count < TRIAL_LINES && (count <= 3 || this.#heldLength <= TRIAL_LENGTH)) return;
        const lines = this.#held.slice(0, TRIAL_LINES);
        yield* this.#judge({ lines, last: last && count === lines.length });
        yield* this.#readHeld(lines.length);
      } else yield* this.#readHeld(0);
      if (!this.#judging && (!last || !this.#reader!.close())) return;
    }
  }

  /** Stops at a suspect line after the first `judged`. */
  *#readHeld(judged: number): Work<void> {
    const [reader, held] = [this.#reader!, this.#held];
    this.#judging = false;
    let at = 0;
    for (let steps = 1; reader.behind || at < held.length; steps++) {
      if (reader.behind) reader.step();
      else {
        const { text, number } = held[at]!;
        if (at >= judged && this.#isSuspect(text)) break;
        at++;
        this.#read(text, number);
        if (text.length > TRIAL_LENGTH / STEPS) yield;
      }
      if (steps % STEPS === 0) yield;
    }
    this.#held = held.slice(at);
    this.#heldLength = this.#held.reduce((sum, { text }) => sum + text.length, 0);
  }

  #read(text: string, number: number): void {
    const differs = this.#differs;
    if (this.#watch.backslash > 0 && !differs.backslash && text.includes('\\')) {
      if (text.includes('\\\\') || hasEscape(text, this.delimiter!, this.#quoting.quoteChar))
        differs.backslash = number;
    }
    if (this.#watch.single > 0 && !differs.single && opensWith('"', text, this.delimiter!))
      differs.single = number;
    this.#reader!.push(text, number);
  }

  #isSuspect(text: string): boolean {
    const { single, backslash } = this.#watch;
    return (this.#judging =
      (backslash > 0 && text.includes('\\') && hasEscape(text, this.delimiter!, this.#quoting.quoteChar)) ||
      (single > 0 && opensWith("'", text, this.delimiter!)));
  }

  *#judge(excerpt: Excerpt): Work<void> {
    const [options, before, watch] = [this.#options, this.#quoting, this.#watch];
    const delimiter = (this.delimiter ??= yield* findDelimiter(excerpt, options));
    if ((this.#reader?.openLines ?? 0) > MAX_WITHDRAWN_LINES) return;
    const open = this.#reader?.withdraw() ?? [];
    const [lines, last, known] = [[...open, ...excerpt.lines], excerpt.last, this.#reader?.width];
    const { quoting, rows } = yield* findQuoting({ lines, last }, delimiter, before, options, known);
    const start = lines[0]?.number ?? 0;
    if (quoting.quoteChar !== before.quoteChar) this.#checkChange('single', start);
    if (quoting.backslashes !== before.backslashes) this.#checkChange('backslash', start);
    for (const { text, number } of lines) {
      if (opensWith("'", text, delimiter)) this.#differs.single ??= number;
    }
    if (lines.some(({ text }) => opensWith("'", text, delimiter))) watch.single--;
    if (lines.some(({ text }) => hasEscape(text, delimiter, quoting.quoteChar))) watch.backslash--;
    this.#quoting = quoting;
    const reader = (this.#reader = new RecordReader(delimiter, quoting, options.quotes, this.#take));
    reader.width = known ?? widthOf(rows);
    for (const { text, number } of open) {
      while (reader.behind) reader.step();
      reader.push(text, number);
    }
  }

  /** The quoting can change at `line` only if the rows that have been read would be the same. */
  #checkChange(kind: 'single' | 'backslash', line: number): void {
    this.#watch[kind] = 0;
    const earlier = this.#differs[kind];
    if (earlier === undefined || earlier >= line) return;
    const [cause, option] =
      kind === 'single'
        ? ['cells seem to be in single quotes', `quoteChar option to ${show("'")} or '"'`]
        : ['backslashes seem to be escapes', 'backslashes option to true or false'];
    throw new Error(
      `From line ${line} on ${cause}, which would change line ${earlier} too. Set the ${option}`,
    );
  }
}
