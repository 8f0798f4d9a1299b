/** Texts are joined in blocks of 2 to this power. */
const BLOCK_BITS = 7;
const BLOCK_SIZE = 1 << BLOCK_BITS;
/** Joining longer texts would cost more to copy than it saves. */
const MAX_JOINED_LENGTH = 1 << 20;

/** FNV-1a, with a last step that spreads its low bits. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15);
}

/**
 * Numbers the different texts of a column from 0. It holds no object for each, as a `Map` would, so that a million of them
 * cause no pause to grow a table or to collect garbage.
 */
export class DistinctTexts {
  size = 0;
  /** How often each text was added. */
  readonly counts: Uint32Array;
  /** Pairs of a hash and an id plus one. */
  readonly #slots: Int32Array;
  readonly #ends: Uint32Array;
  readonly #blocks: (string | string[])[] = [];

  /** At most `capacity` texts can be added. */
  constructor(capacity: number) {
    this.counts = new Uint32Array(capacity);
    this.#ends = new Uint32Array(capacity);
    this.#slots = new Int32Array(2 * 2 ** Math.ceil(Math.log2(1.5 * capacity + 2)));
  }

  /** Returns the text's id. */
  add(text: string): number {
    const slots = this.#slots;
    const hash = hashOf(text);
    const mask = slots.length - 2;
    let slot = (hash << 1) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      const id = slots[slot + 1]! - 1;
      if (slots[slot] !== hash || this.at(id) !== text) continue;
      this.counts[id]!++;
      return id;
    }
    slots[slot] = hash;
    slots[slot + 1] = this.size + 1;
    this.#store(text);
    return this.size++;
  }

  at(id: number): string {
    const block = this.#blocks[id >> BLOCK_BITS]!;
    const index = id & (BLOCK_SIZE - 1);
    if (typeof block !== 'string') return block[index]!;
    return block.slice(index === 0 ? 0 : this.#ends[id - 1], this.#ends[id]);
  }

  #store(text: string): void {
    const id = this.size;
    const index = id & (BLOCK_SIZE - 1);
    if (index === 0) this.#blocks.push([]);
    const block = this.#blocks[id >> BLOCK_BITS] as string[];
    const end = (index === 0 ? 0 : this.#ends[id - 1]!) + text.length;
    block.push(text);
    this.#ends[id] = end;
    this.counts[id] = 1;
    if (index === BLOCK_SIZE - 1 && end <= MAX_JOINED_LENGTH) this.#blocks[id >> BLOCK_BITS] = block.join('');
  }
}
