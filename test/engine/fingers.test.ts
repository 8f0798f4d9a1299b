import {
  acceptManyPointers,
  Browser,
  Button,
  CheckButton,
  Choice,
  draggable,
  Group,
  Hbox,
  Label,
  MenuBar,
  Slider,
  Split,
  Tabs,
  TextField,
  Vbox,
} from 'damask-ui';
import { KioskScreen } from 'damask-ui/kiosk';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Box, expectFullRepaint, record, rect, start } from '../support/apps.js';
import { finger, middle, scrolling, shifted } from '../support/fingers.js';

const POINTER = ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'];
const lines = (count) => Array.from({ length: count }, (_, row) => `Row ${row}`);
const at = (widget) => middle(widget.toCanvas());

async function twoButtons() {
  const [a, b] = ['A', 'B'].map(
    (label, index) => new Button({ label, bounds: rect(index * 150, 0, 140, 140) }),
  );
  const app = await start(new Box({ children: [a, b] }));
  return { app, user: app.user, a, b, pressedA: record(a, 'press'), pressedB: record(b, 'press') };
}

describe('several fingers', () => {
  test('taps that overlap both act', async () => {
    const { user, a, b, pressedA, pressedB } = await twoButtons();
    user.down(at(a), finger(1));
    user.down(at(b), finger(2));
    user.up(at(a), finger(1));
    user.up(at(b), finger(2));
    expect(pressedA).toHaveLength(1);
    expect(pressedB).toHaveLength(1);
  });

  test('a finger that rests on nothing is in the way of neither a finger nor the mouse', async () => {
    const { user, a, pressedA } = await twoButtons();
    user.down({ x: 380, y: 280 }, finger(1));
    user.click(at(a), finger(2));
    user.click(at(a));
    expect(pressedA).toHaveLength(2);
  });

  test('two sliders are dragged at once, and a second finger on one changes nothing', async () => {
    const [a, b] = [0, 50].map((y) => new Slider({ min: 0, max: 100, bounds: rect(0, y, 400, 30) }));
    const { user } = await start(new Box({ children: [a, b] }));
    user.down({ x: 100, y: 15 }, finger(1));
    user.down({ x: 100, y: 65 }, finger(2));
    user.move({ x: 400, y: 15 }, finger(1));
    user.move({ x: 0, y: 65 }, finger(2));
    user.drag({ x: 200, y: 15 }, { x: 50, y: 15 }, finger(3));
    user.move({ x: 150, y: 15 });
    expect({ a: a.value, b: b.value }).toEqual({ a: 100, b: 0 });
  });

  test('a widget that asks gets both fingers, each with its id', async () => {
    const pad = new Box({ takes: POINTER });
    acceptManyPointers(pad);
    const { user } = await start(pad);
    user.down({ x: 10, y: 10 }, finger(7));
    user.down({ x: 90, y: 10 }, finger(8));
    user.up({ x: 10, y: 10 }, finger(7));
    const heard = pad.events.filter(({ type }) => POINTER.includes(type));
    expect(heard.map(({ type, pointerId }) => `${type} ${pointerId}`)).toEqual([
      'pointerdown 7',
      'pointerdown 8',
      'pointerup 7',
    ]);
  });

  test('two fingers scroll a list no faster than one, and select nothing', async () => {
    const list = new Browser({ lines: lines(100) });
    const { user } = await start(list);
    for (const id of [1, 2]) user.down({ x: 100 * id, y: 200 }, finger(id));
    for (const y of [180, 100]) for (const id of [1, 2]) user.move({ x: 100 * id, y }, finger(id));
    for (const id of [1, 2]) user.up({ x: 100 * id, y: 100 }, finger(id));
    expect(list.scrollTop).toBe(100);
    expect(list.value).toBeUndefined();
  });

  test.each([[[1, 2]], [[2, 1]]])(
    'taps that overlap on one list both select, lifting in the order %j',
    async (order) => {
      const list = new Browser({ lines: lines(9), selection: 'multi' });
      const app = await start(list);
      const rows = { 1: app.get({ name: 'Row 1' }), 2: app.get({ name: 'Row 5' }) };
      for (const id of [1, 2]) app.user.down(rows[id], finger(id));
      for (const id of order) app.user.up(rows[id], finger(id));
      expect([...list.selectedRows()]).toEqual([1, 5]);
    },
  );

  test('two fingers on one button press it once', async () => {
    const { user, a, pressedA } = await twoButtons();
    for (const id of [1, 2]) user.down(shifted(at(a), 30 * id, 0), finger(id));
    for (const id of [1, 2]) user.up(shifted(at(a), 30 * id, 0), finger(id));
    expect(pressedA).toHaveLength(1);
  });

  test('a finger that rests on the attract screen does not keep another from starting a visit', async () => {
    const screen = new KioskScreen({ create: () => new Box() });
    const { user } = await start(screen);
    user.down({ x: 20, y: 20 }, finger(1));
    user.click({ x: 200, y: 200 }, finger(2));
    expect(screen.content).toBeDefined();
  });

  test('two lists scroll at once', async () => {
    const lists = [0, 1].map(() => new Browser({ lines: lines(100) }));
    const { user } = await start(new Hbox({ children: lists }));
    user.down({ x: 50, y: 200 }, finger(1));
    user.down({ x: 300, y: 200 }, finger(2));
    user.move({ x: 50, y: 150 }, finger(1));
    user.move({ x: 300, y: 100 }, finger(2));
    expect(lists.map((list) => list.scrollTop)).toEqual([50, 100]);
  });

  test('a resting finger neither closes a menu that another opened nor keeps it from being used', async () => {
    const choice = new Choice({ label: 'Size', items: ['S', 'M'], value: 0, bounds: rect(0, 0, 120, 32) });
    const app = await start(new Box({ children: [choice] }));
    app.user.down({ x: 380, y: 280 }, finger(1));
    app.user.click(at(choice), finger(2));
    app.user.move({ x: 370, y: 250 }, finger(1));
    app.user.up({ x: 370, y: 250 }, finger(1));
    expect(choice.isOpen).toBe(true);
    app.user.click(app.get({ role: 'option', name: 'M' }), finger(3));
    expect(choice.value).toBe(1);
  });

  test('a press is cancelled when another finger opens something modal', async () => {
    const { app, user, a, b, pressedA } = await twoButtons();
    b.on('press', () => app.showOverlay(new Box(), { mode: 'modal' }));
    user.down(at(a), finger(1));
    user.click(at(b), finger(2));
    user.up(at(a), finger(1));
    expect(pressedA).toEqual([]);
  });

  test('a second finger does not end a drag', async () => {
    const source = new Box({ bounds: rect(0, 0, 100, 100) });
    const ended = [];
    draggable(source, { data: () => ({ 'text/plain': 'x' }), onEnd: (outcome) => ended.push(outcome) });
    const app = await start(new Box({ children: [source] }));
    app.user.down(at(source), finger(1));
    app.user.click({ x: 300, y: 200 }, finger(2));
    app.advance(450);
    app.user.click({ x: 300, y: 200 }, finger(3));
    expect(ended).toHaveLength(0);
    app.user.up(at(source), finger(1));
    expect(ended).toHaveLength(1);
  });

  test('a kiosk types letters in the order in which fingers land, with a palm on the screen', async () => {
    const field = new TextField({ label: 'Town', bounds: rect(0, 0, 200, 40) });
    const screen = new KioskScreen({ create: () => new Box({ children: [field] }) });
    const app = await start(screen, { width: 800, height: 600 });
    const { user } = app;
    user.click({ x: 400, y: 300 }, finger(1));
    user.down({ x: 700, y: 100 }, finger(9));
    user.click(at(field), finger(1));
    const [o, k] = ['o', 'k'].map((name) => app.get({ name }));
    user.down(o, finger(1));
    user.down(k, finger(2));
    user.up(k, finger(2));
    user.up(o, finger(1));
    expect(field.value).toBe('ok');
    for (const id of [1, 2]) user.down(o, finger(id));
    for (const id of [1, 2]) user.up(o, finger(id));
    expect(field.value).toBe('okoo');
  });

  test('whatever three fingers and a mouse do, each widget and each handler hears of whole presses, one at a time', async () => {
    const boxes = [0, 1, 2].map(
      (index) => new Box({ takes: POINTER, bounds: rect(index * 100, 0, 100, 150) }),
    );
    boxes[1].dragsByTouch = true;
    const list = new Browser({ lines: lines(100), bounds: rect(0, 150, 200, 150) });
    const app = await start(new Box({ children: [...boxes, list] }));
    const unclaimed = [];
    app.addHandler((event) => void unclaimed.push(event));
    const step = fc.record({ id: fc.nat(3), moves: fc.boolean(), x: fc.nat(399), y: fc.nat(299) });
    const isWellFormed = (events) => {
      let held;
      return (
        events.every(({ type, pointerId, pointerType }) => {
          if (!POINTER.includes(type)) return true;
          const fits =
            type === 'pointerdown'
              ? held === undefined
              : held === pointerId || (held === undefined && pointerType === 'mouse');
          if (type !== 'pointermove') held = type === 'pointerdown' ? pointerId : undefined;
          return fits;
        }) && held === undefined
      );
    };
    const property = fc.property(fc.array(step, { minLength: 10, maxLength: 40 }), (steps) => {
      const down = new Set();
      const pointer = (id) => (id === 0 ? { pointerId: 0 } : finger(id));
      for (const { id, moves, x, y } of steps) {
        if (moves && (id === 0 || down.has(id))) app.user.move({ x, y }, pointer(id));
        else if (down.delete(id)) app.user.up({ x, y }, pointer(id));
        else if (down.add(id)) app.user.down({ x, y }, pointer(id));
      }
      for (const id of down) app.user.up({ x: 0, y: 0 }, pointer(id));
      for (const events of [...boxes.map((box) => box.events), unclaimed])
        expect(isWellFormed(events.splice(0))).toBe(true);
    });
    fc.assert(property, { seed: 17, numRuns: 60 });
    expectFullRepaint(app);
  });
});

describe('a finger that rolls where nothing scrolls', () => {
  const roll = (user, from, by) => user.drag(from, shifted(from, by, 0), finger(1));

  test.each([
    [11, 1],
    [30, 1],
    [60, 0],
  ])('by %i px presses a large button %i times', async (by, times) => {
    const { user, a, pressedA } = await twoButtons();
    roll(user, at(a), by);
    expect(pressedA).toHaveLength(times);
  });

  test('still flips a check button, opens a choice, picks a tab and selects a row', async () => {
    const check = new CheckButton({ label: 'Remember me' });
    const choice = new Choice({ items: ['S', 'M'] });
    const tabs = new Tabs({ children: [new Label({ label: 'One' }), new Label({ label: 'Another' })] });
    const list = new Browser({ lines: lines(2) });
    const app = await start(new Vbox({ children: [check, choice, tabs, list] }));
    for (const query of [
      { role: 'checkbox' },
      { role: 'tab', name: 'Another' },
      { name: 'Row 1' },
      { role: 'combobox' },
    ])
      roll(app.user, middle(app.get(query).bounds), 14);
    expect({ check: check.value, tab: tabs.value, row: list.value, open: choice.isOpen }).toEqual({
      check: true,
      tab: 1,
      row: 1,
      open: true,
    });
  });

  test('selects no row if it ends on another, and opens no choice if it ends outside', async () => {
    const [choice, list] = [new Choice({ items: ['S'] }), new Browser({ lines: lines(3) })];
    const app = await start(new Vbox({ children: [choice, list] }));
    for (const from of [at(choice), middle(app.get({ name: 'Row 0' }).bounds)])
      app.user.drag(from, shifted(from, 0, 25), finger(1));
    expect({ row: list.value, open: choice.isOpen }).toEqual({ row: undefined, open: false });
  });

  test('scrolls where something does', async () => {
    const button = new Button({ label: 'A', style: { controlHeight: 120 } });
    const view = scrolling(button);
    const pressed = record(button, 'press');
    const { user } = await start(view);
    user.drag(at(button), shifted(at(button), 0, -11), finger(1));
    expect(view.scrollTop).toBeGreaterThan(0);
    expect(pressed).toEqual([]);
  });
});

describe('a finger that scrolls does nothing else', () => {
  const field = () => new TextField({ value: 'text' });
  const made = {
    'a text field': () => [field()],
    'a button': () => [new Button({ label: 'Go' })],
    'a repeating button': () => [new Button({ label: 'More', repeat: true })],
    'a slider': () => [new Slider({ min: 0, max: 10, value: 0 })],
    'a choice': () => [new Choice({ items: ['S'] })],
    'a label with a target': (target = field()) => [new Label({ label: 'Name', target }), target],
    'a menu bar': (bar = new MenuBar()) => (bar.menu.add(`${'File '.repeat(12)}/Open`), [bar]),
    'a divider': () => [new Split({ children: [new Label({ label: 'A' }), new Label({ label: 'A' })] })],
    'the space under a list’s rows': (list = new Browser({ lines: ['One'], selection: 'multi' })) => (
      list.select(0),
      [list]
    ),
    'a widget of one’s own': () => [
      new Group({
        bounds: rect(0, 0, 380, 60),
        children: [new Box({ focusable: true, bounds: rect(0, 0, 380, 60) })],
      }),
    ],
  };
  const stateOf = (app) =>
    JSON.stringify(
      app
        .all()
        .map(({ role, value, focused, selected, expanded }) => [
          role,
          role === 'scrollbar' || value,
          focused,
          selected,
          expanded,
        ]),
    );

  test.each(Object.keys(made))('on %s, which a tap does use', async (name) => {
    const widgets = made[name]();
    const view = scrolling(new Label({ style: { labelSize: 60 }, label: 'Top' }), ...widgets);
    const pressed = record(widgets[0], 'press');
    const app = await start(view);
    const before = stateOf(app);
    const from = name === 'a divider' ? middle(app.get({ role: 'separator' }).bounds) : at(widgets[0]);
    app.user.drag(from, shifted(from, 2, -48), finger(1));
    expect(view.scrollTop).toBe(48);
    expect(app.focused).toBeUndefined();
    expect(pressed).toEqual([]);
    view.scrollTop = 0;
    expect(stateOf(app)).toBe(before);
    app.user.click(from, finger(1));
    expect(app.focused).toBeDefined();
  });

  test('on a momentary list, whose row a resting finger does light', async () => {
    const list = new Browser({ lines: lines(100), selection: 'momentary' });
    const selected = record(list, 'select');
    const app = await start(list);
    app.user.drag({ x: 50, y: 200 }, { x: 50, y: 100 }, finger(1));
    expect(selected).toEqual([]);
    app.user.down({ x: 50, y: 200 }, finger(1));
    app.advance(200);
    expect(selected).toHaveLength(1);
  });

  test('a swipe along a slider moves it and not the view, and a finger that rests on a repeating button repeats it', async () => {
    const [slider, more] = [
      new Slider({ min: 0, max: 10, value: 0 }),
      new Button({ label: 'More', repeat: true }),
    ];
    const view = scrolling(slider, more);
    const pressed = record(more, 'press');
    const app = await start(view);
    app.user.drag(at(slider), shifted(at(slider), 300, -20), finger(1));
    expect({ value: slider.value, top: view.scrollTop }).toEqual({ value: 10, top: 0 });
    app.user.down(at(more), finger(1));
    app.advance(1500);
    expect(pressed.length).toBeGreaterThan(2);
  });
});
