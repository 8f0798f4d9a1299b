import { App, STAGE } from '../engine/app.js';
import { checkBoolean, checkObject, wrong } from '../engine/check.js';
import type { Undo } from '../engine/clock.js';
import type { Platform } from '../engine/platform.js';
import { Theme } from '../engine/theme.js';
import type { Widget } from '../engine/widget.js';
import { CanvasLayer } from '../input/canvas-layer.js';
import { CanvasSizeWatcher } from '../input/canvas-size.js';
import { lendStyles } from '../input/dom-listeners.js';
import { watchDrags } from '../input/drag-bridge.js';
import { FocusBridge } from '../input/focus-bridge.js';
import { PAGE_CLIPBOARD, watchClipboard } from '../input/page-clipboard.js';
import { PAGE_CLOCK } from '../input/page-clock.js';
import { watchPointer } from '../input/pointer-input.js';
import { isApple, watchSystemSettings } from '../input/system-settings.js';
import { createSurface, systemFonts } from '../render/index.js';
import { followScheme } from '../widgets/theme/themes.js';
import { TooltipTrigger } from '../widgets/tooltips/tooltip-trigger.js';
import { checkAppOptions, type AppOptions } from './app-options.js';
import { bundledFonts, regularFontUrl } from './assets.js';
import { downloadBytes, sharedFont, sharedSkia } from './downloads.js';
import { flashRepaints } from './repaint-flash.js';

export interface MountOptions extends AppOptions {
  /** Whether the widgets are mirrored in the DOM for screen readers. Default true. */
  readonly accessibility?: boolean;
}

/** An app in a page's canvas. */
export class PageApp extends App {
  readonly canvas: HTMLCanvasElement;
  readonly #context: CanvasRenderingContext2D;
  readonly #undos: Undo[];
  #stopFlashing: Undo | undefined;

  /** @internal */
  constructor(root: Widget, platform: Platform, context: CanvasRenderingContext2D, accessibility: boolean) {
    super(root, platform);
    const canvas = (this.canvas = context.canvas);
    const stage = this[STAGE];
    this.#context = context;
    stage.observer = new TooltipTrigger(stage);
    const sizes = new CanvasSizeWatcher(canvas, ({ width, height, scale }) => {
      stage.resize(width, height, scale);
      // Resizing cleared the canvas, and the page is shown before the next animation frame.
      this.flush();
    });
    const layer = new CanvasLayer(canvas, () => sizes.contentOrigin);
    const focus = new FocusBridge(stage, canvas, layer, accessibility);
    platform.announce = focus.mirror?.announce.bind(focus.mirror);
    platform.takeFocus = focus.take.bind(focus);
    this.#undos = [
      sizes.dispose.bind(sizes),
      watchSystemSettings(({ scheme, reducedMotion }) => {
        followScheme(platform.systemTheme, scheme);
        this.reducedMotion = reducedMotion;
      }),
      lendStyles(canvas, { 'touch-action': 'none', outline: 'none', cursor: canvas.style.cursor }),
      watchPointer(canvas, () => sizes.contentOrigin, focus.dispatch),
      watchDrags(stage, canvas, () => sizes.contentOrigin),
      watchClipboard(stage, canvas.ownerDocument, focus),
      this.on('frame', focus.sync.bind(focus)),
      focus.dispose.bind(focus),
      layer.dispose.bind(layer),
    ];
    const { width, height, scale } = sizes.measure();
    stage.resize(width, height, scale);
  }

  /** Whether each repainted region is tinted for a moment, to show what a change costs. */
  get flashRepaints(): boolean {
    return this.#stopFlashing !== undefined;
  }

  set flashRepaints(on: boolean) {
    if (checkBoolean('flashRepaints', on) === this.flashRepaints) return;
    this.#stopFlashing?.();
    this.#stopFlashing = on ? flashRepaints(this, this.#context) : undefined;
  }

  override destroy(): void {
    this[STAGE].checkNotPainting();
    this.flashRepaints = false;
    super.destroy();
    for (const undo of this.#undos.splice(0)) undo();
  }
}

/** Shows `root` in `canvas`. It fills the canvas and follows its CSS size. */
export async function mount(
  canvas: HTMLCanvasElement,
  root: Widget,
  options: MountOptions = {},
): Promise<PageApp> {
  if (checkObject('canvas', canvas).localName !== 'canvas')
    throw wrong('canvas', 'a <canvas> element', canvas);
  const { theme, direction } = checkAppOptions(root, options);
  const accessibility = checkBoolean('accessibility', options.accessibility ?? true);
  // Desynchronized frames skip the page's own compositing step, which costs 0.4 ms a frame.
  const context = canvas.getContext('2d', { alpha: false, desynchronized: true });
  if (!context)
    throw new Error('The canvas has another kind of context already; mount needs one that is unused');
  const [skia, regular] = await Promise.all([sharedSkia(), sharedFont(regularFontUrl())]);
  const platform: Platform = {
    surface: createSurface({
      skia,
      regular,
      bundled: bundledFonts(sharedFont),
      read: downloadBytes,
      system: systemFonts(),
      context,
    }),
    clock: PAGE_CLOCK,
    clipboard: PAGE_CLIPBOARD,
    systemTheme: new Theme(),
    apple: isApple(),
    read: downloadBytes,
    wrapsFocus: false,
    paintsOnFrame: true,
    stopwatch: () => performance.now(),
    setCursor(cursor) {
      if (canvas.style.cursor !== cursor) canvas.style.cursor = cursor;
    },
    reportError(error) {
      reportError(error);
    },
  };
  const app = new PageApp(root, platform, context, accessibility);
  app.theme = theme;
  app.direction = direction ?? (getComputedStyle(canvas).direction === 'rtl' ? 'rtl' : 'ltr');
  return app;
}
