import {
  createScanner,
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import { DesignError, quote, type JsonPath } from './design-error.js';
import { LIMITS } from './model.js';

/** Each level of widgets is an object in a list, and properties go a few levels further. */
const MAX_NESTING = 2 * LIMITS.depth + 8;

const SYNTAX: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  PropertyNameExpected: 'a name in double quotes',
  ValueExpected: 'a value',
  ColonExpected: 'a colon',
  CommaExpected: 'a comma',
  CloseBraceExpected: 'a closing }',
  CloseBracketExpected: 'a closing ]',
  EndOfFileExpected: 'the end of the file',
  InvalidCommentToken: 'JSON without comments',
  UnexpectedEndOfString: 'a closing quote',
  InvalidCharacter: 'an escape such as \\t in place of a control character',
  InvalidEscapeCharacter: 'an escape that JSON has; a backslash is written \\\\',
};

function decode(input: string | Uint8Array, file: string): string {
  if (input.length > LIMITS.bytes)
    throw new DesignError(`${file}: expected at most ${LIMITS.bytes / 2 ** 20} MiB`);
  if (typeof input === 'string') return input.replace(/^\ufeff/, '');
  const [first, second] = input;
  // JSON starts with an ASCII character, so UTF-16 shows even without a byte order mark.
  const encoding =
    first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(input);
  } catch {
    throw new DesignError(
      `${file}: expected text in UTF-8 or UTF-16, but it has other bytes. Save it as UTF-8`,
    );
  }
}

function showPath(path: JsonPath): string {
  const step = (key: string | number): string =>
    typeof key === 'string' && /^\w{1,40}$/.test(key) ? `.${key}` : `[${quote(key)}]`;
  return path.map(step).join('').replace(/^\./, '');
}

/** A JSON file that can say on which line each of its values is. */
export class JsonFile {
  readonly value: unknown;
  readonly #name: string;
  readonly #text: string;
  readonly #tree: Node;

  constructor(input: string | Uint8Array, name: string) {
    this.#name = name;
    this.#text = decode(input, name);
    this.#checkNesting();
    const errors: ParseError[] = [];
    const tree = parseTree(this.#text, errors, { disallowComments: true, allowTrailingComma: true });
    if (errors[0] || !tree) {
      const expected = (errors[0] && SYNTAX[printParseErrorCode(errors[0].error)]) ?? 'JSON';
      throw this.#errorAt(errors[0]?.offset ?? 0, `expected ${expected}`);
    }
    this.#tree = tree;
    this.#checkKeys(tree);
    this.value = getNodeValue(tree);
  }

  /** Runs `work`, and adds the file and the place to any `DesignError` that it throws. */
  locating<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof DesignError)) throw error;
      const { path, message } = error;
      let node: Node | undefined;
      for (let length = path.length; !node; length--)
        node = findNodeAtLocation(this.#tree, path.slice(0, length));
      throw this.#errorAt(node.offset, path.length > 0 ? `${showPath(path)}: ${message}` : message, path);
    }
  }

  #errorAt(offset: number, message: string, path: JsonPath = []): DesignError {
    const lines = this.#text.slice(0, offset).split(/\r\n?|\n/);
    return new DesignError(`${this.#name}:${lines.length}:${lines.at(-1)!.length + 1}: ${message}`, path);
  }

  /** Before parsing, which recurses. */
  #checkNesting(): void {
    const scanner = createScanner(this.#text, true);
    for (let depth = 0; scanner.getPosition() < this.#text.length;) {
      scanner.scan();
      const first = this.#text[scanner.getTokenOffset()];
      if (first === '{' || first === '[') depth++;
      else if (first === '}' || first === ']') depth = Math.max(0, depth - 1);
      if (depth > MAX_NESTING)
        throw this.#errorAt(scanner.getTokenOffset(), `expected at most ${LIMITS.depth} levels of widgets`);
    }
  }

  /** Of two equal keys JSON keeps the last, and the first would be lost without a word. */
  #checkKeys({ type, children = [] }: Node): void {
    const seen = new Set<unknown>();
    for (const child of children) {
      const key = type === 'object' ? child.children![0]! : undefined;
      if (key && seen.has(key.value))
        throw this.#errorAt(key.offset, `expected ${quote(key.value)} only once here`);
      if (key) seen.add(key.value);
      this.#checkKeys(child);
    }
  }
}
