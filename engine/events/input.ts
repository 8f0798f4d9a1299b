import type { CopyInput, PasteInput } from './clipboard-data.js';
import type { Point } from '../base/geometry.js';
import type { TextEdit, TextSelect } from './text-input.js';

export interface Modifiers {
  readonly shift: boolean;
  readonly ctrl: boolean;
  readonly alt: boolean;
  readonly meta: boolean;
}

export type PointerButton = 'left' | 'middle' | 'right';

/**
 * The widget that takes `pointerdown` gets every move until `pointerup` or `pointercancel`, wherever the
 * pointer goes. `x` and `y` are relative to the widget that receives the event.
 */
export interface PointerInput extends Point, Modifiers {
  readonly type: 'pointerdown' | 'pointermove' | 'pointerup' | 'pointercancel';
  readonly pointerType: 'mouse' | 'touch' | 'pen';
  /** The button that went down, is held, or came up; undefined for a move with none held. */
  readonly button: PointerButton | undefined;
  /** 1 for a single press, 2 for the second of a double click, and so on; 0 with no button. */
  readonly count: number;
  /** Tells apart the pointers that are down at once, such as two fingers. Events without it are all of one pointer. */
  readonly pointerId?: number;
  /** From a page, on a finger's `pointerdown`: whether a swipe could scroll what is around the canvas. @internal */
  readonly pageScrolls?: boolean;
  /** From a page, on a finger's `pointerup`: whether it moved too far for a tap. @internal */
  readonly swiped?: boolean;
}

/** A request to scroll, from a wheel, a trackpad, or a finger and its inertia. Take it only if it moves something. */
export interface WheelInput extends Point, Modifiers {
  readonly type: 'wheel';
  readonly deltaX: number;
  readonly deltaY: number;
  readonly unit: 'pixel' | 'line' | 'page';
  readonly pointerType: 'mouse' | 'touch';
}

export interface KeyInput extends Modifiers {
  readonly type: 'keydown' | 'keyup';
  /** As `KeyboardEvent.key`; the space bar is `' '`. */
  readonly key: string;
  /** As `KeyboardEvent.code`, or `''` where there is none. */
  readonly code: string;
  readonly repeat: boolean;
  /** The Latin letter, digit or sign that the key stands for with no modifier held, if the host knows. */
  readonly baseKey?: string;
}

/** A key press that the focused widget did not take. It is offered to every widget that shows and is enabled. */
export interface ShortcutInput extends Omit<KeyInput, 'type'> {
  readonly type: 'shortcut';
  /** Whether `Mod` means Command here. */
  readonly apple: boolean;
}

/**
 * Tells one widget of a change in its own situation. It does not bubble. `focusring` goes to the focused
 * widget when `focusVisible` changes while the focus stays. `metrics` means that a font arrived or the scale
 * changed, so that sizes kept from earlier may be wrong.
 */
export interface Notice {
  readonly type:
    'mount' | 'unmount' | 'metrics' | 'focus' | 'blur' | 'focusring' | 'pointerenter' | 'pointerleave';
  /** True on a `focus` that Tab or Shift+Tab brought. */
  readonly byTab?: boolean;
}

/** Input for the focused widget that is not a key. */
export type FocusInput = TextEdit | TextSelect | { readonly type: 'compositionend' } | CopyInput | PasteInput;

/** Input as a host feeds it to an app, with positions relative to the canvas. A `count` of 0 lets the app count. */
export type AppInput =
  | PointerInput
  | WheelInput
  | KeyInput
  | FocusInput
  | {
      readonly type: 'pointerleave';
      /** A button or a finger went down elsewhere in the page. @internal */
      readonly pressed?: boolean;
    };

export const NO_MODIFIERS: Modifiers = { shift: false, ctrl: false, alt: false, meta: false };

/** Whether the key press stands for one character that the user means to type. */
export function isPrintable(event: KeyInput): boolean {
  return !event.ctrl && !event.meta && !event.alt && /^.$/u.test(event.key);
}
