import { clamp } from '../../../engine/base/geometry.js';
import type { FontInfo, FontOptions } from '../../../engine/paint/surface.js';
import type { Axes, Coverage } from '../shaper.js';
import { chooseFace } from './choose-face.js';
import { readCoverage } from './cmap.js';
import { type Axis, describe, readAxes } from './description.js';
import { damaged, reading } from './faults.js';
import { readCollection, readSfnt, SFNT_SIGNATURES, type Tables, writeSfnt } from './sfnt.js';
import { pause } from './unpack.js';
import { readWoff } from './woff.js';
import { type PackedFace, readWoff2, restore } from './woff2.js';

/** One weight of a font. */
export interface Instance {
  readonly info: FontInfo;
  /** Only that of a variable font has them. */
  readonly axes?: Axes;
}

/** The chosen face of a file. */
export interface FontFile {
  /** The face alone and unpacked, so that every renderer reads the same. */
  readonly bytes: Uint8Array;
  /** One, or the normal and the bold of a variable font. */
  readonly instances: readonly Instance[];
  readonly coverage: Coverage;
  readonly hasColor: boolean;
}

const REQUIRED = ['cmap', 'head', 'hhea', 'hmtx', 'maxp'];
const GLYPHS = ['glyf', 'CFF ', 'CFF2', 'CBDT', 'sbix', 'EBDT'];
const COLOR = ['COLR', 'CBDT', 'sbix'];
/** The weights that text can ask for. */
const WEIGHTS = [400, 700];
/** Copying a file of this size takes milliseconds, so a page gets a turn between two copies. */
const LARGE = 4 << 20;

/** Reads a font file of any kind. It rejects with a cause that completes "Cannot load the font: ". */
export async function readFont(file: Uint8Array, options: FontOptions): Promise<FontFile> {
  if (file.length > LARGE) await pause();
  const signature = String.fromCharCode(...file.subarray(0, 4));
  const faces = await readFaces(file, signature);
  if (faces.length === 0) throw damaged('directory');
  const all = faces.map(({ tables }) => tables);
  const face = faces[chooseFace(all, options.face ?? 0)]!;
  checkTables(face.tables);
  const described = describe(face.tables);
  const { family = described.family, italic = described.italic } = options;
  if (family === undefined) throw new Error('it names no family, so pass one');
  const coverage = reading('cmap table', () => readCoverage(face.tables.get('cmap')!));
  const instances = vary(readAxes(face.tables), options.weight)?.map(({ weight, axes }) => ({
    info: { family, weight, italic },
    axes,
  })) ?? [{ info: { family, weight: options.weight ?? described.weight, italic } }];
  const bytes = SFNT_SIGNATURES.includes(signature) ? file : writeSfnt(await restore(face));
  if (bytes.length > LARGE) await pause();
  return { bytes, instances, coverage, hasColor: COLOR.some((tag) => face.tables.has(tag)) };
}

async function readFaces(file: Uint8Array, signature: string): Promise<PackedFace[]> {
  if (SFNT_SIGNATURES.includes(signature)) return [{ tables: readSfnt(file) }];
  if (signature === 'ttcf') return readCollection(file).map((tables) => ({ tables }));
  if (signature === 'wOFF') return [{ tables: await readWoff(file) }];
  if (signature === 'wOF2') return readWoff2(file);
  if (file.length === 0) throw new Error('the file is empty');
  throw new Error('it is not a TrueType, OpenType, WOFF or WOFF2 font, or a collection of those');
}

function checkTables(tables: Tables): void {
  const lacking = [...REQUIRED, ...(tables.has('glyf') ? ['loca'] : [])].find((tag) => !tables.has(tag));
  if (lacking) throw new Error(`the file is damaged: it has no ${lacking} table`);
  if (!GLYPHS.some((tag) => tables.has(tag))) throw new Error('the file is damaged: it has no glyphs');
}

/** The weight that was `asked` for, or else normal and bold, as near as the font comes. Nothing if its weight is fixed. */
function vary(axes: readonly Axis[], asked?: number): { weight: number; axes: Axes }[] | undefined {
  const axis = axes.find(({ tag }) => tag === 'wght');
  // Apple's early variable fonts count their weight from about 0 to 3.
  if (!axis || axis.max < 100) return undefined;
  const initial = Object.fromEntries(axes.map(({ tag, initial }) => [tag, initial]));
  const values = (asked === undefined ? WEIGHTS : [asked]).map((one) => clamp(one, axis.min, axis.max));
  return [...new Set(values)].map((wght) => ({
    weight: asked ?? clamp(wght, 100, 900),
    axes: { ...initial, wght },
  }));
}
