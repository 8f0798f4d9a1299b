import { Choice, ContextMenu, MenuBar, MenuButton } from 'damask-ui';
import { Box, rect } from '../../support/apps.js';

const PAGE = { path: 'M4 2h5l3 3v9H4zM9 2v3h3', viewBox: 16, stroke: 1.2 };

/** One of each menu widget. The choice has 100,000 rows, and logs those that it reads. */
export function makeScene() {
  const bar = new MenuBar({ bounds: rect(0, 0, 400, 36) });
  bar.menu.add('&File/&New', { shortcut: 'Mod+N', icon: PAGE });
  bar.menu.add('File/&Open…', { shortcut: '^o' });
  bar.menu.addAll('File/Recent/a.txt|File/Recent/b.txt|File/Recent/c.txt');
  bar.menu.add('File/_Print', { enabled: false, shortcut: 'Mod+P' });
  bar.menu.add('File/Secret', { visible: false, shortcut: 'F9' });
  bar.menu.add('File/&Quit');
  bar.menu.add('&View/Size', { type: 'headline' });
  bar.menu.addAll('View/Small|View/_Large', { type: 'radio', checked: true });
  bar.menu.add('View/Wrap', { type: 'toggle', checked: true, shortcut: 'Alt+Z' });
  bar.menu.add('Help');
  const button = new MenuButton({ label: '&Actions', bounds: rect(8, 48, 96, 32) });
  button.menu.addAll('Rename|Delete');
  const reads = new Set();
  const source = { size: 100_000, text: (row) => (reads.add(row), `R&D ${row}`) };
  const choice = new Choice({ label: 'Lab', source, value: 50_000, bounds: rect(240, 48, 150, 32) });
  const field = new Box({ focusable: true, takes: ['pointerdown'] });
  field.handle = (event) => event.type === 'pointerdown' && event.button === 'left';
  const context = new ContextMenu({ child: field, bounds: rect(0, 100, 400, 200) });
  context.menu.title = 'Edit';
  context.menu.addAll('Cut|Copy|Paste');
  const root = new Box({ children: [bar, button, choice, context] });
  return { root, bar, button, choice, context, field, reads };
}
