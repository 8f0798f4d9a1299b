import { checkFunction, checkObject } from '../base/check.js';
import type { Disposer } from '../base/clock.js';
import type { WidgetEvent } from '../events/widget-event.js';
import { nodeOf, type Widget } from './widget.js';
import type { SceneNode, Scroller } from './scene-node.js';

/** Tells the app that `widget` scrolls, in place of what was said before. */
export function setScroller(widget: Widget, scroller: Scroller): void {
  const node = nodeOf('widget', widget);
  const { area, reveal } = checkObject('scroller', scroller);
  checkFunction('scroller.area', area);
  if (reveal !== undefined) checkFunction('scroller.reveal', reveal);
  node.scroller = scroller;
}

/**
 * Shows `listener` each event of `widget` before its `handle` gets it, until the returned function is called. Returning true
 * takes the event. `taken` says whether an earlier listener has taken it, such as that of a `dropTarget`.
 */
export function interceptEvents(
  widget: Widget,
  listener: (event: WidgetEvent, taken: boolean) => boolean,
): Disposer {
  return nodeOf('widget', widget).attach(checkFunction('listener', listener));
}

/** For a widget that acts as a pointer goes down. See `SceneNode.swipeAxis`. @internal */
export function setSwipeAxis(widget: Widget, axisAt: SceneNode['swipeAxis']): void {
  nodeOf('widget', widget).swipeAxis = axisAt;
}

/**
 * Lets `widget` take a second finger while it holds a first, as for a pinch. Tell them apart by `pointerId`. Without this, a
 * widget hears of one pointer at a time.
 */
export function acceptManyPointers(widget: Widget): void {
  nodeOf('widget', widget).pointers = 'many';
}

/**
 * Gives the rest of the press that is under way to `widget`, as a popup needs that opens under a held button. The widget that
 * had the press gets `pointercancel`. With no press, or while a finger is scrolling, it does nothing.
 */
export function capturePointer(widget: Widget): void {
  const node = nodeOf('widget', widget);
  node.stage?.pointer.capture(node);
}
