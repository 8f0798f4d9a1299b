import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { App, STAGE } from '../engine/app.js';
import { checkNumber, checkPositive } from '../engine/check.js';
import { MemoryClipboard } from '../engine/clipboard.js';
import { toDevice } from '../engine/geometry.js';
import { ManualClock } from '../engine/manual-clock.js';
import type { Politeness } from '../engine/semantics.js';
import type { Surface } from '../engine/surface.js';
import { Theme } from '../engine/theme.js';
import type { Widget } from '../engine/widget.js';
import { createSurface, loadSkia, type Skia } from '../render/index.js';
import { TooltipTrigger } from '../widgets/tooltips/tooltip-trigger.js';
import { checkAppOptions, type AppOptions } from './app-options.js';
import { bundledFonts, regularFontUrl, wasmUrl } from './assets.js';
import { downloadBytes } from './downloads.js';
import { TestUser } from './test-user.js';

export type {
  ClickOptions,
  DropOptions,
  PointerOptions,
  Target,
  TestUser,
  WheelOptions,
} from './test-user.js';

/** `width` and `height` are in CSS pixels. */
export interface HeadlessSize {
  readonly width: number;
  readonly height: number;
  /** Device pixels to a CSS pixel. Default 1. */
  readonly scale?: number;
}

export interface HeadlessOptions extends AppOptions, HeadlessSize {
  /** Whether keys follow Apple's conventions. Default false, on every machine. */
  readonly apple?: boolean;
}

/** A message that `app.announce` was given. */
export interface Announcement {
  readonly message: string;
  readonly politeness: Politeness;
}

const MAX_ANNOUNCEMENTS = 100;

function inDevicePixels({ width, height, scale = 1 }: HeadlessSize): [number, number, number] {
  checkPositive('scale', scale);
  return [
    toDevice(checkNumber('width', width, 0), scale),
    toDevice(checkNumber('height', height, 0), scale),
    scale,
  ];
}

/** An app with no screen, for tests and for drawing on a server. It paints only when asked for a result. */
export class HeadlessApp extends App {
  readonly user: TestUser;
  readonly #clock: ManualClock;
  readonly #announcements: Announcement[] = [];

  /** @internal */
  constructor(root: Widget, surface: Surface, apple: boolean) {
    const clock = new ManualClock();
    const clipboard = new MemoryClipboard();
    super(root, {
      surface,
      clock,
      clipboard,
      systemTheme: new Theme(),
      apple,
      read: readLocation,
      wrapsFocus: true,
      paintsOnFrame: false,
      stopwatch: () => performance.now(),
      reportError(error) {
        // Node has no reportError.
        ((globalThis as Partial<typeof globalThis>).reportError ?? console.error)(error);
      },
    });
    this.#clock = clock;
    this[STAGE].platform.announce = (message, politeness): void => {
      if (this.#announcements.push({ message, politeness }) > MAX_ANNOUNCEMENTS) this.#announcements.shift();
    };
    this.user = new TestUser(this, clipboard);
    this[STAGE].observer = new TooltipTrigger(this[STAGE]);
  }

  /** The last 100 messages given to `announce`, oldest first. */
  get announcements(): Announcement[] {
    return [...this.#announcements];
  }

  /** Whether the app has asked for no frame and set no timer. */
  get idle(): boolean {
    return this.#clock.pending === 0;
  }

  /** Moves the clock on, running timers and animations as they fall due. */
  advance(ms: number): void {
    this.#clock.advance(ms);
  }

  /** Without a `scale`, it stays as it is. */
  resize(size: HeadlessSize): void {
    this.liveStage.resize(...inDevicePixels({ scale: this.scale, ...size }));
  }
}

// All that the apps of a process share.
let skia: Promise<Skia> | undefined;
const fonts = new Map<string, Uint8Array>();

function sharedFont(url: URL): Uint8Array {
  if (!fonts.has(url.href)) fonts.set(url.href, readFileSync(url));
  return fonts.get(url.href)!;
}

function readLocation(location: string): Promise<Uint8Array> {
  if (/^(https?|data):/.test(location)) return downloadBytes(location);
  return readFile(location.startsWith('file:') ? new URL(location) : location);
}

export async function mountHeadless(root: Widget, options: HeadlessOptions): Promise<HeadlessApp> {
  const { theme, direction = 'ltr' } = checkAppOptions(root, options);
  const size = inDevicePixels(options);
  skia ??= readFile(wasmUrl()).then(loadSkia);
  const regular = sharedFont(regularFontUrl());
  const surface = createSurface({
    skia: await skia,
    regular,
    bundled: bundledFonts(sharedFont),
    read: readLocation,
  });
  const app = new HeadlessApp(root, surface, options.apple === true);
  app.theme = theme;
  app.direction = direction;
  try {
    app[STAGE].resize(...size);
  } catch (error) {
    app.destroy();
    throw error;
  }
  return app;
}
