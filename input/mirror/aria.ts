import type { Description } from '../../engine/semantics.js';
import { isGrid, type MirrorNode } from './mirror-tree.js';

/** Undefined leaves an attribute out. */
export type Attributes = Record<string, string | number | boolean | undefined>;

/** More than this of a field's text is not worth laying out; the rest is read with the caret. */
const MAX_TEXT = 10_000;

const ITEMS = ['option', 'treeitem', 'tab', 'menuitem', 'menuitemcheckbox', 'menuitemradio'];
const CELLS = ['gridcell', 'cell', 'columnheader', 'rowheader'];
const PROSE = ['paragraph', 'listitem', 'heading', 'tooltip', 'alert', 'status', 'timer'];
const CONTROLS = ['button', 'link', 'checkbox', 'radio', 'switch'];
const FIELDS = ['textbox', 'searchbox', 'combobox'];
const RANGES = ['slider', 'scrollbar', 'progressbar', 'meter', 'spinbutton', 'separator'];

/** Whether a click on it does more than give it the focus. */
export function isClickable(role: string): boolean {
  return (
    role === 'row' || role === 'combobox' || [ITEMS, CELLS, CONTROLS].some((roles) => roles.includes(role))
  );
}

function isNamedByText({ described: { role }, children }: MirrorNode): boolean {
  return children.length === 0 && [CELLS, ITEMS, PROSE, CONTROLS].some((roles) => roles.includes(role));
}

/** The text inside a node's element. */
export function textOf(node: MirrorNode): string {
  const { role, name = '', value = '' } = node.described;
  return FIELDS.includes(role) ? String(value).slice(0, MAX_TEXT) : isNamedByText(node) ? name : '';
}

function headerRows(grid: MirrorNode): number {
  return Number(grid.children[0]?.children[0]?.described.role === 'columnheader');
}

/** Where a node is among all its peers, those out of view included. ARIA counts from 1, and -1 is "unknown". */
function placeOf(node: MirrorNode, parent: MirrorNode | undefined): Attributes {
  const { role, index, row = index, count, columnCount, level } = node.described;
  if (isGrid(role))
    return {
      'aria-rowcount': count === undefined ? -1 : count + headerRows(node),
      'aria-colcount': columnCount,
    };
  if (CELLS.includes(role)) return { 'aria-colindex': index === undefined ? undefined : index + 1 };
  const inSet = index !== undefined && { 'aria-posinset': index + 1, 'aria-setsize': count ?? -1 };
  if (role !== 'row' || !parent) return { ...inSet, 'aria-level': level };
  return {
    'aria-rowindex': row === undefined ? parent.children.indexOf(node) + 1 : row + 1 + headerRows(parent),
    ...(parent.described.role === 'treegrid' && { ...inSet, 'aria-level': level }),
  };
}

function rangeOf({ role, value, min, max, valueText }: Description): Attributes | undefined {
  if (!RANGES.includes(role)) return undefined;
  return {
    'aria-valuenow': typeof value === 'number' ? value : undefined,
    'aria-valuetext': valueText ?? (typeof value === 'string' ? value : undefined),
    'aria-valuemin': min,
    'aria-valuemax': max,
  };
}

/** What the text agent takes over from a text widget. Its own element says the rest. */
export function nameAndStates(described: Description): Attributes {
  return {
    'aria-label': described.name || undefined,
    'aria-description': described.description || undefined,
    'aria-placeholder': described.placeholder || undefined,
    'aria-invalid': described.invalid || undefined,
    'aria-readonly': described.readonly || undefined,
    'aria-busy': described.busy || undefined,
    'aria-disabled': described.disabled || undefined,
    'aria-haspopup': described.haspopup,
    ...rangeOf(described),
  };
}

export function attributesOf(node: MirrorNode, parent: MirrorNode | undefined): Attributes {
  const { described, owner, key } = node;
  const { role, name } = described;
  const takesFocus = key === undefined ? owner.widget['focusable'] || role === 'menu' : isClickable(role);
  return {
    role: role === 'region' && !name ? 'group' : role,
    // The app is one Tab stop, the canvas. These take the focus only from code and from screen readers.
    tabindex: (takesFocus || role === 'listbox') && owner.isEnabled() ? -1 : undefined,
    ...nameAndStates(described),
    ...((isNamedByText(node) || role === 'row') && { 'aria-label': undefined }),
    [role === 'button' ? 'aria-pressed' : 'aria-checked']: described.checked,
    'aria-selected': described.selected,
    'aria-expanded': role === 'option' ? undefined : described.expanded,
    'aria-multiselectable': described.multiselectable || undefined,
    'aria-multiline': described.multiline || undefined,
    'aria-modal': described.modal || undefined,
    'aria-orientation': described.orientation,
    'aria-sort': described.sort,
    ...placeOf(node, parent),
  };
}
