import { Style, Theme } from 'damask-ui';
import { mountHeadless } from 'damask-ui/headless';
import { describe, expect, test, vi } from 'vitest';
import { Box, colorAt, rect, start } from '../support/apps.js';

describe('styles', () => {
  class Card extends Box {
    static styleName = 'Card';
  }

  test('a field comes from the widget, its shared styles, its class, then the theme', async () => {
    const theme = new Theme({ base: { color: 'red', textSize: 20 }, styles: { Card: { color: 'green' } } });
    const shared = new Style({}, new Style({ color: 'blue' }));
    const card = new Card({ style: shared });
    await start(card, { theme });
    card.style.color = 'black';
    const seen = [card.style.color];
    for (const style of [card.style, shared.parent, theme.style('Card')]) {
      style.color = undefined;
      seen.push(card.style.color);
    }
    expect(seen).toEqual(['black', 'blue', 'green', 'red']);
    expect(card.look.font.size).toBe(20);
  });

  test('changing a shared style repaints exactly the widgets whose look changes', async () => {
    const shared = new Style();
    const [user, overriding, other] = [shared, shared, {}].map(
      (style, index) => new Box({ style, bounds: rect(index * 100, 0, 20, 20) }),
    );
    overriding.style.textColor = 'green';
    const app = await start(new Box({ children: [user, overriding, other] }));
    shared.textColor = 'red';
    expect(app.flush().paintedPixels).toBe(400);
    expect([user, overriding, other].map((box) => box.draws)).toEqual([2, 1, 1]);
  });

  test('the theme can be changed for the app or for one branch', async () => {
    const [a, b] = [new Box(), new Box()];
    const branch = new Box({ children: [b] });
    const app = await start(new Box({ children: [a, branch] }));
    branch.theme = new Theme({ base: { color: 'blue' } });
    app.theme = new Theme({ base: { color: 'red', windowColor: '#102030' } });
    expect([a.style.color, b.style.color, colorAt(app, 1, 1)]).toEqual(['red', 'blue', '#102030']);
  });

  test('wrong values name their field', () => {
    expect(() => new Box({ style: { color: 'bleu' } })).toThrow(
      /style.color must be a CSS colour, but is "bleu"/,
    );
    expect(() => new Style({ textSize: -1 })).toThrow(
      'style.textSize must be a finite number above 0, but is -1',
    );
    expect(() => new Style({ colour: 'red' })).toThrow(/no field "colour"/);
    const style = new Style();
    expect(() => (style.parent = new Style({}, style))).toThrow(/itself/);
  });
});

describe('layout', () => {
  test('a change lays out only as far up as its size was asked for', async () => {
    const leaf = new Box();
    const sizing = new Box({ children: [leaf] });
    sizing.layout = () => (sizing.layouts++, (leaf.bounds = rect(0, 0, leaf.sizeHint.width, 10)));
    const sibling = new Box();
    const root = new Box({ children: [sizing, sibling] });
    const app = await start(root);
    const before = [root, sizing, sibling].map((box) => box.layouts);
    leaf.measure = () => ({ width: 70, height: 10 });
    leaf.invalidateMeasure();
    expect(leaf.bounds.width).toBe(70);
    app.flush();
    expect([root, sizing, sibling].map((box, index) => box.layouts - before[index])).toEqual([0, 1, 0]);
  });

  test('a layout that never rests is reported', async () => {
    const root = new Box();
    const app = await start(root);
    root.layout = () => root.invalidateLayout();
    root.invalidateLayout();
    app.flush();
    expect(app.takeErrors()).toEqual(['Layout does not come to rest: Box keeps asking for more']);
    expect(app.idle).toBe(true);
  });

  test('a widget cannot be inside itself or in two apps', async () => {
    const child = new Box();
    const root = new Box({ children: [child] });
    expect(() => child.addChild(root)).toThrow(/inside itself/);
    await start(root);
    await expect(mountHeadless(root, { width: 10, height: 10 })).rejects.toThrow(/already/);
  });
});

describe('errors', () => {
  test('a listener that throws or rejects is reported, and the others still run', async () => {
    const box = new Box();
    const app = await start(box);
    const ran = [];
    box.on('ping', () => JSON.parse('{'));
    box.on('ping', () => Promise.reject(new Error('later')));
    const off = box.on('ping', () => ran.push(1));
    box.emit('ping', {});
    await Promise.resolve();
    expect(app.takeErrors()).toEqual([expect.stringMatching(/JSON/), 'later']);
    off();
    box.emit('ping', {});
    await Promise.resolve();
    expect([ran, app.takeErrors().length]).toEqual([[1], 2]);
  });

  test('with no listener an error goes to reportError', async () => {
    const reportError = vi.fn();
    vi.stubGlobal('reportError', reportError);
    const root = new Box();
    root.draw = () => root.missing();
    const app = await mountHeadless(root, { width: 10, height: 10 });
    app.flush();
    app.destroy();
    vi.unstubAllGlobals();
    expect(reportError).toHaveBeenCalledExactlyOnceWith(expect.any(TypeError));
  });

  test('get lists what there is', async () => {
    const app = await start(new Box({ children: [new Box({ label: 'Left' }), new Box({ label: 'Right' })] }));
    expect(app.get({ name: /^Ri/ }).role).toBe('group');
    expect(() => app.get({ role: 'button' })).toThrow(
      'Found no button. There is:\n  group "Left"\n  group "Right"',
    );
    expect(() => app.get({ role: 'group' })).toThrow(/Found 2 of group, not one/);
  });
});

describe('time and disposal', () => {
  test('timers run on the clock, and end when their widget leaves', async () => {
    const child = new Box();
    const root = new Box({ children: [child] });
    const app = await start(root);
    const times = [];
    child.after(100, () => times.push(app.now));
    child.after(300, () => times.push(app.now));
    child.animate(() => true);
    app.advance(200);
    root.removeChild(child);
    app.advance(200);
    expect([times, app.idle]).toEqual([[100], true]);
  });

  test('destroy stops everything, and the widgets can be mounted again', async () => {
    const root = new Box({ fill: '#ff0000' });
    const app = await start(root);
    root.after(10, () => root.missing());
    app.destroy();
    app.destroy();
    expect([app.idle, root.app]).toEqual([true, undefined]);
    expect(() => app.flush()).toThrow('This app has been destroyed');
    expect(colorAt(await start(root), 399, 299)).toBe('#ff0000');
  });

  test('png gives a PNG of the size in device pixels', async () => {
    const png = Buffer.from((await start(new Box(), { scale: 1.25 })).png());
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      'PNG',
      500,
      375,
    ]);
  });
});
