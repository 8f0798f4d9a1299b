import { STAGE } from '../../engine/app/app.js';
import { checkChoice, checkFunction, checkObject, checkPositive, wrong } from '../../engine/base/check.js';
import type { Disposer } from '../../engine/base/clock.js';
import type { WidgetEvent } from '../../engine/events/widget-event.js';
import type { Stage } from '../../engine/app/stage.js';
import { NODE, nodeOf, Widget } from '../../engine/tree/widget.js';
import { AttractScreen } from './attract-screen.js';
import { ErrorRun } from './error-run.js';
import { LANGUAGES, type KeyboardLanguage } from './key-layouts.js';
import { OnScreenKeyboard } from './on-screen-keyboard.js';

export interface KioskScreenOptions {
  /** Makes the widgets for one visitor. */
  readonly create: () => Widget;
  /** What shows between visits: a text, or a widget that fills the screen. Default "Touch to start". */
  readonly attract?: string | Widget;
  /** Milliseconds without input until the visit ends. Default 60,000. */
  readonly idleTimeout?: number;
  /** The language that the keyboard starts in, or false for no keyboard. Default `'en'`. */
  readonly keyboard?: KeyboardLanguage | false;
}

export interface KioskScreenEvents {
  /** `create` threw, or errors came in frame after frame. The visit has been ended. */
  readonly fatal: { readonly error: unknown };
}

/** The root of a kiosk: an attract screen, one visitor's widgets at a time, and a keyboard while a field has the focus. */
export class KioskScreen extends Widget<KioskScreenEvents> {
  readonly #create: () => Widget;
  readonly #idleTimeout: number;
  readonly #language: KeyboardLanguage | false;
  readonly #attract: AttractScreen;
  readonly #keyboard = new OnScreenKeyboard({ visible: false });
  readonly #errors = new ErrorRun();
  #content: Widget | undefined;
  #stopIdling: Disposer | undefined;

  constructor(options: KioskScreenOptions) {
    super();
    const {
      create,
      attract = 'Touch to start',
      idleTimeout = 60_000,
      keyboard = 'en',
    } = checkObject('options', options);
    this.#create = checkFunction('create', create);
    this.#idleTimeout = checkPositive('idleTimeout', idleTimeout);
    this.#language = keyboard === false ? false : checkChoice('keyboard', keyboard, LANGUAGES);
    if (typeof attract !== 'string' && !(attract instanceof Widget))
      throw wrong('attract', 'a string or a Widget', attract);
    this.#attract = new AttractScreen(attract);
    this.#attract.on('press', () => {
      this.#begin();
    });
    // Languages differ in their number of rows.
    this.#keyboard.on('change', this.invalidateLayout.bind(this));
    this.addChild(this.#attract);
  }

  /** The present visitor's widgets. Undefined while the attract screen shows. */
  get content(): Widget | undefined {
    return this.#content;
  }

  /** Ends the visit: drops its widgets, overlays and selection buffer, and shows the attract screen. */
  reset(): void {
    this.#stopIdling?.();
    const stage = this.app?.[STAGE];
    stage?.removeLayers(stage.app.root[NODE], this.#keyboard[NODE]);
    if (this.#content) this.removeChild(this.#content);
    this.#content = undefined;
    stage?.clipboard.forgetSelection();
    if (this.#language) this.#keyboard.language = this.#language;
    this.#attract.visible = true;
    this.invalidateLayout();
  }

  protected override handle(event: WidgetEvent): boolean {
    if (event.type === 'mount') this.#connect(this.app![STAGE]);
    return false;
  }

  protected override layout(): void {
    const { width, height } = this.bounds;
    const keyboard = this.#keyboard;
    const stage = this.app?.[STAGE];
    const state = this.#language ? stage?.focus.textInput()?.state : undefined;
    // Nothing may move from under a finger: a button that has just taken the focus would miss its release.
    if (!stage?.pointer.holdsWidget) {
      keyboard.visible = state !== undefined && !state.readOnly && state.inputMode !== 'none';
      if (state) keyboard.inputMode = state.inputMode;
    }
    const docked = keyboard.visible ? Math.min(height, keyboard.sizeHint.height) : 0;
    keyboard.bounds = { x: 0, y: height - docked, width, height: docked };
    if (stage) this.#cover(stage, docked);
    // Only a layer above a modal dialog can be pressed.
    if (stage && docked > 0 && stage.layers.raise(keyboard[NODE])) stage.damage(stage.screen.rect);
    this.#attract.bounds = { x: 0, y: 0, width, height };
    if (this.#content) this.#content.bounds = { x: 0, y: 0, width, height: height - docked };
  }

  #cover(stage: Stage, height: number): void {
    if (height === stage.covered) return;
    stage.covered = height;
    stage.revealIsDue = height > 0;
    for (const overlay of stage.layers.nodes.slice(1)) stage.queueLayout(overlay);
  }

  #connect(stage: Stage): void {
    stage.ownKeyboard = this.#language !== false;
    stage.builtInMenus = false;
    const stopListening = stage.activity.add((kind) => {
      if (kind === 'pointerup' || kind === 'pointercancel' || kind === 'focus') this.invalidateLayout();
      if (kind !== 'focus' && this.#content) this.#waitForIdle();
    });
    if (this.#language) this.#keyboard.language = this.#language;
    this.untilUnmount(stage.app.showOverlay(this.#keyboard));
    this.untilUnmount(
      stage.app.on('error', ({ error }) => {
        if (this.#errors.isLasting(stage.clock.now())) this.#fail(error);
      }),
    );
    this.untilUnmount(() => {
      stopListening();
      stage.ownKeyboard = false;
      stage.builtInMenus = true;
      stage.covered = 0;
    });
  }

  #begin(): void {
    if (this.#content) return;
    try {
      const content = nodeOf('what create returns', this.#create()).widget;
      this.addChild(content);
      this.#content = content;
    } catch (error) {
      this.report(error);
      this.#fail(error);
      return;
    }
    this.#attract.visible = false;
    this.invalidateLayout();
    this.#waitForIdle();
  }

  #waitForIdle(): void {
    this.#stopIdling?.();
    this.#stopIdling = this.after(this.#idleTimeout, this.reset.bind(this));
  }

  #fail(error: unknown): void {
    this.reset();
    this.emit('fatal', { error });
  }
}
