import { checkObject, wrong } from '../engine/check.js';
import { Theme } from '../engine/theme.js';
import { nodeOf, type Widget } from '../engine/widget.js';

export interface AppOptions {
  readonly theme?: Theme;
}

/** Checks what every kind of mount is given, before anything is loaded, and fills in the defaults. */
export function checkAppOptions(root: Widget, options: AppOptions): Required<AppOptions> {
  const node = nodeOf('root', root);
  if (node.stage || node.parent) throw new Error('The root is in an app or inside another widget already');
  const { theme = new Theme() } = checkObject('options', options);
  if (!(theme instanceof Theme)) throw wrong('theme', 'a Theme', theme);
  return { theme };
}
