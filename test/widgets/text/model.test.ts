import { TextArea } from 'damask-ui';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { start } from '../../support/apps.js';

const STEPS = ['a', ' ', '\n', 'e\u0301', 'Backspace', 'Delete', 'ArrowLeft', 'ArrowRight'];

test('edits agree with an array of graphemes, and all can be undone', async () => {
  const area = new TextArea();
  const app = await start(area, { width: 70, height: 80 });
  app.focus(area);
  const property = fc.property(
    fc.array(fc.constantFrom(...STEPS), { maxLength: 40, size: 'max' }),
    (steps) => {
      area.value = 'start';
      area.value = '';
      const model = [];
      let at = 0;
      for (const step of steps) {
        if (step.length > 2) app.user.press(step);
        else app.user.type(step);
        if (step === 'ArrowLeft') at = Math.max(0, at - 1);
        else if (step === 'ArrowRight') at = Math.min(model.length, at + 1);
        else if (step === 'Delete') model.splice(at, 1);
        else if (step !== 'Backspace') model.splice(at++, 0, step);
        else if (model[at - 1] === 'e\u0301') model[at - 1] = 'e';
        else if (at > 0) model.splice(--at, 1);
        expect([area.value, area.selection.end]).toEqual([
          model.join(''),
          model.slice(0, at).join('').length,
        ]);
      }
      while (area.undo());
      expect(area.value).toBe('');
    },
  );
  fc.assert(property, { seed: 5, numRuns: 15 });
});
