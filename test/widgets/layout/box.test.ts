import { Button, Frame, Glue, Hbox, Separator, Shaper, Vbox } from 'damask-ui';
import { expect, test } from 'vitest';
import { colorAt, rect, start } from '../../support/apps.js';

const sized = (width, height, more = {}) => new Shaper({ width, height, ...more });
const widths = (box) => box.children.map((child) => child.bounds.width);

test('spare room goes by stretch, and a shortage comes first from what stretches', async () => {
  const children = [
    sized(100, 20, { minWidth: 50 }),
    sized(50, 20, { stretchX: 1, minWidth: 10 }),
    sized(50, 20, { stretchX: 3 }),
  ];
  const box = new Hbox({ gap: 0, children });
  const app = await start(box);
  expect(widths(box)).toEqual([100, 100, 200]);
  for (const [width, expected] of [
    [180, [100, 30, 50]],
    [140, [80, 10, 50]],
    [20, [50, 10, 50]],
  ]) {
    app.resize({ width, height: 100 });
    expect(widths(box)).toEqual(expected);
  }
});

test('a column fills, a row centres, glue pushes and hidden children take no room', async () => {
  const [top, ok, rule] = [sized(10, 30), sized(60, 20), new Separator()];
  const row = new Hbox({ children: [new Glue(), sized(10, 40), rule, ok] });
  const column = new Vbox({ padding: 12, children: [top, new Glue({ size: 10 }), row] });
  await start(column);
  expect([top.bounds, row.bounds]).toEqual([rect(12, 12, 376, 30), rect(12, 68, 376, 40)]);
  expect([rule.bounds, ok.bounds]).toEqual([rect(307, 0, 1, 40), rect(316, 10, 60, 20)]);
  column.align = 'end';
  expect([top.bounds.x, row.bounds.width]).toEqual([378, 376]);
  top.visible = false;
  expect(row.bounds.y).toBe(30);
});

test('outside labels line up like a form, and their mnemonics focus', async () => {
  const inner = new Button({ label: 'Choose' });
  const fields = [
    new Button({ label: 'Id', labelAlign: 'outside-left' }),
    new Shaper({ label: 'Postal &address', labelAlign: 'outside-left', child: inner }),
  ];
  const app = await start(new Vbox({ children: fields }));
  const { x } = fields[1].bounds;
  expect(x).toBeGreaterThan(80);
  expect(fields[0].bounds.x).toBe(x);
  expect(new Set(Array.from({ length: 60 }, (_, at) => colorAt(app, at, 56))).size).toBeGreaterThan(3);
  app.user.press('Alt+a');
  expect(inner.focused).toBe(true);
  fields[1].visible = false;
  expect(fields[0].bounds.x).toBeLessThan(40);
});

test('a focus ring shows outside nested boxes', async () => {
  const app = await start(
    new Vbox({ padding: 10, children: [new Hbox({ children: [new Button({ label: 'OK' })] })] }),
  );
  app.user.press('Tab');
  expect(colorAt(app, 7, 26)).toBe('#2563eb');
});

test('a frame is a named group that makes room for its title', async () => {
  const child = sized(10, 10);
  const frame = new Frame({ child });
  const app = await start(frame);
  const { y } = child.bounds;
  frame.label = 'Title';
  expect(child.bounds.y).toBeGreaterThan(y + 20);
  expect(app.all({ role: 'group', name: 'Title' })).toHaveLength(1);
});

test('wrong arguments are named', () => {
  expect(() => new Hbox({ gap: -1 })).toThrow(/gap/);
  expect(() => new Vbox({ children: [new Glue(), null] })).toThrow(/children\[1\]/);
  expect(() => new Vbox({ padding: { left: 1 } })).toThrow(/padding.top/);
  expect(() => new Vbox().add(new Glue(), 1)).toThrow(/index/);
  expect(() => new Shaper({ width: NaN })).toThrow(/width/);
});
