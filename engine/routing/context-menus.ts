import type { Stage } from '../app/stage.js';
import type { KeyInput } from '../events/input.js';
import type { MenuRequest } from '../events/menu-request.js';
import type { SceneNode } from '../tree/scene-node.js';

/* The ways to a context menu. A `path` is the widget that the menu is asked of, and its ancestors. */

function active(path: readonly SceneNode[]): SceneNode[] {
  return path.filter((node) => node.menuRole && node.isShown() && node.isEnabled());
}

/** Whether a key asks for a context menu: the Menu key, or Shift+F10. */
export function isMenuKey({ type, key, shift }: KeyInput): boolean {
  return type === 'keydown' && (key === 'ContextMenu' || (key === 'F10' && shift));
}

/** Whether a long press on `path` could lead to a menu. */
export function wantsLongPress(path: readonly SceneNode[]): boolean {
  return active(path).some(({ menuRole }) => menuRole?.open ?? menuRole?.builtIn);
}

/** Has the widgets select what the menu will be about. */
export function aimMenu(path: readonly SceneNode[], request: MenuRequest): void {
  for (const node of active(path)) node.guard(() => node.menuRole?.aim?.(request));
}

/** Opens the nearest of the programmer's menus. Returns whether there was one. */
export function openMenu(path: readonly SceneNode[], request: MenuRequest): boolean {
  const owner = active(path).find(({ menuRole }) => menuRole?.open);
  owner?.guard(() => owner.menuRole?.open?.(request));
  return owner !== undefined;
}

/** Opens the nearest built-in menu, unless the app has turned them off. Returns whether one opened. */
export function openBuiltInMenu(stage: Stage, path: readonly SceneNode[], request: MenuRequest): boolean {
  return (
    stage.builtInMenus && active(path).some((node) => node.guard(() => node.menuRole?.builtIn?.(request)))
  );
}
