import { isObject } from '../base/objects.ts';

export const EMPTY = 0;
export const BUSY = 1;
export const FULL = 2;

/** The keys that lead from a table's root to an entry. */
export type Path = readonly unknown[];

/** A node of the trie: the result for the keys that lead to it, and the way to longer paths. */
export class Entry {
  /** `undefined` unless the entry is full. */
  value: unknown;
  status: number = EMPTY;
  /** How many entries here and below are busy or full. At zero the node is pruned. */
  used: number = 0;
  primitives: Map<unknown, Entry> | undefined;
  objects: WeakMap<object, Entry> | undefined;

  constructor(
    public parent?: Entry | undefined,
    public key?: unknown,
  ) {}
}

function childOf(entry: Entry | undefined, key: unknown): Entry | undefined {
  return isObject(key) ? entry?.objects?.get(key) : entry?.primitives?.get(key);
}

function detach(entry: Entry): void {
  const { parent, key } = entry;
  if (isObject(key)) parent?.objects?.delete(key);
  else parent?.primitives?.delete(key);
  entry.parent = entry.key = undefined;
}

function addUse(entry: Entry | undefined, change: number): void {
  while (entry) {
    const { parent } = entry;
    if (!(entry.used += change)) detach(entry);
    entry = parent;
  }
}

const MOVED: symbol = /* @__PURE__ */ Symbol();

/**
 * The path for a list of arguments. Objects go first, so that collecting one frees every node of
 * the call: a node for a primitive above it would stay for good.
 */
export function pathOf(args: readonly unknown[]): Path {
  for (let i = 1; i < args.length; i++) {
    if (isObject(args[i]) && !isObject(args[i - 1])) {
      return [...args.filter(isObject), MOVED, ...args.map((arg) => (isObject(arg) ? MOVED : arg))];
    }
  }
  return args;
}

/** Results by path. Object keys are held weakly. */
export abstract class Table<E extends Entry = Entry> {
  root: E = this.create();
  hits: number = 0;
  misses: number = 0;

  protected create(parent?: Entry, key?: unknown): E {
    return new Entry(parent, key) as E;
  }

  /**
   * The result for the first `count` arguments, or `undefined` to say "take the long way".
   * Compiled code calls this with at most three.
   */
  abstract hit(count: number, a?: unknown, b?: unknown, c?: unknown): unknown;

  protected descend(count: number, a: unknown, b: unknown, c: unknown): E | undefined {
    let entry: Entry | undefined = this.root;
    if (count > 0) entry = childOf(entry, a);
    if (count > 1) entry = childOf(entry, b);
    if (count > 2) entry = childOf(entry, c);
    return entry as E | undefined;
  }

  find(path: Path): E | undefined {
    let entry: Entry | undefined = this.root;
    for (const key of path) entry = childOf(entry, key);
    return entry as E | undefined;
  }

  /** The entry for a path, made busy if it was empty. */
  claim(path: Path): E {
    let entry: Entry = this.root;
    for (const key of path) {
      let child = childOf(entry, key);
      if (!child) {
        child = this.create(entry, key);
        if (isObject(key)) (entry.objects ??= new WeakMap()).set(key, child);
        else (entry.primitives ??= new Map()).set(key, child);
      }
      entry = child;
    }
    if (entry.status === EMPTY) {
      entry.status = BUSY;
      addUse(entry, 1);
    }
    return entry as E;
  }

  /** False once `clear` or pruning has cut the entry off. */
  holds(entry: Entry): boolean {
    while (entry.parent) entry = entry.parent;
    return entry === this.root;
  }

  /** Gives a claimed entry its value. `pending` says that it is a promise. */
  fill(entry: E, value: unknown, _pending: boolean): void {
    entry.value = value;
    entry.status = FULL;
  }

  /** The promise in a full entry has settled. */
  settled(entry: E, rejected: boolean): void {
    if (rejected) this.vacate(entry);
  }

  /** Empties an entry. */
  vacate(entry: E): void {
    entry.value = undefined;
    entry.status = EMPTY;
    addUse(entry, -1);
  }

  /** Takes a value out of the cache, or keeps a running computation's result from entering it. */
  remove(entry: E | undefined): boolean {
    const wasFull = entry?.status === FULL;
    if (entry?.status) this.vacate(entry);
    return wasFull;
  }

  /** Removes every entry whose path starts with `prefix`. */
  clear(prefix: Path): void {
    const entry = this.find(prefix);
    if (entry === this.root) {
      this.root = this.create();
    } else if (entry) {
      const { parent } = entry;
      detach(entry);
      addUse(parent, -entry.used);
    }
  }
}
