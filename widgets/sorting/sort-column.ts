import { CellText } from '../values/cell-text.js';
import { ColumnSurvey } from '../values/column-survey.js';
import { readsAlike, type ColumnKind, type Conventions, type Reading } from '../values/reading.js';
import { writeSortKey } from '../values/sort-key.js';
import { ByteKeys } from './byte-keys.js';
import { collatorFor, sortByComparing, sortWords } from './collation.js';
import { collectTexts, sampleOf, type ColumnTexts, type TextSource } from './column-texts.js';
import { radixSort, type Ranking } from './radix-sort.js';
import { TextList, listTexts } from './text-list.js';
import { inChunks, type Work } from '../../engine/base/work.js';

type Compare = (a: string, b: string) => number;

/** A column to sort, and how. */
export interface SortRequest extends TextSource {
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
  /** Whether `compare` can be trusted with a new text, which might otherwise change how the column is read. */
  readonly fits: (text: string) => boolean;
}

const CHUNK = 1024;
/** For loops that only move numbers. */
const LARGE_CHUNK = 1 << 15;

/** Some of a column's texts, by id, and their order among themselves. */
interface Part extends Ranking {
  readonly ids: Uint32Array | undefined;
}

/** The ids of the values, which have keys, and of the words. Blanks are in neither. */
interface Split {
  readonly keys: ByteKeys;
  readonly values: Uint32Array;
  readonly words: Uint32Array;
  readonly wordList: TextList;
}

function comparerFor(reading: Reading, sign: number): Compare {
  const collator = collatorFor(reading.locale);
  return (a, b) => {
    if (a === b) return 0;
    const cells = [a, b].map((text) => new CellText(text, reading.locale));
    const [aIsBlank, bIsBlank] = cells.map(({ text }) => text === '');
    if (aIsBlank === true || bIsBlank === true) return Number(aIsBlank) - Number(bIsBlank);
    const keys = new ByteKeys(2);
    const [aIsValue, bIsValue] = cells.map((cell) => {
      const isValue = writeSortKey(cell, reading, keys);
      keys.close();
      return isValue;
    });
    if (aIsValue !== bIsValue) return aIsValue ? -sign : sign;
    return sign * (aIsValue ? keys.compare(0, 1) : collator.compare(a, b));
  };
}

function fitsReading(text: string, reading: Reading): boolean {
  const cell = new CellText(text, reading.locale);
  if (reading.assumed.some(({ about }) => about === 'decimalMark' || about === 'dateOrder')) return false;
  return cell.text === '' || reading.kind === 'text' || writeSortKey(cell, reading, new ByteKeys(1));
}

/** Reads each text once, for its key and for `survey`. */
function* split(texts: ColumnTexts, reading: Reading, survey?: ColumnSurvey): Work<Split> {
  const keys = new ByteKeys(texts.size);
  const [values, words] = [new Uint32Array(texts.size), new Uint32Array(texts.size)];
  const wordList = new TextList(texts.size);
  yield* inChunks(texts.size, CHUNK, (from, to) => {
    for (let id = from; id < to; id++) {
      const text = texts.at(id);
      const cell = new CellText(text, reading.locale);
      survey?.add(cell, texts.counts?.[id]);
      if (writeSortKey(cell, reading, keys)) {
        values[keys.size] = id;
        keys.close();
      } else if (cell.text !== '') {
        words[wordList.size] = id;
        wordList.push(text);
      }
    }
  });
  return { keys, values, words: words.subarray(0, wordList.size), wordList };
}

/** Keys are made by what a sample suggests while the whole column is surveyed, and made again only if that was wrong. */
function* readColumn(
  request: SortRequest,
  sample: readonly string[],
  texts: ColumnTexts,
): Work<Split & { reading: Reading }> {
  const { count, locale, kind } = request;
  let ofTable: Conventions | undefined;
  function* readingOf(survey: ColumnSurvey): Work<Reading> {
    return survey.reading(survey.isUndecided ? (ofTable ??= yield* request.conventions()) : {});
  }
  const [glance, survey] = [
    new ColumnSurvey(sample.length, locale, kind),
    new ColumnSurvey(count, locale, kind),
  ];
  yield* inChunks(sample.length, CHUNK, (from, to) => {
    for (const text of sample.slice(from, to)) glance.add(new CellText(text, locale));
  });
  const guess = yield* readingOf(glance);
  const first = yield* split(texts, guess, survey);
  const reading = yield* readingOf(survey);
  return { reading, ...(readsAlike(guess, reading) ? first : yield* split(texts, reading)) };
}

/** A counting sort of the rows by the rank of their texts, which is stable. Texts that are in no part come last. */
function* orderRows(
  { size, counts, idOfRow }: ColumnTexts,
  parts: readonly Part[],
  descending: boolean,
): Work<Uint32Array> {
  // Rank 0 is that of the texts in no part.
  const rankOfId = new Uint32Array(size);
  const places = new Uint32Array(size + 1);
  let ranks = 0;
  for (const { ids, order, tied } of parts) {
    yield* inChunks(order.length, LARGE_CHUNK, (from, to) => {
      for (let at = from; at < to; at++) {
        const id = ids && ids.length < size ? ids[order[at]!]! : order[at]!;
        rankOfId[id] = tied[at] ? ranks : ++ranks;
        places[ranks]! += counts ? counts[id]! : 1;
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

/** Sorts rows by a column's texts: its values first, then its words, and blanks last in either direction. Equal rows keep their order. */
export function* sortColumn(request: SortRequest): Work<Sorted> {
  const { descending, compare, locale } = request;
  const sign = descending ? -1 : 1;
  const sample = yield* sampleOf(request);
  const texts = yield* collectTexts(request, sample);
  if (compare) {
    const list = yield* listTexts(texts.size, (id) => texts.at(id));
    const part = { ids: undefined, ...(yield* sortByComparing(texts.size, (id) => list.at(id), compare)) };
    return {
      order: yield* orderRows(texts, [part], descending),
      compare: (a, b) => sign * compare(a, b),
      fits: () => true,
    };
  }
  const { reading, keys, values, words, wordList } = yield* readColumn(request, sample, texts);
  const parts = [
    { ids: values.subarray(0, keys.size), ...(yield* radixSort(keys)) },
    { ids: words, ...(yield* sortWords(wordList, locale)) },
  ];
  return {
    order: yield* orderRows(texts, parts, descending),
    compare: comparerFor(reading, sign),
    fits: (text) => fitsReading(text, reading),
  };
}
