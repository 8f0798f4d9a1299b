/** Digits of other scripts, their separators, full-width signs, and the marks that steer the direction of text. */
const FOREIGN =
  /[^\P{Nd}0-9]|[\u061c\u066a-\u066c\u200e\u200f\u202a-\u202e\u2066-\u2069\uff05\uff08-\uff0f\uff1a]/gu;
const ARABIC: Readonly<Record<string, string>> = { '٪': '%', '٫': '.', '٬': "'" };
const DIGIT = /\p{Nd}/u;

function plain(character: string): string {
  const code = character.codePointAt(0)!;
  if (!DIGIT.test(character))
    return code > 0xff00 ? String.fromCharCode(code - 0xfee0) : (ARABIC[character] ?? '');
  // Unicode keeps each script's digits in a row from zero, and rows that touch are each ten long.
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

function isVisible(unit: number): boolean {
  return unit > 0x20 && unit !== 0xa0;
}

/** A cell with the digits and signs of any script turned into ASCII, and no space around it. */
export function withPlainDigits(text: string): string {
  for (let at = 0; at < text.length; at++)
    if (text.charCodeAt(at) >= 0x61c) return text.replace(FOREIGN, plain).trim();
  const isTrim = text !== '' && isVisible(text.charCodeAt(0)) && isVisible(text.charCodeAt(text.length - 1));
  return isTrim ? text : text.trim();
}

/** Whether a UTF-16 unit is one of 0 to 9. */
export function isDigit(unit: number): boolean {
  return unit >= 0x30 && unit <= 0x39;
}

/** Whether a text has one of 0 to 9. */
export function hasDigit(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (isDigit(text.charCodeAt(at))) return true;
  return false;
}
