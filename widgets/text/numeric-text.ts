const START_OF_NUMBER = /^[-+]?(?:[.,]|(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d*)?)?$/i;

/** Whether `text` is a decimal number, or could become one by typing on. */
export function startsNumber(text: string): boolean {
  return START_OF_NUMBER.test(text);
}

/** `text` with the digits of any script, the minus sign and the Arabic decimal mark as `Number` reads them. */
export function plainNumerals(text: string): string {
  return text
    .normalize('NFKC')
    .trim()
    .replaceAll('\u2212', '-')
    .replaceAll('\u066b', '.')
    .replace(/(?![0-9])\p{Nd}/gu, valueOfDigit);
}

/** Unicode keeps each script's digits together, from zero to nine. */
function valueOfDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}
