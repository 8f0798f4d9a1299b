import { Reader, Writer } from './bytes.js';
import { pause } from './unpack.js';

/* WOFF2 splits TrueType's glyphs into streams that compress well. This puts them together again. */

/** The `glyf` and `loca` tables, and the left edge of each glyph. */
export interface Glyphs {
  readonly glyf: Uint8Array;
  readonly loca: Uint8Array;
  readonly lefts: Int16Array;
}

const STREAMS = ['contours', 'points', 'flags', 'moves', 'parts', 'boxes', 'instructions'] as const;
type Streams = Record<(typeof STREAMS)[number], Reader>;

/** The flags of a point. Those for y are twice those for x. */
const [ON_CURVE, X_IS_BYTE, X_IS_SAME_OR_POSITIVE, OVERLAPS] = [1, 2, 16, 64];
/** The flags of a part of a composite glyph. */
const [WORDS, SCALE, MORE, TWO_SCALES, MATRIX, INSTRUCTIONS] = [1, 8, 32, 64, 128, 256];
/** Writing this much takes a few milliseconds. */
const BYTES_BETWEEN_PAUSES = 128 << 10;

/** Undoes the transform of the `glyf` table. The offsets in `loca` are long ones. */
export async function restoreGlyphs(table: Uint8Array): Promise<Glyphs> {
  const reader = new Reader(table, 2);
  const [options, count] = [reader.u16(), reader.u16()];
  const lengths = reader.skip(2).list(STREAMS.length, () => reader.u32());
  const streams = Object.fromEntries(
    STREAMS.map((name, index) => [name, new Reader(reader.take(lengths[index]!))]),
  ) as Streams;
  const boxed = streams.boxes.take(4 * Math.ceil(count / 32));
  const overlapping = reader.take(options & 1 ? Math.ceil(count / 8) : 0);
  const [glyf, loca, lefts] = [new Writer(2 * table.length), new Writer().u32(0), new Int16Array(count)];
  for (let glyph = 0, paused = 0; glyph < count; glyph++) {
    const isIn = (bits: Uint8Array): boolean => ((bits[glyph >> 3] ?? 0) & (128 >> (glyph & 7))) !== 0;
    const contours = streams.contours.i16();
    const box = isIn(boxed) ? streams.boxes.list(4, () => streams.boxes.i16()) : undefined;
    if (contours > 0) lefts[glyph] = writeSimple(glyf, streams, contours, box, isIn(overlapping));
    else if (contours < 0) lefts[glyph] = writeComposite(glyf, streams, box);
    loca.u32(glyf.pad().length);
    if (glyf.length - paused < BYTES_BETWEEN_PAUSES) continue;
    paused = glyf.length;
    await pause();
  }
  // Browsers refuse an empty table, which a font of bitmaps would have.
  if (glyf.length === 0) glyf.u8(0);
  return { glyf: glyf.bytes, loca: loca.bytes, lefts };
}

/** Undoes the transform of the `hmtx` table, which leaves out the bearings that equal the glyphs' left edges. */
export function restoreMetrics(table: Uint8Array, advanceCount: number, lefts: Int16Array): Uint8Array {
  const reader = new Reader(table);
  const omitted = reader.u8();
  const advances = reader.list(advanceCount, () => reader.u16());
  const hmtx = new Writer();
  lefts.forEach((left, glyph) => {
    if (glyph < advanceCount) hmtx.u16(advances[glyph]!);
    hmtx.u16(omitted & (glyph < advanceCount ? 1 : 2) ? left : reader.i16());
  });
  return hmtx.bytes;
}

/** A number below 65,536, in one to three bytes. */
export function readShort(reader: Reader): number {
  const code = reader.u8();
  if (code < 253) return code;
  return code === 253 ? reader.u16() : reader.u8() + (code === 255 ? 253 : 506);
}

/** Returns the left edge. */
function writeSimple(
  glyf: Writer,
  streams: Streams,
  contours: number,
  box: readonly number[] | undefined,
  overlaps: boolean,
): number {
  let count = 0;
  const ends = streams.points.list(contours, () => (count += readShort(streams.points)) - 1);
  const [flags, xs, ys]: [number[], number[], number[]] = [[], [], []];
  let [x, y, left, bottom, right, top] = [0, 0, 32767, 32767, -32768, -32768];
  for (const code of streams.flags.take(count)) {
    const { dx, dy } = readMove(code & 127, streams.moves);
    flags.push((code < 128 ? ON_CURVE : 0) | encodeMove(dx, xs) | (encodeMove(dy, ys) << 1));
    x += dx;
    y += dy;
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
  if (overlaps) flags[0]! |= OVERLAPS;
  for (const word of [contours, ...(box ?? [left, bottom, right, top]), ...ends]) glyf.u16(word);
  writeInstructions(glyf, streams);
  glyf.put(flags).put(xs).put(ys);
  return box?.[0] ?? left;
}

/** Returns the left edge. */
function writeComposite(glyf: Writer, streams: Streams, box: readonly number[] | undefined): number {
  if (!box) throw new RangeError('A composite glyph has no box');
  for (const word of [-1, ...box]) glyf.u16(word);
  let [flags, all] = [MORE, 0];
  while (flags & MORE) {
    all |= flags = streams.parts.u16();
    const transform = flags & SCALE ? 2 : flags & TWO_SCALES ? 4 : flags & MATRIX ? 8 : 0;
    glyf.u16(flags).put(streams.parts.take(2 + (flags & WORDS ? 4 : 2) + transform));
  }
  if (all & INSTRUCTIONS) writeInstructions(glyf, streams);
  return box[0]!;
}

function writeInstructions(glyf: Writer, { moves, instructions }: Streams): void {
  const length = readShort(moves);
  glyf.u16(length).put(instructions.take(length));
}

/** The way from one point to the next. `code` gives the signs, the high bits, and how many bytes hold the rest. */
function readMove(code: number, moves: Reader): { dx: number; dy: number } {
  let [dx, dy] = [0, 0];
  if (code < 10) return { dx, dy: (code & 1 ? 1 : -1) * (((code >> 1) << 8) + moves.u8()) };
  if (code < 20) {
    dx = (((code - 10) >> 1) << 8) + moves.u8();
  } else if (code < 84) {
    const low = moves.u8();
    dx = 1 + ((code - 20) & 48) + (low >> 4);
    dy = 1 + (((code - 20) & 12) << 2) + (low & 15);
  } else if (code < 120) {
    dx = 1 + (Math.floor((code - 84) / 12) << 8) + moves.u8();
    dy = 1 + ((((code - 84) % 12) >> 2) << 8) + moves.u8();
  } else if (code < 124) {
    const both = (moves.u16() << 8) | moves.u8();
    dx = both >> 12;
    dy = both & 4095;
  } else {
    dx = moves.u16();
    dy = moves.u16();
  }
  return { dx: code & 1 ? dx : -dx, dy: code & 2 ? dy : -dy };
}

/** Appends a move along one axis as TrueType has it, and returns its flags as if that axis were x. */
function encodeMove(move: number, bytes: number[]): number {
  if (move === 0) return X_IS_SAME_OR_POSITIVE;
  if (Math.abs(move) > 255) {
    bytes.push(move >> 8, move);
    return 0;
  }
  bytes.push(Math.abs(move));
  return X_IS_BYTE | (move > 0 ? X_IS_SAME_OR_POSITIVE : 0);
}
