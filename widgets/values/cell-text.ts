import { commonMonth } from './calendar-words.js';
import { readMoment, type Moment } from './moments.js';
import { readNumeral, type Numeral } from './numerals.js';
import { withPlainDigits } from './plain-digits.js';
import { readVersion, type Version } from './versions.js';

/** The text of one cell, and each thing that it can be read as. A reading is made once, when it is first asked for. */
export class CellText {
  /** With plain digits, and no space around it. */
  readonly text: string;
  readonly #locale: string | undefined;
  #numeral: Numeral | undefined | null = null;
  #moment: Moment | undefined | null = null;
  #version: Version | undefined | null = null;

  constructor(text: string, locale: string | undefined) {
    this.text = withPlainDigits(text);
    this.#locale = locale;
  }

  get numeral(): Numeral | undefined {
    return this.#numeral === null ? (this.#numeral = readNumeral(this.text)) : this.#numeral;
  }

  get moment(): Moment | undefined {
    return this.#moment === null ? (this.#moment = readMoment(this.text, this.#locale)) : this.#moment;
  }

  get version(): Version | undefined {
    return this.#version === null ? (this.#version = readVersion(this.text)) : this.#version;
  }

  /** The month, if it is a month's name and no more. */
  get month(): number | undefined {
    return this.text.length <= 12
      ? commonMonth(this.text.toLowerCase().replace(/\.$/, ''), this.#locale)
      : undefined;
  }
}
