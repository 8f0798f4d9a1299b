import { Menu } from 'damask-ui';
import { walk, type Value } from '../design/model.js';
import type { LookMenu, Settings } from '../design/settings.js';
import { canHave, setProperty } from './edits/properties.js';
import { selectedOf } from './edits/state.js';
import type { Session } from './session.js';

const TITLES: Readonly<Record<LookMenu, string>> = {
  font: 'Fon&t',
  border: '&Border',
  foreground: 'Fore&ground',
  background: 'Bac&kground',
  labelAlign: '&Align',
};

/** The values that the selection has or, with none, the one that new widgets get. */
function currentValues(session: Session, name: LookMenu): Set<Value | undefined> {
  const selected = selectedOf(session.state);
  if (selected.length === 0) return new Set([session.looks[name]]);
  const own = selected.filter((node) => canHave(node, name, undefined));
  const nodes =
    own.length > 0
      ? own
      : [...walk(selected)].map(([node]) => node).filter((node) => canHave(node, name, undefined));
  return new Set(nodes.map((node) => node.properties?.[name]));
}

/** Adds Font, Border, Foreground, Background and Align. `show` gets a line on the current font and border. */
export function addLookMenus(
  bar: Menu,
  session: Session,
  { menus }: Settings,
  show: (text: string) => void,
): void {
  const all = (Object.keys(TITLES) as LookMenu[]).map((name) => {
    const title = TITLES[name].replace('&', '');
    const menu = bar.add(TITLES[name], { submenu: new Menu() }).submenu!;
    const pick = (value: Value | undefined): void => {
      const selected = selectedOf(session.state);
      if (selected.length === 0) session.looks[name] = value;
      else session.edit(title, (state) => setProperty(state, name, value));
      const applies = selected.length === 0 || currentValues(session, name).has(value);
      session.tell(applies ? '' : `${title}: that does not apply to the selection.`, !applies);
    };
    const items = menus[name].map(({ label, value }) => {
      const swatch = name.endsWith('ground') && value !== undefined;
      const icon = swatch ? { path: 'M2 2H14V14H2Z', viewBox: 16, color: value as string } : undefined;
      return {
        value,
        label,
        item: menu.append({ text: label }, { type: 'radio', icon, onPick: () => pick(value) }),
      };
    });
    return { name, title, items };
  });
  session.watch(() => {
    const parts = all.map(({ name, title, items }) => {
      const values = currentValues(session, name);
      const [value] = values;
      const current = values.size === 1 ? items.find((entry) => entry.value === value) : undefined;
      for (const entry of items) entry.item.checked = entry === current;
      const isShown =
        values.size > 1 ||
        value !== undefined ||
        (values.size === 1 && (name === 'font' || name === 'border'));
      return isShown
        ? `${title}: ${current?.label ?? (values.size > 1 ? 'mixed' : JSON.stringify(value))}`
        : [];
    });
    show(parts.flat().join('  ·  '));
  });
}
