import { describe, type Description } from './description.js';
import type { Tables } from './sfnt.js';

/** An error lists no more faces than this. */
const MAX_LISTED = 50;

/** The index of the face that `choice` means: an index, a full or PostScript name, or a family for its most regular face. */
export function chooseFace(faces: readonly Tables[], choice: number | string): number {
  if (typeof choice === 'number' && choice < faces.length) return choice;
  const all = faces.map(describe);
  const isChoice = (name: string | undefined): boolean =>
    typeof choice === 'string' && name?.toLowerCase() === choice.toLowerCase();
  const oddness = ({ weight, italic }: Description): number => (italic ? 1000 : 0) + Math.abs(weight - 400);
  const chosen =
    all.find(({ names }) => names.some(isChoice)) ??
    all.filter(({ family }) => isChoice(family)).sort((a, b) => oddness(a) - oddness(b))[0];
  if (chosen) return all.indexOf(chosen);
  const listed = all
    .slice(0, MAX_LISTED)
    .map(({ names, family }, index) => `${index} ${JSON.stringify(names[0] ?? family ?? '')}`);
  if (all.length > MAX_LISTED) listed.push(`and ${all.length - MAX_LISTED} more`);
  throw new Error(`it has no face ${JSON.stringify(choice)}, only ${listed.join(', ')}`);
}
