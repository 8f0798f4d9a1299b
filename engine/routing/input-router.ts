import type { Stage } from '../app/stage.js';
import type { AppInput, FocusInput, KeyInput, PointerInput } from '../events/input.js';
import { toRtlInput } from '../events/rtl-input.js';
import { isMenuKey, openBuiltInMenu } from './context-menus.js';
import { keepInSight, keyboardSpot, onCanvas } from './keep-in-sight.js';

/** Selecting everything moves no view. */
function selectsAll({ key, baseKey = key, ctrl, meta }: KeyInput): boolean {
  return (ctrl || meta) && baseKey.toLowerCase() === 'a';
}

/** The order in which an app's parts are offered its input: a drag, the observers, the widgets, and what takes the rest. */
export class InputRouter {
  readonly #stage: Stage;
  /** Whether the mouse button that is down stands for the right one. */
  #controlClick = false;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Returns whether anything took the input. */
  route(given: AppInput): boolean {
    const stage = this.#stage;
    const { screen, pointer, unclaimed } = stage;
    const meant = 'button' in given ? this.#meantBy(given) : given;
    const input = screen.isRtl ? toRtlInput(meant, screen.rect.width / stage.scale) : meant;
    if (stage.drags.input(input) || stage.showObservers(input)) return true;
    switch (input.type) {
      case 'wheel':
        return pointer.wheel(input) || unclaimed.route(input);
      case 'keydown':
      case 'keyup':
        return this.#key(input, given as KeyInput);
      case 'pointerleave':
        if (input.pressed) stage.userLeft(true);
        else pointer.leave();
        return false;
      case 'pointerdown':
      case 'pointermove':
      case 'pointerup':
      case 'pointercancel':
        if (unclaimed.routePointer(input, pointer.route(input))) return true;
        return input.type === 'pointerdown' && input.button === 'right' && pointer.offerMenu(input);
      default:
        return this.#text(input);
    }
  }

  /** On Apple's systems Control and a click are a right click. Browsers differ in which button they then report. */
  #meantBy(input: PointerInput): PointerInput {
    if (!this.#stage.platform.apple || input.pointerType !== 'mouse' || input.button === 'middle')
      return input;
    if (input.type === 'pointerdown') this.#controlClick = input.ctrl;
    const meant = this.#controlClick ? ({ ...input, button: 'right', ctrl: false } as const) : input;
    if (input.type === 'pointerup' || input.type === 'pointercancel') this.#controlClick = false;
    return meant;
  }

  /** `given` names the key itself, whichever way the app runs, as a shortcut does. */
  #key(input: KeyInput, given: KeyInput): boolean {
    const stage = this.#stage;
    const { focus } = stage;
    const before = focus.node;
    stage.setAltHeld(input.key === 'Alt' ? input.type === 'keydown' : input.alt && stage.altHeld);
    if (focus.isTyping(input, stage.platform.apple)) return false;
    if (isMenuKey(input)) this.#showMenuTarget();
    const taker = focus.route(input);
    if (!taker && !focus.tab(input) && !stage.unclaimed.route(given))
      return isMenuKey(input) && this.#offerMenu();
    // A viewport that took the key has scrolled on purpose.
    const acted = taker === before && input.type === 'keydown' && !selectsAll(input);
    if (focus.node !== before) keepInSight(stage, 'focus');
    else if (acted) keepInSight(stage, 'keys');
    return true;
  }

  #text(input: FocusInput): boolean {
    const stage = this.#stage;
    if (!stage.focus.route(input)) return stage.unclaimed.route(input);
    if (input.type !== 'copy') keepInSight(stage, 'keys');
    return true;
  }

  /** A menu that a key opens is about the current row, so that comes into view first. */
  #showMenuTarget(): void {
    const { node } = this.#stage.focus;
    node?.guard(() => {
      const part = node.widget['describeOutOfView']?.();
      if (part) node.widget['goToPart']?.(part);
    });
    this.#stage.settle();
    keepInSight(this.#stage, 'keys');
  }

  #offerMenu(): boolean {
    const { node } = this.#stage.focus;
    if (!node) return false;
    const spot = onCanvas(node, keyboardSpot(node) ?? node.area());
    return openBuiltInMenu(this.#stage, node.lineage(), {
      x: spot.x,
      y: spot.y + spot.height,
      cause: 'keyboard',
    });
  }
}
