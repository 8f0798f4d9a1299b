import type { App, Widget, Window } from 'damask-ui';
import { kindOf } from './catalogue.js';
import { readDesign } from './design-file.js';
import { quote } from './design-error.js';
import { instantiate, type Instance } from './instantiate.js';
import { openWindows } from './open-windows.js';

export { DesignError, type JsonPath } from './design-error.js';

export interface LoadDesignOptions {
  /** The file's name, for errors. */
  readonly name?: string;
  /** By the names in the design: `'Hello.accept'` inside the class `Hello`, or just `'accept'` for any class. */
  readonly handlers?: Readonly<Record<string, (event: never) => unknown>>;
}

/** The widgets of a design. */
export interface LoadedDesign {
  /** Those of the top level. Put them in an app of your own, or call `open`. */
  readonly widgets: readonly Widget[];
  /** The widget of a name: `'Hello.ok'` inside the class `Hello`, and otherwise `'ok'`. It must be of the class `type`. */
  get<Type extends Widget = Widget>(name: string, type?: abstract new (...args: never) => Type): Type;
  /** Shows each top-level widget as a window, but for those with `open: false`. */
  open(app: App): Window[];
}

function* named(instances: readonly Instance[], owner?: string): Generator<[string, Widget]> {
  for (const { node, widget, children } of instances) {
    if (node.name !== undefined) yield [owner === undefined ? node.name : `${owner}.${node.name}`, widget];
    yield* named(children, kindOf(node).isSubclass ? node.class : owner);
  }
}

/** Makes a design's widgets, with no generated code. Throws a `DesignError` for a file that is not a sound design. */
export function loadDesign(
  file: string | Uint8Array,
  { name = 'design', handlers = {} }: LoadDesignOptions = {},
): LoadedDesign {
  if (typeof file !== 'string' && !((file as unknown) instanceof Uint8Array))
    throw new TypeError(`file must be the text of a design or its bytes, but is ${quote(file)}`);
  const listeners = new Map(Object.entries(handlers));
  const call = (handler: string, event: unknown, owner: string | undefined): unknown =>
    (listeners.get(`${owner ?? ''}.${handler}`) ?? listeners.get(handler))?.(event as never);
  const instances = readDesign(file, name).widgets.map((node, index) => instantiate(node, index, call));
  const widgets = [...named(instances)];
  return {
    widgets: instances.map(({ widget }) => widget),
    get<Type>(wanted: string, type?: abstract new (...args: never) => Type): Type {
      const found = widgets.filter(([id]) => id === wanted).map(([, widget]) => widget);
      if (found.length > 1) throw new Error(`${name} has ${found.length} widgets named ${quote(wanted)}`);
      const names = widgets.slice(0, 40).map(([id]) => id);
      if (!found[0])
        throw new Error(
          `${name} has no widget named ${quote(wanted)}. It has: ${names.join(', ') || 'none'}`,
        );
      if (type && !(found[0] instanceof type)) throw new TypeError(`${quote(wanted)} is not a ${type.name}`);
      return found[0] as Type;
    },
    open: (app) => openWindows(app, instances).map(({ window }) => window),
  };
}
