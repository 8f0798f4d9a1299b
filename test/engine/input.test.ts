import { describe, expect, test } from 'vitest';
import { Box, rect, start } from '../support/apps.js';

describe('the pointer', () => {
  test('an event bubbles until it is taken, in the coordinates of each widget', async () => {
    const inner = new Box({ bounds: rect(5, 5, 20, 20) });
    const outer = new Box({ bounds: rect(10, 10, 50, 50), takes: ['pointerdown'], children: [inner] });
    const root = new Box({ children: [outer] });
    const app = await start(root);
    app.user.down({ x: 20, y: 22 });
    expect(inner.events.at(-1)).toMatchObject({ type: 'pointerdown', x: 5, y: 7, button: 'left', count: 1 });
    expect(outer.events.at(-1)).toMatchObject({ type: 'pointerdown', x: 10, y: 12 });
    expect(root.types).not.toContain('pointerdown');
  });

  test('the widget that takes a press keeps the pointer until release', async () => {
    const [a, b] = [0, 100].map((x) => new Box({ bounds: rect(x, 0, 50, 50), takes: ['pointerdown'] }));
    const app = await start(new Box({ children: [a, b] }));
    app.user.drag({ x: 10, y: 10 }, { x: 120, y: 10 });
    expect(a.events.at(-1)).toMatchObject({ type: 'pointerup', x: 120 });
    expect(b.types).toEqual(['pointerenter']);
  });

  test('a widget that goes away in the middle of a press is told so', async () => {
    const box = new Box({ bounds: rect(0, 0, 50, 50), takes: ['pointerdown'], focusable: true });
    const app = await start(new Box({ children: [box] }));
    app.user.down({ x: 10, y: 10 });
    box.events = [];
    box.enabled = false;
    app.user.up({ x: 10, y: 10 });
    app.user.click({ x: 10, y: 10 });
    expect(box.types).toEqual(['blur', 'pointercancel', 'pointerleave']);
  });

  test('hover follows widgets that move under a still pointer', async () => {
    const box = new Box({ bounds: rect(100, 0, 50, 50) });
    const app = await start(new Box({ children: [box] }));
    app.user.move({ x: 10, y: 10 });
    box.bounds = rect(0, 0, 50, 50);
    app.flush();
    expect(box.types).toEqual(['pointerenter']);
  });

  test('a finger that moves cancels the press and scrolls what is around it', async () => {
    const button = new Box({ bounds: rect(0, 0, 200, 200), takes: ['pointerdown'] });
    const scroller = new Box({ takes: ['wheel'], children: [button] });
    const app = await start(scroller);
    app.user.drag({ x: 50, y: 150 }, { x: 50, y: 50 }, { pointerType: 'touch' });
    expect(button.types).toContain('pointercancel');
    expect(button.types).not.toContain('pointerup');
    expect(scroller.events.reduce((sum, event) => sum + (event.deltaY ?? 0), 0)).toBe(100);
  });
});

describe('the focus', () => {
  const field = (label, options = {}) =>
    new Box({ label, focusable: true, bounds: rect(0, 0, 20, 20), ...options });
  const tab = (app, keys = 'Tab') => (app.user.press(keys), app.focused?.label);

  test('Tab follows the tree and skips what is hidden or disabled', async () => {
    const nested = new Box({ children: [field('b'), field('hidden', { visible: false })] });
    const off = new Box({ enabled: false, children: [field('off')] });
    const app = await start(new Box({ children: [field('a'), nested, off, field('c')] }));
    expect([tab(app), tab(app), tab(app), tab(app), tab(app, 'Shift+Tab')]).toEqual([
      'a',
      'b',
      'c',
      'a',
      'c',
    ]);
  });

  test('keys bubble from the focused widget, and say whether they were taken', async () => {
    const inner = field('inner');
    const root = new Box({ children: [inner] });
    const app = await start(root);
    app.focus(inner);
    expect(app.user.press('Control+x')).toBe(false);
    root.takes = ['keydown'];
    expect(app.user.press('Control++')).toBe(true);
    expect(inner.events.at(-2)).toMatchObject({ type: 'keydown', key: '+', ctrl: true });
  });

  test('a modal overlay keeps the focus and the pointer, and gives the focus back', async () => {
    const behind = field('behind');
    const app = await start(new Box({ children: [behind] }));
    app.focus(behind);
    let outside = 0;
    const dialog = new Box({ bounds: rect(100, 100, 100, 100), children: [field('x'), field('y')] });
    const close = app.showOverlay(dialog, { mode: 'modal', onPressOutside: () => outside++ });
    expect([app.focused.label, tab(app), tab(app)]).toEqual(['x', 'y', 'x']);
    app.user.click({ x: 5, y: 5 });
    expect([outside, behind.types.includes('pointerdown'), app.focus(behind)]).toEqual([1, false, false]);
    close();
    expect(app.focused).toBe(behind);
  });

  test('a passive overlay lets the pointer through', async () => {
    const root = new Box();
    const app = await start(root);
    app.showOverlay(new Box({ bounds: rect(0, 0, 100, 100) }), { mode: 'passive' });
    app.user.click({ x: 5, y: 5 });
    expect(root.types).toContain('pointerdown');
  });
});
