import { ComboBrowser, CompletionField, Glue, StringChooser, Vbox } from 'damask-ui';
import { test } from 'vitest';
import { SCALES } from '../../support/apps.js';
import { checkAgainstFullRepaint, pick } from '../../support/random-user.js';

const items = Array.from({ length: 40 }, (_, index) => `a${index}`);
const tree = { childCount: (path) => (path.length < 3 ? 3 : undefined), text: (path) => path.join('.') };

function scene() {
  const fields = [
    new CompletionField({ completions: items, showMatches: true }),
    new ComboBrowser({ items }),
    new ComboBrowser({ tree }),
    new ComboBrowser(),
  ];
  const chooser = new StringChooser({ label: 'Pick', items });
  const actions = {
    drop: (app, u) => (chooser.close(), app.focus(pick(fields, u)), app.user.press('ArrowDown')),
    type: (app, u) => app.user.type(pick(['a', '1', ' ', 'x '], u)),
    ring: (app) => (app.focus(fields[0]), app.user.type(' ')),
    choose: (app) => void (chooser.isOpen || chooser.open(app)),
    flip: (app, u, v) => (pick(fields, u)[pick(['readOnly', 'enabled'], v)] = (v * 1000) % 2 < 1),
  };
  return { root: new Vbox({ gap: 8, padding: 8, children: [...fields, new Glue()] }), actions };
}

test.each(SCALES)(
  'choosers equal a full repaint at scale %s',
  (scale) => checkAgainstFullRepaint(scene, { scale, numRuns: 5 }),
  60_000,
);
