import { TextArea } from 'damask-ui';
import type { Scene } from '../scene.js';
import { expectThat } from './input.js';

const SENTENCE = 'Pack my box with five dozen jugs of liquid veneer, and send it by the night train. ';

/** Types in the middle of 100,000 characters of wrapped text. */
export default function typing(): Scene {
  const value = `${SENTENCE.repeat(6)}\n`.repeat(200);
  const root = new TextArea({ label: 'Text', value });
  let typed = '';
  return {
    root,
    step(index, app): void {
      if (index === 0) {
        app.focus(root);
        root.select(value.length / 2 + 100);
      }
      const text = SENTENCE[index % SENTENCE.length]!;
      typed += text;
      app.dispatch({
        type: 'textinput',
        text,
        caret: 1,
        composing: false,
        replaceBefore: 0,
        replaceAfter: 0,
      });
    },
    check: () => expectThat(root.value.startsWith(typed, value.length / 2 + 100), 'what was typed'),
  };
}
