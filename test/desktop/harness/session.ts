import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser, type BrowserOptions } from './browsers.js';
import { SCREEN, startDesktop, type Desktop } from './desktop.js';
import { clipboardOf, keyboardOf, mouseOf, type Point } from './devices.js';
import type { BrowserName } from './programs.js';
import { serveRemoteSite } from './site.js';
import { until } from './until.js';

export interface SessionOptions extends BrowserOptions {
  /** For every program on the desktop. */
  readonly env?: Record<string, string>;
  /** Starts what must run before the browser does. */
  readonly prepare?: (desktop: Desktop) => Promise<unknown>;
}

export type Session = Awaited<ReturnType<typeof startSession>>;

/** Finds where the page lies on the screen, by moving the pointer over it until two places in a row agree. */
async function locatePage(desktop: Desktop, evaluate): Promise<(point: Point) => Point> {
  await evaluate('onmousemove = (event) => (window.seen = [event.clientX, event.clientY, event.screenX]), 0');
  let step = 0;
  let last;
  return until('the page to have the focus and the pointer', async () => {
    const [x, y] = [SCREEN.width / 2 + (step++ % 20) * 4, SCREEN.height / 2];
    await evaluate('seen = undefined');
    await desktop.run('xdotool', 'mousemove', x, y);
    const seen = await until('the pointer', () => evaluate('document.hasFocus() && seen'), 500).catch(
      () => {},
    );
    if (!seen) return undefined;
    const scale = Number(desktop.env.GDK_SCALE ?? 1);
    const [left, top] = [x - seen[0] * scale, y - seen[1] * scale];
    const isSteady = last === `${left} ${top}`;
    last = `${left} ${top}`;
    return isSteady
      ? ([pageX, pageY]: Point): Point => [left + pageX * scale, top + pageY * scale]
      : undefined;
  });
}

/** Starts a desktop, and on it a browser that shows a blank page. */
export async function startSession(browser: BrowserName, options: SessionOptions = {}) {
  const site = await serveRemoteSite();
  let desktop: Desktop;
  let program;
  const close = async () => {
    await desktop?.close();
    await site.close();
  };
  try {
    desktop = await startDesktop(options.env);
    await options.prepare?.(desktop);
    program = await launchBrowser(desktop, browser, `${site.url}test/desktop/fixtures/blank.html`, options);
    await site.connected();
    const { evaluate, errors } = site;
    return {
      browser,
      desktop,
      errors,
      evaluate,
      keyboard: keyboardOf(desktop),
      mouse: mouseOf(desktop, await locatePage(desktop, evaluate), () => evaluate('clicksHeard')),
      clipboard: clipboardOf(desktop),
      /** Loads a path of the checkout, and waits until the script `ready` is truthy there. */
      async open(path: string, ready = 'true') {
        await site.navigate(path);
        await until(
          `${ready} in ${path}`,
          async () => {
            if (errors.length > 0) throw new Error(errors.splice(0).join('\n'));
            return evaluate(`Promise.resolve(${ready}).then(Boolean)`);
          },
          60_000,
        );
      },
      /** `expect.poll` of a script in the page, or of a function here. */
      soon: (read: string | (() => unknown)) =>
        expect.poll(typeof read === 'string' ? () => evaluate(read) : read, {
          timeout: Number(process.env.DAMASK_PATIENCE ?? 15_000),
          interval: 25,
        }),
      /** The middle of an element. */
      middleOf: (selector: string): Promise<Point> =>
        evaluate((wanted) => {
          const { x, y, width, height } = document.querySelector(wanted).getBoundingClientRect();
          return [x + width / 2, y + height / 2];
        }, selector),
      close,
    };
  } catch (cause) {
    await close();
    throw new Error(`${browser} did not start: ${cause.message}\n${program?.output.errors ?? ''}`, { cause });
  }
}

/** A session for the tests of the suite that calls this. It is empty until they run. A page's error fails the test. */
export function useSession(browser: BrowserName, options?: SessionOptions): Session {
  const session = {} as Session;
  beforeAll(async () => {
    Object.assign(session, await startSession(browser, options));
  }, 180_000);
  afterEach(() => {
    expect(session.errors.splice(0)).toEqual([]);
  });
  afterAll(() => session.close?.());
  return session;
}
