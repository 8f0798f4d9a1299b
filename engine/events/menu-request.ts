import type { Point } from '../base/geometry.js';

/** The user asked for a context menu at a point of the canvas. */
export interface MenuRequest extends Point {
  /** A button, a long press, or the Menu key or Shift+F10. */
  readonly cause: 'mouse' | 'touch' | 'keyboard';
}

/** A widget's part in context menus. */
export interface MenuRole {
  /** A long press is about to open a menu over the widget. It does to its selection what a right click there would do. */
  readonly aim?: (request: MenuRequest) => void;
  /** Opens the programmer's menu, for a long press. */
  readonly open?: (request: MenuRequest) => void;
  /**
   * Opens the widget's built-in menu, and returns whether it did. It is called only if nothing else took the button, the key
   * or the long press, and never in a kiosk. For a long press it is called as the finger lifts.
   */
  readonly builtIn?: (request: MenuRequest) => boolean;
  /** Whether the widget's own menu has the keyboard. Meanwhile the widget is told of neither `blur` nor `focus`. */
  readonly keepsFocus?: () => boolean;
}
