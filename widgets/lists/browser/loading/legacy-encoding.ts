// Every candidate reads the same words, and pays roughly the bits that its reading would take to write down in
// its best language. The cheapest wins, unless another reading costs nearly the same.
import { show } from '../../../../engine/base/check.js';
import { DOUBLE_BYTE, SINGLE_BYTE, type Alphabet, type Script } from './alphabets.js';
import { decoderFor, STREAM, type Decoder } from './platform.js';

const SAMPLE_BYTES = 2048;
const CLEAR_LEAD = 1;
const IMPOSSIBLE = 30;
const LETTER = /[^\P{L}ªºµƒˆˇ]/u;
const LATIN = /\p{Script=Latin}/u;
const UPPER = /\p{Lu}/u;
const LOWER = /\p{Ll}/u;
const BROKEN = /[\p{Cc}\p{Co}\ufffd]/u;
/** The double-byte encodings all have this punctuation, and most have Cyrillic and Greek. */
const FREQUENT_IN_ALL = /[、。，：（）「」\u3000А-яα-ω]/;
const JOINING_SIGNS = '’–—…´\u00a0';
const COMMON_SIGNS = '€£¥“”„‘«»°©®™§µ±×·•²³½¼¾¿¡ºª№';
const ALL_ALPHABETS = SINGLE_BYTE.flatMap(([, , alphabets]) => alphabets);
/** The scripts of India and East Asia, Vietnamese letters, emoji and the byte-order mark. */
const BEYOND_ALPHABETS =
  /[\u0900-\u0e7f\u1ea0-\u1ef9\u2600-\u27bf\u3000-\u30ff\u4e00-\u9fff\uac00-\ud7a3\ufeff\u{1f300}-\u{1faff}]/gu;
/** An accent inside a Latin word. */
const ACCENTED = /[A-Za-z][a-z][ß-ž]|[A-Za-z][ß-ž][a-z]|[À-ž][a-z]{2}/;
const OTHER_ALPHABET = /[\u0180-\u019f\u01b1-\u0217\u021c-\u07ff]/;
/** What it costs that a word is in another script than the file. */
const FOREIGN = 20;

interface Reading {
  readonly encoding: string;
  readonly text: string;
  readonly bits: number;
}

/** The different words that hold a byte above ASCII, each followed by a space. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const words = new Set<string>();
  const sample: number[] = [];
  let [start, high] = [0, false];
  for (let at = 0; at <= bytes.length && sample.length < SAMPLE_BYTES; at++) {
    const byte = bytes[at] ?? 0;
    high ||= byte > 0x7f;
    if (byte >= 0x40) continue;
    if (high) {
      const word = bytes.subarray(start, Math.min(at, start + SAMPLE_BYTES));
      if (words.size < words.add(word.join()).size) sample.push(...word, 0x20);
    }
    start = at + 1;
    high = false;
  }
  return Uint8Array.from(sample);
}

function signBits(sign: string, before: string, after: string): number {
  if (BROKEN.test(sign)) return IMPOSSIBLE;
  const [follows, leads] = [LETTER.test(before), LETTER.test(after)];
  if (JOINING_SIGNS.includes(sign)) return follows && leads && sign !== '’' ? 8 : 5;
  if (!COMMON_SIGNS.includes(sign)) return 14;
  return follows && leads ? 14 : follows || leads ? 7 : 5;
}

/** The cost of a letter's neighbours, which is the same in every language. */
function placeBits(letter: string, before: string, after: string): number {
  let bits = 0;
  if (UPPER.test(letter)) bits += LOWER.test(before) ? 9 : UPPER.test(before) ? 1.5 : 0.5;
  else if (UPPER.test(after)) bits += 6;
  if (!LATIN.test(letter))
    return bits + (/[a-z]/i.test(before + after) ? 8 : before + after === '  ' ? 3 : 0);
  return bits + (before > '\x7f' && LETTER.test(before) ? 3 : before + after === '  ' ? 3 : 0);
}

function singleByteBits(text: string, alphabets: readonly Alphabet[]): number {
  const counts = new Map<string, number>();
  let bits = 0;
  for (let at = 0; at < text.length; at++) {
    const [before, character, after] = [text[at - 1] ?? ' ', text[at]!, text[at + 1] ?? ' '];
    if (character <= '\x7f') continue;
    if (LETTER.test(character)) {
      const letter = character === 'İ' ? character : character.toLowerCase();
      counts.set(letter, (counts.get(letter) ?? 0) + 1);
      bits += placeBits(character, before, after);
    } else bits += signBits(character, before, after);
  }
  const costs = alphabets.map((alphabet) => {
    let sum = 0;
    for (const [letter, count] of counts) {
      const rank = alphabet.indexOf(letter);
      sum += count * (rank < 0 ? 11 : rank < alphabet.indexOf(' ') ? 4 : 6);
    }
    return sum;
  });
  return bits + Math.min(...costs);
}

function doubleByteBits(sample: Uint8Array, text: string, script: Script): number {
  const [first, last, leastTrail] = script.everyday;
  let [bits, at] = [4, 0];
  let before = ' ';
  for (const character of text) {
    const lead = sample[at++] ?? 0;
    if (/[\uff61-\uff9f]/.test(character)) bits += 9;
    else if (BROKEN.test(character)) bits += IMPOSSIBLE;
    else if (lead > 0x7f) {
      const trail = sample[at++] ?? 0;
      if (script.frequent.test(character) || FREQUENT_IN_ALL.test(character)) bits += 7;
      else bits += lead >= first && lead <= last && trail >= leastTrail ? script.bits : 18;
      if (/[a-z]/i.test(before)) bits += 5;
    } else if (before > '\x7f' && LOWER.test(character)) bits += 5;
    before = character;
  }
  return bits;
}

/** The best first. */
function readingsOf(bytes: Uint8Array): Reading[] {
  const sample = sampleOf(bytes);
  const readings: Reading[] = [];
  const read = (encoding: string, cost: (text: string) => number): void => {
    const text = decoderFor(encoding)?.decode(sample, STREAM);
    if (text !== undefined) readings.push({ encoding, text, bits: cost(text) });
  };
  for (const [encoding, rarity, alphabets] of SINGLE_BYTE) {
    read(encoding, (text) => rarity + singleByteBits(text, alphabets));
  }
  for (const script of DOUBLE_BYTE) read(script.encoding, (text) => doubleByteBits(sample, text, script));
  return readings.sort((a, b) => a.bits - b.bits);
}

/** The encoding that reads `bytes` best, by however little. */
export function likeliestEncoding(bytes: Uint8Array): string {
  return readingsOf(bytes)[0]!.encoding;
}

/** Throws if two encodings read `bytes` differently and equally well. `mixed` says that the rest of the file is UTF-8. */
export function legacyEncoding(bytes: Uint8Array, mixed: boolean): string {
  const readings = readingsOf(bytes);
  const best = readings[0]!;
  const rival = readings.find(({ text }) => text !== best.text);
  if (!rival || rival.bits - best.bits >= CLEAR_LEAD) return best.encoding;
  const [one, other] = [best, rival].map(({ text, encoding }) => `${show(text.trim())} in ${encoding}`);
  throw new Error(
    mixed
      ? `The file mixes UTF-8 with an unclear encoding: it reads ${one} and ${other}. Set the fallbackEncoding option`
      : `The file's encoding is unclear: it reads ${one} and ${other}. Set the encoding option`,
  );
}

/** Whether the encoding takes two bytes for most characters. */
export function isDoubleByte(encoding: string): boolean {
  return scriptOf(encoding) !== undefined;
}

function scriptOf(encoding: string): Script | undefined {
  return DOUBLE_BYTE.find((script) => script.encoding === (encoding === 'gb18030' ? 'gbk' : encoding));
}

const everyday = new Map<Script, ReadonlySet<string>>();

function isEveryday(character: string, script: Script): boolean {
  if (!everyday.has(script)) {
    const [first, last, leastTrail] = script.everyday;
    const bytes: number[] = [];
    for (let lead = first; lead <= last; lead++) {
      for (let trail = leastTrail; trail < 0xff; trail++) bytes.push(lead, trail, 0x20);
    }
    everyday.set(script, new Set(decoded(Uint8Array.from(bytes), script.encoding)));
  }
  return script.frequent.test(character) || everyday.get(script)!.has(character);
}

/** The cost of a word in any language. The characters of `script` are expected, and so cheap. */
function unicodeBits(text: string, script: Script | undefined): number {
  let bits = 0;
  const rest = text.replace(BEYOND_ALPHABETS, (character) => {
    bits += !script ? 11 : isEveryday(character, script) ? 4 : 16;
    return ' ';
  });
  return bits + singleByteBits(rest, ALL_ALPHABETS);
}

const decoders = new Map<string, Decoder>();

function decoded(bytes: Uint8Array, encoding: string): string {
  if (!decoders.has(encoding)) decoders.set(encoding, decoderFor(encoding)!);
  const decoder = decoders.get(encoding)!;
  return decoder.decode(bytes, STREAM) + decoder.decode();
}

/** The bits by which a word that is well-formed UTF-8 reads better as that than in a legacy encoding. */
export function utf8Advantage(word: Uint8Array, encoding: string): number {
  const [unicode, legacy, script] = [decoded(word, 'utf-8'), decoded(word, encoding), scriptOf(encoding)];
  const bits = unicodeBits(unicode, script);
  if (script) {
    const expected = ACCENTED.test(unicode) ? 20 : OTHER_ALPHABET.test(unicode) ? -FOREIGN : 0;
    return doubleByteBits(word, legacy, script) - bits + expected;
  }
  const alphabets = SINGLE_BYTE.find(([name]) => name === encoding)?.[2] ?? ALL_ALPHABETS;
  // Of these encodings only IBM866 has everyday words that are well-formed characters of three bytes.
  const expected =
    encoding === 'ibm866' && /[\u0800-\uffff]/.test(unicode) && /^[а-яё]+$/i.test(legacy) ? -FOREIGN : 0;
  return singleByteBits(legacy, alphabets) - bits + expected;
}
