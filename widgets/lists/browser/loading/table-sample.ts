/** A row near the start of a file that is not empty. */
export interface SampleRow {
  /** Without the blank cells at its end. */
  readonly cells: string[];
  /** With them. */
  readonly typed: string[];
  readonly line: number;
  readonly afterEmptyRow: boolean;
  /** It had spaces before a quote, which its cells no longer show. */
  readonly spacedQuotes: boolean;
}

/** The greatest of the values that occur most often, or 0 if there are none. */
export function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}
