import { inChunks, type Work } from '../../../../engine/base/work.js';
import { CellText } from '../../../values/cell-text.js';
import { ColumnSurvey } from '../../../values/column-survey.js';

/** How many cells are read between two pauses. */
const CHUNK = 2048;

/** The cells of a table, a row at a time. */
export interface TableCells {
  readonly rows: number;
  readonly columns: number;
  /** It may leave out the blank cells at the row's end. */
  cellsOf(row: number): readonly string[];
}

/** Shows every cell of a table to a survey of its column. */
export function* surveyTable(table: TableCells, locale: string | undefined): Work<ColumnSurvey[]> {
  const surveys: ColumnSurvey[] = [];
  yield* inChunks(table.columns, CHUNK, (from, to) => {
    for (let column = from; column < to; column++) surveys.push(new ColumnSurvey(table.rows, locale));
  });
  for (let row = 0, read = 0; row < table.rows; row++) {
    const cells = table.cellsOf(row);
    for (let column = 0; column < cells.length; column++) {
      surveys[column]!.add(new CellText(cells[column]!, locale));
      if (++read % CHUNK === 0) yield;
    }
  }
  return surveys;
}
