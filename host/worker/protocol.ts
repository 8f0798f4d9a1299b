import type { ClipboardData } from '../../engine/clipboard.js';
import type { AppInput } from '../../engine/events.js';
import type { Rect, Size } from '../../engine/geometry.js';
import type { Direction } from '../../engine/painter.js';
import type { Politeness } from '../../engine/semantics.js';
import type { TextInputState } from '../../engine/text-input.js';
import type { CanvasSize } from '../../input/canvas-size.js';
import type { Attributes } from '../../input/mirror/aria.js';
import type { SystemSettings } from '../../input/system-settings.js';

/** An element of the mirror. `rect` is relative to its parent. */
export interface ElementSnapshot {
  readonly id: string;
  readonly rect: Rect;
  readonly text: string;
  readonly attributes: Attributes;
  readonly active: string | undefined;
  readonly children: readonly ElementSnapshot[];
}

/** What the page must know to act before the worker can answer. */
export interface FocusSnapshot {
  /** How many inputs this reflects, pointer moves and wheels aside. */
  readonly seen: number;
  readonly size: Size;
  readonly focused: string | undefined;
  readonly field:
    { readonly state: TextInputState; readonly caret: Rect; readonly attributes: Attributes } | undefined;
  readonly tabLeaves: { readonly forwards: boolean; readonly backwards: boolean };
}

export interface Start {
  readonly type: 'start';
  readonly canvas: OffscreenCanvas;
  readonly apple: boolean;
  readonly direction: Direction;
}

export type FromPage =
  | Start
  | { readonly type: 'open' | 'copy' | 'cut' | 'blur' | 'destroy' }
  | { readonly type: 'size'; readonly size: CanvasSize }
  | { readonly type: 'settings'; readonly settings: SystemSettings }
  | { readonly type: 'input'; readonly input: AppInput }
  | { readonly type: 'focus'; readonly tab: 'forwards' | 'backwards' | undefined }
  | { readonly type: 'goTo' | 'click'; readonly id: string }
  | { readonly type: 'clipboard'; readonly data?: ClipboardData; readonly error?: string };

export type FromWorker =
  | { readonly type: 'hello' | 'takeFocus' | 'destroyed' }
  | { readonly type: 'cursor'; readonly cursor: string }
  | { readonly type: 'error'; readonly message: string }
  | { readonly type: 'wheel'; readonly taken: boolean }
  | { readonly type: 'announce'; readonly message: string; readonly politeness: Politeness }
  | { readonly type: 'clipboard'; readonly write: ClipboardData | undefined }
  | { readonly type: 'focus'; readonly focus: FocusSnapshot }
  | { readonly type: 'mirror'; readonly elements: readonly ElementSnapshot[] };

/** Whether an input can change the focus or a field, so that both sides count it. */
export function isCounted({ type }: AppInput): boolean {
  return type !== 'pointermove' && type !== 'wheel';
}
