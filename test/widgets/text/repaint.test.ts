import { draggable, Label, TextArea, TextField, Vbox } from 'damask-ui';
import { test } from 'vitest';
import { SCALES } from '../../support/apps.js';
import { checkAgainstFullRepaint, pick } from '../../support/random-user.js';

const PROSE =
  'The quick brown fox jumps\tover שלום עולם\tthe lazy dog, again and again and again and again.\n\n';

function scene() {
  const boxes = [
    new TextField({
      value: PROSE,
      placeholder: 'Name',
      validate: (text) => (text.length % 2 ? 'Odd' : undefined),
    }),
    new TextArea({ value: PROSE.repeat(6), placeholder: 'Notes' }),
    new TextArea({ value: PROSE.repeat(6), wrap: false }),
  ];
  const source = new Label({ label: 'Drag me' });
  draggable(source, { data: () => ({ 'text/plain': 'a\tb' }), effects: ['copy'] });
  const actions = {
    dragText: (app, u, v) => {
      app.user.down({ x: 12, y: 12 });
      app.user.move({ x: u * 200, y: 40 + v * 160 });
    },
    type: (app, u) => app.user.type(pick(['word ', '\n', 'é'], u)),
    erase: (app, u) => app.user.press(pick(['Backspace', 'Control+Delete', 'Control+z', 'Control+a'], u)),
    compose: (app) => app.user.compose(['n', 'ni']),
    set: (app, u, v) => (pick(boxes, u).value = pick(['', PROSE, PROSE.repeat(60), 'long '.repeat(900)], v)),
    flip: (app, u, v) => (pick(boxes, u)[pick(['password', 'readOnly', 'enabled'], v)] = (v * 1000) % 2 < 1),
    doubleTap: (app, u, v) => app.user.click({ x: u * 200, y: v * 200 }, { pointerType: 'touch', count: 2 }),
  };
  return { root: new Vbox({ gap: 8, padding: 8, children: [source, ...boxes] }), actions };
}

test.each(SCALES)(
  'text widgets equal a full repaint at scale %s',
  (scale) => checkAgainstFullRepaint(scene, { scale, numRuns: 4 }),
  60_000,
);
