const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });

export const graphemesOf = (text) =>
  Array.from(segmenter.segment(text), ({ index, segment }) => ({
    start: index,
    end: index + segment.length,
  }));

/** The text with `|` at the caret, or brackets around the selection. */
export const marked = ({ value, start, end }) =>
  value.slice(0, start) + (start === end ? '|' : `[${value.slice(start, end)}]`) + value.slice(end);

/** A seeded source of choices: `below(n)` is a whole number under `n`. */
export function choices(seed) {
  let state = Math.imul(seed, 0x9e3779b1) >>> 0;
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  return { below, pick: (list) => list[below(list.length)] };
}

export function firstState({ value: given, pieces, options }, { pick }) {
  if (given) return { value: given, start: 0, end: 0 };
  const value = Array.from({ length: options.maxLength ? 3 : 12 }, () => pick(pieces)).join('');
  const { start } = pick(graphemesOf(value));
  return { value, start, end: start };
}

/** Something to do to a control that is in `state`, or undefined if the choice does not suit it. */
export function nextAction({ pieces, keys, mix }, state, { below, pick }) {
  const type = pick(Object.entries(mix).flatMap(([name, weight]) => Array(weight).fill(name)));
  const drawn = graphemesOf(state.value).filter(({ start }) => /[^\n\p{M}]/u.test(state.value[start]));
  const place = () => ({ ...pick(drawn), part: pick([0.25, 0.75]) });
  const piece = () => pick(pieces.filter((each) => each !== '\n'));
  // Clicks aim at characters, which must all stay in sight.
  const isFull = state.value.length > 60 || state.value.split('\n').length > 7;
  switch (type) {
    case 'key': {
      const key = pick(keys);
      return isFull && ['Enter', 'Control+v'].includes(key) ? undefined : { type, key };
    }
    case 'type':
    case 'compose':
      return isFull ? undefined : { type, text: piece() };
    case 'click': {
      const how = pick([{}, {}, { shift: true }, { count: 2 }, { count: 2 }, { count: 3 }]);
      return drawn.length > 0 ? { type, at: place(), ...how } : undefined;
    }
    case 'drag':
      return drawn.length > 0 ? { type, at: place(), to: place() } : undefined;
    case 'spot':
      return { type: 'click', at: { x: 9 * below(25) + 2, row: below(5) }, shift: below(4) === 0 };
    case 'wheel':
      return { type, turns: pick([-2, -1, 1, 2, 3]), shift: below(3) === 0 };
  }
}
