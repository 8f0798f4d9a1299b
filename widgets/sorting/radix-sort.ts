import type { ByteKeys } from './byte-keys.js';
import { inChunks, type Work } from '../../engine/base/work.js';

/** Fewer keys than this are quicker to sort by insertion. */
const FEW = 64;
/** How many keys are handled between two pauses. */
const CHUNK = 1 << 15;

/** Items in order, and which of them equal the one before. */
export interface Ranking {
  readonly order: Uint32Array;
  readonly tied: Uint8Array;
}

/** Keys, and beside each the four of its bytes that are being looked at. */
interface Lanes {
  readonly keys: Uint32Array;
  readonly words: Uint32Array;
}

function insertionSort({ keys, words }: Lanes, start: number, end: number): void {
  for (let next = start + 1; next < end; next++) {
    const key = keys[next]!;
    const word = words[next]!;
    let at = next;
    for (; at > start && words[at - 1]! > word; at--) {
      keys[at] = keys[at - 1]!;
      words[at] = words[at - 1]!;
    }
    keys[at] = key;
    words[at] = word;
  }
}

/** Sorts a stretch by its words, a byte at a time from the lowest. A byte that all of them share takes no pass. */
function* sortWords(own: Lanes, spare: Lanes, start: number, end: number, differing: number): Work<void> {
  let [source, target] = [own, spare];
  const places = new Uint32Array(256);
  for (let shift = 0; shift < 32; shift += 8) {
    if (((differing >>> shift) & 255) === 0) continue;
    const [{ keys, words }, { keys: keysOut, words: wordsOut }] = [source, target];
    places.fill(0);
    yield* inChunks(end - start, 8 * CHUNK, (from, to) => {
      for (let at = start + from; at < start + to; at++) places[(words[at]! >>> shift) & 255]!++;
    });
    for (let byte = 0, place = start; byte < 256; byte++) {
      const count = places[byte]!;
      places[byte] = place;
      place += count;
    }
    yield* inChunks(end - start, 4 * CHUNK, (from, to) => {
      for (let at = start + from; at < start + to; at++) {
        const place = places[(words[at]! >>> shift) & 255]!++;
        keysOut[place] = keys[at]!;
        wordsOut[place] = words[at]!;
      }
    });
    [source, target] = [target, source];
  }
  if (source === own) return;
  own.keys.set(spare.keys.subarray(start, end), start);
  own.words.set(spare.words.subarray(start, end), start);
}

/** Sorts `keys` four bytes at a time from the front, going deeper only among those that are still alike. */
export function* radixSort(keys: ByteKeys): Work<Ranking> {
  const { size } = keys;
  const [own, spare] = [0, 1].map(() => ({ keys: new Uint32Array(size), words: new Uint32Array(size) })) as [
    Lanes,
    Lanes,
  ];
  const { keys: order, words } = own;
  const tied = new Uint8Array(size);
  /** Triples: the start and the end of a stretch, and how many bytes its keys are known to share. */
  const pending = size > 1 ? [0, size, 0] : [];
  let [differing, longest] = [0, 0];
  const read = (start: number, from: number, to: number, offset: number): void => {
    for (let at = from; at < to; at++) {
      words[at] = keys.wordAt(order[at]!, offset);
      differing |= words[at]! ^ words[start]!;
      longest = Math.max(longest, keys.lengthOf(order[at]!));
    }
  };
  const divide = (start: number, end: number, offset: number): void => {
    for (let first = start, next = start + 1; first < end; first = next++) {
      while (next < end && words[next] === words[first]) next++;
      if (next - first < 2) continue;
      if (offset < longest) pending.push(first, next, offset);
      else tied.fill(1, first + 1, next);
    }
  };
  /** Does small stretches until it is time for a pause, or a large one is next. */
  const sortFew = (): void => {
    for (let done = 0; done < CHUNK && pending.length > 0 && pending.at(-2)! - pending.at(-3)! < FEW;) {
      const offset = pending.pop()!;
      const end = pending.pop()!;
      const start = pending.pop()!;
      longest = 0;
      read(start, start, end, offset);
      insertionSort(own, start, end);
      divide(start, end, offset + 4);
      done += 4 * (end - start);
    }
  };
  for (let key = 0; key < size; key++) order[key] = key;
  sortFew();
  while (pending.length > 0) {
    const [start, end, offset] = pending.splice(-3) as [number, number, number];
    [differing, longest] = [0, 0];
    yield* inChunks(end - start, CHUNK, (from, to) => read(start, start + from, start + to, offset));
    yield* sortWords(own, spare, start, end, differing);
    divide(start, end, offset + 4);
    sortFew();
  }
  return { order, tied };
}
