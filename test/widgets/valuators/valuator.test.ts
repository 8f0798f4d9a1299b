import { readFileSync } from 'node:fs';
import { Slider } from 'damask-ui';
import { expect, test } from 'vitest';

const { cases } = JSON.parse(
  readFileSync(new URL('../../conformance/valuator.json', import.meta.url), 'utf8'),
);

test('computes what FLTK does', () => {
  expect(cases.length).toBeGreaterThan(300);
  for (const { min, max, step, value, n, expect: expected } of cases) {
    const slider = new Slider({ min, max, step });
    const name = JSON.stringify({ min, max, step, value, n });
    expect(slider.round(value), name).toBeCloseTo(expected.round, 9);
    expect(slider.clamp(value), name).toBeCloseTo(expected.clamp, 9);
    expect(slider.increment(value, n), name).toBeCloseTo(expected.increment, 9);
    expect(slider.format(value), name).toBe(expected.format);
  }
});

test('leaves no dust and no negative zero, and rounds ties away from zero', () => {
  const slider = new Slider({ step: 0.1 });
  expect([0.3, 0.35, -0.25, -0.01].map((value) => slider.round(value))).toEqual([0.3, 0.4, -0.3, 0]);
  expect([slider.increment(0.2, 1), slider.format(-0.01)]).toEqual([0.3, '0.0']);
  expect(new Slider({ min: 0.1, max: 0.8 }).increment(0.2, 3)).toBe(0.221);
  expect(new Slider({ step: 1e-8 }).format(3e-8)).toBe('0.00000003');
  expect(new Slider().format(1.2345678e-9)).toBe('1.23457e-9');
});

test('keeps the value within the range', () => {
  const slider = new Slider({ min: 10, max: 0, value: 50 });
  expect(slider.value).toBe(10);
  slider.min = 4;
  expect(slider.value).toBe(4);
});

test('names a wrong argument', () => {
  expect(() => new Slider({ step: -1 })).toThrow(/^step must/);
  expect(() => new Slider({ scaleType: 'cubic' })).toThrow(/^scaleType must/);
  expect(() => (new Slider().value = NaN)).toThrow(/^value must/);
});
