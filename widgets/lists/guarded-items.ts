import { checkCount, checkNumber, checkPositive } from '../../engine/check.js';
import type { ListItems } from '../../engine/list/list-model.js';
import type { ListCore } from './list-core.js';

/** The key under which a list keeps its `GuardedItems`. @internal */
export const ITEMS = Symbol('items');

const FALLBACK_HEIGHT = 24;

/** A list's hooks, made safe to call: what throws or is out of range is reported and replaced. */
export class GuardedItems<Item> implements ListItems<Item> {
  readonly at: ListItems<Item>['at'];
  readonly rowOf: ListItems<Item>['rowOf'];
  readonly heights: ListItems<Item>['heights'];
  readonly flags: ListItems<Item>['flags'];
  readonly #list: ListCore<Item>;
  readonly #name: string;
  #estimate: number | undefined;
  #countProblem: string | undefined;

  constructor(list: ListCore<Item>) {
    this.#list = list;
    this.#name = list.constructor.name;
    const has = (hook: string): boolean =>
      typeof (list as unknown as Record<string, unknown>)[hook] === 'function';
    if (has('itemSelect') !== has('itemSelected')) {
      throw new TypeError(`${this.#name} must have both itemSelect and itemSelected, or neither`);
    }
    this.at =
      has('itemAt') && has('itemCount')
        ? (row): Item | undefined => this.#try(() => list['itemAt']!(row))
        : undefined;
    this.rowOf = has('itemRow')
      ? (item): number | undefined => this.#try(() => list['itemRow']!(item))
      : undefined;
    this.heights = {
      exact: (item): number => this.#height('itemHeight', () => list['itemHeight'](item)),
      quick: has('itemQuickHeight')
        ? (item): number => this.#height('itemQuickHeight', () => list['itemQuickHeight']!(item))
        : undefined,
    };
    this.flags = has('itemSelect')
      ? {
          get: (item): boolean => Boolean(this.#try(() => list['itemSelected']!(item))),
          set: (item, selected): void => {
            this.#try(() => {
              list['itemSelect']!(item, selected);
            });
          },
        }
      : undefined;
  }

  first(): Item | undefined {
    return this.#try(() => this.#list['itemFirst']());
  }

  last(): Item | undefined {
    return this.#try(() => this.#list['itemLast']?.());
  }

  next(item: Item): Item | undefined {
    return this.#try(() => this.#list['itemNext'](item));
  }

  previous(item: Item): Item | undefined {
    return this.#try(() => this.#list['itemPrev'](item));
  }

  /** A wrong count makes an empty list. It is read for every frame, but reported only when it changes. */
  count(): number | undefined {
    const list = this.#list;
    try {
      const count = list['itemCount'] && checkCount(`${this.#name}.itemCount()`, list['itemCount']());
      this.#countProblem = undefined;
      return count;
    } catch (error) {
      if (!list.app || String(error) === this.#countProblem) return 0;
      this.#countProblem = String(error);
      list['report'](error);
      return 0;
    }
  }

  text(item: Item): string | undefined {
    return this.#try(() => this.#list['itemText']?.(item));
  }

  width(item: Item): number {
    return this.#length('itemWidth', () => this.#list['itemWidth']?.(item)) ?? 0;
  }

  fullWidth(): number | undefined {
    return this.#length('fullWidth', () => this.#list['fullWidth']?.());
  }

  fullHeight(): number | undefined {
    return this.#length('fullHeight', () => this.#list['fullHeight']?.());
  }

  /** The height taken for rows not yet measured, in a list of `count` rows if that is known. */
  estimate(count: number | undefined): number {
    const list = this.#list;
    const full = count ? this.fullHeight() : undefined;
    if (full && count) return full / count;
    if (list['incrHeight']) {
      return (
        this.#try(() => checkPositive(`${this.#name}.incrHeight()`, list['incrHeight']!())) ?? FALLBACK_HEIGHT
      );
    }
    const first = this.#estimate === undefined ? this.first() : undefined;
    if (first !== undefined)
      this.#estimate = (this.heights.quick ?? this.heights.exact)(first) || FALLBACK_HEIGHT;
    return this.#estimate ?? FALLBACK_HEIGHT;
  }

  /** Takes the estimate from the first item again. */
  forgetEstimate(): void {
    this.#estimate = undefined;
  }

  /** A row takes no room or at least a pixel, so that a view holds a bounded number of them. */
  #height(hook: string, read: () => number): number {
    const height = this.#try(() => checkNumber(`${this.#name}.${hook}()`, read(), 0)) ?? FALLBACK_HEIGHT;
    return height > 0 ? Math.max(1, height) : 0;
  }

  #length(hook: string, read: () => number | undefined): number | undefined {
    return this.#try(() => {
      const length = read();
      return length === undefined ? undefined : checkNumber(`${this.#name}.${hook}()`, length, 0);
    });
  }

  #try<Result>(read: () => Result | null | undefined): Result | undefined {
    try {
      return read() ?? undefined;
    } catch (error) {
      this.#list['report'](error);
      return undefined;
    }
  }
}
