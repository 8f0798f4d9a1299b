import { show } from '../../../../engine/base/check.js';
import type { Work } from '../../../../engine/base/work.js';
import { findQuoting, givenQuoting } from './find-quoting.js';
import type { LoadTableOptions } from './load-options.js';
import { NO_DELIMITER } from './quoting.js';
import { commonest } from './table-sample.js';
import { sumOf, type Excerpt, type TrialRow } from './trial.js';

const CANDIDATES = ['\t', ';', ',', '|'];
/** A quote beside what may be the real delimiter. */
const MISQUOTED = /^ *"[^"]*"[\t;,|]|[\t;,|] *"[^"]*"$/;

interface Fit {
  readonly delimiter: string;
  readonly rows: readonly TrialRow[];
  readonly score: number;
  /** Rows that it splits, rows above the first of those, and rows below that which it leaves whole. */
  readonly split: number;
  readonly above: number;
  readonly gaps: number;
  /** It always stands where prose or a number would have it: before a space, or as a comma between digits. */
  readonly incidental: boolean;
  /** The rows at the end that it splits alike. */
  readonly run: number;
}

function isIncidental({ cells, quoted }: TrialRow, delimiter: string): boolean {
  return cells.every((cell, index) => {
    if (index === 0 || cell.startsWith(' ')) return quoted === 0;
    return delimiter === ',' && /^\d/.test(cell) && /\d/.test(cells[index - 1]!.slice(-1));
  });
}

function fitOf(rows: readonly TrialRow[], delimiter: string): Fit {
  const split = rows.filter(({ width }) => width > 1);
  const above = rows.findIndex(({ width }) => width > 1);
  const gaps = rows.length - above - split.length;
  const usual = commonest(split.map(({ width }) => width));
  const incidental = delimiter !== '\t' && split.every((row) => isIncidental(row, delimiter));
  const misquoted = sumOf(
    split,
    ({ cells, stray }) => stray > 0 && cells.some((cell) => MISQUOTED.test(cell)),
  );
  // Lines are counted and not rows, or a reading that cuts quoted cells into their lines would count for more.
  const lines = sumOf(split, ({ span }) => span);
  const regular = sumOf(split, ({ width, span }) => (width === usual ? span : 0));
  // Splitting the top row, which is likely the header, counts for more than raggedness below counts against.
  const whole = above === 0 && gaps === 0 && !incidental ? lines / 2 : 0;
  const score = lines - 2 * gaps + regular / 2 + whole - misquoted;
  const run = [...rows].reverse().findIndex(({ width }) => width !== usual);
  return {
    run: run < 0 ? rows.length : run,
    delimiter,
    rows,
    score,
    split: split.length,
    above,
    gaps,
    incidental,
  };
}

/** Whether `fit` only cuts the decimal commas of the table that `other` divides. */
function cutsNumbers(fit: Fit, other: Fit): boolean {
  if (fit === other || fit.delimiter !== ',' || !fit.incidental) return false;
  const hasDecimal = ({ cells }: TrialRow): boolean => /\d,\d/.test(cells.join());
  // A comma in a title above the other's header says nothing.
  const run = fit.run - (hasDecimal(other.rows[other.above]!) ? 0 : other.above);
  return other.run >= Math.max(2, run) && sumOf(fit.rows, hasDecimal) >= Math.max(1, run - 1, other.run - 1);
}

function isPossible({ split, above, gaps, incidental }: Fit): boolean {
  if (split === 0) return false;
  if (above === 0) return !incidental || split > gaps;
  return incidental ? gaps < split / 4 && split >= above : split > gaps && split > Math.min(1, above - 1);
}

/** Whether `rows` explain the quotes that are out of place in `others`. */
function explainsQuotes(rows: readonly TrialRow[], others: readonly TrialRow[]): boolean {
  const quoted = (all: readonly TrialRow[]): number => sumOf(all, (row) => row.quoted);
  return (
    quoted(rows) > quoted(others) &&
    !rows.some(({ broken }) => broken) &&
    sumOf(rows, (row) => row.stray) < sumOf(others, (row) => row.stray)
  );
}

/** The delimiter that the first lines of a file use, or `NO_DELIMITER`. Throws where two readings are as good. */
export function* findDelimiter(excerpt: Excerpt, options: LoadTableOptions): Work<string> {
  const usual = givenQuoting(options);
  const all: Fit[] = [];
  for (const delimiter of CANDIDATES) {
    if (!excerpt.lines.some(({ text }) => text.includes(delimiter))) continue;
    all.push(fitOf((yield* findQuoting(excerpt, delimiter, usual, options)).rows, delimiter));
  }
  const possible = all.filter(isPossible);
  const isEven = (fit: Fit): boolean => fit.gaps === 0 && fit.split > 1;
  const [best, rival] = possible
    .filter(
      (fit) =>
        !possible.some(
          (other) => isEven(other) && other.above <= fit.above + 1 && explainsQuotes(other.rows, fit.rows),
        ),
    )
    .filter((fit) => !possible.some((other) => cutsNumbers(fit, other)))
    .sort((a, b) => b.score - a.score || Number(a.incidental) - Number(b.incidental));
  if (!best) return NO_DELIMITER;
  if (best.above > 0 || best.gaps > 0) {
    const { rows } = yield* findQuoting(excerpt, NO_DELIMITER, usual, options);
    if (explainsQuotes(rows, best.rows)) return NO_DELIMITER;
  }
  const name = show(best.delimiter);
  if (best.incidental && best.above > 0 && possible.length === 1) {
    throw new Error(
      `The file is either one column that holds ${name} or a table under a title. ` +
        `Set the delimiter option to false or to ${name}`,
    );
  }
  if (rival?.score === best.score && rival.incidental === best.incidental && best.delimiter !== '\t') {
    throw new Error(
      `Both ${name} and ${show(rival.delimiter)} divide the rows evenly. Set the delimiter option`,
    );
  }
  return best.delimiter;
}
