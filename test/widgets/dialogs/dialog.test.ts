import { alert, Button, confirm, Dialog, Label, prompt, TextField, Vbox, Window } from 'damask-ui';
import { expect, test } from 'vitest';
import { record, rect, SCALES, start } from '../../support/apps.js';
import { countingTable } from '../../support/lists.js';
import { checkAgainstFullRepaint, pick } from '../../support/random-user.js';

async function setUp() {
  const behind = new Button({ label: 'Behind', default: true });
  const app = await start(new Vbox({ children: [behind] }), { width: 600, height: 400 });
  app.focus(behind);
  return {
    app,
    behind,
    presses: record(behind, 'press'),
    click: (name) => app.user.click(app.get({ role: 'button', name })),
  };
}

test('a modal dialog traps the focus and the pointer, takes Enter, and gives the focus back', async () => {
  const { app, behind, presses, click } = await setUp();
  const buttons = [{ label: 'Cancel' }, { label: 'Save', default: true, value: 'saved' }];
  const dialog = new Dialog({ label: 'Title', child: new TextField({ label: 'Name' }), buttons });
  const result = dialog.open(app);
  const stops = [0, 1, 2].map(() => (app.user.press('Tab'), app.focused.name));
  click('Behind');
  expect([stops, app.get({ role: 'dialog', name: 'Title' }).modal]).toEqual([
    ['Cancel', 'Save', 'Name'],
    true,
  ]);
  app.user.press('Enter');
  expect([await result, app.focused, presses]).toEqual(['saved', behind, []]);

  for (const dismiss of [() => app.user.press('Escape'), () => click('Cancel'), () => click('Close')]) {
    const again = dialog.open(app);
    dismiss();
    expect(await again).toBeUndefined();
  }
});

test('dialogs nest, and destroying the app cancels them all', async () => {
  const { app, click } = await setUp();
  const outer = new Dialog({
    buttons: [{ label: 'Delete', result: async () => (await confirm(app, 'Sure?')) || undefined }],
  });
  const result = outer.open(app);
  click('Delete');
  app.user.press('Escape');
  await expect
    .poll(() => [outer.isOpen, app.focused.name, app.all({ role: 'alertdialog' }).length])
    .toEqual([true, 'Delete', 0]);
  await new Promise(setImmediate);
  click('Delete');
  click('OK');
  expect(await result).toBe(true);

  const open = [alert(app, 'One'), confirm(app, 'Two'), prompt(app, 'Three'), new Window().open(app)];
  app.destroy();
  expect(await Promise.all(open)).toEqual([undefined, false, undefined, undefined]);
});

test('prompt replaces its text on typing, and refuses what is not valid', async () => {
  const { app } = await setUp();
  const answer = prompt(app, 'R&D budget', {
    value: 'old',
    validate: (text) => (text.length < 3 ? 'Too short' : undefined),
  });
  app.user.type('ab\n');
  expect(app.get({ role: 'alertdialog' }).description).toBe('R&D budget');
  app.user.type('c\n');
  expect(await answer).toBe('abc');
});

test('a long message grows its dialog, and then scrolls inside the canvas', async () => {
  const { app } = await setUp();
  const heights = [2, 60, 2000].map((words) => {
    void alert(app, 'word '.repeat(words));
    const shown = [app.get({ role: 'alertdialog' }).bounds.height, app.all({ role: 'scrollbar' }).length];
    app.user.press('Enter');
    return shown;
  });
  expect([heights[1][0] > heights[0][0] + 60, heights[0][1], heights[1][1], heights[2]]).toEqual([
    true,
    0,
    0,
    [400, 1],
  ]);
});

test('a window is aligned, moved and resized within the canvas, by pointer and keys', async () => {
  const { app } = await setUp();
  const window = new Window({ label: 'Tools', width: 200, height: 120, align: 'bottom-right' });
  void window.open(app);
  expect(window.bounds).toEqual(rect(384, 264, 200, 120));
  app.user.drag({ x: 420, y: 285 }, { x: 136, y: 121 }, { pointerType: 'touch' });
  expect(window.bounds).toEqual(rect(100, 100, 200, 120));
  app.user.drag({ x: 298, y: 218 }, { x: 348, y: 999 });
  app.user.drag({ x: 102, y: 250 }, { x: 999, y: 250 });
  expect(window.bounds).toEqual(rect(350 - window.sizeHint.minWidth, 100, window.sizeHint.minWidth, 300));
  window.bounds = rect(100, 100, 200, 120);
  app.user.press('Alt+ArrowLeft');
  app.user.press('Alt+Shift+ArrowDown');
  expect(window.bounds).toEqual(rect(84, 100, 200, 136));
  app.resize({ width: 240, height: 120 });
  expect(window.bounds).toEqual(rect(40, 0, 200, 120));
});

test('windows that are not modal leave the app usable, come forward on a click, and keep to their own keys', async () => {
  const { app, presses, click } = await setUp();
  const [first, second] = [0, 60].map((shift) => {
    return new Dialog({
      label: `At ${shift}`,
      modal: false,
      bounds: rect(50 + shift, 60 + shift, 250, 150),
      child: new TextField(),
      buttons: [{ label: 'OK', default: true, value: shift }],
    });
  });
  const results = [first.open(app), second.open(app)];
  click('Behind');
  app.user.press('F5');
  expect([presses.length, first.isOpen, second.isOpen]).toEqual([1, true, true]);
  app.user.click({ x: 80, y: 80 });
  expect(app.all({ role: 'dialog' }).map((node) => node.name)).toEqual(['At 60', 'At 0']);
  app.user.press('Enter');
  expect([await results[0], second.isOpen]).toEqual([0, true]);
});

test.each(SCALES)('at scale %d, windows paint what a full repaint does', (scale) =>
  checkAgainstFullRepaint(
    () => {
      const windows = [
        new Window({ label: 'List', child: countingTable(99).list, width: 220, height: 170, align: 'left' }),
        new Dialog({
          label: 'Ask',
          child: new Label({ label: 'Well?' }),
          buttons: [{ label: 'OK', value: 1 }],
        }),
      ];
      const actions = {
        open: (app, u) => void (pick(windows, u * u).isOpen || pick(windows, u * u).open(app)),
        close: (app, u) => pick(windows, u).close(),
        dragTitle: (app, u, v) =>
          app.user.drag(
            { x: windows[0].bounds.x + 40, y: windows[0].bounds.y + 20 },
            { x: 300 * u, y: 200 * v },
          ),
      };
      return { root: countingTable(500).list, actions };
    },
    { scale, numRuns: 6 },
  ),
);
