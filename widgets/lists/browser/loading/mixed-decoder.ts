// A file that is not all UTF-8 may still be so in part: rows were appended by another program, or cells came from
// two databases. Legacy text is well-formed UTF-8 only by accident, and then reads worse as such.
import { isDoubleByte, legacyEncoding, likeliestEncoding, utf8Advantage } from './legacy-encoding.js';
import { decoderFor, notInEncoding, STREAM, type Decoder } from './platform.js';
import { hasSequence, wordsOf, type Word } from './utf8-words.js';

/** The bits by which UTF-8 must read better to show that a file has any. Double-byte text has more accidents. */
const [PROOF, DOUBLE_BYTE_PROOF] = [10, 26];
/** So many different well-formed words in a row are no accident. */
const LONG_RUN = 12;
const JUDGED_BYTES = 48;
const SAMPLE_WORDS = 1000;
const REMEMBERED_WORDS = 10_000;

/** What is known about a file before its first bytes that are not UTF-8. */
export interface MixedHints {
  /** It has had UTF-8 beyond ASCII. */
  readonly hasUtf8: boolean;
  /** The caller's word on the other encoding, and a server's. */
  readonly fallback: string | undefined;
  readonly declared: string | undefined;
}

/** The first of `words`, each followed by a space. */
function sampleOf(bytes: Uint8Array, words: readonly Word[]): Uint8Array {
  const parts = words
    .slice(0, SAMPLE_WORDS)
    .map(({ start, end }) => bytes.subarray(start, Math.min(end, start + 256)));
  return Uint8Array.from(parts.flatMap((part) => [...part, 0x20]));
}

/** Whether most words of a sample are UTF-8 with a byte lost or changed. */
function isDamagedUtf8(sample: Uint8Array): boolean {
  const words = decoderFor('utf-8')!.decode(sample).trimEnd().split(' ');
  const raw = decoderFor('windows-1252')!.decode(sample, STREAM).split(' ');
  const damaged = words.filter((word, at) => {
    const [bad, high] = [word.split('\ufffd').length - 1, word.match(/[^\0-\x7f]/g)?.length ?? 0];
    return high >= 2 * bad || /(^|[a-z])[ÂÃ]$|[a-z][ÂÃ]|â€/.test(raw[at]!);
  });
  return damaged.length > words.length / 2;
}

/** Decodes the words that are UTF-8 as such, and the rest in one legacy encoding. */
export class MixedDecoder {
  /** The file has shown that some of it is UTF-8. */
  mixed: boolean;
  readonly #utf8 = decoderFor('utf-8')!;
  readonly #legacy: Decoder;
  readonly #proof: number;
  readonly #advantages = new Map<string, number>();

  constructor(encoding: string, mixed: boolean) {
    this.mixed = mixed;
    this.#legacy = decoderFor(encoding, true)!;
    this.#proof = isDoubleByte(this.encoding) ? DOUBLE_BYTE_PROOF : PROOF;
  }

  /** The decoder for a file that goes on with `bytes`. Throws if they do not show their encoding. */
  static for(bytes: Uint8Array, { hasUtf8, fallback, declared }: MixedHints): MixedDecoder {
    if (fallback !== undefined) return new MixedDecoder(fallback, true);
    const words = wordsOf(bytes, true);
    const sample = sampleOf(
      bytes,
      words.filter(({ valid }) => !valid),
    );
    const trusted = declared && !/^utf-|^windows-1252$/.test(declared) ? declared : undefined;
    const mixed =
      hasUtf8 || new MixedDecoder(trusted ?? likeliestEncoding(sample), false).#showsUtf8(bytes, words);
    if (isDamagedUtf8(sample) && (mixed || isMostlyUtf8(sample))) throw notInEncoding('utf-8');
    try {
      return new MixedDecoder(trusted ?? legacyEncoding(mixed ? sample : bytes, mixed), mixed);
    } catch (error) {
      if (declared === 'windows-1252') return new MixedDecoder(declared, mixed);
      throw error;
    }
  }

  /** The legacy one. */
  get encoding(): string {
    return this.#legacy.encoding;
  }

  /** `bytes` must end between two words. */
  decode(bytes: Uint8Array): string {
    if (!hasSequence(bytes)) return this.#decodeLegacy(bytes);
    this.mixed ||= this.#showsUtf8(bytes, wordsOf(bytes, false));
    let [text, done] = ['', 0];
    for (const [start, end] of this.mixed ? this.#utf8Stretches(bytes, wordsOf(bytes, true)) : []) {
      text += this.#decodeLegacy(bytes.subarray(done, start)) + this.#utf8.decode(bytes.subarray(start, end));
      done = end;
    }
    return text + this.#decodeLegacy(bytes.subarray(done));
  }

  #decodeLegacy(bytes: Uint8Array): string {
    try {
      return this.#legacy.decode(bytes, STREAM) + this.#legacy.decode();
    } catch (cause) {
      throw notInEncoding(this.encoding, cause);
    }
  }

  #advantageOf(bytes: Uint8Array, { start, end }: Word): number {
    // Only the letters beside those above ASCII matter, and so words share what is remembered.
    let first = start;
    while (bytes[first]! < 0x80) first++;
    let cut = Math.min(end, first + JUDGED_BYTES);
    while (cut < end && bytes[cut]! >> 6 === 2) cut++;
    while (cut - 3 > first && (bytes[cut - 1]! | bytes[cut - 2]! | bytes[cut - 3]!) < 0x80) cut--;
    const word = bytes.subarray(Math.max(start, first - 2), cut);
    const key = String.fromCharCode.apply(undefined, word as unknown as number[]);
    let advantage = this.#advantages.get(key);
    if (advantage === undefined) {
      if (this.#advantages.size >= REMEMBERED_WORDS) this.#advantages.clear();
      this.#advantages.set(key, (advantage = utf8Advantage(word, this.encoding)));
    }
    return advantage;
  }

  /** Whether some well-formed words in a row read far better as UTF-8. A word that is repeated counts once. */
  #showsUtf8(bytes: Uint8Array, words: readonly Word[]): boolean {
    const run = new Set<number>();
    let sum = 0;
    for (const word of words) {
      if (!word.valid) {
        if (run.size > 0) run.clear();
        sum = 0;
        continue;
      }
      const advantage = this.#advantageOf(bytes, word);
      if (!run.has(advantage)) sum = Math.max(0, sum) + advantage;
      if (sum >= this.#proof || run.add(advantage).size >= LONG_RUN) return true;
    }
    return false;
  }

  /**
   * A line of well-formed words is UTF-8 unless it reads better otherwise, and surely so among many such lines.
   * In any other line a word must read far better.
   */
  #utf8Stretches(bytes: Uint8Array, words: readonly Word[]): [number, number][] {
    const lines: Word[][] = [];
    for (const word of words) {
      if (word.leads) lines.push([word]);
      else lines.at(-1)!.push(word);
    }
    const valid = lines.map((line) => line.every((word) => word.valid));
    const stretches: [number, number][] = [];
    let joins = false;
    const add = (first: Word, last: Word, isUtf8: boolean): void => {
      if (isUtf8 && joins) stretches.at(-1)![1] = last.end;
      else if (isUtf8) stretches.push([first.start, last.end]);
      joins = isUtf8;
    };
    const advantage = (word: Word): number => this.#advantageOf(bytes, word);
    for (const [at, line] of lines.entries()) {
      if (valid[at]) {
        const sure =
          line.length >= LONG_RUN ||
          (at >= LONG_RUN && !valid.slice(at - LONG_RUN, at + LONG_RUN).includes(false));
        const sum = sure ? Infinity : line.reduce((bits, word) => bits + advantage(word), 0);
        add(line[0]!, line.at(-1)!, sum > 0);
      } else for (const word of line) add(word, word, word.valid && advantage(word) >= this.#proof);
    }
    return stretches;
  }
}

function isMostlyUtf8(bytes: Uint8Array): boolean {
  const text = decoderFor('utf-8')!.decode(bytes);
  return (text.match(/[^\0-\x7f]/g)?.length ?? 0) >= 3 * (text.split('\ufffd').length - 1);
}
