import { checkObject, checkPositive, wrong } from '../engine/check.js';
import type { Size } from '../engine/geometry.js';
import { lendStyles } from '../input/dom-listeners.js';
import { holdScreen, lockDown } from '../input/kiosk/lock-down.js';
import { KioskScreen, type KioskScreenOptions } from '../widgets/kiosk/kiosk-screen.js';
import { touchTheme } from '../widgets/kiosk/touch-theme.js';
import { mount, type MountOptions } from './mount.js';
import type { PageApp } from './page-app.js';

export type { KeyboardLanguage } from '../widgets/kiosk/key-layouts.js';
export { KioskScreen, type KioskScreenOptions } from '../widgets/kiosk/kiosk-screen.js';
export { OnScreenKeyboard, type OnScreenKeyboardOptions } from '../widgets/kiosk/on-screen-keyboard.js';
export { touchTheme } from '../widgets/kiosk/touch-theme.js';

export interface KioskOptions extends KioskScreenOptions, MountOptions {
  /** The size that the app is laid out at. It is drawn as large as fits the screen. Default: the screen's. */
  readonly designSize?: Size;
  /** Degrees clockwise. Default 0. */
  readonly rotate?: 0 | 90 | 180 | 270;
}

function placement(rotate: number, design: Size | undefined): Record<string, string> {
  const [across, down] = rotate % 180 === 0 ? ['100vw', '100vh'] : ['100vh', '100vw'];
  const width = design ? `min(${across}, ${down} * ${design.width / design.height})` : across;
  const height = design ? `min(${down}, ${across} * ${design.height / design.width})` : down;
  return {
    position: 'fixed',
    width,
    height,
    left: `calc((100vw - ${width}) / 2)`,
    top: `calc((100vh - ${height}) / 2)`,
    transform: rotate === 0 ? 'none' : `rotate(${rotate}deg)`,
  };
}

/** Gives the whole screen to `canvas`, and runs a `KioskScreen` in it. */
export async function mountKiosk(canvas: HTMLCanvasElement, options: KioskOptions): Promise<PageApp> {
  const { designSize, rotate = 0 } = checkObject('options', options);
  if (![0, 90, 180, 270].includes(rotate)) throw wrong('rotate', '0, 90, 180 or 270', rotate);
  if (designSize) {
    checkPositive('designSize.width', designSize.width);
    checkPositive('designSize.height', designSize.height);
  }
  const app = await mount(canvas, new KioskScreen(options), {
    ...options,
    theme: options.theme ?? touchTheme(),
  });
  app.untilDestroyed(
    lendStyles(canvas, placement(rotate, designSize)),
    lockDown(canvas),
    holdScreen(canvas.ownerDocument),
  );
  if (designSize) app.fixWidth(designSize.width);
  // The screen's own listener would otherwise keep errors from the console.
  app.on('error', ({ error }) => {
    reportError(error);
  });
  return app;
}
