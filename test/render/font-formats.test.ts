import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { compress, decompress } from 'wawoff2';
import { Writer } from '../../render/text/formats/bytes.js';
import { readCoverage } from '../../render/text/formats/cmap.js';
import { readFont } from '../../render/text/formats/read-font.js';
import { readSfnt } from '../../render/text/formats/sfnt.js';
import { restoreMetrics } from '../../render/text/formats/woff2-glyphs.js';
import { borrow } from '../../render/skia/canvaskit.js';
import { openTypeface } from '../../render/skia/shared-typefaces.js';
import {
  arabic,
  colorAt,
  dependency,
  difference,
  hebrew,
  open,
  rect,
  render,
  SANS,
  skia,
} from './fixtures.js';
import { fixture, toCollection, toWoff, toWoff2Collection, VARIABLE, withTables } from './font-files.js';

const mono = (style) => dependency(`@expo-google-fonts/jetbrains-mono/${style}/JetBrainsMono_${style}.ttf`);
const inter = (style) => dependency(`@expo-google-fonts/inter/${style}/Inter_${style}.ttf`);
/** The encoder answers with a view of its own memory. */
const toWoff2 = async (font) => Buffer.from(await compress(font));

const draw = (surface, text, font = {}) =>
  render(surface, (painter) => painter.text(text, rect(0, 0, 290, 40), { font: { ...SANS, ...font } }));

async function withFont(file, options = {}) {
  const surface = open();
  await surface.fonts.add(file, { family: 'own', ...options });
  return surface;
}

const drawnIn = async (file, text, options?) =>
  draw(await withFont(file, options), text, { family: 'own', size: 24 });

describe('a collection', () => {
  const three = () => toCollection(mono('700Bold'), hebrew(), mono('400Regular'));

  test('gives its first face', async () => {
    const surface = open();
    expect(await surface.fonts.add(fixture('collection.ttc'))).toHaveProperty('family', 'Square');
    expect(surface.text.textWidth('■■', { ...SANS, family: 'Square' })).toBeCloseTo(26);
  });

  test.each([
    [1, 'Noto Sans Hebrew', 400],
    ['JetBrains Mono Bold', 'JetBrains Mono', 700],
    ['jetbrainsmono-bold', 'JetBrains Mono', 700],
    ['JetBrains Mono', 'JetBrains Mono', 400],
  ])('gives the face %j', async (face, family, weight) => {
    expect(await open().fonts.add(three(), { face })).toEqual({ family, weight, italic: false });
  });

  test.each([3, 'Lora'])('names its faces when it has no face %j', async (face) => {
    await expect(open().fonts.add(three(), { face })).rejects.toThrow(
      `it has no face ${JSON.stringify(face)}, only 0 "JetBrains Mono Bold", 1 "Noto Sans Hebrew Regular", 2 "JetBrains Mono Regular"`,
    );
  });

  test.each([-1, 0.5, null])('%j is no choice of face', async (face) => {
    await expect(open().fonts.add(three(), { face })).rejects.toThrow(
      'as.face must be the index or the name',
    );
  });

  test('can be registered with a face', async () => {
    const surface = open(1, { read: () => Promise.resolve(three()) });
    surface.fonts.register('three.ttc', { face: 1 });
    draw(surface, 'שלום');
    await surface.fonts.ready();
    expect(difference(draw(surface, 'שלום'), draw(await withFont(hebrew()), 'שלום'))).toBe(0);
  });
});

describe.each([
  ['TrueType outlines', hebrew, 'שָׁלוֹם Åé&'],
  ['CFF outlines', () => fixture('layered-colour.otf'), '🟥'],
  ['bitmaps', () => fixture('bitmap-colour.ttf'), '■'],
])('a font of %s', (_, font, text) => {
  test.each([
    ['WOFF', toWoff, 0],
    ['WOFF2', toWoff2, 0],
    ['a collection', (own) => toCollection(arabic(), own), 1],
    ['a WOFF2 collection', (own) => toWoff2Collection(arabic(), own), 1],
  ])('draws the same from %s', async (_, pack, face) => {
    const plain = await drawnIn(font(), text);
    expect(difference(plain, draw(open(), text, { size: 24 }))).toBeGreaterThan(0);
    expect(difference(await drawnIn(await pack(font()), text, { face }), plain)).toBe(0);
  });
});

test.each([
  ['a variable font', () => dependency(VARIABLE.arabic)],
  ['a hinted font', () => toWoff2(mono('400Regular'))],
])("every glyph of %s in WOFF2 is as the format's own decoder has it", async (_, file) => {
  const packed = await file();
  const sheetOf = (bytes) => {
    const { buffer, byteOffset } = readSfnt(bytes).get('maxp');
    const glyphs = Array.from({ length: new DataView(buffer).getUint16(byteOffset + 4) }, (_, id) => id);
    const places = glyphs.flatMap((id) => [20 * (id % 48), 20 * Math.floor(id / 48)]);
    const surface = skia.MakeSurface(1000, 1000);
    const [typeface, paint] = [openTypeface(skia, bytes), new skia.Paint()];
    const font = new skia.Font(typeface, 20);
    font.setHinting(skia.FontHinting.Full);
    surface.getCanvas().drawGlyphs(glyphs, places, 10, 20, font, paint);
    const sheet = borrow(surface.makeImageSnapshot(), (image) => Buffer.from(image.encodeToBytes()));
    for (const made of [font, paint, typeface]) made.delete();
    surface.dispose();
    return sheet;
  };
  const ours = sheetOf((await readFont(new Uint8Array(packed), {})).bytes);
  expect(ours.length).toBeGreaterThan(20_000);
  expect(ours.equals(sheetOf(Buffer.from(await decompress(packed))))).toBe(true);
});

const words = (...values) => values.reduce((writer, value) => writer.u16(value), new Writer()).bytes;

test.each([
  [1, [-9], [500, 1, 600, 2, -9]],
  [2, [-7, -8], [500, -7, 600, -8, 3]],
  [3, [], [500, 1, 600, 2, 3]],
])('WOFF2 metrics with the flags %i get their bearings back', (flags, kept, whole) => {
  const table = Uint8Array.of(flags, ...words(500, 600, ...kept));
  expect(restoreMetrics(table, 2, Int16Array.of(1, 2, 3))).toEqual(words(...whole));
});

test.each([
  ['0, in Mac Roman', [1, 0], [0, 262, 0, ...Array(128).fill(0).with(64, 0x100)], [0xc4]],
  ['6', [3, 1], [6, 16, 0, 65, 3, 1, 0, 2], [65, 67]],
  ['10', [0, 4], [10, 0, 0, 24, 0, 0, 1, 0, 0, 2, 0, 1], [0x10001]],
  ['12', [3, 10], [12, 0, 0, 28, 0, 0, 0, 1, 1, 0, 1, 2, 0, 0], [0x10001, 0x10002]],
  ['13', [0, 6], [13, 0, 0, 28, 0, 0, 0, 1, 0, 65, 0, 66, 0, 1], [65, 66]],
])('a character map of format %s is read', (_, encoding, body, codes) => {
  const coverage = readCoverage(words(0, 1, ...encoding, 0, 12, ...body));
  expect([...Array(0x10100).keys()].filter((code) => coverage.has(code))).toEqual(codes);
});

test('the characters that a font is known to have are those that Skia finds in it', async () => {
  const { bytes, coverage } = await readFont(new Uint8Array(inter('400Regular')), {});
  const codes = [...Array(0x20000).keys()].filter((code) => code > 0 && (code < 0xd800 || code > 0xdfff));
  const text = codes.map((code) => String.fromCodePoint(code)).join('');
  const glyphs = borrow(openTypeface(skia, bytes), (typeface) => typeface.getGlyphIDs(text, codes.length));
  expect(codes.filter((code) => coverage.has(code))).toEqual(codes.filter((_, at) => glyphs[at] !== 0));
});

test.each([13, 36, 280])('a bitmap keeps its colour at %i px', async (size) => {
  const surface = await withFont(fixture('bitmap-colour.ttf'));
  const font = { family: 'own', size, weight: 'bold' };
  expect(colorAt(draw(surface, '■', font), 6, 20)).toEqual([255, 0, 0, 255]);
  expect(surface.text.textWidth('■', { ...SANS, ...font })).toBeCloseTo(size);
});

describe('a variable font', () => {
  const width = (surface, text, weight) =>
    surface.text.textWidth(text, { family: 'own', size: 100, weight, italic: false });
  const inkOf = (surface, text, weight) =>
    draw(surface, text, { family: 'own', size: 24, weight }).data.reduce((sum, byte) => sum + 255 - byte, 0);
  const arabicBold = () =>
    dependency('@expo-google-fonts/noto-sans-arabic/700Bold/NotoSansArabic_700Bold.ttf');

  test.each([
    ['normal', 'fast', VARIABLE.inter, () => inter('400Regular'), 'AVATAR Hill'],
    ['bold', 'fast', VARIABLE.inter, () => inter('700Bold'), 'AVATAR Hill'],
    ['normal', 'shaped', VARIABLE.arabic, arabic, 'مرحبا'],
    ['bold', 'shaped', VARIABLE.arabic, arabicBold, 'مرحبا'],
  ])('in %s is like the fixed font of that weight, on the %s path', async (weight, _, path, file, text) => {
    const [variable, fixed] = [await withFont(dependency(path)), await withFont(file())];
    expect(width(variable, text, weight) / width(fixed, text, weight)).toBeCloseTo(1, 2);
    expect(inkOf(variable, text, weight) / inkOf(fixed, text, weight)).toBeCloseTo(1, 1.5);
  });

  test('gives just the weight that is named', async () => {
    const variable = open();
    const info = await variable.fonts.add(dependency(VARIABLE.inter), { family: 'own', weight: 200 });
    expect(info.weight).toBe(200);
    const fixed = await withFont(inter('200ExtraLight'));
    expect(width(variable, 'Hill', 'normal') / width(fixed, 'Hill', 'normal')).toBeCloseTo(1, 2);
  });

  test('that is registered serves bold text in another family with its bold', async () => {
    const surface = open();
    const bold = { ...SANS, size: 100, weight: 'bold' };
    surface.fonts.register(VARIABLE.arabic);
    surface.text.textWidth('مرحبا', bold);
    await surface.fonts.ready();
    const fixed = await withFont(arabicBold());
    expect(surface.text.textWidth('مرحبا', bold) / width(fixed, 'مرحبا', 'bold')).toBeCloseTo(1, 2);
  });
});

test('of two fonts added at once the later wins, though the earlier takes longer to unpack', async () => {
  const { fonts, text } = open();
  const files = [toWoff(inter('400Regular')), mono('400Regular')];
  await Promise.all(files.map((file) => fonts.add(file, { family: 'sans' })));
  expect(text.textWidth('iiii', SANS)).toBeCloseTo(text.textWidth('WWWW', SANS));
});

describe('a file that cannot be used', () => {
  const half = (file) => file.subarray(0, file.length >> 1);
  const spoilt = (file) => Buffer.from(file).fill(255, file.length >> 1, (file.length >> 1) + 2000);
  const NO_FONT = 'it is not a TrueType, OpenType, WOFF or WOFF2 font';

  test.each([
    ['empty', () => new Uint8Array(), 'the file is empty'],
    ['a page', () => Buffer.from('<!doctype html>'), NO_FONT],
    ['a picture', () => fixture('../blue.jpg'), NO_FONT],
    ['half a font', () => half(hebrew()), 'the file is cut short'],
    ['half a collection', () => half(toCollection(hebrew(), hebrew())), 'the file is cut short'],
    ['half a WOFF', () => half(toWoff(hebrew())), 'the file is cut short'],
    ['half a WOFF2', () => half(dependency(VARIABLE.inter)), 'the file is cut short'],
    ['a spoilt WOFF', () => spoilt(toWoff(hebrew())), 'the file is damaged in its compressed data'],
    ['a spoilt WOFF2', () => spoilt(dependency(VARIABLE.inter)), 'the file is damaged in its'],
    ['a collection of nothing', () => toCollection(), 'the file is damaged in its directory'],
    ['a WOFF of 4 GB', () => toWoff(hebrew()).fill(255, 56, 60), 'it unpacks to'],
    [
      'without glyphs',
      () => withTables(hebrew(), { glyf: undefined }),
      'the file is damaged: it has no glyphs',
    ],
    ['without a map', () => withTables(hebrew(), { cmap: undefined }), 'the file is damaged: it has no cmap'],
    ['with half a map', () => withTables(hebrew(), { cmap: words(0, 9) }), 'the file is damaged in its cmap'],
    [
      'with a head of zeros',
      () => withTables(hebrew(), { head: new Uint8Array(54) }),
      'it is not a TrueType',
    ],
  ])('because it is %s says so, and changes nothing', async (_, file, cause) => {
    const surface = await withFont(arabic());
    const fontsChanged = vi.fn();
    surface.observe({ fontsChanged, failed() {}, missingGlyph() {} });
    const before = draw(surface, 'Hi مرحبا');
    await expect(surface.fonts.add(file(), { family: 'sans' })).rejects.toThrow(
      `Cannot load the font sans: ${cause}`,
    );
    expect(fontsChanged).not.toHaveBeenCalled();
    expect(difference(draw(surface, 'Hi مرحبا'), before)).toBe(0);
  });

  test('whatever bytes are changed, a font draws or is refused in our own words', async () => {
    const small = [fixture('bitmap-colour.ttf'), fixture('layered-colour.otf')];
    const files = [
      ...small,
      fixture('collection.ttc'),
      toWoff(small[1]),
      toWoff2Collection(...small),
      await toWoff2(hebrew()),
      dependency(VARIABLE.inter),
    ];
    const changes = fc.array(fc.tuple(fc.nat(1500), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const surface = open();
    const property = fc.asyncProperty(fc.nat(files.length - 1), changes, async (index, changes) => {
      const file = Buffer.from(files[index]);
      for (const [at, byte] of changes) file[at % file.length] = byte;
      const outcome = await surface.fonts.add(file, { family: 'sans' }).then(() => 'loaded', String);
      expect(outcome).toMatch(/^loaded$|^Error: Cannot load the font sans: (it|the file) /);
      draw(surface, 'Hi ■🟥 שלום');
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });
});
