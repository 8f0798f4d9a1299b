import type { CellText } from './cell-text.js';
import { timeOf } from './moments.js';
import { allDigitsOf, markOf } from './numerals.js';
import type { Reading } from './reading.js';

/** Takes the bytes of a sort key. Of two values the lower has the lower key, compared byte by byte. */
export interface KeyWriter {
  /** Only the low eight bits count. */
  byte(value: number): void;
  /** Four bytes, the highest first. */
  word(value: number): void;
}

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function writeDouble(value: number, key: KeyWriter): void {
  // Adding 0 turns -0 into 0.
  scratch.setFloat64(0, value + 0);
  const flip = value < 0 ? -1 : 0;
  key.word(scratch.getInt32(0) ^ (flip | 0x80000000));
  key.word(scratch.getInt32(4) ^ flip);
}

/** The sign, the number of whole digits, and the digits. Below zero, more of either makes a lower number. */
function writeDigits(
  { digits, whole }: { digits: string; whole: number },
  isNegative: boolean,
  key: KeyWriter,
): void {
  const significant = digits.replace(/0+$/, '');
  key.byte(significant === '' ? 2 : isNegative ? 1 : 3);
  if (significant === '') return;
  const flip = isNegative ? 0xff : 0;
  key.byte(((whole + 0x8000) >> 8) ^ flip);
  key.byte(whole ^ flip);
  for (let at = 0; at < significant.length; at++) key.byte(significant.charCodeAt(at) ^ flip);
  key.byte(flip);
}

function writeNumber(
  { text, numeral }: CellText,
  { units, decimalMark, needsAllDigits }: Reading,
  key: KeyWriter,
): boolean {
  const rule = numeral && units.get(numeral.unit);
  if (!numeral || !rule) return false;
  const mark = markOf(numeral, decimalMark);
  const value = (mark === '.' ? numeral.withPoint : numeral.withComma) * rule.factor;
  if (units.size > 1) key.byte(rule.group);
  if (needsAllDigits) writeDigits(allDigitsOf(text, numeral, mark), value < 0, key);
  else writeDouble(value, key);
  return true;
}

/** A longer number is a larger one. */
function writePart(part: string, key: KeyWriter): void {
  let at = 0;
  while (part[at] === '0') at++;
  key.byte(3 + part.length - at);
  while (at < part.length) key.byte(part.charCodeAt(at++));
}

function writeVersion({ version }: CellText, key: KeyWriter): boolean {
  if (!version) return false;
  for (const part of version.parts) writePart(part, key);
  key.byte(version.preRelease === undefined ? 2 : 1);
  for (const piece of version.preRelease?.toLowerCase().match(/\d+|[a-z]/g) ?? []) {
    if (piece < 'a') writePart(piece, key);
    else key.byte(piece.charCodeAt(0));
  }
  return true;
}

function writeMoment(cell: CellText, reading: Reading, key: KeyWriter): boolean {
  const { moment } = cell;
  const { values } = reading;
  const isWanted = moment?.hasDate === (values === 'date');
  const time = isWanted ? timeOf(moment, reading) : values === 'date' ? cell.month : undefined;
  if (time !== undefined) writeDouble(time, key);
  return time !== undefined;
}

/** Writes the key of a cell that is one of its column's values. For a word or a blank it writes nothing, and returns false. */
export function writeSortKey(cell: CellText, reading: Reading, key: KeyWriter): boolean {
  const { values } = reading;
  if (values === 'text') return false;
  if (values === 'number') return writeNumber(cell, reading, key);
  return values === 'version' ? writeVersion(cell, key) : writeMoment(cell, reading, key);
}
