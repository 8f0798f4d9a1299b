import type { Quoting } from './quoting.js';

/** What has been read of a record. */
export interface Scan {
  readonly cells: string[];
  /** The text so far of a cell that goes on in the next line. */
  open: string | undefined;
  /** What began that cell: a quote, a quote after spaces, or nothing if a backslash escapes its line break. */
  opener: 'quote' | 'spaced' | 'none';
  /** How many cells were in quotes, and how many others hold a quote. */
  quoted: number;
  stray: number;
  /** How many of those begin with it. */
  loose: number;
  /** One of those does not pair its quotes. */
  unpaired: boolean;
  /** Spaces stood before an opening quote. */
  spaced: boolean;
}

/** A record of which nothing has been read. */
export function newScan(): Scan {
  return {
    cells: [],
    open: undefined,
    opener: 'none',
    quoted: 0,
    stray: 0,
    loose: 0,
    unpaired: false,
    spaced: false,
  };
}

/** Faster than `split` on short lines. */
export function splitPlainly(line: string, delimiter: string): string[] {
  const cells: string[] = [];
  let start = 0;
  for (let end = line.indexOf(delimiter); end >= 0; end = line.indexOf(delimiter, start)) {
    cells.push(line.slice(start, end));
    start = end + 1;
  }
  cells.push(line.slice(start));
  return cells;
}

/** Cuts lines into cells. A cell is in quotes only if they enclose all of it but spaces. */
export class CellScanner {
  readonly #delimiter: string;
  /** A NUL if quotes are ordinary text. */
  readonly #quote: string;
  readonly #backslashes: boolean;

  constructor(delimiter: string, quoting: Quoting, quotes: boolean) {
    this.#delimiter = delimiter;
    this.#quote = quotes ? quoting.quoteChar : '\0';
    this.#backslashes = quoting.backslashes;
  }

  /** Whether the line needs no more than to be split. */
  isPlain(line: string): boolean {
    return !line.includes(this.#quote) && !(this.#backslashes && line.includes('\\'));
  }

  /**
   * Adds a line to `scan`. It returns false if the cell that was open cannot end as a quoted cell does.
   * With `alone`, no cell goes on in the next line.
   */
  scan(line: string, scan: Scan, alone: boolean): boolean {
    let start = scan.open === undefined ? 0 : this.#resume(line, scan.open, scan);
    if (start < 0) return false;
    while (start <= line.length) start = this.#cell(line, start, scan, alone) + 1;
    return true;
  }

  /** Returns where the next cell starts, or -1. */
  #resume(line: string, open: string, scan: Scan): number {
    const bare = scan.opener === 'none';
    const close = bare ? this.#find(line, this.#delimiter, 0) : this.#closingQuote(line, 0);
    if (close < 0 && (!bare || this.#isEscaped(line, line.length))) {
      scan.open = `${open}\n${line}`;
      return Infinity;
    }
    const end = bare ? (close < 0 ? line.length : close) : this.#endAfter(line, close);
    if (end < 0) return -1;
    scan.cells.push(this.#unescaped(`${open}\n${line.slice(0, bare ? end : close)}`, !bare));
    scan.open = undefined;
    if (!bare) scan.quoted++;
    return end + 1;
  }

  /** Returns where the cell ends. */
  #cell(line: string, start: number, scan: Scan, alone: boolean): number {
    if (line[start] === this.#quote && !this.#backslashes) {
      // The usual quoted cell, which needs none of what follows.
      const end = line.indexOf(this.#quote, start + 1) + 1;
      if (end > 0 && (end === line.length || line[end] === this.#delimiter)) {
        scan.cells.push(line.slice(start + 1, end - 1));
        scan.quoted++;
        return end;
      }
    }
    let first = start;
    if (this.#delimiter !== ' ') while (line[first] === ' ') first++;
    const opens = line[first] === this.#quote;
    if (opens) {
      scan.spaced ||= first > start;
      const close = this.#closingQuote(line, first + 1);
      if (close < 0 && !alone) {
        scan.open = line.slice(first + 1);
        scan.opener = first > start ? 'spaced' : 'quote';
        return line.length;
      }
      const end = close < 0 ? -1 : this.#endAfter(line, close);
      if (end >= 0) {
        scan.cells.push(this.#unescaped(line.slice(first + 1, close), true));
        scan.quoted++;
        return end;
      }
    }
    let end = this.#find(line, this.#delimiter, start);
    if (end < 0) end = line.length;
    const text = line.slice(start, end);
    if (end === line.length && !alone && this.#isEscaped(line, end)) {
      scan.open = text;
      scan.opener = 'none';
      return end;
    }
    if (this.#find(text, this.#quote, 0) >= 0) scan.stray++;
    if (opens) scan.loose++;
    if (opens && first === start) scan.unpaired ||= text.split(this.#quote).length % 2 === 0;
    scan.cells.push(this.#unescaped(text, false));
    return end;
  }

  #isEscaped(line: string, at: number): boolean {
    if (!this.#backslashes) return false;
    let first = at;
    while (line[first - 1] === '\\') first--;
    return (at - first) % 2 === 1;
  }

  #find(line: string, character: string, from: number): number {
    let at = line.indexOf(character, from);
    while (at >= 0 && this.#isEscaped(line, at)) at = line.indexOf(character, at + 1);
    return at;
  }

  #closingQuote(line: string, from: number): number {
    let at = this.#find(line, this.#quote, from);
    while (at >= 0 && line[at + 1] === this.#quote) at = this.#find(line, this.#quote, at + 2);
    return at;
  }

  /** Where the cell ends whose quote closes at `close`, or -1 if more text follows. */
  #endAfter(line: string, close: number): number {
    let at = close + 1;
    for (; at < line.length && line[at] !== this.#delimiter; at++) if (line[at]!.trim() !== '') return -1;
    return at;
  }

  #unescaped(text: string, quoted: boolean): string {
    const quote = this.#quote;
    if (!this.#backslashes || !text.includes('\\')) {
      return quoted && text.includes(quote) ? text.replaceAll(quote + quote, quote) : text;
    }
    let [plain, start] = ['', 0];
    for (let at = 0; at < text.length; at++) {
      if (text[at] === '\\') {
        const next = text[at + 1] ?? '\0';
        // A backslash that escapes nothing shows a writer that escapes only quotes, as in "\\host\12\" pipes".
        if (!'\\"\'\n'.includes(next) && next !== this.#delimiter)
          return text.replaceAll(`\\${quote}`, quote);
      } else if (!quoted || text[at] !== quote) continue;
      plain += text.slice(start, at);
      start = ++at;
    }
    return plain + text.slice(start);
  }
}
