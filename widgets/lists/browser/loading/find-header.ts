import { countLabelWords, hasValues, isSeries, labelEvidence } from './label-evidence.js';
import { commonest, type SampleRow } from './table-sample.js';

const MAX_TITLE_ROWS = 30;
/** What it takes to leave a row out. */
const GOOD_EVIDENCE = 3;

const isFilled = (cell: string): boolean => cell.trim() !== '';

/** A sentence that its own commas have cut up, or labels with a space after each comma. */
const isSpaced = ({ cells }: SampleRow): boolean => cells.slice(1).every((cell) => /^ (\S|$)/.test(cell));

/** Only its first part has a capital, or it ends in a full stop. */
function isSentence(row: SampleRow): boolean {
  const [first = '', ...rest] = row.cells;
  if (!isSpaced(row)) return false;
  return (
    /\p{Ll}{4}[.!]$/u.test(rest.at(-1)?.slice(-5) ?? '') ||
    (/^\p{Lu}\p{Ll}/u.test(first) && rest.every((cell) => /^ \p{Ll}/u.test(cell)))
  );
}

const isMarkedAsNote = ({ cells }: SampleRow): boolean =>
  /^#./.test(cells[0]!) || cells[0]!.trimEnd().endsWith(':');

function eitherLine(upper: SampleRow, lower: SampleRow, cause: string): Error {
  return new Error(
    `Line ${upper.line} ${cause}, so the header is either that line or line ${lower.line}. ` +
      'Set the header option to its line number',
  );
}

/** The rows at the top of a table, and what they show of its header. */
class TableTop {
  readonly #rows: readonly SampleRow[];
  readonly #width: number;
  /** Most rows have no space after their delimiters. */
  readonly #tight: boolean;

  constructor(rows: readonly SampleRow[]) {
    this.#rows = rows;
    this.#width = commonest(rows.map(({ cells }) => cells.length).filter((length) => length > 1));
    const body = rows.filter((row) => row.cells.length > 1 && !isMarkedAsNote(row));
    const tight = body.filter((row) => !row.spacedQuotes && !row.cells.some((cell) => cell.startsWith(' ')));
    this.#tight = tight.length > body.length / 3;
  }

  find(): number {
    const rows = this.#rows;
    const top = rows.slice(0, MAX_TITLE_ROWS + 1);
    const first = top.findIndex((row) => !this.#isLone(row));
    if (first < 0) return 0;
    // One long row in a list of single cells is a ragged row, and not the start of a table.
    if (first > 0 && rows.length > 2 && rows.slice(first + 1).every(({ cells }) => cells.length === 1))
      return 0;
    const full = top.findIndex((row) => this.#isFull(row));
    let header = full > first ? this.#choose(this.#likeliest(first, full), full) : first;
    if (header >= full)
      header = this.#hasSpanningLabels(header)
        ? this.#choose(header, header + 1)
        : this.#pastWideTitle(header);
    return header > 0 && header === first ? this.#underLoneCell(header) : header;
  }

  /** One cell, in whichever column it was typed. */
  #isLone({ cells }: SampleRow): boolean {
    return cells.length === 1 || (this.#width > 2 && cells.filter(isFilled).length === 1);
  }

  #isFull(row: SampleRow): boolean {
    if (isMarkedAsNote(row) && hasValues(row)) return false;
    return row.cells.length >= this.#width && !this.#isLone(row) && !(this.#tight && isSpaced(row));
  }

  /** Whether the row has as many cells as those below it, counting empty ones or not. */
  #fits(at: number): boolean {
    const { cells, typed } = this.#rows[at]!;
    const below = this.#rows.slice(at + 1);
    return cells.length === this.#width || typed.length === commonest(below.map((row) => row.typed.length));
  }

  #evidence(at: number): number {
    return labelEvidence(this.#rows[at]!, this.#rows.slice(at + 1));
  }

  /** Whether an empty row parts the two, in a file that has none between its other rows. */
  #isSetOff(upper: number, lower: number): boolean {
    const parted = this.#rows.slice(upper + 1, lower + 1).some((row) => row.afterEmptyRow);
    return parted && !this.#rows[lower + 1]?.afterEmptyRow;
  }

  /** How much the row's own form speaks for a title or a note. */
  #titleEvidence(at: number): number {
    const row = this.#rows[at]!;
    const misfit = this.#tight && isSpaced(row) && !this.#fits(at);
    return (
      (misfit ? 3 : 0) + (isMarkedAsNote(row) ? 3 : 0) + (hasValues(row) ? 3 : 0) + (isSentence(row) ? 3 : 0)
    );
  }

  /** Of the rows from `from` to just before `to`, the one most like a header. */
  #likeliest(from: number, to: number): number {
    let [best, most] = [from, -Infinity];
    for (let at = from; at < to; at++) {
      const row = this.#rows[at]!;
      const score = Math.min(2, countLabelWords(row)) + Number(this.#fits(at)) - this.#titleEvidence(at);
      if (score > most && !this.#isLone(row)) [best, most] = [at, score];
    }
    return best;
  }

  /** Whether the row has gaps where merged cells may have spanned the labels of the next. */
  #hasSpanningLabels(at: number): boolean {
    const [row, next, ...below] = this.#rows.slice(at);
    if (!row || !next || below.length === 0) return false;
    return (
      row.cells.includes('', 1) && !next.cells.includes('') && !hasValues(next) && below.every(hasValues)
    );
  }

  /** A row as wide as the table is a title only if it reads like one, and another row is clearly the header. */
  #pastWideTitle(at: number): number {
    const top = this.#rows.slice(0, MAX_TITLE_ROWS + 1);
    if (countLabelWords(top[at]!) > 0 || this.#titleEvidence(at) === 0) return at;
    const next = top.findIndex(
      (row, index) => index > at && this.#isFull(row) && this.#titleEvidence(index) === 0,
    );
    if (next < 0) return at;
    const apart = this.#isSetOff(at, next) && !this.#fits(at);
    if (this.#evidence(next) < (apart ? 0 : GOOD_EVIDENCE)) return at;
    return countLabelWords(top[next]!) > 0 || this.#isSetOff(at, next) || !this.#fits(at) ? next : at;
  }

  /** Chooses between a row that may be a title and the full row below it. */
  #choose(upper: number, lower: number): number {
    const [row, next] = [this.#rows[upper]!, this.#rows[lower]!];
    const [labels, form] = [this.#evidence(lower), this.#titleEvidence(upper)];
    const short = row.cells.length < this.#width && !(this.#tight && isSpaced(row));
    const setOff = this.#isSetOff(upper, lower);
    const known = countLabelWords(next) > 0 ? 0 : Math.min(2, countLabelWords(row));
    const evidence = labels + form + (setOff ? 3 : 0) - 1.5 * known;
    const apart = setOff && !this.#fits(upper);
    // Under a short row that has no sign of a note, one with values must be labels beyond doubt.
    if (labels < (short && form === 0 && !setOff ? GOOD_EVIDENCE + 1 : 0) && hasValues(next)) {
      const series = isSeries(next, this.#rows.slice(lower + 1));
      if ((known > 0 && !series && !apart) || (short && !setOff && !isMarkedAsNote(row))) return upper;
      if (apart && form >= GOOD_EVIDENCE) return lower;
      if (series && (setOff || (form >= GOOD_EVIDENCE && !this.#fits(upper)))) return lower;
      if (!series || form < GOOD_EVIDENCE || countLabelWords(row) > 0 || isMarkedAsNote(row)) return upper;
      throw eitherLine(row, next, 'reads like a title as much as like labels');
    }
    if (labels < 0 && form < GOOD_EVIDENCE) return upper;
    // Several short rows are a list of notes.
    if (short && (apart || (lower - upper > 1 && labels > 1))) return lower;
    // A word above values is enough where the upper row could not label the table anyway.
    if (evidence >= GOOD_EVIDENCE - (short && !this.#fits(upper) ? 1 : 0)) return lower;
    if ((evidence < 0 && labels < 2) || lower === this.#rows.length - 1) return upper;
    if (short && row.cells.length > this.#width / 2 && labels < 2) return upper;
    if (short) throw eitherLine(row, next, `has ${row.cells.length} cells and most rows have ${this.#width}`);
    throw eitherLine(
      row,
      next,
      isSpaced(row) ? 'reads like a title as much as like labels' : 'lacks some labels',
    );
  }

  /** A single cell is a title, unless the row under it looks like no header. */
  #underLoneCell(at: number): number {
    const [row, next] = [this.#rows[at - 1]!, this.#rows[at]!];
    if (this.#isSetOff(at - 1, at) || isMarkedAsNote(row) || countLabelWords(next) > 0) return at;
    const [labels, padded] = [this.#evidence(at), row.typed.length >= this.#width];
    const named = padded && countLabelWords(row) > 0 && !row.cells.at(-1)!.trim().includes(' ');
    const series = isSeries(next, this.#rows.slice(at + 1));
    const isData = labels <= -GOOD_EVIDENCE && hasValues(next) && !series;
    if (named && labels < 0 && !series) return at - 1;
    // One word above rows that are all alike may label a single column, whose cells have the delimiter in them.
    if (at === 1 && !padded && labels <= 0 && !hasValues(next) && /^[\p{Lu}\p{Ll}_]+$/u.test(row.cells[0]!)) {
      throw new Error(
        `Line ${row.line} is either a title or the label of a single column. ` +
          `Set the header option to ${next.line} for a title, or the delimiter option to false for one column`,
      );
    }
    if (!isData && !(named && labels < 2)) return at;
    throw eitherLine(row, next, `has one label, and line ${next.line} looks like data`);
  }
}

/** The index of the row that holds the labels. Throws where a row may as well be a title as the header. */
export function findHeader(rows: readonly SampleRow[]): number {
  return new TableTop(rows).find();
}
