import { drawMask } from '../mask.js';
import type { Raster } from '../raster.js';
import type { Stamp } from '../stamp.js';

const FIRST_WORDS = 4096;
const NO_PLACES = /* @__PURE__ */ new Int32Array(0);

/** Where the pictures of one strike lie in a store, by a small number. 0 is none, and a negative place is a stamp's. */
export interface Shelf {
  places: Int32Array;
}

export function emptyShelf(): Shelf {
  return { places: NO_PLACES };
}

export function placeOf({ places }: Shelf, key: number): number {
  return key < places.length ? places[key]! : 0;
}

function grown(words: Int32Array, least: number): Int32Array {
  const longer = new Int32Array(Math.max(least, 2 * words.length));
  longer.set(words);
  return longer;
}

/**
 * Holds the masks of glyphs end to end. A frame starts with the processor's caches cold, so each object between a glyph's
 * number and its pixels would cost a read from memory.
 */
export class GlyphStore {
  bytes = 0;
  readonly #shelves = new Set<Shelf>();
  #words: Int32Array = NO_PLACES;
  #used = 1;
  /** Glyphs that are in colour or very large. */
  #stamps: Stamp[] = [];

  put(shelf: Shelf, key: number, picture: Int32Array | Stamp): void {
    this.#shelves.add(shelf);
    const { places } = shelf;
    if (key >= places.length) shelf.places = grown(places, key + 1);
    this.bytes += shelf.places.byteLength - places.byteLength;
    if (picture instanceof Int32Array) {
      const end = this.#used + picture.length;
      if (end > this.#words.length) this.#words = grown(this.#words, end + FIRST_WORDS);
      this.#words.set(picture, this.#used);
      shelf.places[key] = this.#used;
      this.#used = end;
      this.bytes += picture.byteLength;
    } else {
      shelf.places[key] = -this.#stamps.push(picture);
      this.bytes += picture.bytes;
    }
  }

  draw(raster: Raster, place: number, x: number, y: number, color: number): void {
    if (place > 0) drawMask(raster, this.#words, place, x, y, color);
    else this.#stamps[-place - 1]!.draw(raster, x, y, color);
  }

  clear(): void {
    for (const shelf of this.#shelves) shelf.places = NO_PLACES;
    this.#shelves.clear();
    [this.#words, this.#used, this.#stamps, this.bytes] = [NO_PLACES, 1, [], 0];
  }
}
