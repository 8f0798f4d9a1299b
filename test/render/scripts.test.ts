import { createRequire } from 'node:module';
import { Label } from 'damask-ui';
import { expect, test, vi } from 'vitest';
import { expectFullRepaint, record, start } from '../support/apps.js';
import { dependency, difference, inkBounds, open, rect, render, SANS, skia } from './fixtures.js';

const FONT = { ...SANS, size: 20 };
const noto = (name, weight = '400Regular') =>
  `@expo-google-fonts/noto${name.replace(/[A-Z]/g, '-$&').toLowerCase()}/${weight}/Noto${name}_${weight}.ttf`;
const [ARABIC, HEBREW, THAI, DEVANAGARI] = ['Arabic', 'Hebrew', 'Thai', 'Devanagari'].map((name) =>
  noto(`Sans${name}`),
);

async function withFonts(...paths) {
  const surface = open();
  for (const path of paths) await surface.fonts.add(dependency(path));
  return surface;
}

function lazily() {
  const read = vi.fn(async (url) => (url === 'corrupt.ttf' ? new Uint8Array(99) : dependency(url)));
  const surface = open(1, { read });
  const observer = { fontsChanged: vi.fn(), failed: vi.fn(), missingGlyph: vi.fn() };
  surface.observe(observer);
  const show = async (text, font = FONT) => {
    draw(surface, text, { font });
    await surface.fonts.ready();
    return read.mock.calls.map(([url]) => url);
  };
  return { surface, fonts: surface.fonts, show, ...observer };
}

const draw = (surface, text, options = {}) =>
  render(surface, (painter) =>
    painter.text(text, rect(10, 0, 280, 60), { font: FONT, color: 'black', ...options }),
  );

test.each([
  ['Arabic with vowels', ARABIC, 'مَرْحَبًا بالعالم', 'rtl'],
  ['Hebrew with points', HEBREW, 'שָׁלוֹם', 'rtl'],
  ['Devanagari', DEVANAGARI, 'किताब', 'ltr'],
  ['Thai', THAI, 'น้ำที่นี่', 'ltr'],
])('the boxes of %s are those of Skia, and hold the ink', async (_, path, text, direction) => {
  const surface = await withFonts(path);
  const word = text.split(' ')[0];
  const provider = skia.TypefaceFontProvider.Make();
  provider.registerFont(dependency(path), 'own');
  const builder = skia.ParagraphBuilder.MakeFromFontProvider(
    new skia.ParagraphStyle({ disableHinting: true, textStyle: { fontFamilies: ['own'], fontSize: 2000 } }),
    provider,
  );
  builder.addText(word);
  const paragraph = builder.build();
  paragraph.layout(1e6);
  const layout = surface.text.layoutLine(word, FONT);
  expect(layout.direction).toBe(direction);
  for (const box of layout.graphemes) {
    const [left, , right] = paragraph.getGlyphInfoAt(box.start).graphemeLayoutBounds;
    expect(Math.abs(box.left - left / 100) + Math.abs(box.right - right / 100)).toBeLessThan(1);
    expect(box.direction).toBe(direction);
  }
  for (const object of [paragraph, builder, provider]) object.delete();
  const ink = inkBounds(draw(surface, text));
  expect(Math.abs(ink.x - 10)).toBeLessThan(4);
  expect(Math.abs(ink.x + ink.width - 10 - surface.text.textWidth(text, FONT))).toBeLessThan(4);
});

test('boxes follow the text and tile the line, whatever it holds', async () => {
  const surface = await withFonts(ARABIC, HEBREW, DEVANAGARI);
  const parts = [
    'AV',
    ' ',
    'لا',
    'الله',
    'שָׁ',
    '12',
    'क्षि',
    '\u0301',
    '東',
    '👨‍👩‍👧',
    '\r\n',
    '\u200f',
    '\ud800',
    '(',
  ];
  for (const text of ['', ...parts.flatMap((a) => parts.flatMap((b) => [a + b, `${a}${b}x `]))]) {
    for (const direction of ['ltr', 'rtl']) {
      const { graphemes, width } = surface.text.layoutLine(text, FONT, direction);
      const segments = [...new Intl.Segmenter().segment(text)].map(({ segment }) => segment);
      expect(graphemes.map(({ start, end }) => text.slice(start, end))).toEqual(segments);
      let edge = 0;
      for (const { left, right } of [...graphemes].sort((a, b) => a.left - b.left || a.right - b.right)) {
        expect(left, JSON.stringify(text)).toBeCloseTo(edge, 3);
        edge = right;
      }
      expect(edge).toBeCloseTo(width, 3);
    }
    expect(surface.text.layoutLine(text, FONT).width).toBeCloseTo(surface.text.textWidth(text, FONT), 3);
  }
});

test('the direction orders the runs, and puts white space at the end on its side', async () => {
  const surface = await withFonts(HEBREW);
  const order = (direction) =>
    [...surface.text.layoutLine('ab אב ', FONT, direction).graphemes]
      .sort((a, b) => a.left - b.left)
      .map((box) => box.start);
  expect(order()).toEqual([0, 1, 2, 4, 3, 5]);
  expect(order('rtl')).toEqual([5, 4, 3, 2, 0, 1]);
  const [h] = surface.text.layoutLine('H   ', FONT, 'rtl').graphemes;
  expect(h.left).toBeGreaterThan(10);
  expect(inkBounds(draw(surface, 'H   ', { direction: 'rtl' })).x).toBeGreaterThanOrEqual(
    10 + Math.floor(h.left),
  );
  expect(() => surface.text.layoutLine('a', FONT, 'up')).toThrow(/direction/);
});

test('an emoji sequence is one picture in colour, even where Inter has a plain form', async () => {
  const surface = await withFonts(noto('ColorEmoji'));
  const isColored = (text) =>
    draw(surface, text).data.some((red, at, data) => at % 4 === 0 && red !== data[at + 2]);
  for (const emoji of ['👍🏽', '🇳🇴', '❤️', '1️⃣', '🏳️‍🌈']) {
    expect(isColored(emoji), emoji).toBe(true);
    expect(surface.text.textWidth(emoji, FONT)).toBeCloseTo(surface.text.textWidth('😀', FONT));
  }
  expect(isColored('❤ 1 #')).toBe(false);
});

test('a registered font loads for a character in its range, in the nearest weight', async () => {
  const { surface, fonts, show, missingGlyph } = lazily();
  const bold = noto('SansThai', '700Bold');
  fonts.register(bold, { unicodeRange: 'U+E??', weight: 700 });
  fonts.register(THAI, { unicodeRange: 'U+20AA, u+0e00-0e7f' });
  fonts.register(HEBREW, { unicodeRange: 'U+590-5FF' });
  expect(await show('Oslo x̣')).toEqual([]);
  expect(await show('ไทย')).toEqual([THAI]);
  expect(difference(draw(surface, 'ไทย'), draw(await withFonts(THAI), 'ไทย'))).toBe(0);
  expect(await show('ไทย', { ...FONT, weight: 'bold' })).toEqual([THAI, bold]);
  expect(missingGlyph).not.toHaveBeenCalled();
});

test('a registered font loads for its family', async () => {
  const { surface, fonts, show } = lazily();
  fonts.register(HEBREW, { family: 'Body' });
  expect(await show('Oslo')).toEqual([]);
  const font = { ...FONT, family: 'body' };
  expect(await show('Oslo', font)).toEqual([HEBREW]);
  expect(surface.text.textWidth('Oslo', font)).not.toBe(surface.text.textWidth('Oslo', FONT));
});

test('fonts without a range are tried in turn, and a corrupt one is one error', async () => {
  const { fonts, show, failed, missingGlyph } = lazily();
  for (const url of ['corrupt.ttf', HEBREW, THAI, ARABIC]) fonts.register(url);
  expect(await show('ไทย')).toEqual(['corrupt.ttf', HEBREW, THAI]);
  expect(missingGlyph).not.toHaveBeenCalled();
  expect(await show('東')).toEqual(['corrupt.ttf', HEBREW, THAI, ARABIC]);
  await vi.waitFor(() => expect(missingGlyph.mock.calls).toEqual([[0x6771]]));
  expect(failed.mock.calls.map(([error]) => error.message)).toEqual([expect.stringContaining('corrupt.ttf')]);
});

test('a wrong registration throws at the call', () => {
  const { fonts } = open();
  expect(() => fonts.register(5)).toThrow(/url/);
  expect(() => fonts.register('a.ttf', { weight: 5 })).toThrow(/options\.weight/);
  for (const unicodeRange of ['', 'U+', 'U+9-1', '0590-05FF', 'U+?1']) {
    expect(() => fonts.register('a.ttf', { unicodeRange })).toThrow(/options\.unicodeRange/);
  }
});

test('missing characters are reported after the paint, up to a bound', async () => {
  const { surface, missingGlyph } = lazily();
  for (let code = 0x4e00; code < 0x4e00 + 300; code += 3)
    draw(surface, String.fromCharCode(code, code + 1, code + 2));
  expect(missingGlyph).not.toHaveBeenCalled();
  await vi.waitFor(() => expect(missingGlyph).toHaveBeenCalledTimes(256));
});

test('an app reports a missing character once, and shows a font that arrives late', async () => {
  const label = new Label({ label: 'Oslo' });
  const app = await start(label);
  const missing = record(app, 'missingGlyph');
  label.label = 'ก\u200dก \u{20000}';
  await app.ready();
  expect(missing.map(({ codePoint }) => codePoint)).toEqual([0xe01, 0x20000]);
  const before = app.pixels();
  app.fonts.register(createRequire(import.meta.url).resolve(THAI));
  await app.ready();
  expect(difference(app.pixels(), before)).toBeGreaterThan(0);
  expectFullRepaint(app);
  expect(missing).toHaveLength(2);
});
