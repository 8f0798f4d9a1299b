import { ColumnSurvey } from '../values/column-survey.js';
import type { ColumnKind, Conventions, Reading } from '../values/reading.js';
import { writeSortKey } from '../values/sort-key.js';
import { ByteKeys } from './byte-keys.js';
import { collatorFor, sortByComparing, sortWords } from './collation.js';
import { DistinctTexts } from './distinct-texts.js';
import { radixSort, type Ranking } from './radix-sort.js';
import { inChunks, type Work } from './work.js';

type Compare = (a: string, b: string) => number;

/** A column to sort, and how. */
export interface SortRequest {
  readonly count: number;
  /** It is asked once for each row, in order. */
  textOf(row: number): string;
  readonly descending: boolean;
  readonly locale: string | undefined;
  readonly kind: ColumnKind | undefined;
  readonly compare: Compare | undefined;
  /** What the rest of the table shows. It is asked only if the column can be read two ways. */
  conventions(): Work<Conventions>;
}

/** The result of a sort. */
export interface Sorted {
  /** The rows in sorted order, by their present numbers. */
  readonly order: Uint32Array;
  /** Compares two texts as the sort did, direction and all, to find the place of a row that comes later. */
  readonly compare: Compare;
}

const CHUNK = 1024;
/** For loops that only move numbers. */
const LARGE_CHUNK = 1 << 16;

/** Some of the different texts, by id, and their order among themselves. */
interface Part extends Ranking {
  readonly ids: Uint32Array | undefined;
}

function isBlank(text: string): boolean {
  return text.trim() === '';
}

function comparerFor(reading: Reading, sign: number): Compare {
  const collator = collatorFor(reading.locale);
  return (a, b) => {
    if (a === b) return 0;
    if (isBlank(a) || isBlank(b)) return Number(isBlank(a)) - Number(isBlank(b));
    const keys = new ByteKeys(2);
    const [aIsValue, bIsValue] = [a, b].map((text) => {
      const isValue = writeSortKey(text, reading, keys);
      keys.close();
      return isValue;
    });
    if (aIsValue !== bIsValue) return aIsValue ? -sign : sign;
    return sign * (aIsValue ? keys.compare(0, 1) : collator.compare(a, b));
  };
}

/** The values in order, and then the words. Blanks are in neither. */
function* sortByReading(texts: DistinctTexts, reading: Reading): Work<Part[]> {
  const keys = new ByteKeys(texts.size);
  const [values, words] = [new Uint32Array(texts.size), new Uint32Array(texts.size)];
  let wordCount = 0;
  yield* inChunks(texts.size, CHUNK, (from, to) => {
    for (let id = from; id < to; id++) {
      const text = texts.at(id);
      if (writeSortKey(text, reading, keys)) {
        values[keys.size] = id;
        keys.close();
      } else if (!isBlank(text)) {
        words[wordCount++] = id;
      }
    }
  });
  return [
    { ids: values, ...(yield* radixSort(keys)) },
    { ids: words, ...(yield* sortWords(wordCount, (index) => texts.at(words[index]!), reading.locale)) },
  ];
}

/** A counting sort of the rows by the rank of their texts, which is stable. Texts that are in no part come last. */
function* orderRows(
  idOfRow: Uint32Array,
  texts: DistinctTexts,
  parts: readonly Part[],
  descending: boolean,
): Work<Uint32Array> {
  // Rank 0 is that of the texts in no part.
  const rankOfId = new Uint32Array(texts.size);
  const places = new Uint32Array(texts.size + 1);
  let ranks = 0;
  for (const { ids, order, tied } of parts) {
    yield* inChunks(order.length, LARGE_CHUNK, (from, to) => {
      for (let at = from; at < to; at++) {
        const id = ids ? ids[order[at]!]! : order[at]!;
        rankOfId[id] = tied[at] ? ranks : ++ranks;
        places[ranks]! += texts.counts[id]!;
      }
    });
  }
  let place = 0;
  yield* inChunks(ranks, LARGE_CHUNK, (from, to) => {
    for (let step = from; step < to; step++) {
      const rank = descending ? ranks - step : step + 1;
      const count = places[rank]!;
      places[rank] = place;
      place += count;
    }
  });
  places[0] = place;
  const order = new Uint32Array(idOfRow.length);
  yield* inChunks(order.length, LARGE_CHUNK, (from, to) => {
    for (let row = from; row < to; row++) order[places[rankOfId[idOfRow[row]!]!]!++] = row;
  });
  return order;
}

/**
 * Sorts rows by a column's texts: its values first, then its words, and blanks last in either direction. Equal rows keep their
 * order. Each different text is read and ranked once, however many rows have it.
 */
export function* sortColumn(request: SortRequest): Work<Sorted> {
  const { count, descending, compare, kind, locale } = request;
  const sign = descending ? -1 : 1;
  const texts = new DistinctTexts(count);
  const idOfRow = new Uint32Array(count);
  yield* inChunks(count, CHUNK, (from, to) => {
    for (let row = from; row < to; row++) idOfRow[row] = texts.add(request.textOf(row));
  });
  if (compare) {
    const part = { ids: undefined, ...(yield* sortByComparing(texts.size, (id) => texts.at(id), compare)) };
    return {
      order: yield* orderRows(idOfRow, texts, [part], descending),
      compare: (a, b) => sign * compare(a, b),
    };
  }
  const survey = new ColumnSurvey(count, locale, kind);
  yield* inChunks(texts.size, CHUNK, (from, to) => {
    for (let id = from; id < to; id++) survey.add(texts.at(id), texts.counts[id]);
  });
  const reading = survey.reading(survey.isUndecided ? yield* request.conventions() : {});
  const parts = yield* sortByReading(texts, reading);
  return { order: yield* orderRows(idOfRow, texts, parts, descending), compare: comparerFor(reading, sign) };
}
