import type { AppInput } from './input.js';

const ARROWS = new Map([
  ['ArrowLeft', 'ArrowRight'],
  ['ArrowRight', 'ArrowLeft'],
]);

/** Input as widgets see it when x counts from the right of a canvas that is `width` wide. */
export function toRtlInput(input: AppInput, width: number): AppInput {
  if ('key' in input) return { ...input, key: ARROWS.get(input.key) ?? input.key };
  if (!('x' in input)) return input;
  // A point on a pixel's left edge is in that pixel, and must still be once the edge is its right one.
  const x = width - input.x - 1e-6;
  if (input.type !== 'wheel') return { ...input, x };
  const isTurned = input.shift && input.deltaX === 0;
  return { ...input, x, deltaX: -input.deltaX, deltaY: isTurned ? -input.deltaY : input.deltaY };
}
