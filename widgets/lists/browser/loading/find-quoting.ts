import type { Work } from '../../../../engine/base/work.js';
import type { LoadTableOptions } from './load-options.js';
import { STANDARD, type Quoting } from './quoting.js';
import { commonest } from './table-sample.js';
import { sumOf, tryReading, type Excerpt, type TrialRow } from './trial.js';

/** A quoting, and the rows that it makes of an excerpt. */
export interface QuotingFit {
  readonly quoting: Quoting;
  readonly rows: readonly TrialRow[];
}

/** The quoting that the options ask for, and otherwise the standard one. */
export function givenQuoting({ quoteChar, backslashes }: LoadTableOptions): Quoting {
  return { quoteChar: quoteChar ?? STANDARD.quoteChar, backslashes: backslashes ?? STANDARD.backslashes };
}

/** Whether a cell of the line begins with `quote`. */
export function opensWith(quote: string, line: string, delimiter: string): boolean {
  for (let at = line.indexOf(quote); at >= 0; at = line.indexOf(quote, at + 1)) {
    let before = at - 1;
    while (line[before] === ' ' && delimiter !== ' ') before--;
    if (before < 0 || line[before] === delimiter) return true;
  }
  return false;
}

/** Whether a backslash stands where, as an escape, it would move the end of a cell. */
export function hasEscape(line: string, delimiter: string, quote: string): boolean {
  return line.includes(`\\${quote}`) || line.includes(`\\${delimiter}`) || line.endsWith('\\');
}

/** `C:\temp\` ends in no escape, since its first backslash is none, and nor does `C:\`. `\N` is a database's empty cell. */
function hasLoneBackslash(line: string, delimiter: string): boolean {
  if (/\b[A-Z]:\\(?!\\)/.test(line)) return true;
  for (let at = line.indexOf('\\'); at >= 0; at = line.indexOf('\\', at + 2)) {
    if (!`\\"'N${delimiter}`.includes(line[at + 1] ?? '\\')) return true;
  }
  return false;
}

/** The quotings other than `usual` that the options allow and the lines suggest. */
function rivalsOf(
  usual: Quoting,
  { lines }: Excerpt,
  delimiter: string,
  options: LoadTableOptions,
): Quoting[] {
  if (options.quotes === false) return [];
  const some = (test: (line: string) => boolean): boolean => lines.some(({ text }) => test(text));
  const single =
    !options.quoteChar && usual.quoteChar === '"' && some((line) => opensWith("'", line, delimiter));
  const plain: Quoting[] = single ? [usual, { ...usual, quoteChar: "'" }] : [usual];
  const isEscaped = ({ quoteChar }: Quoting): boolean =>
    some((line) => line.includes(`\\${quoteChar}`)) ||
    (some((line) => hasEscape(line, delimiter, quoteChar)) &&
      !some((line) => hasLoneBackslash(line, delimiter)));
  const escaped = options.backslashes === undefined && !usual.backslashes ? plain.filter(isEscaped) : [];
  return [...plain.slice(1), ...escaped.map((quoting) => ({ ...quoting, backslashes: true }))];
}

/** How many cells most rows have that have several. */
export function widthOf(rows: readonly TrialRow[]): number {
  // Negated, so that in a tie the least wins: a quoting that is misread makes rows longer.
  return -commonest(rows.filter(({ width }) => width > 1).map(({ width }) => -width)) || 1;
}

/** The lines that are in rows of another width than the table's, or in broken rows. Titles do not count. */
function faultsOf(rows: readonly TrialRow[], width: number): number {
  const titles = rows.findIndex((row) => row.width > 1 || row.span > 1 || row.broken);
  return sumOf(
    rows.slice(Math.max(0, titles)),
    (row) => (row.width === width ? 0 : row.span) + Number(row.broken),
  );
}

/** Single quotes that make the rows no more even still show themselves around every label, or by what they enclose. */
function showsSingleQuotes(
  { quoting, rows }: QuotingFit,
  delimiter: string,
  width: number,
  atTop: boolean,
): boolean {
  if (quoting.quoteChar !== "'") return false;
  const labels = atTop ? rows.find((row) => row.width === width) : undefined;
  if (labels?.quoted && labels.quoted >= labels.cells.filter((cell) => cell.trim() !== '').length)
    return true;
  const hides = (cell: string): boolean => cell.includes("'") || cell.includes(delimiter);
  return rows.some((row) => row.quoted > 0 && row.span === 1 && row.stray === 0 && row.cells.some(hides));
}

/**
 * The quoting that reads an excerpt best. `usual` gives way only to one that breaks no row and makes the rows
 * more even. `width` is the table's, if the excerpt is not its top.
 */
export function* findQuoting(
  excerpt: Excerpt,
  delimiter: string,
  usual: Quoting,
  options: LoadTableOptions,
  width?: number,
): Work<QuotingFit> {
  let best: QuotingFit = {
    quoting: usual,
    rows: yield* tryReading(excerpt, delimiter, usual, options.quotes),
  };
  const plain = best.rows;
  let least = faultsOf(best.rows, width ?? widthOf(best.rows));
  for (const quoting of rivalsOf(usual, excerpt, delimiter, options)) {
    const fit = { quoting, rows: yield* tryReading(excerpt, delimiter, quoting, options.quotes) };
    if (fit.rows.length === 0 || fit.rows.some(({ broken }) => broken)) continue;
    const own = width ?? widthOf(fit.rows);
    const shown = usual.quoteChar === '"' && showsSingleQuotes(fit, delimiter, own, width === undefined);
    // Apostrophes may open and close by chance. Lines that are whole rows without them are not one cell.
    const joins = quoting.quoteChar !== usual.quoteChar && !shown && fit.rows.some(({ span }) => span > 1);
    if (joins && plain.every((row) => row.width >= own)) continue;
    const faults = faultsOf(fit.rows, own) - (shown ? 0.5 : 0);
    // A quote left open at the end of the excerpt hides the lines after it, and their faults with them.
    const unread = sumOf(best.rows, ({ span }) => span) - sumOf(fit.rows, ({ span }) => span);
    if (faults < least && (unread < 20 || excerpt.last)) [best, least] = [fit, faults];
  }
  return best;
}
