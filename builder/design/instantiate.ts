import type { Widget } from 'damask-ui';
import { kindOf } from './catalogue.js';
import { DesignError, jsonPathOf, messageOf } from './design-error.js';
import type { DesignNode, NodePath } from './model.js';
import { Code, Handler, Recipe } from './recipe.js';
import { placeOptions, recipeOf } from './recipes.js';
import { isObject } from './schema-parts.js';

/** A widget, beside the node that it was made from. */
export interface Instance {
  readonly node: DesignNode;
  readonly widget: Widget;
  readonly children: readonly Instance[];
}

/** Hears a handler's event. `owner` is the class that the handler is a method of, if any. */
export type HandlerCall = (name: string, event: unknown, owner: string | undefined) => unknown;

interface Site {
  readonly path: NodePath;
  readonly parent: DesignNode | undefined;
  readonly owner: string | undefined;
}

function build(recipe: Recipe, { path, parent, owner }: Site, call: HandlerCall): Instance {
  const { node } = recipe;
  const { make, isSubclass } = kindOf(node);
  const children = recipe.children.map((child, index) =>
    build(child, { path: [...path, index], parent: node, owner: isSubclass ? node.class : owner }, call),
  );
  const widgets = new Map(recipe.children.map((child, index) => [child, children[index]!.widget]));
  const evaluate = (value: unknown): unknown => {
    if (value instanceof Recipe) return widgets.get(value);
    if (value instanceof Code) return value.make();
    if (value instanceof Handler) return (event: unknown) => call(value.name, event, owner);
    if (Array.isArray(value)) return value.map(evaluate);
    return isObject(value)
      ? Object.fromEntries(Object.entries(value).map(([key, part]) => [key, evaluate(part)]))
      : value;
  };
  try {
    const widget = new make(evaluate({ ...recipe.options, ...placeOptions(node, parent) }) as never);
    for (const { method, args } of recipe.calls) {
      const [target, name] =
        method === 'menu.add' ? [Reflect.get(widget, 'menu') as object, 'add'] : [widget, method];
      Reflect.apply(Reflect.get(target, name) as () => void, target, args.map(evaluate));
    }
    return { node, widget, children };
  } catch (error) {
    throw new DesignError(messageOf(error), [...jsonPathOf(path), 'properties']);
  }
}

/** Makes the widgets of the top-level node at `index`. What a constructor refuses becomes a `DesignError`. */
export function instantiate(
  node: DesignNode,
  index: number = 0,
  call: HandlerCall = (): void => undefined,
): Instance {
  return build(recipeOf(node), { path: [index], parent: undefined, owner: undefined }, call);
}
