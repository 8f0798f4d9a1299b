import { STAGE } from '../../engine/app.js';
import { checkChoice, checkFunction, checkObject, checkPositive } from '../../engine/check.js';
import type { Undo } from '../../engine/clock.js';
import type { WidgetEvent } from '../../engine/events.js';
import type { Stage } from '../../engine/stage.js';
import { NODE, nodeOf, Widget } from '../../engine/widget.js';
import { Button } from '../buttons/button.js';
import { LANGUAGES, type KeyboardLanguage } from './key-layouts.js';
import { OnScreenKeyboard } from './on-screen-keyboard.js';

export interface KioskScreenOptions {
  /** Makes the widgets for one visitor. */
  readonly create: () => Widget;
  /** The text of the attract screen. Default "Touch to start". */
  readonly attract?: string;
  /** Milliseconds without input until the visit ends. Default 60,000. */
  readonly idleTimeout?: number;
  /** The language that the keyboard starts in, or false for no keyboard. Default `'en'`. */
  readonly keyboard?: KeyboardLanguage | false;
}

const BACK_OFF_MS = { first: 1000, longest: 60_000 };

/** The root of a kiosk: an attract screen, one visitor's widgets at a time, and a keyboard while a field has the focus. */
export class KioskScreen extends Widget {
  readonly #create: () => Widget;
  readonly #idleTimeout: number;
  readonly #language: KeyboardLanguage | false;
  readonly #attract: Button;
  readonly #keyboard = new OnScreenKeyboard({ visible: false });
  #content: Widget | undefined;
  #stopIdling: Undo | undefined;
  #stopRecovery: Undo | undefined;
  #backOff = BACK_OFF_MS.first;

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
    this.#attract = new Button({ label: attract, style: { labelSize: 40, radius: 0 }, default: true });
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
    this.#stopRecovery?.();
    this.#stopRecovery = undefined;
    const stage = this.app?.[STAGE];
    for (const layer of stage?.layers.all.slice(1).reverse() ?? []) {
      if (layer.node === this.#keyboard[NODE]) continue;
      stage?.layers.remove(layer);
      layer.node.unmount();
    }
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
    keyboard.visible = state !== undefined && !state.readOnly && state.inputMode !== 'none';
    if (state) keyboard.inputMode = state.inputMode;
    const docked = keyboard.visible ? Math.min(height, keyboard.sizeHint.height) : 0;
    keyboard.bounds = { x: 0, y: height - docked, width, height: docked };
    // Only a layer above a modal dialog can be pressed.
    if (stage && docked > 0 && stage.layers.raise(keyboard[NODE])) stage.damage(stage.screen.rect);
    this.#attract.bounds = { x: 0, y: 0, width, height };
    if (this.#content) this.#content.bounds = { x: 0, y: 0, width, height: height - docked };
  }

  #connect(stage: Stage): void {
    stage.ownKeyboard = this.#language !== false;
    stage.activity = (kind): void => {
      if (kind === 'focus') this.invalidateLayout();
      else if (this.#content) this.#waitForIdle();
    };
    if (this.#language) this.#keyboard.language = this.#language;
    this.untilUnmount(stage.app.showOverlay(this.#keyboard));
    this.untilUnmount(stage.app.on('error', this.#recover.bind(this)));
    this.untilUnmount(() => {
      stage.activity = undefined;
      stage.ownKeyboard = false;
    });
  }

  #begin(): void {
    if (this.#content || this.#stopRecovery) return;
    const content = nodeOf('what create returns', this.#create()).widget;
    this.addChild(content);
    this.#content = content;
    this.#attract.visible = false;
    this.invalidateLayout();
    this.#waitForIdle();
  }

  #waitForIdle(): void {
    this.#stopIdling?.();
    this.#stopIdling = this.after(this.#idleTimeout, () => {
      if (!this.#stopRecovery) this.#backOff = BACK_OFF_MS.first;
      this.reset();
    });
  }

  #recover(): void {
    if (this.#stopRecovery) return;
    this.#stopRecovery = this.after(this.#backOff, this.reset.bind(this));
    this.#backOff = Math.min(2 * this.#backOff, BACK_OFF_MS.longest);
  }
}
