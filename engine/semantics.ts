import type { Rect } from './geometry.js';

/** What assistive technology and tests know of a widget or a part of one. The terms are WAI-ARIA's. */
export interface Semantics {
  readonly role: string;
  readonly name?: string | undefined;
  /** Default: the widget's tooltip, unless that is a function. */
  readonly description?: string | undefined;
  readonly value?: string | number | undefined;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly selected?: boolean | undefined;
  readonly checked?: boolean | undefined;
  readonly expanded?: boolean | undefined;
  readonly disabled?: boolean | undefined;
  readonly focused?: boolean | undefined;
  readonly busy?: boolean | undefined;
  readonly multiselectable?: boolean | undefined;
  readonly orientation?: 'horizontal' | 'vertical' | undefined;
  readonly sort?: 'ascending' | 'descending' | undefined;
  /** The place among its peers, from 0, counting those that are scrolled out of view. */
  readonly index?: number | undefined;
  /** How many peers there are, itself included; for a list or a grid, how many rows it has. */
  readonly count?: number | undefined;
  /** The depth in a tree, from 1. */
  readonly level?: number | undefined;
}

/** What `Widget.describe` returns. */
export interface Description extends Semantics {
  /** Relative to the widget. Default: all of it. */
  readonly bounds?: Rect;
  /** Parts that are not widgets, such as rows. */
  readonly parts?: readonly Description[];
}

/** A description as the app reports it. */
export interface SemanticNode extends Semantics {
  readonly name: string;
  /** Relative to the canvas. */
  readonly bounds: Rect;
  readonly children: readonly SemanticNode[];
}

export interface SemanticQuery {
  readonly role?: string;
  /** The whole name, or a pattern that it matches. */
  readonly name?: string | RegExp;
}
