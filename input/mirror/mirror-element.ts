import { sameRect, type Rect } from '../../engine/base/geometry.js';
import { styled } from '../canvas-layer.js';
import type { Attributes } from './aria.js';
import type { Backlog } from './backlog.js';
import type { Lingering } from './lingering.js';

/** Nobody sees the text, so it is laid out in the cheapest way. */
const UNSEEN_TEXT = {
  'white-space': 'pre',
  'user-select': 'none',
  'text-rendering': 'optimizeSpeed',
  'font-kerning': 'none',
};

/** Writes to an element only what differs from last time, because each write is news to a screen reader. */
export class MirrorElement {
  readonly element: HTMLElement;
  readonly #lingering: Lingering;
  readonly #backlog: Backlog | undefined;
  /** Its own writes that wait in the backlog. */
  readonly #waiting: (() => void)[] = [];
  #attributes: Attributes = {};
  #rect: Rect | undefined;
  #inert = false;
  #words = '';
  #text: Text | undefined;

  /** Once the element is in the page, changes to its attributes, place and text go through `backlog`. */
  constructor(element: HTMLElement, lingering: Lingering, backlog?: Backlog) {
    this.element = element;
    this.#lingering = lingering;
    this.#backlog = backlog;
  }

  setAttributes(attributes: Attributes): void {
    const before = this.#attributes;
    for (const name in before)
      if (before[name] !== undefined && attributes[name] === undefined)
        this.#write(() => this.element.removeAttribute(name));
    for (const name in attributes) {
      const value = attributes[name];
      if (value !== undefined && value !== before[name])
        this.#write(() => this.element.setAttribute(name, String(value)));
    }
    this.#attributes = attributes;
  }

  setInert(on: boolean): void {
    if (on !== this.#inert) this.#lingering.setInert(this.element, (this.#inert = on));
  }

  place(rect: Rect): void {
    if (this.#rect && sameRect(rect, this.#rect)) return;
    const { x, y, width, height } = (this.#rect = rect);
    this.#write(() => {
      // One write costs less than five, and a Content-Security-Policy allows it as it does them.
      this.element.style.cssText = `position:absolute;left:${x}px;top:${y}px;width:${width}px;height:${height}px`;
    });
  }

  setText(text: string): void {
    if (text === this.#words) return;
    this.#words = text;
    this.#write(() => {
      if (this.#text) this.#text.data = text;
      else this.element.prepend((this.#text = this.element.ownerDocument.createTextNode(text)));
    });
  }

  /** Moves as few as it can: an element that moves loses the focus and a screen reader's place. */
  setChildren(children: readonly HTMLElement[]): void {
    const { element } = this;
    if (children.length === 0 && !element.firstElementChild) return;
    const kept = new Set<Element>(children);
    for (const child of [...element.children]) if (!kept.has(child)) this.#lingering.remove(child);
    let next = element.firstElementChild;
    for (const child of children) {
      this.#lingering.keep(child);
      // Those that linger stay where they are, after any that have taken their place.
      let staying = next;
      while (staying && !kept.has(staying)) staying = staying.nextElementSibling;
      if (child === staying) next = child.nextElementSibling;
      else element.insertBefore(child, next);
    }
  }

  /** Does its writes that wait in the backlog. */
  finish(): void {
    for (const write of this.#waiting.splice(0)) write();
  }

  #write(write: () => void): void {
    if (this.#backlog?.isCollecting && this.element.isConnected) {
      this.#waiting.push(write);
      this.#backlog.add(() => this.#waiting.shift()?.());
    } else {
      this.finish();
      write();
    }
  }
}

/** Adds the element that holds a mirror to a canvas's layer. */
export function mirrorRoot(layer: HTMLElement, lingering: Lingering): MirrorElement {
  return new MirrorElement(
    styled(layer.appendChild(layer.ownerDocument.createElement('div')), UNSEEN_TEXT),
    lingering,
  );
}
