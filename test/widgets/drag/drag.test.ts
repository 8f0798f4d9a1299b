import { Browser, Button, ContextMenu, draggable, dropTarget, Slider, Viewport } from 'damask-ui';
import { expect, test } from 'vitest';
import { Box, colorAt, expectFullRepaint, record, rect, start } from '../../support/apps.js';

const FROM = { x: 50, y: 50 };
const TO = { x: 250, y: 50 };
const TOUCH = { pointerType: 'touch' };
const data = () => ({ 'text/plain': 'Oslo' });

async function scene({ from = {}, to = {}, source = new Button({ label: 'Oslo' }), ...options } = {}) {
  source.bounds = rect(0, 0, 100, 100);
  const target = new Box({ fill: '#ffffff', bounds: rect(200, 0, 100, 100) });
  const [drops, ends] = [[], []];
  const undos = [
    draggable(source, { data, onEnd: ({ effect }) => ends.push(effect), ...from }),
    dropTarget(target, { types: ['text/plain'], onDrop: (drop) => drops.push(drop), ...to }),
  ];
  const app = await start(new Box({ fill: '#000000', children: [source, target] }), options);
  return { app, source, target, drops, ends, undos };
}

test('a drag delivers its data and is no click, and a click is no drag', async () => {
  const { app, source, drops, ends, undos } = await scene();
  const presses = record(source, 'press');
  app.user.drag(FROM, TO);
  expect(drops).toMatchObject([{ data: data(), effect: 'copy', x: 50, y: 50 }]);
  expect(drops[0].source).toBe(source);
  app.user.drag(FROM, { x: 52, y: 50 });
  expect([ends, presses.length]).toEqual([['copy'], 1]);
  for (const undo of undos.toReversed()) {
    undo();
    app.user.drag(FROM, TO);
  }
  expect(ends).toEqual(['copy', undefined]);
});

test.each([
  ['', undefined, 'move'],
  ['Control', undefined, 'copy'],
  ['Control+Shift', undefined, 'link'],
  ['Shift', ['link', 'copy'], 'copy'],
])('with keys "%s" and a target that allows %j the effect is %s', async (modifiers, effects, effect) => {
  const { app, ends } = await scene({ from: { effects: ['move', 'copy', 'link'] }, to: { effects } });
  app.user.drag(FROM, TO, { modifiers });
  expect(ends).toEqual([effect]);
});

test.each([{ types: ['text/html'] }, { effects: ['move'] }, { accepts: () => false }])(
  '%j refuses',
  async (to) => {
    const { app, drops, ends } = await scene({ to });
    app.user.drag(FROM, TO);
    expect([drops, ends]).toEqual([[], [undefined]]);
  },
);

test('the image is translucent, the target is marked, and Escape takes both away', async () => {
  const { app, drops, ends } = await scene();
  app.user.down(FROM);
  app.user.move({ x: 250, y: 95 });
  expect(colorAt(app, 250, 20)).not.toBe('#ffffff');
  expect(colorAt(app, 269, 122)).toMatch(/^#d.d.d.$/);
  expectFullRepaint(app);
  expect(app.user.press('Escape')).toBe(true);
  app.user.up(TO);
  expect([colorAt(app, 250, 20), colorAt(app, 269, 122)]).toEqual(['#ffffff', '#000000']);
  expect([drops, ends]).toEqual([[], [undefined]]);
});

test('a target that throws or goes away has taken nothing', async () => {
  const onDrop = () => {
    throw new Error('full');
  };
  const { app, target, ends } = await scene({ to: { onDrop } });
  app.user.drag(FROM, TO);
  expect(app.takeErrors()).toEqual(['full']);
  app.user.down(FROM);
  app.user.move(TO);
  target.visible = false;
  expect(colorAt(app, 250, 20)).toBe('#000000');
  app.destroy();
  expect(ends).toEqual([undefined, undefined]);
});

test('an own widget hears enter, over, and then leave or drop', async () => {
  const { app, target, undos } = await scene();
  const heard = [];
  undos[1]();
  target.handle = (event) =>
    /^dr/.test(event.type) && heard.push(event.type) > 0 && (event.accept?.() ?? true);
  app.user.down(FROM);
  for (const at of [TO, TO, FROM, TO]) app.user.move(at);
  app.user.up(TO);
  expect(heard).toEqual(['dragenter', 'dragover', 'dragleave', 'dragenter', 'dragover', 'drop']);
});

test('a finger drags after a long press, and one that stays gets the context menu', async () => {
  const source = new ContextMenu({ items: [{ label: 'Rename' }] });
  const { app, drops } = await scene({ source });
  app.user.drag(FROM, TO, TOUCH);
  expect(drops).toEqual([]);
  for (const end of [TO, FROM]) {
    app.user.down(FROM, TOUCH);
    app.advance(1000);
    expect(app.all({ role: 'menu' })).toEqual([]);
    app.user.move(end);
    app.user.up(end);
  }
  expect([drops.length, app.all({ role: 'menu' }).length]).toEqual([1, 1]);
});

test('a slider inside a source keeps its own drags', async () => {
  const source = new Box({ children: [new Slider({ bounds: rect(0, 40, 100, 20) })] });
  const { app, ends } = await scene({ source });
  app.user.drag(FROM, TO);
  expect(ends).toEqual([]);
  app.user.drag({ x: 50, y: 10 }, TO);
  expect(ends).toEqual(['copy']);
});

test('a drag that rests near the edge of a viewport scrolls it', async () => {
  const child = new Box();
  child.measure = () => ({ width: 50, height: 2000 });
  const { app } = await scene({ source: new Viewport({ child }) });
  app.user.down(FROM);
  app.user.move({ x: 50, y: 92 });
  app.advance(100);
  expect(child.toCanvas().y).toBeGreaterThanOrEqual(0);
  app.advance(500);
  expect(child.toCanvas().y).toBeLessThan(-100);
});

test('text and files come from outside, also to a mirrored app', async () => {
  const list = new Browser();
  let loaded;
  const onDrop = ({ files }) => (loaded = list.load(files[0]));
  const { app } = await scene({ to: { types: ['Files'], onDrop } });
  const files = [new File(['a\nb\n'], 'two.txt')];
  expect(app.user.drop(TO, { data: data() })).toBeUndefined();
  app.direction = 'rtl';
  expect(app.user.drop(TO, { files })).toBeUndefined();
  expect(app.user.drop({ x: 150, y: 50 }, { files })).toBe('copy');
  expect((await loaded).rows).toBe(2);
});

test('wrong calls name the argument', () => {
  expect(() => draggable(new Box(), {})).toThrow(/data/);
  expect(() => draggable(new Box(), { data, effects: ['steal'] })).toThrow(/effects/);
  expect(() => dropTarget(new Box(), { types: 'Files', onDrop() {} })).toThrow(/types/);
});
