import type { Disposer } from '../../base/clock.js';
import { NO_MODIFIERS, type AppInput, type KeyInput, type PointerInput } from '../../events/input.js';
import { toRtlInput } from '../../events/rtl-input.js';
import { aimMenu, openMenu } from '../context-menus.js';
import { strayed } from '../deliver.js';
import type { SceneNode } from '../../tree/scene-node.js';
import type { Stage } from '../../app/stage.js';
import type { DragContent, DragOutcome, DropEffect } from '../../events/drag-input.js';
import { Drag, NOT_DROPPED, type DragPlace } from './drag.js';
import { OwnDrag } from './own-drag.js';

/** Sooner than a context menu or a tooltip would take the press. */
const LONG_PRESS_MS = 400;
const CURSORS = { copy: 'copy', move: 'move', link: 'alias', none: 'no-drop' } as const;

/** A press that may become a drag. */
interface Armed {
  readonly press: PointerInput;
  /** The widget pressed, and its ancestors. */
  readonly path: readonly SceneNode[];
  readonly source: SceneNode;
  readonly stopTimer: Disposer | undefined;
}

/** Tells a drag from a click, keeps the input while one lasts, and lets in the drags that the host carries. */
export class DragRouter {
  /** Set by a host that has a drag of its own to lend to `external` sources. */
  hostCarries = false;
  readonly #stage: Stage;
  #armed: Armed | undefined;
  /** The press that holds a drag which the app carries itself. */
  #held: (Armed & { moved: boolean }) | undefined;
  #own: OwnDrag | undefined;
  #outside: Drag | undefined;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  get cursor(): string | undefined {
    return this.#held && CURSORS[this.#own?.effect ?? 'none'];
  }

  /** Whether the press is waiting for the host to start its drag. */
  get awaitsHost(): boolean {
    const armed = this.#armed;
    return (
      this.hostCarries &&
      armed?.press.pointerType === 'mouse' &&
      armed.source.dragSources[0]?.external === true
    );
  }

  /** Sees input before anything else does. Returns whether to keep it from the rest. */
  input(input: AppInput): boolean {
    const armed = this.#armed;
    const own = (this.#held ?? armed)?.press;
    const isOther = own !== undefined && 'button' in input && input.pointerId !== own.pointerId;
    if (this.#held) return isOther || this.#steer(input);
    if (isOther) return false;
    if (input.type === 'pointerdown') {
      this.#arm(input);
    } else if (input.type === 'pointerup' || input.type === 'pointercancel') {
      this.#disarm();
    } else if (input.type === 'pointermove' && armed && strayed(armed.press, input) && !this.awaitsHost) {
      if (input.pointerType !== 'touch') return this.#lift(armed) && this.#steer(input);
      this.#disarm();
    }
    return false;
  }

  /** Starts the drag that `awaitsHost`. The host reports on it with `hover` and `drop`, and ends it with `finish`. */
  startForHost(): OwnDrag | undefined {
    const armed = this.#armed;
    if (!armed || !this.#lift(armed)) return undefined;
    this.#held = undefined;
    this.#showCursor();
    return this.#own;
  }

  /** A drag that the host carries is at `place` on the screen. Returns what a drop would do. */
  hover(content: DragContent, place: DragPlace): DropEffect | undefined {
    const { screen, scale } = this.#stage;
    const drag = this.#own ?? (this.#outside ??= new Drag(this.#stage, content));
    const move: PointerInput = {
      ...place,
      type: 'pointermove',
      pointerType: 'mouse',
      button: 'left',
      count: 1,
    };
    drag.moveTo(screen.isRtl ? (toRtlInput(move, screen.rect.width / scale) as PointerInput) : place);
    return drag.effect;
  }

  leave(): void {
    (this.#own ?? this.#outside)?.leave();
    this.#outside = undefined;
  }

  drop(content: DragContent, place: DragPlace): DropEffect | undefined {
    this.hover(content, place);
    const outcome = this.#own?.drop() ?? this.#outside?.drop(content) ?? NOT_DROPPED;
    this.#outside = undefined;
    this.finish(outcome);
    return outcome.effect;
  }

  /** Ends the app's own drag, if there is one. */
  finish(outcome: DragOutcome = NOT_DROPPED): void {
    const own = this.#own;
    this.#disarm();
    this.#own = this.#held = undefined;
    if (!own) return;
    this.#showCursor();
    own.finish(outcome);
  }

  /** Forgets `root` and all inside it, which can no longer take input. */
  release(root: SceneNode): void {
    if (this.#armed?.source.lineage().includes(root)) this.#disarm();
    (this.#own ?? this.#outside)?.release(root);
  }

  dispose(): void {
    this.leave();
    this.finish();
  }

  #arm(press: PointerInput): void {
    const { layers, scale, clock } = this.#stage;
    this.#disarm();
    if (press.button !== 'left') return;
    const path =
      layers.hitTest({ x: Math.floor(press.x * scale), y: Math.floor(press.y * scale) })?.lineage() ?? [];
    // A slider, a scrollbar or a text field inside a source keeps its own drags.
    const source = path.find(
      (node) =>
        node.dragSources.length > 0 ||
        node.widget['dragsByTouch'] ||
        node.guard(() => node.widget['textInput']()),
    );
    if (!source?.dragSources[0] || !source.isEnabled()) return;
    const lift = (): void => void this.#lift(armed);
    const stopTimer = press.pointerType === 'touch' ? clock.after(LONG_PRESS_MS, lift) : undefined;
    const armed: Armed = (this.#armed = { press, path, source, stopTimer });
  }

  #disarm(): void {
    this.#armed?.stopTimer?.();
    this.#armed = undefined;
  }

  #lift(armed: Armed): boolean {
    const stage = this.#stage;
    const { press, source } = armed;
    this.#disarm();
    if (!stage.layers.canReach(source)) return false;
    const { x, y } = source.canvasOrigin();
    const offer = source.guard(() => source.dragSources[0]?.offer({ x: press.x - x, y: press.y - y }));
    if (!offer || stage.app.destroyed) return false;
    this.finish();
    const cancel: PointerInput = { ...press, type: 'pointercancel' };
    stage.showObservers(cancel);
    stage.pointer.cancelAll();
    stage.unclaimed.forgetPress();
    stage.pointer.leave();
    this.#held = { ...armed, moved: false };
    this.#own = new OwnDrag(stage, source, offer, press.pointerType === 'touch');
    this.#own.moveTo(press);
    this.#showCursor();
    return true;
  }

  #steer(input: AppInput): boolean {
    const [own, held] = [this.#own, this.#held];
    if (!own || !held) return false;
    switch (input.type) {
      case 'pointermove':
        held.moved ||= strayed(held.press, input);
        own.moveTo(input);
        break;
      case 'pointerdown':
      case 'pointercancel':
        this.finish();
        break;
      case 'pointerup':
        if (held.moved) own.moveTo(input);
        this.finish(held.moved ? own.drop() : NOT_DROPPED);
        if (!held.moved) this.#offerMenu(held);
        break;
      case 'keydown':
      case 'keyup':
        if (input.key === 'Escape') this.finish();
        else if (own.place) own.moveTo({ ...own.place, ...input });
        break;
      case 'wheel':
        this.#stage.pointer.wheel(input);
        own.moveTo(input);
        break;
      default:
    }
    this.#showCursor();
    return true;
  }

  /** A long press that went nowhere was meant for the context menu, which the drag kept from opening. */
  #offerMenu({ path, press: { x, y } }: Armed): void {
    const request = { x, y, cause: 'touch' } as const;
    this.#stage.focus.pressed(path);
    aimMenu(path, request);
    if (openMenu(path, request)) return;
    const key: KeyInput = { type: 'keydown', key: 'ContextMenu', code: '', repeat: false, ...NO_MODIFIERS };
    path.some((node) => node.isShown() && node.isEnabled() && node.send(key));
  }

  #showCursor(): void {
    if (!this.#stage.app.destroyed) this.#stage.platform.setCursor?.(this.cursor ?? '');
  }
}
