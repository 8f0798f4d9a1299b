import * as damask from 'damask-ui';
import type { DesignNode, Value } from './model.js';
import {
  amount,
  choice,
  count,
  flag,
  length,
  line,
  lines,
  menu,
  text,
  type Properties,
  type Property,
} from './property.js';
import { Code, type Recipe } from './recipe.js';
import * as shared from './shared-properties.js';
import {
  BOXED,
  COLUMNS,
  ENTRY,
  LABELLED,
  LIST,
  NAMED,
  ORIENTATIONS,
  TRANSPARENT,
} from './shared-properties.js';

/** A kind of widget. The palette, the inspector, the schema, the preview and the generator all work from these. */
export interface Kind {
  /** The toolkit's name for its class, if that is not the kind's own. */
  readonly base?: string;
  readonly make: new (options: never) => damask.Widget;
  readonly family: 'Buttons' | 'Text' | 'Values' | 'Lists' | 'Menus' | 'Layout' | 'Windows';
  readonly properties: Properties;
  /** The toolkit's type of its events, then the names of those that can have a handler. */
  readonly events?: readonly [type: string, ...names: string[]];
  /** The most children that it takes. With 1 its option is `child`, and otherwise `children`. */
  readonly holds?: number;
  /** A window is always at the top level. */
  readonly isWindow?: boolean;
  /** Whether it is a class of the design, which owns the names and handlers inside it. */
  readonly isSubclass?: boolean;
  /** What a new one from the palette has. */
  readonly sample?: Readonly<Record<string, Value>>;
  readonly size?: readonly [width: number, height: number];
  /** For a generic class: what its type takes between `<` and `>`. */
  readonly typeArgument?: (node: DesignNode) => string;
  /** Adds the options that do not come from a property. */
  readonly prepare?: (recipe: Recipe) => void;
}

const PANEL = [200, 136] as const;
const FIELD = [160, 32] as const;
const SMALL = [120, 64] as const;
const LIST_EVENTS = ['ListEvents', 'select', 'activate'] as const;
const MENU_EVENTS = ['MenuEvents', 'pick'] as const;
const THREE = ['One', 'Two', 'Three'];
const ITEMS = THREE.map((path) => ({ path }));

const NO_FILES = new Code('memoryFileSystem()', () => damask.memoryFileSystem(), ['memoryFileSystem']);
const NO_ROWS = new Code('{ size: 0, text: () => "" }', () => ({ size: 0, text: (): string => '' }));
const NO_PAINT = new Code('() => undefined', () => (): undefined => undefined);
const GLUE = new Code('new Glue()', () => new damask.Glue(), ['Glue']);

const option =
  (name: string, value: unknown) =>
  (recipe: Recipe): void =>
    void (recipe.options[name] = value);

function twoState(make: Kind['make'], label: string): Kind {
  return {
    make,
    family: 'Buttons',
    properties: shared.TWO_STATE,
    events: ['TwoStateButtonEvents', 'change'],
    sample: { label },
  };
}

function slider(make: Kind['make']): Kind {
  const events = ['ValuatorEvents', 'change', 'release'] as const;
  return {
    make,
    family: 'Values',
    properties: shared.SLIDER,
    events,
    sample: { label: 'Level', value: 0.5 },
  };
}

function layout(make: Kind['make'], holds: number, properties: Properties, more: Partial<Kind> = {}): Kind {
  return { make, family: 'Layout', holds, properties, size: SMALL, ...more };
}

function window(make: Kind['make'], properties: Properties, more: Partial<Kind>): Kind {
  return { make, family: 'Windows', isWindow: true, properties, ...more };
}

/** A button of a dialog's row. Cancel comes before the one that accepts, as the properties do. */
function dialogButton(title: string, options: object): Property {
  return {
    ...line(title),
    apply: (label, recipe) =>
      void (recipe.options.buttons = [
        ...((recipe.options.buttons ?? []) as object[]),
        { label, ...options },
      ]),
  };
}

/** A property's place in its kind is its place in the inspector, in a saved file and in generated code. */
const KINDS: Readonly<Record<string, Kind>> = {
  Button: {
    make: damask.Button,
    family: 'Buttons',
    properties: { ...shared.PRESSABLE, default: flag('Default'), repeat: flag('Repeats'), ...BOXED },
    events: ['ButtonEvents', 'press'],
    sample: { label: 'Button' },
  },
  ToggleButton: twoState(damask.ToggleButton, 'Toggle'),
  CheckButton: twoState(damask.CheckButton, 'Check'),
  RadioButton: twoState(damask.RadioButton, 'Radio'),
  RadioGroup: {
    make: damask.RadioGroup,
    family: 'Buttons',
    properties: {
      label: text('Label'),
      options: lines('Options'),
      value: count('Chosen'),
      orientation: choice('Orientation', ORIENTATIONS, 'vertical'),
      ...BOXED,
    },
    events: ['RadioGroupEvents', 'change'],
    sample: { label: 'Options', options: THREE },
  },

  Label: {
    make: damask.Label,
    family: 'Text',
    properties: { ...LABELLED, wrap: flag('Wraps'), ...TRANSPARENT },
    sample: { label: 'Label' },
  },
  TextField: {
    make: damask.TextField,
    family: 'Text',
    properties: { ...ENTRY, password: flag('Password'), numeric: flag('Numeric'), ...BOXED },
    events: ['TextFieldEvents', 'change', 'submit'],
    sample: { label: 'Field' },
    size: FIELD,
  },
  TextArea: {
    make: damask.TextArea,
    family: 'Text',
    properties: { ...ENTRY, value: text('Text'), wrap: flag('Wraps', true), ...BOXED },
    events: ['TextEvents', 'change'],
    sample: { label: 'Notes' },
    size: PANEL,
  },
  CompletionField: {
    make: damask.CompletionField,
    family: 'Text',
    properties: { ...ENTRY, completions: lines('Completions'), ...BOXED },
    events: ['CompletionFieldEvents', 'change', 'submit', 'bell'],
    sample: { label: 'Word', completions: THREE },
    size: FIELD,
  },
  ComboBrowser: {
    make: damask.ComboBrowser,
    family: 'Text',
    properties: { ...ENTRY, items: lines('Items'), ...BOXED },
    events: ['ComboBrowserEvents', 'change', 'submit', 'pick'],
    sample: { label: 'Item', items: THREE },
    size: FIELD,
  },

  Slider: slider(damask.Slider),
  FillSlider: slider(damask.FillSlider),
  ValueSlider: slider(damask.ValueSlider),
  Progress: {
    make: damask.Progress,
    family: 'Values',
    properties: { ...shared.RANGE, indeterminate: flag('Indeterminate'), ...BOXED },
    sample: { label: 'Progress', value: 0.5 },
  },
  Scrollbar: {
    make: damask.Scrollbar,
    family: 'Values',
    properties: {
      ...NAMED,
      orientation: choice('Orientation', ORIENTATIONS, 'vertical'),
      max: amount('Maximum', 0, 0),
      pageSize: amount('Page', 1, 1),
      value: amount('Value', 0, 0),
      ...BOXED,
    },
    events: ['ValuatorEvents', 'change', 'release'],
    sample: { label: 'Position', max: 100, pageSize: 50 },
    size: [12, 136],
  },
  SkiaView: {
    make: damask.SkiaView,
    family: 'Values',
    properties: { ...NAMED, tooltip: text('Tooltip') },
    size: SMALL,
    prepare: option('paint', NO_PAINT),
  },

  Browser: {
    make: damask.Browser,
    family: 'Lists',
    properties: {
      ...NAMED,
      lines: lines('Lines'),
      columns: COLUMNS,
      sortable: flag('Sortable'),
      reorderable: flag('Reorderable'),
      ...LIST,
    },
    events: LIST_EVENTS,
    sample: { label: 'List', lines: THREE },
    size: PANEL,
  },
  VirtualBrowser: {
    make: damask.VirtualBrowser,
    family: 'Lists',
    properties: { ...NAMED, columns: COLUMNS, ...LIST },
    events: LIST_EVENTS,
    sample: { label: 'Table', columns: ['Name', 'Value'] },
    size: PANEL,
    prepare: option('source', NO_ROWS),
  },
  TreeBrowser: {
    make: damask.TreeBrowser,
    family: 'Lists',
    properties: {
      ...NAMED,
      nodes: lines('Paths', (paths, { calls }) => {
        for (const path of paths) calls.push({ method: 'add', args: [path] });
      }),
      columns: COLUMNS,
      connectors: flag('Connectors'),
      ...LIST,
    },
    events: ['TreeBrowserEvents', 'select', 'activate', 'toggle'],
    sample: { label: 'Tree', nodes: ['One/Two', 'Three'] },
    size: PANEL,
  },
  FileBrowser: {
    make: damask.FileBrowser,
    family: 'Lists',
    properties: { ...NAMED, filter: line('Filter'), showHidden: flag('Hidden files'), ...LIST },
    events: ['FileBrowserEvents', 'select', 'directory', 'finish'],
    sample: { label: 'Files' },
    size: PANEL,
    prepare: option('fileSystem', NO_FILES),
  },
  Breadcrumbs: {
    make: damask.Breadcrumbs,
    family: 'Lists',
    properties: { ...NAMED, path: line('Path'), ...BOXED },
    events: ['BreadcrumbsEvents', 'pick'],
    sample: { label: 'Folder', path: '/one/two' },
  },

  MenuBar: {
    make: damask.MenuBar,
    family: 'Menus',
    properties: { label: text('Label'), items: menu(), ...BOXED },
    events: MENU_EVENTS,
    sample: { items: [{ path: '&File/&Open' }, { path: '&Edit/&Undo' }] },
  },
  MenuButton: {
    make: damask.MenuButton,
    family: 'Menus',
    properties: { ...LABELLED, items: menu(), ...BOXED },
    events: MENU_EVENTS,
    sample: { label: 'Menu', items: ITEMS },
  },
  Choice: {
    make: damask.Choice,
    family: 'Menus',
    properties: { ...NAMED, items: lines('Items'), value: count('Chosen'), ...BOXED },
    events: ['ChoiceEvents', 'change'],
    sample: { label: 'Choice', items: THREE, value: 0 },
  },
  ContextMenu: layout(
    damask.ContextMenu,
    1,
    { items: menu() },
    { family: 'Menus', events: MENU_EVENTS, sample: { items: ITEMS } },
  ),

  Hbox: layout(damask.Hbox, Infinity, shared.box('center')),
  Vbox: layout(damask.Vbox, Infinity, shared.box('fill')),
  Glue: {
    make: damask.Glue,
    family: 'Layout',
    properties: { size: length('Size'), stretch: length('Stretch') },
    size: [48, 24],
  },
  Separator: {
    make: damask.Separator,
    family: 'Layout',
    properties: { orientation: choice('Orientation', ORIENTATIONS) },
    size: [120, 8],
  },
  Frame: layout(damask.Frame, 1, shared.FRAME),
  ShadowFrame: layout(damask.ShadowFrame, 1, shared.FRAME),
  Viewport: layout(
    damask.Viewport,
    1,
    { label: text('Label'), scrollbars: shared.SCROLLBARS, ...BOXED },
    { events: ['ViewportEvents', 'scroll'] },
  ),
  Shaper: layout(damask.Shaper, 1, {
    width: length('Width'),
    height: length('Height'),
    minWidth: length('Least width'),
    minHeight: length('Least height'),
    stretchX: length('Stretch across'),
    stretchY: length('Stretch down'),
    label: text('Label'),
  }),
  Deck: layout(
    damask.Deck,
    Infinity,
    { label: text('Label'), ...TRANSPARENT },
    {
      // The last child is the one on top.
      prepare({ options, children }) {
        if (children.length > 0) options.value = children.length - 1;
      },
    },
  ),
  Tabs: layout(
    damask.Tabs,
    Infinity,
    { label: text('Label'), ...TRANSPARENT },
    { events: ['TabsEvents', 'change'] },
  ),
  Split: layout(
    damask.Split,
    2,
    {
      orientation: choice('Orientation', ORIENTATIONS, 'horizontal'),
      value: amount('Share', 0.5, 0, 1),
      label: text('Label'),
      ...TRANSPARENT,
    },
    {
      events: ['SplitEvents', 'change'],
      prepare: ({ options, children }) =>
        void (options.children = [children[0] ?? GLUE, children[1] ?? GLUE]),
    },
  ),
  Group: layout(damask.Group, Infinity, {
    resizable: {
      ...choice('Grows', ['self', 'first', 'last']),
      apply(which, { options, children }) {
        const resizable = which === 'self' ? which : children.at(which === 'first' ? 0 : -1);
        if (resizable) options.resizable = resizable;
      },
    },
    label: text('Label'),
    ...TRANSPARENT,
  }),
  Component: layout(
    damask.Wrapper,
    1,
    { label: text('Title'), ...TRANSPARENT },
    { base: 'Wrapper', isSubclass: true },
  ),

  Window: window(
    damask.Window,
    { ...shared.window(false), padding: length('Padding', 0) },
    { holds: 1, sample: { label: 'Window' }, size: [280, 200] },
  ),
  Dialog: window(
    damask.Dialog,
    {
      ...shared.window(true),
      cancel: dialogButton('Cancel button', {}),
      accept: dialogButton('OK button', { default: true, value: true }),
    },
    { holds: 1, isSubclass: true, sample: { label: 'Dialog', cancel: 'Cancel', accept: 'OK' } },
  ),
  Editor: window(
    damask.Editor,
    { ...shared.window(false), padding: length('Padding', 0) },
    { holds: 1, isSubclass: true, sample: { label: 'Editor' }, size: [280, 200] },
  ),
  StringChooser: window(
    damask.StringChooser,
    { ...shared.window(true), message: line('Text'), items: lines('Items') },
    { sample: { label: 'Choose', items: THREE } },
  ),
  FileChooser: window(
    damask.FileChooser,
    {
      ...shared.window(true),
      resizable: flag('Resizable', true),
      mode: choice('Mode', ['open', 'open-many', 'save', 'directory'], 'open'),
    },
    {
      prepare: option('fileSystem', NO_FILES),
      typeArgument: ({ properties }) => JSON.stringify(properties?.mode ?? 'open'),
    },
  ),
};

export const TYPES: readonly string[] = Object.keys(KINDS);

export function kindOf({ type }: Pick<DesignNode, 'type'>): Kind {
  return KINDS[type]!;
}

/** The toolkit's class for a node. */
export function baseOf({ type }: Pick<DesignNode, 'type'>): string {
  return KINDS[type]!.base ?? type;
}

/** Whether the children of `parent`, or with undefined the top level, lie where their `bounds` say. */
export function placesFreely(parent: DesignNode | undefined): boolean {
  return parent === undefined || parent.type === 'Group';
}
