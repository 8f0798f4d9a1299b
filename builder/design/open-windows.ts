import { Window, type App } from 'damask-ui';
import type { Instance } from './instantiate.js';
import { opensAtStart, windowOptions } from './recipes.js';

/** Opens a window for each top-level instance that asks for it, as generated code does. */
export function openWindows(
  app: App,
  instances: readonly Instance[],
): { window: Window; closed: Promise<unknown> }[] {
  return instances
    .filter(({ node }) => opensAtStart(node))
    .map(({ node, widget }) => {
      const options = windowOptions(node);
      const window =
        widget instanceof Window ? (widget as Window) : new Window({ ...options, child: widget });
      return { window, closed: window.open(app) };
    });
}
