import {
  Browser,
  Button,
  CheckButton,
  CompletionField,
  FileBrowser,
  Glue,
  Group,
  Hbox,
  Label,
  ListCore,
  MenuBar,
  parseShortcut,
  Slider,
  TextField,
  TreeBrowser,
  Vbox,
} from 'damask-ui';
import { nodeFileSystem } from 'damask-ui/node';
import { expect, test } from 'vitest';
import { colorAt, record, rect, start } from './support/apps.js';

// The core of the API, used together as a first program would.

test('a form', async () => {
  const slider = new Slider({
    label: 'Volume',
    min: 0,
    max: 1,
    step: 0.1,
    value: 0.5,
    tooltip: 'Output level',
  });
  const field = new TextField({ label: 'Name', value: '' });
  const button = new Button({ label: 'OK', shortcut: 'Mod+Enter' });
  const children = [
    new Label({ label: 'Volume' }),
    slider,
    field,
    new CheckButton({ label: '&Mute' }),
    new Hbox({ children: [new Glue(), button] }),
  ];
  const app = await start(new Vbox({ gap: 8, padding: 12, children }), { scale: 1.25 });
  const [presses, changes, submits] = [
    record(button, 'press'),
    record(slider, 'change'),
    record(field, 'submit'),
  ];
  app.focus(slider);
  app.user.press('ArrowRight');
  app.user.press('Tab');
  app.user.type('Zürich\n');
  app.user.press('Alt+m');
  app.user.press('Control+Enter');
  expect([changes, submits, presses.length]).toEqual([[{ value: 0.6 }], [{ value: 'Zürich' }], 1]);
  expect([
    app.get({ role: 'checkbox', name: 'Mute' }).checked,
    app.get({ role: 'textbox', name: 'Name' }).value,
  ]).toEqual([true, 'Zürich']);

  const { x, y } = app.get({ role: 'button', name: 'OK' }).bounds;
  const faces = ['#1d4ed8', undefined].map(
    (color) => ((button.style.color = color), app.advance(500), colorAt(app, x + 5, y + 16)),
  );
  expect(faces).toEqual(['#1d4ed8', '#ffffff']);
  app.user.move(app.get({ role: 'slider', name: 'Volume' }));
  app.advance(1000);
  expect(app.get({ role: 'tooltip' }).name).toBe('Output level');
});

test('a group, a menu bar and a completion field', async () => {
  const list = new Browser({ bounds: rect(0, 40, 300, 120) });
  const bar = new MenuBar({ bounds: rect(0, 0, 300, 32) });
  const field = new CompletionField({
    label: 'Word',
    completions: ['damage', 'damask'],
    bounds: rect(0, 168, 300, 32),
  });
  const panel = new Group({ bounds: rect(0, 0, 300, 200), children: [bar, list, field], resizable: list });
  const log = [];
  bar.menu.add('&File/&Open', { shortcut: 'Mod+O', onPick: () => log.push('open') });
  bar.menu.add('View/Small', { type: 'radio', checked: true, divider: true });
  bar.menu.insert(0, 'File/New');
  bar.on('pick', ({ item }) => log.push(item.path));
  field.on('bell', () => log.push('bell'));
  const app = await start(panel, { width: 600, height: 400 });
  app.focus(field);
  app.user.type('d ');
  app.user.press('Control+o');
  bar.pick(bar.menu.find('View/Small'));
  expect([list.bounds, field.value, log]).toEqual([
    rect(0, 40, 600, 320),
    'dama',
    ['bell', 'open', 'View/Small'],
  ]);
  expect(bar.menu.find('File').items.map((item) => item.label)).toEqual(['New', '&Open']);
  expect(parseShortcut('^+z')).toEqual({ key: 'z', ctrl: true, shift: true, alt: false, meta: false });
});

test('a list over a chain shows its selection even where it paints its own background', async () => {
  const entries = [{ message: 'one' }, { message: 'two' }];
  class LogView extends ListCore {
    itemFirst = () => entries[0];
    itemNext = (entry) => entries[entries.indexOf(entry) + 1];
    itemPrev = (entry) => entries[entries.indexOf(entry) - 1];
    itemHeight = () => 20;
    itemDraw(entry, painter, area) {
      painter.fillRect(area, '#fde8e8');
      painter.text(entry.message, area);
    }
  }
  const app = await start(new LogView({ label: 'Log' }));
  app.user.click({ x: 100, y: 30 });
  expect([colorAt(app, 100, 30), colorAt(app, 1, 22), colorAt(app, 1, 2)]).toEqual([
    '#fde8e8',
    '#2563eb',
    '#fde8e8',
  ]);
});

test('a tree and a file browser work before they are mounted', async () => {
  const tree = new TreeBrowser({
    source: { childCount: (path) => (path.length < 3 ? 9 : undefined), text: (path) => path.join('.') },
  });
  void tree.reveal([2, 0, 7], 'middle');
  expect([tree.isOpen([2]), tree.focusPath]).toEqual([true, [2, 0, 7]]);
  const files = new FileBrowser({
    fileSystem: nodeFileSystem(),
    directory: '.',
    filter: 'package*.{ts,json}',
    showHidden: true,
  });
  await files.refresh();
  expect([
    files.text(0, 0).endsWith('/'),
    files.text(files.size - 1, 0),
    await files.setDirectory('no such'),
  ]).toEqual([true, 'package.json', false]);
});
