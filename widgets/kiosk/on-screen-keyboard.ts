import { checkChoice } from '../../engine/base/check.js';
import { mixColors } from '../../engine/paint/color.js';
import { NO_MODIFIERS } from '../../engine/events/input.js';
import type { LabelContent } from '../../engine/content/label-content.js';
import type { Painter } from '../../engine/paint/painter.js';
import type { Description } from '../../engine/content/semantics.js';
import type { SizeHint } from '../../engine/tree/size-hint.js';
import { INPUT_MODES, typed, type InputMode } from '../../engine/events/text-input.js';
import { interceptEvents } from '../../engine/tree/behaviours.js';
import { NODE, Widget, type WidgetOptions } from '../../engine/tree/widget.js';
import { Button } from '../buttons/button.js';
import { keyRows, LANGUAGES, type KeyboardLanguage } from './key-layouts.js';

export interface OnScreenKeyboardOptions extends WidgetOptions {
  /** Default `'en'`. */
  readonly language?: KeyboardLanguage;
}

const GAP = 8;
const KEY_HEIGHT = 48;
const NAMES = { en: 'English', de: 'Deutsch', fr: 'Français' };
const ICONS: Readonly<Record<string, string>> = {
  Shift: 'M12 4 4 13h4.5v6h7v-6H20z',
  Backspace: 'M9 5.5h12v13H9L3 12zM12 9.5l5 5M17 9.5l-5 5',
  Enter: 'M20 6v8H5M9 10l-4 4 4 4',
};

/** In widths of a letter's key. */
const UNITS: Readonly<Record<string, number>> = {
  Shift: 1.5,
  Backspace: 1.5,
  Language: 1.5,
  Enter: 1.5,
  Space: 3,
};

class Key extends Button {
  protected override focusable = false;
  readonly key: string;
  readonly units: number;

  constructor(key: string, units: number) {
    super({ repeat: key === 'Backspace', style: key.length === 1 ? { labelSize: 22 } : {} });
    this.key = key;
    this.units = units;
    this[NODE].pointers = 'taps';
  }

  /** Ends a press that is under way as if its finger had lifted. */
  finishPress(): void {
    if (!this.down || this.repeat) return;
    this[NODE].stage?.pointer.release(this[NODE]);
    this.activate();
  }
}

/** Types into the focused widget, and never takes the focus itself. */
export class OnScreenKeyboard extends Widget<{ change: { language: KeyboardLanguage } }> {
  static override readonly styleName: string = 'OnScreenKeyboard';
  #language: KeyboardLanguage;
  #inputMode: InputMode = 'text';
  #shift = false;
  #rows: Key[][] = [];

  constructor(options: OnScreenKeyboardOptions = {}) {
    super({ label: 'Keyboard', ...options });
    this.#language = checkChoice('language', options.language ?? 'en', LANGUAGES);
    this.#build();
  }

  get language(): KeyboardLanguage {
    return this.#language;
  }

  set language(language: KeyboardLanguage) {
    this.#language = checkChoice('language', language, LANGUAGES);
    this.#build();
  }

  /** `'numeric'`, `'decimal'` and `'tel'` show the number pad. */
  get inputMode(): InputMode {
    return this.#inputMode;
  }

  set inputMode(mode: InputMode) {
    if (mode === this.#inputMode) return;
    this.#inputMode = checkChoice('inputMode', mode, INPUT_MODES);
    this.#build();
  }

  get #isPad(): boolean {
    return ['numeric', 'decimal', 'tel'].includes(this.#inputMode);
  }

  protected override measure(): SizeHint {
    return { width: 640, height: this.#rows.length * (KEY_HEIGHT + GAP) + GAP, stretchX: 1, minWidth: 320 };
  }

  protected override layout(): void {
    const width = Math.min(this.bounds.width - GAP, this.#isPad ? 520 : 1040);
    this.#rows.forEach((row, index) => {
      const unit = width / row.reduce((sum, key) => sum + key.units, 0);
      const y = GAP + index * (KEY_HEIGHT + GAP);
      let x = (this.bounds.width - width + GAP) / 2;
      // A keyboard keeps its order when the app runs from right to left.
      for (const key of this.app?.direction === 'rtl' ? row.toReversed() : row) {
        key.bounds = { x, y, width: Math.max(0, unit * key.units - GAP), height: KEY_HEIGHT };
        x += unit * key.units;
      }
    });
  }

  protected override draw(painter: Painter): void {
    const { windowColor, borderColor } = this.look;
    painter.fillRect(this.area, mixColors(windowColor, borderColor, 0.4));
    painter.fillRect({ ...this.area, height: 1 }, borderColor);
  }

  protected override describe(): Description {
    return { role: 'group' };
  }

  #build(): void {
    for (const child of this.children) this.removeChild(child);
    const units = (key: string): number => (this.#isPad ? 1 : (UNITS[key] ?? 1));
    this.#rows = keyRows(this.#isPad ? 'number' : this.#language).map((row) =>
      row.map((key) => new Key(key, units(key))),
    );
    for (const key of this.#rows.flat()) {
      key.on('press', () => {
        this.#strike(key.key);
      });
      // Letters come in the order in which fingers land, whichever lifts first.
      interceptEvents(key, ({ type }) => {
        if (type === 'pointerdown') for (const other of this.#rows.flat()) other.finishPress();
        return false;
      });
      this.addChild(key);
    }
    this.#setShift(false);
    this.invalidateMeasure();
    this.invalidateLayout();
  }

  #textOf(key: string): string {
    const capital = key.toUpperCase();
    return this.#shift && key.length === 1 && capital.length === 1 ? capital : key;
  }

  #setShift(shift: boolean): void {
    this.#shift = shift;
    for (const key of this.#rows.flat()) key.label = this.#labelOf(key.key);
  }

  #labelOf(key: string): LabelContent {
    const path = ICONS[key];
    if (!path) return key === 'Language' ? NAMES[this.#language] : this.#textOf(key);
    return { icon: { path, stroke: key === 'Shift' && this.#shift ? undefined : 1.75 }, size: 24, alt: key };
  }

  #strike(key: string): void {
    if (key === 'Shift') this.#setShift(!this.#shift);
    else if (key === 'Language') {
      this.language = LANGUAGES[(LANGUAGES.indexOf(this.#language) + 1) % LANGUAGES.length]!;
      this.emit('change', { language: this.#language });
    } else if (key === 'Backspace' || key === 'Enter') {
      for (const type of ['keydown', 'keyup'] as const)
        this.app?.dispatch({ type, key, code: key, repeat: false, ...NO_MODIFIERS });
    } else {
      this.app?.dispatch(typed(key === 'Space' ? ' ' : this.#textOf(key)));
      if (this.#shift) this.#setShift(false);
    }
  }
}
