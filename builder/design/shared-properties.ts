import type { Recipe } from './recipe.js';
import {
  amount,
  choice,
  color,
  count,
  flag,
  font,
  length,
  line,
  lines,
  shortcut,
  text,
  type Properties,
} from './property.js';

// The properties that several kinds of widget in the catalogue have.

export const INSIDE = [
  'left',
  'center',
  'right',
  'top',
  'bottom',
  'top-left',
  'top-right',
  'bottom-left',
  'bottom-right',
];
export const OUTSIDE = ['outside-left', 'outside-top-left', 'outside-right', 'outside-bottom-left'];
export const ORIENTATIONS = ['horizontal', 'vertical'];
export const SCROLLBARS = choice(
  'Scrollbars',
  ['both', 'vertical', 'horizontal', 'none', 'both-always'],
  'both',
);

/** A widget that is transparent by itself needs a box to show a background or a border. */
function giveBox(recipe: Recipe): void {
  recipe.addStyle({ box: recipe.node.properties?.border === undefined ? 'flat' : 'border' });
}

function look(apply?: (recipe: Recipe) => void): Properties {
  return {
    font: font(),
    foreground: color('Foreground', ['labelColor', 'textColor']),
    background: color('Background', ['color'], apply),
    border: {
      ...amount('Border', undefined, 0, 32),
      apply(borderWidth, recipe): void {
        recipe.addStyle({ borderWidth });
        apply?.(recipe);
      },
    },
  };
}

const STATE: Properties = { tooltip: text('Tooltip'), enabled: flag('Enabled', true) };

export const BOXED: Properties = { ...STATE, ...look() };
export const TRANSPARENT: Properties = { ...STATE, ...look(giveBox) };

/** Of a widget that draws its label. */
export const LABELLED: Properties = { label: text('Label'), labelAlign: choice('Align', INSIDE) };
/** Of one whose label is only its accessible name, unless the layout around it draws that. */
export const NAMED: Properties = {
  label: text('Label'),
  labelAlign: { ...choice('Align', OUTSIDE), hint: 'label not shown' },
};

export const PRESSABLE: Properties = { ...LABELLED, shortcut: shortcut() };
export const TWO_STATE: Properties = { ...PRESSABLE, value: flag('On'), ...BOXED };

export const ENTRY: Properties = {
  ...NAMED,
  value: line('Text'),
  placeholder: line('Placeholder'),
  maxLength: count('Most letters', 1),
  readOnly: flag('Read only'),
};

export const RANGE: Properties = {
  ...NAMED,
  min: amount('Minimum', 0),
  max: amount('Maximum', 1),
  value: amount('Value'),
};

export const SLIDER: Properties = {
  ...RANGE,
  step: amount('Step', 0, 0),
  orientation: choice('Orientation', ORIENTATIONS, 'horizontal'),
  scaleType: choice('Scale', ['linear', 'log'], 'linear'),
  ticks: choice('Ticks', ['none', 'before', 'after', 'both'], 'none'),
  ...BOXED,
};

export const LIST: Properties = {
  selection: choice('Selection', ['single', 'multi', 'momentary', 'none'], 'single'),
  rowHeight: amount('Row height', undefined, 1, 1000),
  scrollbars: SCROLLBARS,
  ...BOXED,
};

export const COLUMNS = lines('Columns', (labels, { options }) => {
  options.columns = labels.map((label) => ({ label, width: 'flex' }));
});

export function box(align: string): Properties {
  return {
    gap: length('Gap', 8),
    padding: length('Padding', 0),
    align: choice('Across', ['start', 'center', 'end', 'fill'], align),
    label: text('Label'),
    ...TRANSPARENT,
  };
}

export const FRAME: Properties = { ...LABELLED, padding: length('Padding', 12), ...BOXED };

export function window(modal: boolean): Properties {
  return {
    label: text('Title'),
    // Read by whatever opens the design's windows.
    open: { ...flag('Open at start', true), apply: () => undefined },
    modal: flag('Modal', modal),
    resizable: flag('Resizable', !modal),
    movable: flag('Movable', true),
    closable: flag('Closable', true),
    ...look(),
  };
}
