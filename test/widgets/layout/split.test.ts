import { Shaper, Split } from 'damask-ui';
import { expect, test } from 'vitest';
import { record, start } from '../../support/apps.js';

test.each(['mouse', 'touch'])(
  'the divider follows a %s and the keys, within the minimums',
  async (pointerType) => {
    const [a, b] = [new Shaper({ minWidth: 50 }), new Shaper({ minWidth: 100 })];
    const split = new Split({ children: [a, b] });
    const changes = record(split, 'change');
    const app = await start(split, { width: 408 });
    app.user.drag({ x: 203, y: 50 }, { x: 103, y: 60 }, { pointerType });
    expect([a.bounds.width, b.bounds.x, changes.at(-1)]).toEqual([100, 108, { value: 0.25 }]);
    const after = (key) => (app.user.press(key), a.bounds.width);
    expect(['ArrowRight', 'Home', 'End'].map(after)).toEqual([116, 50, 300]);
    expect(app.get({ role: 'separator' })).toMatchObject({
      value: 75,
      min: 13,
      max: 75,
      orientation: 'vertical',
    });
    a.visible = false;
    expect([b.bounds.width, app.all({ role: 'separator' })]).toEqual([408, []]);
  },
);

test('a vertical split stacks, and wrong arguments are named', async () => {
  const children = [new Shaper(), new Shaper()];
  await start(new Split({ orientation: 'vertical', children, value: 0.25 }), { height: 208 });
  expect(children[1].bounds).toEqual({ x: 0, y: 58, width: 400, height: 150 });
  expect(() => new Split({ children: [new Shaper()] })).toThrow(/children must be two/);
  expect(() => new Split({ children, value: 2 })).toThrow(/value/);
});
