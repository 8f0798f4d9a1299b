import { Menu, MenuBar } from 'damask-ui';
import { expect, test } from 'vitest';
import recorded from '../../conformance/menu-paths.json';

const toOptions = (flags) => ({
  type: flags.find((flag) => flag === 'toggle' || flag === 'radio'),
  checked: flags.includes('value'),
  enabled: !flags.includes('inactive'),
  visible: !flags.includes('invisible'),
  divider: flags.includes('divider'),
});
const dump = ({ label, type, checked, enabled, visible, divider, items }) => ({
  label,
  flags: [
    type !== 'normal' && type,
    checked && 'value',
    !enabled && 'inactive',
    !visible && 'invisible',
    divider && 'divider',
  ].filter(Boolean),
  children: items?.map(dump),
});
const checkedIn = (items) =>
  items.flatMap((item) => (item.checked ? [item.path] : checkedIn(item.items ?? [])));
const labels = (menu) => menu.items.map((item) => item.label);

test('does what FLTK was recorded doing', () => {
  for (const { steps, expect: expected } of recorded.cases) {
    const bar = new MenuBar();
    for (const step of steps) {
      const [op, path, ...rest] = step.do;
      if (op === 'add') bar.menu.add(path, toOptions(rest[0]));
      if (op === 'insert') bar.menu.insert(rest[0], `${path}/${rest[1]}`, toOptions(rest[2]));
      if (op === 'remove') bar.menu.remove(bar.menu.find(path));
      if (op === 'pick') bar.pick(bar.menu.find(path));
      if (step.checked) expect(checkedIn(bar.menu.items)).toEqual(step.checked);
    }
    expect(bar.menu.items.map(dump)).toEqual(expected);
  }
});

test('never doubles a name, nor removes a neighbour', () => {
  const menu = new Menu();
  menu.addAll('A|B|C\\|D', { visible: false });
  menu.add('/&A');
  menu.insert(0, 'B');
  expect(labels(menu)).toEqual(['B', '&A', 'C|D']);
  menu.remove('A');
  expect(labels(menu)).toEqual(['B', 'C|D']);
  menu.add('B/x', { data: 7 });
  menu.add('_B/y');
  expect(menu.find('B').divider).toBe(true);
  menu.add('B', { enabled: false });
  expect(menu.find((item) => item.data === 7).path).toBe('B/x');
});

test('keeps one radio item of a group checked', () => {
  const menu = new Menu();
  menu.addAll('a|_b|c', { type: 'radio', checked: true });
  expect(checkedIn(menu.items)).toEqual(['b', 'c']);
});

test('shares a submenu, but not with itself', () => {
  const [menu, submenu] = [new Menu(), new Menu()];
  menu.addAll('Fill|Stroke', { submenu });
  const red = submenu.add('Red');
  expect(menu.find('Stroke/Red')).toBe(red);
  expect(() => submenu.add('Loop', { submenu: menu })).toThrow('its own submenu');
});

test('a wrong call throws and changes nothing', () => {
  const menu = new Menu();
  expect(() => menu.add('/')).toThrow('path');
  expect(() => menu.add('A/b', { shortcut: 'Mod+Nope' })).toThrow('shortcut');
  expect(() => menu.insert(1, 'A/b')).toThrow('index 1');
  expect(() => menu.remove('A')).toThrow('item');
  expect(menu.items).toEqual([]);
});
