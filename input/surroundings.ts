/** The window that shows `node`. In a frame or a popup it is not the script's, and has its own scale, frames and classes. */
export function windowOf(node: Node): Window & typeof globalThis {
  return node.ownerDocument?.defaultView ?? window;
}

/** The element that `element` is laid out in, through slots and shadow roots. */
export function parentOf(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}

/** How many of the page's CSS pixels one of `element`'s covers, by its CSS `zoom` and that of its ancestors. */
export function cssZoomOf(element: Element): number {
  const { currentCSSZoom } = element as Partial<Element>;
  if (currentCSSZoom !== undefined) return currentCSSZoom;
  let zoom = 1;
  for (let box: Element | undefined = element; box; box = parentOf(box))
    zoom *= Number(getComputedStyle(box).zoom) || 1;
  return zoom;
}

/** The element with the focus, if it is `box` or inside it. */
export function focusedIn(box: Element): HTMLElement | undefined {
  const { activeElement = null } = box.getRootNode() as Partial<DocumentOrShadowRoot>;
  return box.contains(activeElement) ? (activeElement as HTMLElement) : undefined;
}
