import { expect, test } from 'vitest';
import { parseFlags } from '../../bench/flags.js';

test('the default is everything at scale 1', () => {
  expect(parseFlags([])).toMatchObject({
    scales: [1],
    scenarios: ['wheel', 'jump', 'ticker'],
    contenders: ['floor', 'glide', 'glide-direct', 'damask', 'damask-no-mirror'],
    rounds: 3,
    frames: 60,
    sizes: true,
    race: true,
    data: true,
  });
});

test('the data benchmark can run alone, or be skipped', () => {
  expect(parseFlags(['--data'])).toMatchObject({ race: false, data: true });
  expect(parseFlags(['--no-data'])).toMatchObject({ race: true, data: false });
});

test('lists drop repeats, and names keep the order of the table', () => {
  const line =
    '--scale 2,1.25,2 --scenario jump,wheel,jump --contender=damask --rounds 5 --frames 9 --no-sizes --json a.json';
  expect(parseFlags(line.split(' '))).toMatchObject({
    scales: [2, 1.25],
    scenarios: ['wheel', 'jump'],
    contenders: ['damask'],
    rounds: 5,
    frames: 9,
    sizes: false,
    json: 'a.json',
  });
});

test.each([
  ['--scale 0', /--scale .* not "0"/],
  ['--scale big', /--scale .* not "big"/],
  ['--rounds 0', /--rounds .* not "0"/],
  ['--frames 1.5', /--frames .* not "1.5"/],
  ['--scenario wheel,zoom', /wheel, jump, ticker, not "zoom"/],
  ['--contender=', /--contender .* not ""/],
  ['--json=', /--json needs a file/],
  ['--profile a --json b', /--profile runs no race/],
  ['--profile a --scale 1,2', /one --scale/],
  ['--data --no-data', /nothing to run/],
  ['--data --profile a', /does not cover --data/],
  ['--fast', /--fast/],
])('%s is refused', (line, message) => {
  expect(() => parseFlags(line.split(' '))).toThrow(message);
});
