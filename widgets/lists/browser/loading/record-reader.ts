import { CellScanner, newScan, splitPlainly, type Scan } from './cell-scanner.js';
import { MAX_LINE_LENGTH } from './limits.js';
import type { Line, Quoting } from './quoting.js';

/**
 * `line` is where the record starts, and `span` how many lines it has. The array is the taker's to keep or change.
 * `scan` is absent if the record holds no quotes or escapes.
 */
export type TakeRecord = (cells: string[], line: number, span: number, scan?: Scan) => void;

/** Where a quote turns out to be text after more lines than this, they are not searched again for cells that span lines. */
const MAX_RETRIED_LINES = 20;

/** The cells of a line whose writer did not escape the quotes inside quoted cells, as in `"Pipe 12", steel"`. */
function splitUnescaped(line: string, delimiter: string, quote: string): string[] {
  const pieces = splitPlainly(line, delimiter);
  const cells: string[] = [];
  for (let first = 0; first < pieces.length; first++) {
    let last = first;
    if (pieces[first]!.startsWith(quote)) {
      for (let at = first + 1; at < pieces.length && !pieces[at]!.startsWith(quote); at++) {
        if (pieces[at]!.endsWith(quote)) last = at;
      }
    }
    const text = pieces.slice(first, last + 1).join(delimiter);
    cells.push(text.length > 1 && text.startsWith(quote) && text.endsWith(quote) ? text.slice(1, -1) : text);
    first = last;
  }
  return cells;
}

/** Joins lines into records, and decides what a quote out of place means. */
export class RecordReader {
  /** How many cells most records have, if that is known. */
  width = 0;
  readonly #delimiter: string;
  readonly #quote: string;
  readonly #quotes: boolean | undefined;
  /** Many programs write TSV with no quoting at all, so there a quote that does not close is only text. */
  readonly #forgiving: boolean;
  readonly #take: TakeRecord;
  readonly #scanner: CellScanner;
  /** The lines of a record whose last cell is still open. */
  #open: string[] = [];
  #openLine = 0;
  #openLength = 0;
  #scan = newScan();
  /** Lines to be read again, the next one last, since the quote before them was only text. */
  readonly #again: string[] = [];
  #againLine = 0;
  /** No cell that begins above this line goes on in the next. */
  #aloneBefore = 0;

  constructor(delimiter: string, quoting: Quoting, quotes: boolean | undefined, take: TakeRecord) {
    this.#delimiter = delimiter;
    this.#quote = quoting.quoteChar;
    this.#quotes = quotes;
    this.#forgiving = quotes === undefined && delimiter === '\t';
    this.#take = take;
    this.#scanner = new CellScanner(delimiter, quoting, quotes !== false);
  }

  /** Whether lines wait for `step`. */
  get behind(): boolean {
    return this.#again.length > 0;
  }

  /** How many lines the record has that is open. */
  get openLines(): number {
    return this.#open.length;
  }

  /** Not while it is `behind`. */
  push(line: string, number: number): void {
    if (this.#open.length > 0) this.#extend(line);
    else if (this.#scanner.isPlain(line)) this.#take(splitPlainly(line, this.#delimiter), number, 1);
    else this.#begin(line, number);
  }

  /** Reads one of the lines that wait. */
  step(): void {
    this.push(this.#again.pop()!, this.#againLine++);
  }

  /** Ends the record that is open, which may leave the reader `behind`. Returns whether there was one. */
  close(): boolean {
    if (this.#open.length === 0) return false;
    this.#giveUp();
    return true;
  }

  /** Gives back the lines of the record that is open. */
  withdraw(): Line[] {
    return this.#open.splice(0).map((text, index) => ({ text, number: this.#openLine + index }));
  }

  #begin(line: string, number: number): void {
    const scan = newScan();
    this.#scanner.scan(line, scan, number < this.#aloneBefore);
    if (scan.open === undefined || scan.loose > 0) {
      this.#takeLine(line, number, scan.open === undefined ? scan : this.#alone(line));
      return;
    }
    this.#open = [line];
    this.#openLine = number;
    this.#openLength = line.length;
    this.#scan = scan;
  }

  #alone(line: string): Scan {
    const scan = newScan();
    this.#scanner.scan(line, scan, true);
    return scan;
  }

  #takeLine(line: string, number: number, scan: Scan): void {
    if (scan.stray > 0 && this.width > 0 && (scan.cells.length > this.width || scan.unpaired)) {
      const cells = splitUnescaped(line, this.#delimiter, this.#quote);
      if (cells.length === this.width && cells.length < scan.cells.length) {
        this.#take(cells, number, 1, scan);
        return;
      }
    }
    if (scan.unpaired && !this.#forgiving) throw this.#unclosed(number);
    this.#take(scan.cells, number, 1, scan);
  }

  #extend(line: string): void {
    const [lines, scan] = [this.#open, this.#scan];
    const doubted = this.#isDoubted();
    lines.push(line);
    this.#openLength += line.length + 1;
    if (this.#openLength > MAX_LINE_LENGTH) this.#giveUp(' within the limit of 4 MB a row');
    else if (!this.#scanner.scan(line, scan, false) || scan.loose > 0) this.#giveUp();
    else if (scan.open === undefined) {
      const width = scan.cells.length;
      const isWhole = (text: string): boolean => text === '' || text.split(this.#delimiter).length === width;
      if (doubted && width > 1 && lines.every(isWhole)) {
        throw new Error(
          `Lines ${this.#openLine} to ${this.#openLine + lines.length - 1} are either one row with a quoted line ` +
            'break or several rows with stray quotes. Set the quotes option to true or false',
        );
      }
      this.#open = [];
      this.#take(scan.cells, this.#openLine, lines.length, scan);
    }
  }

  /** Whether the quote that is open may be only text. */
  #isDoubted(): boolean {
    return this.#forgiving || (this.#scan.opener === 'spaced' && this.#quotes === undefined);
  }

  #giveUp(where: string = ''): void {
    const [lines, first] = [this.#open, this.#openLine];
    if (this.#scan.opener === 'quote' && !this.#forgiving) throw this.#unclosed(first, where);
    this.#open = [];
    for (let at = lines.length - 1; at > 0; at--) this.#again.push(lines[at]!);
    this.#againLine = first + 1;
    if (lines.length > MAX_RETRIED_LINES) this.#aloneBefore = first + lines.length - 1;
    this.#takeLine(lines[0]!, first, this.#alone(lines[0]!));
  }

  #unclosed(line: number, where: string = ''): Error {
    return new Error(
      `A quote on line ${line} is not closed${where}. Close it, or set the quotes option to false to read quotes as text`,
    );
  }
}
