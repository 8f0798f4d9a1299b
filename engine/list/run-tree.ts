/** A stretch of equal values, from `start` up to but not including `end`. */
export interface Run {
  readonly start: number;
  readonly end: number;
  readonly value: number;
}

/** A node of a treap. Nodes never change, so trees can share them. */
interface Node {
  readonly length: number;
  readonly value: number;
  readonly priority: number;
  readonly left: Tree;
  readonly right: Tree;
  readonly totalLength: number;
  readonly totalSum: number;
  readonly totalRuns: number;
}

type Tree = Node | undefined;

function make(
  { length, value, priority }: Pick<Node, 'length' | 'value' | 'priority'>,
  left: Tree,
  right: Tree,
): Node {
  return {
    length,
    value,
    priority,
    left,
    right,
    totalLength: (left?.totalLength ?? 0) + length + (right?.totalLength ?? 0),
    totalSum: (left?.totalSum ?? 0) + length * value + (right?.totalSum ?? 0),
    totalRuns: (left?.totalRuns ?? 0) + 1 + (right?.totalRuns ?? 0),
  };
}

function merge(a: Tree, b: Tree): Tree {
  if (!a || !b) return a ?? b;
  return a.priority > b.priority ? make(a, a.left, merge(a.right, b)) : make(b, merge(a, b.left), b.right);
}

/** The runs before `at`, which must be where a run starts or ends. */
function head(tree: Tree, at: number): Tree {
  if (!tree || at >= tree.totalLength) return tree;
  const start = tree.left?.totalLength ?? 0;
  return at <= start
    ? head(tree.left, at)
    : make(tree, tree.left, head(tree.right, at - start - tree.length));
}

/** The runs from `at` on, which must be where a run starts or ends. */
function tail(tree: Tree, at: number): Tree {
  if (!tree || at <= 0) return tree;
  const start = tree.left?.totalLength ?? 0;
  return at > start
    ? tail(tree.right, at - start - tree.length)
    : make(tree, tail(tree.left, at), tree.right);
}

/**
 * An endless sequence of numbers, zero except where set, stored as runs of equal values. Memory follows
 * the number of runs, r, and every operation but `runs` is O(log r). `clone` is O(1).
 */
export class RunTree {
  #root: Tree;
  #seed = 1;

  get runCount(): number {
    return this.#root?.totalRuns ?? 0;
  }

  get sum(): number {
    return this.#root?.totalSum ?? 0;
  }

  clone(): RunTree {
    const copy = new RunTree();
    copy.#root = this.#root;
    copy.#seed = this.#seed;
    return copy;
  }

  /** The whole run around `index`. The zeros after the last set value end at Infinity. */
  runAt(index: number): Run {
    let start = 0;
    for (let node = this.#root; node;) {
      const nodeStart = start + (node.left?.totalLength ?? 0);
      if (index < nodeStart) node = node.left;
      else if (index < nodeStart + node.length)
        return { start: nodeStart, end: nodeStart + node.length, value: node.value };
      else [start, node] = [nodeStart + node.length, node.right];
    }
    return { start, end: Infinity, value: 0 };
  }

  /** Unlike `runAt`, it allocates nothing, and a list asks for each row in each frame. */
  valueAt(index: number): number {
    for (let node = this.#root, rest = index; node;) {
      const leftLength = node.left?.totalLength ?? 0;
      if (rest < leftLength) {
        node = node.left;
        continue;
      }
      rest -= leftLength + node.length;
      if (rest < 0) return node.value;
      node = node.right;
    }
    return 0;
  }

  /** The runs that are not zero, cut to the stretch from `from` to `to`. Lazy. */
  *runs(from: number = 0, to: number = Infinity): Generator<Run, void> {
    for (let start = from; start < to;) {
      const { end, value } = this.runAt(start);
      if (value !== 0) yield { start, end: Math.min(end, to), value };
      start = end;
    }
  }

  /** The sum of the values before `index`. */
  sumBefore(index: number): number {
    let sum = 0;
    for (let node = this.#root, rest = index; node;) {
      const leftLength = node.left?.totalLength ?? 0;
      if (rest < leftLength) {
        node = node.left;
        continue;
      }
      sum += (node.left?.totalSum ?? 0) + Math.min(rest - leftLength, node.length) * node.value;
      rest -= leftLength + node.length;
      node = rest > 0 ? node.right : undefined;
    }
    return sum;
  }

  /** The index that contains `offset`, if each index is `base` plus its value long. No length may be negative. */
  seek(offset: number, base: number): number {
    let index = 0;
    let rest = offset;
    for (let node = this.#root; node;) {
      const { left } = node;
      const before = left ? left.totalLength * base + left.totalSum : 0;
      if (rest < before) {
        node = left;
        continue;
      }
      rest -= before;
      index += left?.totalLength ?? 0;
      const each = base + node.value;
      if (rest < each * node.length) return index + Math.floor(rest / each);
      rest -= each * node.length;
      index += node.length;
      node = node.right;
    }
    return index + Math.floor(rest / base);
  }

  fill(from: number, to: number, value: number): void {
    const run = this.runAt(from);
    if (run.value !== value || run.end < to) this.splice(from, to - from, to - from, value);
  }

  /** Replaces `removed` values at `at` with `inserted` copies of `value`. */
  splice(at: number, removed: number, inserted: number, value: number = 0): void {
    const root = this.#root;
    if (value === 0 && at >= (root?.totalLength ?? 0)) return;
    // The runs on both sides are rebuilt too, so that equal neighbours always join.
    const before = at > 0 ? this.runAt(at - 1) : { start: 0, value };
    const after = this.runAt(at + removed);
    const pieces: { length: number; value: number }[] = [];
    for (const piece of [
      { length: at - before.start, value: before.value },
      { length: inserted, value },
      { length: after.end - at - removed, value: after.value },
    ]) {
      const last = pieces.at(-1);
      if (last?.value === piece.value) last.length += piece.length;
      else if (piece.length > 0) pieces.push(piece);
    }
    let middle: Tree;
    for (const { length, value: each } of pieces) {
      if (length < Infinity)
        middle = merge(middle, make({ length, value: each, priority: this.#random() }, undefined, undefined));
    }
    this.#root = merge(merge(head(root, before.start), middle), tail(root, after.end));
  }

  /** Whether neither tree has changed since one was cloned from the other. O(1). */
  isCloneOf(other: RunTree): boolean {
    return this.#root === other.#root;
  }

  /** Adds runs after the last. Each must differ from the one before it, and the last must not be zero. */
  append(runs: readonly Pick<Node, 'length' | 'value'>[]): void {
    const priorities = runs.map(() => this.#random());
    const build = (from: number, to: number): Tree => {
      if (from === to) return undefined;
      let top = from;
      for (let at = from + 1; at < to; at++) if (priorities[at]! > priorities[top]!) top = at;
      const { length, value } = runs[top]!;
      return make({ length, value, priority: priorities[top]! }, build(from, top), build(top + 1, to));
    };
    this.#root = merge(this.#root, build(0, runs.length));
  }

  clear(): void {
    this.#root = undefined;
  }

  /** Seeded, so that the same edits always build the same tree. */
  #random(): number {
    return (this.#seed = (this.#seed * 48271) % 2147483647);
  }
}
