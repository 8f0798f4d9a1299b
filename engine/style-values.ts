import {
  checkBoolean,
  checkChoice,
  checkNumber,
  checkPositive,
  checkString,
  messageOf,
  show,
} from './check.js';
import { parseColor } from './color.js';
import type { Font } from './painter.js';

/** Every field of a style. Colours are CSS colours and sizes are CSS pixels. */
export interface StyleValues {
  /** What an app shows where no widget paints. Read from the theme's base style. */
  readonly windowColor: string;
  /** The widget's own background. */
  readonly color: string;
  /** The background of parts that can be pressed, such as a header or a scrollbar's thumb. */
  readonly buttonColor: string;
  readonly borderColor: string;
  /** Lines inside a widget, such as those between rows. */
  readonly gridColor: string;
  /** Focus rings, marks and whatever else asks for attention. */
  readonly accentColor: string;
  readonly errorColor: string;
  /** The background under the pointer. */
  readonly highlightColor: string;
  readonly selectionColor: string;
  readonly selectionTextColor: string;
  /** Text inside the widget: rows, values, what the user typed. */
  readonly textColor: string;
  /** Text of less importance: headers, hints, placeholders. */
  readonly mutedColor: string;
  readonly textFont: string;
  readonly textSize: number;
  readonly textWeight: Font['weight'];
  readonly textItalic: boolean;
  /** Extra space between lines of text. */
  readonly leading: number;
  readonly borderWidth: number;
  readonly scrollbarWidth: number;
  readonly scrollbarAlign: 'bottom-right' | 'bottom-left' | 'top-right' | 'top-left';
  /** Rows that one notch scrolls, for wheels that count in lines. */
  readonly wheelScrollLines: number;
}

/** Some fields of a style. One that is left out or undefined is inherited. */
export type StyleInit = { -readonly [Field in keyof StyleValues]?: StyleValues[Field] | undefined };

type Check = (name: string, value: unknown) => unknown;

export function checkColor(name: string, value: unknown): string {
  const css = checkString(name, value);
  try {
    parseColor(css);
  } catch (cause) {
    throw new TypeError(`${name} must be a CSS colour, but is ${show(value)}: ${messageOf(cause)}`, {
      cause,
    });
  }
  return css;
}

const length: Check = (name, value) => checkNumber(name, value, 0);
const oneOf =
  (...choices: string[]): Check =>
  (name, value) =>
    checkChoice(name, value, choices);

/** Each field's value when nothing sets it, and the check that a new value must pass. */
export const STYLE_FIELDS: { readonly [Field in keyof StyleValues]: readonly [StyleValues[Field], Check] } = {
  windowColor: ['#f8f9fb', checkColor],
  color: ['#ffffff', checkColor],
  buttonColor: ['#f8f9fb', checkColor],
  borderColor: ['#d9dde3', checkColor],
  gridColor: ['#eef0f3', checkColor],
  accentColor: ['#2563eb', checkColor],
  errorColor: ['#c62828', checkColor],
  highlightColor: ['#f2f4f7', checkColor],
  selectionColor: ['#dfeafe', checkColor],
  selectionTextColor: ['#12285c', checkColor],
  textColor: ['#1a1f29', checkColor],
  mutedColor: ['#5b6472', checkColor],
  textFont: ['sans', checkString],
  textSize: [13, checkPositive],
  textWeight: ['normal', oneOf('normal', 'bold')],
  textItalic: [false, checkBoolean],
  leading: [2, length],
  borderWidth: [1, length],
  scrollbarWidth: [14, length],
  scrollbarAlign: ['bottom-right', oneOf('bottom-right', 'bottom-left', 'top-right', 'top-left')],
  wheelScrollLines: [3, checkPositive],
};

export const STYLE_FIELD_NAMES = Object.keys(STYLE_FIELDS) as readonly (keyof StyleValues)[];

/** A style with every field looked up, as a widget draws with it. */
export interface Look extends StyleValues {
  /** The four `text…` fields as one font. */
  readonly font: Font;
}

/** Builds a look from layers of values; the first layer that has a field wins. */
export function resolveLook(layers: readonly StyleInit[]): Look {
  const fields: Record<string, unknown> = {};
  for (const field of STYLE_FIELD_NAMES) {
    fields[field] = layers.find((layer) => layer[field] !== undefined)?.[field] ?? STYLE_FIELDS[field][0];
  }
  const values = fields as unknown as StyleValues;
  const { textFont: family, textSize: size, textWeight: weight, textItalic: italic } = values;
  return { ...values, font: { family, size, weight, italic } };
}

export function sameLook(a: Look, b: Look): boolean {
  return a === b || STYLE_FIELD_NAMES.every((field) => a[field] === b[field]);
}
