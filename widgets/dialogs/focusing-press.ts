import type { PointerInput } from '../../engine/events/input.js';
import { strayed } from '../../engine/routing/deliver.js';

/** Says when a press moves the focus: as a mouse or a pen goes down, or as a finger lifts that has not swiped. */
export class FocusingPress {
  #finger: PointerInput | undefined;

  /** Is shown every event of a press, and returns true for the one that moves the focus. */
  isDue(event: PointerInput): boolean {
    if (event.pointerType !== 'touch') return event.type === 'pointerdown';
    if (event.type === 'pointerdown') this.#finger = event;
    const finger = this.#finger;
    if (!finger || finger.pointerId !== event.pointerId) return false;
    const isTap = !strayed(finger, event);
    if (!isTap || event.type === 'pointerup' || event.type === 'pointercancel') this.#finger = undefined;
    return isTap && event.type === 'pointerup';
  }
}
