import { Button, Deck, Tabs, Vbox } from 'damask-ui';
import { expect, test } from 'vitest';
import { record, start } from '../../support/apps.js';

const page = (label) =>
  new Vbox({ label, children: [new Button({ label: `In ${label.replace('&', '')}` })] });

test('a deck keeps its page while others come and go', () => {
  const [a, b, c] = ['a', 'b', 'c'].map(page);
  const deck = new Deck({ children: [a, b, c], value: 1 });
  const state = () => [deck.value, deck.children.filter((child) => child.visible).map((child) => child.name)];
  deck.remove(a);
  expect([state(), a.visible]).toEqual([[0, ['b']], true]);
  deck.add(b);
  expect(state()).toEqual([1, ['b']]);
  deck.remove(b);
  expect(state()).toEqual([0, ['c']]);
  expect(() => (deck.value = 1)).toThrow(/value 1 is out of range/);
  deck.clear();
  expect(state()).toEqual([undefined, []]);
});

test('tabs turn by pointer, keys and mnemonics, and only the shown page is described', async () => {
  const tabs = new Tabs({ children: ['One', 'Two', 'Three', '&Four'].map(page) });
  tabs.children[2].enabled = false;
  const changes = record(tabs, 'change');
  const app = await start(tabs);
  app.user.click(app.get({ role: 'tab', name: 'Two' }), { pointerType: 'touch' });
  app.user.click(app.get({ role: 'tab', name: 'Three' }));
  expect(app.get({ role: 'tabpanel' }).name).toBe('Two');
  expect(app.get({ role: 'button' }).name).toBe('In Two');
  for (const key of [
    'ArrowRight',
    'ArrowRight',
    'End',
    'ArrowLeft',
    'Home',
    'Alt+f',
    'Tab',
    'Control+PageUp',
  ])
    app.user.press(key);
  tabs.value = 0;
  expect(changes.map(({ value }) => value)).toEqual([1, 3, 0, 3, 1, 0, 3, 1]);
  expect(app.all({ role: 'tab' }).map((tab) => tab.selected)).toEqual([true, false, false, false]);
});

test('many tabs scroll', async () => {
  const tabs = new Tabs({ children: Array.from({ length: 30 }, (_, at) => page(`Page ${at}`)) });
  const app = await start(tabs);
  const tab = (at) => app.get({ role: 'tab', name: `Page ${at}` }).bounds;
  app.user.wheel({ x: 50, y: 10 }, { deltaY: 40 });
  expect(tab(0).x).toBe(-40);
  app.user.click({ x: 390, y: 18 });
  expect(tab(0).x).toBe(-298);
  tabs.value = 29;
  expect(tab(29).x + tab(29).width).toBe(344);
});
