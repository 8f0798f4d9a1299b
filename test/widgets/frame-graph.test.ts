import { showFrameGraph } from 'damask-ui';
import { expect, test } from 'vitest';
import { Box, colorAt, expectFullRepaint, firstDifference, start } from '../support/apps.js';

test.each(['ltr', 'rtl'])(
  'the frame graph shows the app’s frames, lets it sleep, and goes: %s',
  async (direction) => {
    const app = await start(new Box({ fill: '#ffffff' }), { direction, scale: 1.25 });
    const before = app.pixels();
    const hide = showFrameGraph(app);
    const newest = () => colorAt(app, direction === 'ltr' ? 383 : 17, 75.6);
    app.advance(1000);
    expect(newest()).toBe('#eef0f3');
    app.invalidate();
    app.flush();
    app.advance(1000);
    expect(newest()).toMatch(/#2563eb|#c62828/);
    app.advance(1000);
    expect(app.idle).toBe(true);
    expectFullRepaint(app);
    hide();
    expect(firstDifference(before, app.pixels())).toBeUndefined();
  },
);
