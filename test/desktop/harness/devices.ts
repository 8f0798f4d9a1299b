import type { Desktop } from './desktop.js';
import { until } from './until.js';

/** A point of the page's viewport, in CSS pixels. */
export type Point = readonly [x: number, y: number];

const BUTTONS = { left: 1, middle: 2, right: 3 };
const WHEEL = { up: 4, down: 5, left: 6, right: 7 };

/** The X server's keyboard. A key is a keysym or a key code, with modifiers: `a`, `shift+Tab`, `ctrl+38`. */
export function keyboardOf({ run }: Desktop) {
  return {
    press: (...keys: (string | number)[]) => run('xdotool', 'key', ...keys),
    down: (key: string | number) => run('xdotool', 'keydown', key),
    up: (key: string | number) => run('xdotool', 'keyup', key),
    /** Types characters that the layout has. */
    type: (text: string) => run('xdotool', 'type', '--', text),
    layout: (name: string, variant = '') => run('setxkbmap', '-layout', name, '-variant', variant),
  };
}

/** The X server's pointer. `toScreen` says where a point of the page is, and `heard` how many clicks the page has had. */
export function mouseOf({ run }: Desktop, toScreen: (point: Point) => Point, heard: () => Promise<number>) {
  const to = (point: Point) => ['mousemove', ...toScreen(point).map(Math.round)];
  return {
    move: (point: Point) => run('xdotool', ...to(point)),
    down: (button = 'left') => run('xdotool', 'mousedown', BUTTONS[button]),
    up: (button = 'left') => run('xdotool', 'mouseup', BUTTONS[button]),
    /** Waits for the page to hear of it, since in WebKit a key overtakes a click. A frame's or a menu's click takes 2 s. */
    async click(point: Point, { button = 'left', count = 1 } = {}) {
      const before = await heard();
      await run(
        'xdotool',
        ...to(point),
        'click',
        '--repeat',
        count,
        '--delay',
        count > 1 ? 30 : 0,
        BUTTONS[button],
      );
      await until('the click', async () => (await heard()) >= before + count, 2000).catch(() => {});
    },
    /** Turns the wheel by whole notches. */
    wheel: (point: Point, direction = 'down', notches = 1) =>
      run('xdotool', ...to(point), 'click', '--repeat', notches, '--delay', 30, WHEEL[direction]),
    /** Moves in steps, as a hand does. */
    glide([x, y]: Point, [endX, endY]: Point, steps = 8) {
      const path = Array.from({ length: steps }, (_, step) => (step + 1) / steps);
      return run(
        'xdotool',
        ...path.flatMap((part) => [...to([x + (endX - x) * part, y + (endY - y) * part]), 'sleep', 0.02]),
      );
    },
  };
}

/** The clipboard, as another program uses it. */
export function clipboardOf({ run, start }: Desktop) {
  const read = (type = 'UTF8_STRING') =>
    run('xclip', '-out', '-selection', 'clipboard', '-target', type).catch(() => undefined);
  return {
    /** Undefined if the clipboard has nothing of that type. */
    read,
    async write(input: string | Uint8Array, type = 'UTF8_STRING') {
      start('xclip', ['-quiet', '-selection', 'clipboard', '-target', type], { input });
      const text = typeof input === 'string' ? input : Buffer.from(input).toString();
      await until('xclip to own the clipboard', async () => (await read(type)) === text);
    },
  };
}
