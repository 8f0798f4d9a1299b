import {
  Button,
  CheckButton,
  classicTheme,
  darkTheme,
  RadioButton,
  RadioGroup,
  symbol,
  ToggleButton,
} from 'damask-ui';
import { describe, expect, test } from 'vitest';
import { Box, colorAt, record, rect, SCALES, start } from '../../support/apps.js';
import { checkAgainstFullRepaint, pick } from '../../support/random-user.js';

const ON = { x: 40, y: 24 };
const OFF = { x: 300, y: 250 };

function column(...children) {
  children.forEach(
    (child, index) => (child.bounds = rect(10, 10 + 40 * index, 120, child instanceof RadioGroup ? 100 : 32)),
  );
  return new Box({ children });
}

describe('Button', () => {
  test('is pressed by mouse, finger, Space, Enter, its mnemonic and its shortcut', async () => {
    const button = new Button({ label: '&Save', shortcut: 'Mod+S' });
    const presses = record(button, 'press');
    const app = await start(column(button));
    app.user.click(app.get({ role: 'button', name: 'Save' }));
    app.user.click(ON, { pointerType: 'touch' });
    for (const key of ['Space', 'Enter', 'Alt+s', 'Control+s']) app.user.press(key);
    expect(presses).toHaveLength(6);
    app.user.click(ON, { button: 'right' });
    expect(app.user.press('s')).toBe(false);
    button.enabled = false;
    app.user.click(ON);
    app.user.press('Control+s');
    expect(presses).toHaveLength(6);
  });

  test('does nothing if dragged off, or if Escape or a blur comes before Space is let go', async () => {
    const button = new Button({ label: 'Save' });
    const presses = record(button, 'press');
    const app = await start(column(button));
    app.user.drag(ON, OFF);
    for (const interrupt of [() => app.user.press('Escape'), () => app.focus(undefined)]) {
      app.user.hold('Space');
      interrupt();
      app.user.release('Space');
    }
    expect(presses).toEqual([]);
    app.user.down(ON);
    app.user.move(OFF);
    app.user.move(ON);
    app.user.up(ON);
    expect(presses).toHaveLength(1);
  });

  test('the default one takes only an Enter that nothing else took', async () => {
    const [ok, cancel, check] = [new Button({ label: 'OK', default: true }), new Button(), new CheckButton()];
    const [oks, cancels] = [record(ok, 'press'), record(cancel, 'press')];
    const app = await start(column(ok, cancel, check));
    expect(colorAt(app, 16, 24)).toBe('#2563eb');
    for (const widget of [cancel, check]) {
      app.focus(widget);
      app.user.press('Enter');
    }
    expect([oks.length, cancels.length, check.value]).toEqual([1, 1, false]);
  });

  test('takes a colour of its own, with text that reads on it', async () => {
    const button = new Button();
    const app = await start(column(button));
    button.label = { icon: { path: 'M0 0h16v16H0z', viewBox: 16 } };
    button.style.color = '#1d4ed8';
    expect([colorAt(app, 16, 24), colorAt(app, 70, 26)]).toEqual(['#1d4ed8', '#ffffff']);
    button.style.color = undefined;
    expect([colorAt(app, 16, 24), colorAt(app, 70, 26)]).toEqual(['#ffffff', '#1a1f29']);
  });

  test('repeats while held, and stops when dragged off or disabled', async () => {
    const button = new Button({ label: 'More', repeat: true });
    const presses = record(button, 'press');
    const app = await start(column(button));
    app.user.down(ON);
    app.advance(500);
    expect(presses).toHaveLength(3);
    app.user.move(OFF);
    app.advance(500);
    app.user.up(OFF);
    expect(presses).toHaveLength(3);
    button.on('press', () => (button.enabled = false));
    app.user.down(ON);
    app.advance(1000);
    app.flush();
    expect([presses.length, app.idle]).toEqual([4, true]);
  });
});

test.each([
  [ToggleButton, 'button'],
  [CheckButton, 'checkbox'],
])('%o flips for the user, and silently for code', async (Kind, role) => {
  const button = new Kind({ label: '&Mute' });
  const changes = record(button, 'change');
  const app = await start(column(button));
  app.user.click(ON);
  expect(app.get({ role, name: 'Mute' }).checked).toBe(true);
  app.user.press('Space');
  button.value = true;
  app.user.press('Alt+m');
  expect(changes).toEqual([{ value: true }, { value: false }, { value: false }]);
});

describe('radio buttons', () => {
  test('exclude their siblings', async () => {
    const [a, b] = [new RadioButton({ value: true }), new RadioButton()];
    const changes = record(b, 'change');
    const app = await start(column(a, b));
    app.user.click({ x: 20, y: 66 }, { count: 2 });
    expect([a.value, b.value, changes]).toEqual([false, true, [{ value: true }]]);
    a.value = true;
    expect(b.value).toBe(false);
  });

  test('in a group are one Tab stop, and the arrows choose among those enabled', async () => {
    const group = new RadioGroup({ label: 'Size', options: ['S', 'M', 'L'], value: 1 });
    const [changes, other] = [record(group, 'change'), new Button()];
    const app = await start(column(other, group));
    const tab = () => (app.user.press('Tab'), app.focused);
    expect([tab(), tab(), tab(), tab()].map((widget) => widget.name)).toEqual(['', 'M', '', 'M']);
    group.buttons[2].enabled = false;
    app.user.press('ArrowDown');
    expect([group.value, app.focused.name]).toEqual([0, 'S']);
    app.user.click(app.get({ role: 'radio', name: 'M' }));
    expect([changes, app.focused.name]).toEqual([[{ value: 0 }, { value: 1 }], 'M']);
    expect(tab()).toBe(other);
    group.buttons[1].enabled = false;
    expect(tab().name).toBe('S');
    expect(app.get({ role: 'radiogroup', name: 'Size' }).children).toHaveLength(3);
  });
});

test('a wrong option is named', () => {
  expect(() => new Button({ shortcut: 'Mod+Nope' })).toThrow('shortcut');
  expect(() => new Button({ repeat: 1 })).toThrow('repeat');
  expect(() => new CheckButton({ value: 'yes' })).toThrow('value');
  expect(() => new RadioGroup({ options: ['A'], value: 1 })).toThrow('value 1 is out of range');
  expect(() => new RadioGroup({ children: [new Button()] })).toThrow('children');
});

test.each(SCALES)('buttons and their tooltips paint as a full repaint does at scale %d', (scale) =>
  checkAgainstFullRepaint(
    () => {
      const all = [
        new Button({ label: '&OK', default: true, tooltip: 'Keeps the changes and closes the window' }),
        new Button({ label: { icon: symbol('->') }, repeat: true, tooltip: () => 'Next' }),
        new ToggleButton({ label: 'Bold', tooltip: 'Bold' }),
        new CheckButton({ label: 'Mute' }),
        new RadioGroup({ label: 'Size', options: ['Small', 'Large'], tooltip: 'Of the text' }),
      ];
      const actions = {
        hit: (app, u) => app.user.click(pick(all, u)),
        rest: (app, u) => (app.user.move(pick(all, u)), app.advance(700)),
        enable: (_, u, v) => (pick(all, u).enabled = v < 0.6),
        retell: (_, u, v) => (pick(all, u).tooltip = 'word '.repeat(v * 30)),
        theme: (app, u) => (app.theme = pick([classicTheme, darkTheme], u)()),
      };
      return { root: column(...all), actions };
    },
    { scale, numRuns: 5 },
  ),
);
