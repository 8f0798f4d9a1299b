import { readNumeral } from '../../../values/numerals.js';
import { withPlainDigits } from '../../../values/plain-digits.js';

/** A row near the start of a file that is not empty. */
export interface SampleRow {
  /** Without the blank cells at its end. */
  readonly cells: string[];
  /** With them. */
  readonly typed: string[];
  readonly line: number;
  readonly afterEmptyRow: boolean;
}

/** The greatest of the values that occur most often, or 0 if there are none. */
export function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

export function countNumbers(texts: readonly string[]): number {
  return texts.filter((text) => readNumeral(withPlainDigits(text)) !== undefined).length;
}
