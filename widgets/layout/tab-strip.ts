import type { KeyInput, PointerInput } from '../../engine/events/input.js';
import { isPointerInput, type WidgetEvent } from '../../engine/events/widget-event.js';
import {
  clamp,
  containsPoint,
  insetRect,
  intersection,
  intersects,
  snap,
  type Point,
  type Rect,
} from '../../engine/base/geometry.js';
import { mnemonicOf } from '../../engine/content/label-content.js';
import type { Painter } from '../../engine/paint/painter.js';
import type { Description } from '../../engine/content/semantics.js';
import { wheelPixels } from '../../engine/events/wheel.js';
import { matchesMnemonic } from '../../engine/events/shortcut.js';
import type { SizeHint } from '../../engine/tree/size-hint.js';
import { isolate } from '../../engine/paint/surface.js';
import { Widget } from '../../engine/tree/widget.js';
import { measureLabel } from '../labels/draw-label.js';
import { isBevelled } from '../theme/boxes.js';
import { drawGlyph } from '../theme/glyphs.js';
import type { Deck } from './deck.js';
import { drawBaseline, drawTab } from './draw-tab.js';
import { backdropOf } from './layout.js';
import { PressTracker } from '../press-tracker.js';
import { lookOf } from '../../engine/tree/surroundings.js';

/** A tab by its index, or one of the two arrows that show when the tabs do not fit. */
type Part = number | 'left' | 'right';

const TAB_PADDING = 16;
const ARROW_WIDTH = 28;

/** The row of tabs over a deck. It has the focus for all of them, and draws with its parent's style. */
export class TabStrip extends Widget {
  protected override focusable = true;
  readonly #deck: Deck;
  readonly #pick: (index: number) => void;
  /** Where each tab starts, and where the last ends. */
  #edges: number[] = [0];
  #scroll = 0;
  /** What was last brought into view, so that another layout does not undo the user's scrolling. */
  #revealed = '';
  readonly #press = new PressTracker<Part>({
    at: (point): Part | undefined => this.#partAt(point),
    changed: (part): void => this.#damagePart(part),
  });

  constructor(deck: Deck, pick: (index: number) => void) {
    super();
    this.#deck = deck;
    this.#pick = pick;
  }

  /** The pages, their labels or the look changed. */
  refresh(): void {
    this.focusable = this.#deck.value !== undefined;
    this.damage();
    this.invalidateMeasure();
  }

  /** Picks the next enabled tab from `from`, going round the ends. */
  step(by: 1 | -1, from: number = this.#deck.value ?? 0): void {
    const pages = this.#deck.children;
    const order = pages.map((_, turn) => (from + by * (turn + 1) + 2 * pages.length) % pages.length);
    const next = order.find((index) => pages[index]!.enabled);
    if (next !== undefined) this.#pick(next);
  }

  protected override measure(): SizeHint {
    const width = this.#measureEdges().at(-1)!;
    const minWidth = Math.min(width, 4 * ARROW_WIDTH);
    return { width, minWidth, height: 0 };
  }

  protected override layout(): void {
    const edges = this.#measureEdges();
    if (edges.join() !== this.#edges.join()) this.damage();
    this.#edges = edges;
    const { value = 0 } = this.#deck;
    const wanted = [edges[value], edges[value + 1], this.#view.width].join();
    if (wanted === this.#revealed) this.#scrollTo(this.#scroll);
    else this.#reveal(value);
    this.#revealed = wanted;
    this.#press.refresh();
  }

  protected override draw(painter: Painter): void {
    const owner = this.#owner;
    const look = lookOf(owner);
    const backdrop = backdropOf(owner);
    drawBaseline(painter, this.area, look);
    isolate(painter, () => {
      painter.clip(this.#view);
      for (const [index, page] of this.#deck.children.entries()) {
        const rect = this.#rectOf(index);
        if (!intersects(rect, this.#view)) continue;
        const selected = index === this.#deck.value;
        const enabled = this.interactive && page.enabled;
        const [hovered, pressed] = [
          enabled && this.#press.hovered === index,
          enabled && this.#press.pressed === index,
        ];
        const focused = selected && this.focusVisible;
        drawTab(owner, painter, page.label, rect, { selected, enabled, hovered, pressed, focused, backdrop });
      }
    });
    if (this.#limit === 0) return;
    for (const arrow of ['left', 'right'] as const) {
      const rect = this.#rectOf(arrow);
      const enabled = this.interactive && (arrow === 'left' ? this.#scroll > 0 : this.#scroll < this.#limit);
      if (enabled && this.#press.hovered === arrow) {
        const color =
          this.#press.pressed === arrow && !isBevelled(look.buttonBox)
            ? look.borderColor
            : look.highlightColor;
        painter.fillRoundRect(insetRect(rect, { left: 2, right: 2, top: 6, bottom: 6 }), look.radius, color);
      }
      const glyph = insetRect(rect, { left: 6, right: 6, top: 0, bottom: 0 });
      drawGlyph(painter, arrow, glyph, enabled ? look.textColor : look.disabledColor, look);
    }
  }

  protected override handle(event: WidgetEvent): boolean {
    if (isPointerInput(event)) return this.#point(event);
    switch (event.type) {
      case 'pointerleave':
        this.#press.leave();
        return false;
      case 'wheel': {
        const view = this.#view.width;
        const { x, y } = wheelPixels(event, 16, { width: view, height: view });
        return this.#scrollTo(this.#scroll + (x || (event.pointerType === 'touch' ? 0 : y)));
      }
      case 'keydown':
        return this.#key(event);
      case 'shortcut': {
        const marked = (page: Widget): boolean =>
          page.enabled && matchesMnemonic(mnemonicOf(page.label), event);
        const index = this.#deck.children.findIndex(marked);
        if (index >= 0) this.#pick(index);
        return index >= 0;
      }
      case 'focus':
      case 'blur':
      case 'focusring':
        this.#damagePart(this.#deck.value);
        return false;
      default:
        return false;
    }
  }

  /** @internal */
  protected override goToPart({ index }: Description): void {
    if (index !== undefined && index < this.#deck.children.length) this.#reveal(index);
  }

  protected override describe(): Description {
    const pages = this.#deck.children;
    const parts = pages.map((page, index) => ({
      role: 'tab',
      name: page.name,
      bounds: this.#rectOf(index),
      selected: index === this.#deck.value,
      focused: index === this.#deck.value && this.focused,
      disabled: !this.interactive || !page.enabled,
      index,
      count: pages.length,
    }));
    return { role: 'tablist', name: this.#owner.name, orientation: 'horizontal', parts };
  }

  get #owner(): Widget {
    return this.parent ?? this;
  }

  /** Where tabs show: all of the strip, or what the arrows leave. */
  get #view(): Rect {
    const { area } = this;
    if (this.#edges.at(-1)! <= area.width + 0.01) return area;
    return { ...area, width: Math.max(0, area.width - 2 * snap(ARROW_WIDTH, this.scale)) };
  }

  get #limit(): number {
    const hidden = this.#edges.at(-1)! - this.#view.width;
    return hidden > 0.01 ? hidden : 0;
  }

  #measureEdges(): number[] {
    let edge = 0;
    const widths = this.#deck.children.map((page) => measureLabel(this.#owner, page.label).width);
    return [0, ...widths.map((width) => (edge += snap(width + 2 * TAB_PADDING, this.scale)))];
  }

  #rectOf(part: Part): Rect {
    const arrow = snap(ARROW_WIDTH, this.scale);
    if (typeof part === 'string')
      return { ...this.area, x: this.#view.width + (part === 'left' ? 0 : arrow), width: arrow };
    const [start = 0, end = start] = this.#edges.slice(part, part + 2);
    return { ...this.area, x: start - snap(this.#scroll, this.scale), width: end - start };
  }

  #partAt(point: Point): Part | undefined {
    const parts: Part[] = containsPoint(this.#view, point)
      ? [...this.#deck.children.keys()]
      : ['left', 'right'];
    return parts.find((part) => containsPoint(intersection(this.#rectOf(part), this.area), point));
  }

  #damagePart(part: Part | undefined): void {
    if (part !== undefined) this.damage(this.#rectOf(part));
  }

  #scrollTo(scroll: number): boolean {
    const next = clamp(scroll, 0, this.#limit);
    if (next === this.#scroll) return false;
    this.#scroll = next;
    this.damage();
    this.#press.refresh();
    return true;
  }

  #reveal(index: number): void {
    const [start = 0, end = start] = this.#edges.slice(index, index + 2);
    this.#scrollTo(Math.min(start, Math.max(this.#scroll, end - this.#view.width)));
  }

  /** A tab is picked on release, so that a finger can drag the row without picking one. */
  #point(event: PointerInput): boolean {
    const part = this.#press.track(event);
    if (event.type === 'pointermove' && event.pointerType === 'touch') this.#press.leave();
    if (part === undefined) return event.type === 'pointerdown' && this.#press.pressed !== undefined;
    if (typeof part === 'string')
      this.#scrollTo(this.#scroll + (part === 'left' ? -0.75 : 0.75) * this.#view.width);
    else if (this.#deck.children[part]!.enabled) this.#pick(part);
    return true;
  }

  #key({ key, ctrl, alt, meta }: KeyInput): boolean {
    if (ctrl || alt || meta) return false;
    if (key === 'ArrowLeft' || key === 'ArrowRight') this.step(key === 'ArrowLeft' ? -1 : 1);
    else if (key === 'Home') this.step(1, -1);
    else if (key === 'End') this.step(-1, 0);
    else return false;
    return true;
  }
}
