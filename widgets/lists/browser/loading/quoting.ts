/** How a file keeps delimiters, quotes and line breaks inside its cells. A quote may always be doubled. */
export interface Quoting {
  readonly quoteChar: '"' | "'";
  /** A backslash escapes a quote, the delimiter, a line break or itself. */
  readonly backslashes: boolean;
}

/** A line of a file. `number` counts from 1. */
export interface Line {
  readonly text: string;
  readonly number: number;
}

/** The quoting of RFC 4180, which holds until a file shows another. */
export const STANDARD: Quoting = { quoteChar: '"', backslashes: false };

/** No line holds a NUL, so as a delimiter it leaves every line whole. */
export const NO_DELIMITER = '\0';
