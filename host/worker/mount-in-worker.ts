import { App, STAGE } from '../../engine/app.js';
import { messageOf } from '../../engine/check.js';
import type { ClipboardData } from '../../engine/clipboard.js';
import type { Platform } from '../../engine/platform.js';
import { Theme } from '../../engine/theme.js';
import type { Widget } from '../../engine/widget.js';
import { CatchUp } from '../../input/mirror/catch-up.js';
import { PAGE_CLOCK } from '../../input/page-clock.js';
import { createSurface, systemFonts } from '../../render/index.js';
import { followScheme } from '../../widgets/theme/themes.js';
import { TooltipTrigger } from '../../widgets/tooltips/tooltip-trigger.js';
import { checkAppOptions, type AppOptions } from '../app-options.js';
import { downloadBytes } from '../downloads.js';
import { loadAssets, type AssetOptions } from '../shared-assets.js';
import { Line } from './port.js';
import { isCounted, type FromPage, type FromWorker, type Start } from './protocol.js';
import { Snapshots } from './snapshots.js';

export interface WorkerMountOptions extends AppOptions, AssetOptions {}

type PageLine = Line<FromPage, FromWorker>;
type Answer = (reply: { readonly data?: ClipboardData; readonly error?: string }) => void;

class WorkerApp extends App {
  readonly #line: PageLine;
  readonly #snapshots: Snapshots;
  readonly #catchUp: CatchUp;
  #seen = 0;

  constructor(root: Widget, platform: Platform, line: PageLine) {
    super(root, platform);
    const stage = this[STAGE];
    this.#line = line;
    this.#snapshots = new Snapshots(stage);
    this.#catchUp = new CatchUp(stage.clock, this.#report.bind(this, true));
    stage.observer = new TooltipTrigger(stage);
    stage.changed = this.#catchUp.changed;
    stage.focus.setActive(false);
    stage.changed();
  }

  hear(post: FromPage): void {
    const stage = this[STAGE];
    if (post.type === 'size') {
      stage.resize(post.size.width, post.size.height, post.size.scale);
      this.flush();
    } else if (post.type === 'settings') {
      followScheme(stage.platform.systemTheme, post.settings.scheme);
      this.reducedMotion = post.settings.reducedMotion;
    } else if (post.type === 'input') {
      if (isCounted(post.input)) this.#seen++;
      const taken = stage.dispatch(post.input);
      if (post.input.type === 'wheel') this.#line.post({ type: 'wheel', taken });
      if (isCounted(post.input)) this.#report(taken && post.input.type === 'keydown');
    } else if (post.type === 'focus') {
      if (post.tab) {
        stage.focus.setByKeyboard(true);
        stage.focus.enter(post.tab === 'backwards');
      }
      stage.focus.setActive(true, post.tab !== undefined);
      this.#report(true);
    } else if (post.type === 'blur') {
      stage.focus.setActive(false);
      stage.setAltHeld(false);
    } else if (post.type === 'goTo' || post.type === 'click') {
      this.#snapshots.act(post.type, post.id);
      this.#report(true);
    } else if (post.type === 'copy' || post.type === 'cut') {
      stage.clipboard[post.type]().catch(stage.errors.report);
    } else if (post.type === 'destroy') {
      this.destroy();
    }
  }

  override destroy(): void {
    if (this.destroyed) return;
    super.destroy();
    this.#catchUp.cancel();
    this.#line.post({ type: 'destroyed' });
  }

  #report(withMirror: boolean): void {
    if (this.destroyed) return;
    if (withMirror) this.#line.post({ type: 'mirror', elements: this.#snapshots.mirror() });
    this.#line.post({ type: 'focus', focus: this.#snapshots.focus(this.#seen) });
  }
}

/** In a worker: shows `root` in the canvas that the page gives to `attachWorker`. */
export async function mountInWorker(root: Widget, options: WorkerMountOptions = {}): Promise<App> {
  const { theme, direction } = checkAppOptions(root, options);
  if (!('WorkerGlobalScope' in globalThis)) throw new Error('mountInWorker must be called in a worker');
  const line: PageLine = new Line(globalThis, 'app');
  const reportError = (error: unknown): void => {
    line.post({ type: 'error', message: messageOf(error) });
  };
  const assets = await loadAssets(options).catch((error: unknown) => {
    reportError(error);
    throw error;
  });
  const answers: Answer[] = [];
  const ask = (write?: ClipboardData): Promise<ClipboardData> =>
    new Promise((resolve, reject) => {
      answers.push(({ data = {}, error }) => {
        if (error === undefined) resolve(data);
        else reject(new Error(error));
      });
      line.post({ type: 'clipboard', write });
    });
  const create = (start: Start): WorkerApp => {
    const platform: Platform = {
      surface: createSurface({
        ...assets,
        system: systemFonts(),
        context: start.canvas.getContext('2d', { alpha: false })!,
      }),
      clock: PAGE_CLOCK,
      clipboard: { read: () => ask(), write: (data) => ask(data).then(() => undefined) },
      systemTheme: new Theme(),
      apple: start.apple,
      read: downloadBytes,
      wrapsFocus: false,
      paintsOnFrame: true,
      stopwatch: () => performance.now(),
      setCursor(cursor) {
        line.post({ type: 'cursor', cursor });
      },
      takeFocus() {
        line.post({ type: 'takeFocus' });
      },
      announce(message, politeness) {
        line.post({ type: 'announce', message, politeness });
      },
      reportError,
    };
    const app = new WorkerApp(root, platform, line);
    app.theme = theme;
    app.direction = direction ?? start.direction;
    return app;
  };
  return new Promise((resolve) => {
    let app: WorkerApp | undefined;
    const unlisten = line.listen((post) => {
      if (app?.destroyed) unlisten();
      else if (post.type === 'open') line.post({ type: 'hello' });
      else if (post.type === 'start') app = create(post);
      else if (post.type === 'clipboard') answers.shift()?.(post);
      else app?.hear(post);
      if (app && post.type === 'size') resolve(app);
    }, reportError);
    line.post({ type: 'hello' });
  });
}
