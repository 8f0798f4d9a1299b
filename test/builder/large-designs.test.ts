import { expect, test } from 'vitest';
import { checkWidgets } from '../../builder/design/check-design.js';
import { Namer } from '../../builder/editor/edits/naming.js';
import { firstDifference } from '../support/apps.js';
import { button, designOf, openBuilder } from './support.js';

const group = (count) => ({
  type: 'Group',
  name: 'group',
  bounds: { x: 0, y: 0, width: 400, height: 400 },
  children: [button('first', 40, 40), ...Array.from({ length: count }, (_, n) => button(`b${n}`, 296, 296))],
});

test('an edit inside a composition shares the widgets that it leaves alone, and still checks where they are', () => {
  const [before] = designOf(group(2)).widgets;
  const [after] = checkWidgets([{ ...before, children: before.children.with(0, button('x', 0, 0)) }]).widgets;
  expect(after.children[1]).toBe(before.children[1]);
  expect(() => checkWidgets([{ type: 'Vbox', children: before.children }])).toThrow('no bounds');
});

test('in a large composition a drag moves an outline, and the widget follows on release', async () => {
  const { app, user, session, at, node, widget } = await openBuilder([group(400)]);
  session.select({ scope: [0], selection: [0] });
  const [{ bounds }, before] = [widget('first'), app.pixels()];
  user.down(at(60, 50));
  user.move(at(140, 130));
  expect(widget('first').bounds).toEqual(bounds);
  expect(firstDifference(before, app.pixels())).toBeDefined();
  user.up(at(140, 130));
  expect(node(0, 0).bounds).toMatchObject({ x: 120, y: 120 });
});

test('thousands of copies take the free names in order', () => {
  const namer = new Namer(designOf(button('b1', 0, 0), button('B3', 0, 0)));
  const names = Array.from({ length: 4000 }, () => namer.copy(button('b1', 0, 0)).name);
  expect([...names.slice(0, 3), names.at(-1)]).toEqual(['b2', 'b4', 'b5', 'b4002']);
});
