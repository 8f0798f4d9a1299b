import type { Undo } from './clock.js';
import { resolveLook, sameLook, type Look, type StyleValues } from './style-values.js';
import { Style } from './style.js';
import type { Theme } from './theme.js';

/** A widget's own style: reading a field gives what the widget really uses, the theme included. */
class PrivateStyle extends Style {
  readonly #binding: StyleBinding;

  constructor(binding: StyleBinding) {
    super();
    this.#binding = binding;
  }

  override lookUp(field: keyof StyleValues): unknown {
    return this.#binding.look[field];
  }
}

/** The `styleName` of a class and of each class that it extends, most specific first. */
function styleNamesOf(instance: object): string[] {
  const names: string[] = [];
  for (
    let kind: object | null = instance.constructor;
    kind;
    kind = Object.getPrototypeOf(kind) as object | null
  ) {
    if (Object.hasOwn(kind, 'styleName')) names.push((kind as { styleName: string }).styleName);
  }
  return names;
}

/** Resolves one widget's look and, while it has a theme, watches exactly the styles that it came from. */
export class StyleBinding {
  readonly #owner: object;
  readonly #changed: () => void;
  #private: Style | undefined;
  #theme: Theme | undefined;
  #look: Look | undefined;
  #watches: Undo[] = [];

  constructor(owner: object, changed: () => void) {
    this.#owner = owner;
    this.#changed = changed;
  }

  get style(): Style {
    if (!this.#private) {
      this.#private = new PrivateStyle(this);
      if (this.#theme) this.#refresh();
    }
    return this.#private;
  }

  /** The same object until a value changes. Unmounted, nothing is watched, so nothing is cached. */
  get look(): Look {
    return this.#look ?? resolveLook(this.#styles().map((style) => style.own));
  }

  /** Undefined lets go of every style, so that a shared one does not keep the widget alive. */
  bind(theme: Theme | undefined): void {
    this.#theme = theme;
    this.#refresh();
  }

  #styles(): Style[] {
    const theme = this.#theme;
    const themed = theme ? [...styleNamesOf(this.#owner).map((name) => theme.style(name)), theme.base] : [];
    return [...(this.#private ? [this.#private] : []), ...themed].flatMap((style) => style.chain());
  }

  readonly #refresh = (): void => {
    for (const undo of this.#watches) undo();
    this.#watches = [];
    const before = this.#look;
    this.#look = undefined;
    if (!this.#theme) return;
    const styles = this.#styles();
    this.#watches = styles.map((style) => style.watch(this.#refresh));
    const look = resolveLook(styles.map((style) => style.own));
    this.#look = before && sameLook(before, look) ? before : look;
    if (before && this.#look !== before) this.#changed();
  };
}
