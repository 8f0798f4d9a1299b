import { TextList } from './text-list.js';
import { inChunks, type Work } from '../../engine/base/work.js';

/** The texts of a column, as `count` entries. */
export interface TextSource {
  readonly count: number;
  /** Reading the entries in order should be the quick way. */
  textOf(entry: number): string;
  /** The row of each entry. Default: the entry's own number. */
  readonly rows?: Uint32Array;
}

/** A column's texts, numbered from 0. Rows that have the same text may share its id. */
export interface ColumnTexts {
  readonly size: number;
  readonly idOfRow: Uint32Array;
  /** How many rows have each id. Undefined if each has its own. */
  readonly counts: Uint32Array | undefined;
  at(id: number): string;
}

const CHUNK = 1024;

/** FNV-1a, with a last step that spreads its low bits. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15);
}

/** The texts of entries from all over a column: enough of them to meet some repeats, if there are many. */
export function* sampleOf(source: TextSource): Work<string[]> {
  const { count } = source;
  const size = Math.min(count, Math.ceil(6 * Math.sqrt(count)));
  const sample: string[] = [];
  yield* inChunks(size, CHUNK, (from, to) => {
    // One from each stretch, at an irregular place, since data often comes in cycles.
    for (let index = from; index < to; index++) {
      const jitter = (hashOf(String(index)) >>> 0) / 2 ** 32;
      sample.push(source.textOf(Math.floor(((index + jitter) * count) / size)));
    }
  });
  return sample;
}

/** Gives each different text one id. A `Map` would pause the page each time that it grew. */
function* distinctTexts(source: TextSource): Work<ColumnTexts> {
  const { count, rows } = source;
  const [list, idOfRow, counts] = [new TextList(count), new Uint32Array(count), new Uint32Array(count)];
  /** Pairs of a hash and an id plus one. */
  const slots = new Int32Array(2 * 2 ** Math.ceil(Math.log2(1.5 * count + 2)));
  const mask = slots.length - 2;
  const idOf = (text: string): number => {
    const hash = hashOf(text);
    let slot = (hash << 1) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask)
      if (slots[slot] === hash && list.at(slots[slot + 1]! - 1) === text) return slots[slot + 1]! - 1;
    list.push(text);
    slots[slot] = hash;
    return (slots[slot + 1] = list.size) - 1;
  };
  yield* inChunks(count, CHUNK, (from, to) => {
    for (let entry = from; entry < to; entry++)
      counts[(idOfRow[rows ? rows[entry]! : entry] = idOf(source.textOf(entry)))]!++;
  });
  return { size: list.size, idOfRow, counts, at: (id) => list.at(id) };
}

/** Gives each entry an id of its own, and copies no text. */
function* allTexts(source: TextSource): Work<ColumnTexts> {
  const { count, rows } = source;
  const idOfRow = new Uint32Array(count);
  yield* inChunks(count, 32 * CHUNK, (from, to) => {
    for (let entry = from; entry < to; entry++) idOfRow[rows ? rows[entry]! : entry] = entry;
  });
  return { size: count, idOfRow, counts: undefined, at: (id) => source.textOf(id) };
}

/** Numbers a column's texts. If `sample` shows that many repeat, each different one is then read and ranked only once. */
export function collectTexts(source: TextSource, sample: readonly string[]): Work<ColumnTexts> {
  // Among m texts drawn from d, about m² / 2d are repeats.
  const repeats = sample.length - new Set(sample).size;
  return repeats * source.count > sample.length ** 2 ? distinctTexts(source) : allTexts(source);
}
