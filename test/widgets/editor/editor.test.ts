import {
  Button,
  CommandHistory,
  Editor,
  Group,
  Label,
  MenuBar,
  TextArea,
  TextField,
  Vbox,
  Window,
} from 'damask-ui';
import { expect, test } from 'vitest';
import { firstDifference, record, rect, start } from '../../support/apps.js';

const append = (list, item, more) => ({ run: () => list.push(item), undo: () => list.pop(), ...more });

test('a history undoes, redoes and forgets the redo after a new command', () => {
  const [list, history] = [[], new CommandHistory()];
  for (const item of 'ab') history.execute(append(list, item, { label: item }));
  expect([history.undo(), [...list], history.nextUndo.label, history.nextRedo.label]).toEqual([
    true,
    ['a'],
    'a',
    'b',
  ]);
  history.execute(append(list, 'c'));
  expect([history.redo(), list]).toEqual([false, ['a', 'c']]);
  expect(() => history.execute({ run: () => JSON.parse('{'), undo() {} })).toThrow(SyntaxError);
  expect(() => history.execute({ run() {} })).toThrow('command.undo must be a function');
  expect([history.undo(), history.undo(), history.undo(), list]).toEqual([true, true, false, []]);
});

test('an editor’s key map, selection and history can be overridden', async () => {
  class Notes extends Editor {
    notes = [];
    createKeyMap() {
      return {
        ...super.createKeyMap(),
        'Mod+N': () => this.history.execute(append(this.notes, this.selection.size)),
      };
    }
    createSelection() {
      return new Set(['first']);
    }
  }
  const [editor, app] = [new Notes({ child: new Button({ label: 'In' }) }), await start(new Group())];
  void editor.open(app);
  for (const key of ['Mod+n', 'Mod+n', 'Mod+z']) app.user.press(key);
  expect(editor.notes).toEqual([1]);
  app.user.press('Mod+Shift+z');
  expect(editor.notes).toEqual([1, 1]);
});

test('a window opens at a position, with padding around a child of a given size', async () => {
  const [child, app] = [new Label(), await start(new Group())];
  const window = new Window({
    child,
    position: { x: 20, y: 30 },
    padding: 10,
    contentSize: { width: 200, height: 90 },
  });
  void window.open(app);
  expect([window.bounds, child.bounds]).toMatchObject([
    { x: 20, y: 30 },
    { x: 14, width: 200, height: 90 },
  ]);
});

test('an inert widget looks the same, and gets no pointer, key or reader', async () => {
  const button = new Button({ label: 'Go', shortcut: 'F2', bounds: rect(0, 0, 80, 30) });
  const [box, presses] = [new Group({ children: [button] }), record(button, 'press')];
  const app = await start(new Vbox({ children: [box] }));
  const before = app.pixels();
  app.focus(button);
  box.inert = true;
  app.user.click({ x: 9, y: 9 });
  for (const key of ['F2', 'Tab', 'Space']) app.user.press(key);
  expect([presses, app.focus(button), app.all(), firstDifference(before, app.pixels())]).toEqual([
    [],
    false,
    [],
    undefined,
  ]);
  box.inert = false;
  app.user.press('F2');
  expect(presses).toHaveLength(1);
});

test('an item that only shows its shortcut leaves the key to the field', async () => {
  const [bar, field] = [new MenuBar(), new TextField()];
  bar.menu.add('Edit/Paste', { shortcut: 'Mod+V', takesShortcut: false });
  const [app, picks] = [await start(new Vbox({ children: [bar, field] })), record(bar, 'pick')];
  await app.clipboard.write('text');
  app.focus(field);
  app.user.press('Mod+v');
  expect([field.value, picks]).toEqual(['text', []]);
});

test('a text area with maxLines grows from the height of a field', async () => {
  const [area, field] = [new TextArea({ maxLines: 3 }), new TextField()];
  const app = await start(new Vbox({ children: [area, field] }));
  const heights = ['', 'a\nb', 'a\nb\nc', 'a\nb\nc\nd'].map(
    (text) => ((area.value = text), area.bounds.height - field.bounds.height),
  );
  expect(heights).toEqual([0, 20, 40, 40]);
  area.value = 'a\nb';
  expect(app.all({ role: 'scrollbar' })).toEqual([]);
});
