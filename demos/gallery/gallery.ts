import {
  Browser,
  Choice,
  classicTheme,
  darkTheme,
  Deck,
  Glue,
  Hbox,
  highContrastTheme,
  Label,
  lightTheme,
  Shaper,
  Split,
  Vbox,
  Viewport,
  type Theme,
  type Widget,
} from 'damask-ui';
import { CodeView } from './code-view.js';
import { PAGES, type Page } from './pages.js';

const THEMES: readonly (readonly [string, () => Theme | undefined])[] = [
  ['System', (): undefined => undefined],
  ['Light', lightTheme],
  ['Dark', darkTheme],
  ['High contrast', highContrastTheme],
  ['Classic', classicTheme],
];

function pageFor({ title, summary, build }: Page): Widget {
  const heading = new Vbox({
    gap: 4,
    children: [
      new Label({ label: title, style: { labelSize: 20, labelWeight: 'bold' } }),
      new Label({ label: summary, wrap: true }),
    ],
  });
  return new Viewport({
    style: { box: 'none' },
    child: new Vbox({ gap: 20, padding: 16, children: [heading, build()] }),
  });
}

/** A list of the families of widgets, the chosen one at work, and the code that made it. */
export function createGallery(): Widget {
  const families = new Browser({ label: 'Families', rowHeight: 32, lines: PAGES.map((page) => page.title) });
  const pages = new Deck({ children: PAGES.map(pageFor) });
  const code = new CodeView();
  const show = (row: number = 0): void => {
    families.value = pages.value = row;
    code.show(PAGES[row]!.source);
  };
  families.on('select', ({ row }) => {
    show(row);
  });
  show();

  const theme = new Choice({
    label: '&Theme',
    labelAlign: 'outside-left',
    items: THEMES.map(([name]) => name),
    value: 0,
  });
  theme.on('change', ({ value }) => (theme.app!.theme = THEMES[value]![1]()));
  const top = new Hbox({
    gap: 12,
    children: [
      new Label({ label: 'Damask', style: { labelSize: 17, labelWeight: 'bold' } }),
      new Label({ label: 'Widgets for one canvas' }),
      new Glue(),
      theme,
    ],
  });
  const body = new Hbox({
    gap: 8,
    children: [
      new Shaper({ width: 148, minWidth: 100, stretchX: 0, child: families }),
      new Split({ children: [pages, code], value: 0.48 }),
    ],
  });
  return new Vbox({ gap: 12, padding: 16, children: [top, body] });
}
