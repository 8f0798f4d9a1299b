import { readdirSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { sizeInHeader } from '../../render/image-header.js';
import { open, skia } from './fixtures.js';

const FOLDER = new URL('../fixtures/headers/', import.meta.url);
const read = (name) => readFileSync(new URL(name, FOLDER));

test.each(readdirSync(FOLDER))(
  'the header of %s gives its size, and no start of it gives another',
  (name) => {
    const file = read(name);
    expect(sizeInHeader(file)).toEqual({ width: 37, height: 21 });
    const sizes = Array.from(file, (_, length) => JSON.stringify(sizeInHeader(file.subarray(0, length))));
    expect([...new Set(sizes)]).toEqual([undefined, '{"width":37,"height":21}']);
  },
);

test('text that starts like a bitmap has no size', () => {
  expect(sizeInHeader(Buffer.from('BMW,Audi,Opel,Porsche,Volkswagen'))).toBeUndefined();
});

test.each([
  ['plain.png', (file) => [file.writeUInt32BE(8193, 16), file.writeUInt32BE(8192, 20)]],
  ['baseline.jpg', (file) => file.writeUInt32BE((8192 << 16) | 8193, file.indexOf('ffc0', 'hex') + 5)],
  ['lossy.webp', (file) => file.writeUInt32LE((8192 << 16) | 8193, 26)],
])('%s with a size past the limit is refused before a decoder sees it', async (name, enlarge) => {
  const file = read(name);
  enlarge(file);
  const decoder = vi.spyOn(skia, 'MakeImageFromEncoded');
  await expect(open().decodeImage(file)).rejects.toThrow(
    '8193 × 8192 is more than the limit of 67108864 pixels',
  );
  expect(decoder).not.toHaveBeenCalled();
});
