import { expect, test, vi } from 'vitest';
import type { Font } from '../../engine/paint/painter.js';
import type { Surface } from '../../engine/paint/surface.js';
import type { BundledFont } from '../../render/index.js';
import {
  arabic,
  asset,
  colorAt,
  dependency,
  difference,
  hebrew,
  open,
  rect,
  render,
  SANS,
} from './fixtures.js';
import { fixture } from './font-files.js';

const MONO = '@expo-google-fonts/jetbrains-mono';

const BOLD: Font = { ...SANS, weight: 'bold' };

const draw = (surface: Surface, text: string, font = SANS) =>
  render(surface, (painter) => painter.text(text, rect(0, 0, 290, 40), { font }));

function observe(surface: Surface) {
  const observer = { fontsChanged: vi.fn(), failed: vi.fn(), missingGlyph: vi.fn() };
  surface.observe(observer);
  return observer;
}

const withBold = (load: BundledFont['load']) =>
  open(1, { bundled: [{ family: 'sans', weight: 'bold', italic: false, load }] });

test('an added font reports what its file says, and serves its family', async () => {
  const surface = open();
  const { fontsChanged } = observe(surface);
  const font = { ...BOLD, family: 'jetbrains mono' };
  expect(difference(draw(surface, 'Will', font), draw(surface, 'Will', BOLD))).toBe(0);
  expect(await surface.fonts.add({ href: `${MONO}/700Bold/JetBrainsMono_700Bold.ttf` })).toEqual({
    family: 'JetBrains Mono',
    weight: 700,
    italic: false,
  });
  expect(fontsChanged).toHaveBeenCalledTimes(1);
  expect(difference(draw(surface, 'Will', font), draw(surface, 'Will', { ...BOLD, family: 'mono' }))).toBe(0);
});

test('an added font can replace the default one', async () => {
  const surface = open();
  await surface.fonts.add(dependency(`${MONO}/400Regular/JetBrainsMono_400Regular.ttf`), { family: 'sans' });
  expect(surface.text.textWidth('iiii', SANS)).toBeCloseTo(surface.text.textWidth('WWWW', SANS));
});

test('characters that the family lacks come from the added font that has them', async () => {
  const surface = open();
  const missing = draw(surface, 'مرحبا');
  await Promise.all([surface.fonts.add(arabic()), surface.fonts.add(hebrew())]);
  const found = draw(surface, 'مرحبا');
  expect(difference(found, missing)).toBeGreaterThan(0);
  const width = (text: string, family: string) => surface.text.textWidth(text, { ...SANS, family });
  expect(width('مرحبا', 'sans')).toBe(width('مرحبا', 'Noto Sans Arabic'));
  expect(width('שלום', 'mono')).toBe(width('שלום', 'Noto Sans Hebrew'));
});

test('a colour glyph keeps its colour', async () => {
  const surface = open();
  await surface.fonts.add(fixture('layered-colour.otf'));
  expect(colorAt(draw(surface, '🟥'), 6, 18)).toEqual([255, 0, 0, 255]);
});

test('a style that a family lacks is synthesised', () => {
  const surface = open(1, { bundled: [] });
  const plain = draw(surface, 'Hill');
  expect(difference(draw(surface, 'Hill', BOLD), plain)).toBeGreaterThan(50);
  expect(difference(draw(surface, 'Hill', { ...SANS, italic: true }), plain)).toBeGreaterThan(50);
});

test('a font that cannot be used is an error that names it', async () => {
  const { fonts } = open();
  await expect(fonts.add('mono-license.txt')).rejects.toThrow(/Cannot load the font mono-license\.txt/);
  await expect(fonts.add('absent.ttf')).rejects.toThrow(/Cannot load the font absent\.ttf/);
  await expect(fonts.add(hebrew().subarray(0, 900), { family: 'Cut' })).rejects.toThrow(/the font Cut/);
  await expect(fonts.add(7 as never)).rejects.toThrow(/source must be the bytes or the URL/);
  await expect(fonts.add(hebrew(), { weight: 0 })).rejects.toThrow(/as\.weight/);
  expect(() => open(1, { regular: new Uint8Array(99) })).toThrow(/Cannot load the font sans normal/);
  await fonts.ready();
});

test('a bundled font loads on first use, and another stands in until it arrives', async () => {
  const load = vi.fn(() => Promise.resolve(asset('inter-bold.woff2')));
  const surface = withBold(load);
  const { fontsChanged } = observe(surface);
  draw(surface, 'Hill');
  expect(load).not.toHaveBeenCalled();
  expect(surface.text.textWidth('Hill x̣', BOLD)).toBe(surface.text.textWidth('Hill x̣', SANS));
  draw(surface, 'Hill x̣', BOLD);
  expect(fontsChanged).not.toHaveBeenCalled();
  await surface.fonts.ready();
  expect(fontsChanged).toHaveBeenCalledTimes(1);
  expect(difference(draw(surface, 'Hill x̣', BOLD), draw(open(), 'Hill x̣', BOLD))).toBe(0);
  expect(load).toHaveBeenCalledTimes(1);
});

test.each<[string, BundledFont['load']]>([
  ['does not arrive', () => Promise.reject(new Error('offline'))],
  ['is corrupt', () => new Uint8Array(99)],
])('a bundled font that %s is reported once', async (_, load) => {
  const surface = withBold(load);
  const { failed } = observe(surface);
  const standIn = draw(surface, 'Hill', BOLD);
  await surface.fonts.add(hebrew());
  expect(difference(draw(surface, 'Hill', BOLD), standIn)).toBe(0);
  await surface.fonts.ready();
  expect(failed.mock.calls.map(([error]) => String(error))).toEqual([
    expect.stringMatching(/the font sans bold/),
  ]);
});

test('fonts that arrive after disposal are dropped', async () => {
  const surface = withBold(() => Promise.resolve(asset('inter-bold.woff2')));
  const { fontsChanged, failed } = observe(surface);
  draw(surface, 'Hill', BOLD);
  const added = surface.fonts.add(hebrew());
  surface.dispose();
  await Promise.all([added, surface.fonts.ready()]);
  expect(fontsChanged).not.toHaveBeenCalled();
  expect(failed).not.toHaveBeenCalled();
});

test.each(['sans', 'mono'])('a character that %s lacks shows as a box', (family) => {
  const surface = open();
  const drawn = (text) => render(surface, (p) => p.text(text, rect(0, 0, 60, 30), { font: { family } }));
  expect(difference(drawn('\u{10400}'), drawn(''))).toBeGreaterThan(20);
});
