import { beforeAll, beforeEach, onTestFinished } from 'vitest';
import type { Point } from '../harness/devices.js';
import type { Session } from '../harness/session.js';

export type Host = 'page' | 'worker';
export type Scene = ReturnType<typeof useScene>;

/** The widgets of `fixtures/input-scene.js`, new for each test, which starts with the page's focus before the canvas. */
export function useScene(session: Session, host: Host) {
  const inApp = (script: string) => session.evaluate(`inApp(${JSON.stringify(script)})`);
  const scene = {
    session,
    host,
    /** Runs a script beside the widgets. */
    inApp,
    /** `expect.poll` of such a script. */
    soon: (script: string) => session.soon(() => inApp(script)),
    /** The middle of what has this name in the app, once it is there. */
    async at(name: string): Promise<Point> {
      await scene.soon(`app.all({ name: '${name}' }).length`).toBeGreaterThan(0);
      const { x, y, width, height } = await inApp(`app.all({ name: '${name}' }).at(-1).bounds`);
      const { left, top } = await session.evaluate('canvas.getBoundingClientRect()');
      return [left + x + width / 2, top + y + height / 2];
    },
    click: async (name: string, options?) => session.mouse.click(await scene.at(name), options),
    /** Waits until the page's focus is on the element of this name. */
    focusIsOn: (name: string) =>
      session.soon('document.activeElement.ariaLabel ?? document.activeElement.textContent').toBe(name),
    /** Clicks a field, and waits until it takes text. */
    async enter(name: string) {
      await scene.click(name);
      await scene.focusIsOn(name);
    },
    /** Sets the keyboard's layout for the rest of the test. */
    async layout(name: string, variant?: string) {
      onTestFinished(async () => void (await session.keyboard.layout('us')));
      await session.keyboard.layout(name, variant);
    },
    /** `expect.poll` of how many menus are open. */
    menus: () => scene.soon(`app.all({ role: 'menu' }).length`),
  };
  beforeAll(() => session.open(`test/desktop/fixtures/input.html?${host}`, 'window.inApp'));
  beforeEach(async () => {
    await inApp('reset()');
    await session.evaluate(`before.value = after.value = ''; pageLog = []; before.focus(); scrollTo(0, 0)`);
    await session.soon(`document.querySelectorAll('input, textarea').length`).toBe(2);
  });
  return scene;
}
