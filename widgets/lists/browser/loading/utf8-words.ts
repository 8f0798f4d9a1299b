/** A stretch of bytes, some above ASCII, that no character of any encoding runs into or out of. */
export interface Word {
  readonly start: number;
  readonly end: number;
  /** It is well-formed UTF-8. */
  readonly valid: boolean;
  /** It is the first such word of its line. */
  readonly leads: boolean;
}

/** Whether the byte is a character of its own in every encoding but UTF-16. */
export function isBreak(byte: number): boolean {
  return byte < 0x30 || byte === 0x3b;
}

/** The length of the UTF-8 sequence that begins with the high byte at `at`, or 0 if there is none. */
function sequenceAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]!;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (at + length > bytes.length) return 0;
  for (let next = 1; next < length; next++) if (bytes[at + next]! >> 6 !== 2) return 0;
  const second = bytes[at + 1]!;
  if (second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0)) return 0;
  return second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xff) ? 0 : length;
}

/** Whether there is any well-formed character above ASCII. It is much faster than `wordsOf`. */
export function hasSequence(bytes: Uint8Array): boolean {
  for (let at = 1; at < bytes.length; at++) {
    if (bytes[at]! >> 6 === 2 && sequenceAt(bytes, at - 1) > 0) return true;
  }
  return false;
}

/** The words of `bytes` that are more than ASCII. Unless `all`, only the first of ill-formed words that follow each other. */
export function wordsOf(bytes: Uint8Array, all: boolean): Word[] {
  const words: Word[] = [];
  const { length } = bytes;
  for (let at = 0, end = 0, leads = true; at < length; at++) {
    const byte = bytes[at]!;
    if (byte === 10 || byte === 13) leads = true;
    if (byte < 0x80) continue;
    let start = at;
    while (start > end && !isBreak(bytes[start - 1]!) && bytes[start - 1] !== 0x7c) start--;
    let valid = true;
    while (at < length && !isBreak(bytes[at]!)) {
      // A pipe can be the second byte of a character, but only straight after a high byte that is left over.
      if (bytes[at] === 0x7c && (valid || bytes[at - 1]! < 0x80)) break;
      const size: number = valid && bytes[at]! > 0x7f ? sequenceAt(bytes, at) : 1;
      valid &&= size > 0;
      at += size || 1;
    }
    if (all || valid || words[words.length - 1]?.valid) words.push({ start, end: at, valid, leads });
    end = at--;
    leads = false;
  }
  return words;
}
