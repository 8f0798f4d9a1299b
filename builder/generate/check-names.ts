import { kindOf } from '../design/catalogue.js';
import { DesignError, jsonPathOf, quote, type JsonPath } from '../design/design-error.js';
import type { DesignNode } from '../design/model.js';
import { KEYWORDS, TAKEN_FILES, TYPE_KEYWORDS, USED_BY_GENERATOR } from './reserved-names.js';
import { handlersOf, type Scope } from './scopes.js';

const MAX_LENGTH = 64;

/** Two names with the same fold are one file on Windows and macOS, and one word to a reader. */
export function fold(name: string): string {
  return name.normalize('NFKC').toUpperCase().toLowerCase();
}

function refuse(name: string, problem: string, at: JsonPath): never {
  throw new DesignError(`${quote(name)} ${problem}`, at);
}

function checkWord(name: string, at: JsonPath): void {
  if (!/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) || /[\p{Cf}\u30fb\uff65]/u.test(name))
    refuse(name, 'is no identifier: expected letters, digits and _, with no digit first', at);
  if (name.length > MAX_LENGTH || new TextEncoder().encode(name).length > 3 * MAX_LENGTH)
    refuse(name, `is too long: expected at most ${MAX_LENGTH} characters`, at);
  if (KEYWORDS.has(name)) refuse(name, 'is a reserved word: expected another name', at);
}

/** The names that must differ from one another in more than letter case. */
class Namespace {
  readonly #taken = new Map<string, { name: string; what: string }>();

  claim(name: string, what: string, at: JsonPath): void {
    const first = this.#taken.get(fold(name));
    // One handler can serve many widgets.
    if (first && !(first.name === name && first.what === 'handler' && what === 'handler'))
      refuse(
        name,
        `collides with the ${first.what} ${quote(first.name)}: expected names that differ in more than case`,
        at,
      );
    this.#taken.set(fold(name), { name, what });
  }
}

/** Returns the identifiers of the classes. */
function checkClasses(scopes: readonly Scope[]): Set<string> {
  const [classes, identifiers] = [new Namespace(), new Set<string>()];
  for (const { recipe, path } of scopes.flatMap(({ members }) => members)) {
    const { class: name, type } = recipe.node;
    const at = [...jsonPathOf(path), 'class'];
    if (name === undefined) {
      if (kindOf(recipe.node).isSubclass) throw new DesignError(`expected a class name for this ${type}`, at);
      continue;
    }
    checkWord(name, at);
    if (USED_BY_GENERATOR.has(name) || TYPE_KEYWORDS.has(name))
      refuse(name, 'is reserved by TypeScript or the toolkit: expected another name', at);
    if (TAKEN_FILES.test(fold(name)))
      refuse(name, 'is reserved as the name of a file: expected another name', at);
    classes.claim(name, 'class', at);
    classes.claim(`${name}Core`, 'generated class', at);
    identifiers.add(name).add(`${name}Core`);
  }
  return identifiers;
}

function baseInstance(owner: DesignNode | undefined): object {
  return owner ? new (kindOf(owner).make)({} as never) : {};
}

/** Throws a `DesignError` for the first name that could not stand in generated code, or as the name of its file. */
export function checkNames(scopes: readonly Scope[]): void {
  const classes = checkClasses(scopes);
  for (const { owner, members } of scopes) {
    const [names, base] = [new Namespace(), baseInstance(owner?.recipe.node)];
    const checkMember = (name: string, at: JsonPath): void => {
      // An object with a `then` would be taken for a promise.
      if (name in base || name === 'then')
        refuse(
          name,
          `is reserved: every ${owner?.recipe.node.type ?? 'object'} has a member of that name`,
          at,
        );
    };
    for (const { recipe, path } of members) {
      const { name, export: isExported } = recipe.node;
      const at = [...jsonPathOf(path), 'name'];
      if (name !== undefined) {
        checkWord(name, at);
        if (USED_BY_GENERATOR.has(name))
          refuse(name, 'is reserved by the generator: expected another name', at);
        if (classes.has(name))
          refuse(name, 'collides with the class of that name: expected another name', at);
        if (isExported || path.length === 1) checkMember(name, at);
        names.claim(name, 'widget', at);
      } else if (isExported) {
        throw new DesignError('expected a name for a widget that is exported', at);
      }
      for (const handler of handlersOf(recipe)) {
        const place = [...jsonPathOf(path), ...handler.place];
        checkWord(handler.name, place);
        checkMember(handler.name, place);
        names.claim(handler.name, 'handler', place);
      }
    }
  }
}
