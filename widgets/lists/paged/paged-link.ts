import type { Disposer } from '../../../engine/clock.js';
import type { Emitter } from '../../../engine/emitter.js';
import type { WidgetEvent } from '../../../engine/events.js';
import { containsPoint, type Rect } from '../../../engine/geometry.js';
import type { Painter } from '../../../engine/painter.js';
import type { Description } from '../../../engine/semantics.js';
import { MODEL, VIEW } from '../item-list.js';
import type { SourceLink } from '../row-source.js';
import type { VirtualBrowser } from '../virtual-browser.js';
import { COUNT_FAILED, drawFailedRow, drawSkeletonRow, drawUncounted, ROW_FAILED } from './draw-absent.js';
import type { PageLoader, PageReader } from './page-loader.js';
import type { PageView } from './page-plan.js';

/** Ties a paged source to a browser: tells the loader what is in view, and shows the rows that are not here. */
export class PagedLink implements SourceLink, PageReader {
  readonly #list: VirtualBrowser;
  readonly #loader: PageLoader;
  readonly #events: Emitter;
  #view: PageView | undefined;
  #topRow = 0;
  #release: Disposer | undefined;
  /** Set while a dragged thumb has not rested for long enough. */
  #stopWaiting: Disposer | undefined;
  #refused = false;

  constructor(list: VirtualBrowser, loader: PageLoader, events: Emitter) {
    this.#list = list;
    this.#loader = loader;
    this.#events = events;
  }

  beforeLayout(): void {
    const { painted } = this.#list[VIEW];
    // A failure's message does not scroll sideways, so its pixels must not be reused.
    for (const { slot } of painted.rows) {
      if (this.#loader.stateOf(slot.row) === 'failed') painted.invalidateItem(slot.item);
    }
  }

  afterLayout(): void {
    const list = this.#list;
    // A `scroll` listener may have unmounted the list.
    if (!list.app) return;
    if (this.#loader.size === undefined) list['damage'](list[VIEW].frame.interior);
    if (!this.#claim()) return;
    const [before, view] = [this.#view, this.#look()];
    this.#view = view;
    if (view?.first !== before?.first || view?.last !== before?.last) {
      const { dragDelay } = this.#loader.settings;
      this.#endWait();
      if (view && dragDelay > 0 && list[VIEW].vertical.dragging) {
        this.#stopWaiting = this.after(dragDelay, () => {
          this.#endWait();
          list['invalidateLayout']();
        });
      }
    }
    this.#loader.follow(view, this.#stopWaiting !== undefined);
  }

  close(): void {
    this.#release?.();
    this.#list['damage']();
  }

  drawRow(painter: Painter, row: number, rect: Rect): boolean {
    const state = this.#loader.stateOf(row);
    if (state === 'loading') drawSkeletonRow(painter, this.#list, row, rect);
    if (state === 'failed') drawFailedRow(painter, this.#list, rect);
    return state !== 'loaded';
  }

  drawOver(painter: Painter): void {
    const state = this.#loader.countState;
    if (state !== 'loaded') drawUncounted(painter, this.#list, state === 'failed');
  }

  handle(event: WidgetEvent): boolean {
    const view = this.#list[VIEW];
    let row: number | undefined;
    if (event.type === 'keydown' && event.key === 'Enter') row = this.#list.currentRow;
    else if (event.type !== 'pointerdown' || event.button !== 'left') return false;
    else if (containsPoint(view.frame.interior, event)) row = view.slotAt(event.y)?.row;
    else return false;
    // Without a current row, as in a list that does not select, Enter is for any failure in view.
    const rows = row === undefined ? this.#list[MODEL].window.slots.map((slot) => slot.row) : [row];
    const failed =
      this.#loader.countState === 'failed' || rows.some((each) => this.#loader.stateOf(each) === 'failed');
    if (failed) this.#loader.retry();
    return failed;
  }

  describe(list: Description): Description {
    const state = this.#loader.countState;
    if (state === 'loaded') return { ...list, busy: list.parts?.some((part) => part.busy) };
    const alert = { role: 'alert', name: COUNT_FAILED, bounds: this.#list[VIEW].frame.interior };
    return { ...list, count: undefined, busy: state === 'loading', parts: state === 'failed' ? [alert] : [] };
  }

  describeRow(row: number): Partial<Description> | undefined {
    const state = this.#loader.stateOf(row);
    if (state === 'loaded') return undefined;
    return state === 'failed' ? { name: ROW_FAILED, parts: [] } : { name: 'Loading', busy: true, parts: [] };
  }

  after(ms: number, callback: () => void): Disposer {
    return this.#list['after'](ms, callback);
  }

  report(error: unknown): void {
    this.#list['report'](error);
  }

  wasReset(): void {
    this.#list.rowsReset();
  }

  countChanged(): void {
    const { size } = this.#loader;
    this.#list['damage']();
    this.#list['invalidateLayout']();
    if (size !== undefined) this.#events.emit('count', { size }, this.report.bind(this));
  }

  rowsChanged(start: number, end: number): void {
    const list = this.#list;
    list[VIEW].painted.invalidate(start, end);
    list['invalidateLayout']();
    if (list.rowHeight === undefined) {
      const rows = list[MODEL].window.slots.map((slot) => slot.row);
      for (const row of rows) if (row >= start && row < end) list[MODEL].changed(row);
    }
    if (this.#loader.stateOf(start) === 'loaded') {
      this.#events.emit('load', { start, count: end - start }, this.report.bind(this));
    }
  }

  /** Becomes the loader's reader until the list is unmounted. Returns false if another list is. */
  #claim(): boolean {
    const loader = this.#loader;
    if (loader.reader === this) return true;
    if (loader.reader) {
      if (!this.#refused)
        this.report(new Error('This PagedSource is shown already: give each browser its own'));
      this.#refused = true;
      return false;
    }
    loader.reader = this;
    this.#release = this.#list['untilUnmount'](() => {
      this.#endWait();
      loader.release();
    });
    return true;
  }

  #look(): PageView | undefined {
    const { slots } = this.#list[MODEL].window;
    const [top, bottom] = [slots[0]?.row, slots.at(-1)?.row];
    const moved = (top ?? 0) - this.#topRow;
    this.#topRow = top ?? 0;
    if (top === undefined || bottom === undefined) return undefined;
    const direction = moved === 0 ? (this.#view?.direction ?? 1) : moved > 0 ? 1 : -1;
    return { first: this.#loader.pageOf(top), last: this.#loader.pageOf(bottom), direction };
  }

  #endWait(): void {
    this.#stopWaiting?.();
    this.#stopWaiting = undefined;
  }
}
