// A table finds the slot for a list of keys. It is a trie: an entry is one slot, and its branch
// leads to the entries that have one key more. The table itself is the entry with no keys.
import type { Source } from '../graph/node.ts';
import { isObject } from '../language/objects.ts';
import { ABSENT, type Field } from '../program/field.ts';

export type Path = readonly unknown[];

/** A `WeakMap`, or with `values` something that can also be walked. */
export interface ObjectMap {
  get(key: object): Entry | undefined;
  set(key: object, entry: Entry): unknown;
  delete(key: object): unknown;
  values?(): Iterable<Entry>;
}

/** Compiled code reads `below`, `primitives` and `held`, and adds to `hits`, so those names are fixed. */
export interface Entry {
  held: unknown;
  below: Branch | undefined;
  /** Its value is part of the sizes above it. */
  counted: boolean;
  /** The table has none. */
  readonly branch?: Branch;
  readonly key?: unknown;
  pruned?: boolean;
  /** `max`: the member's count of uses when this entry was last used. */
  usedAt?: number;
}

/** All that one member holds for one receiver. */
export interface Table extends Entry {
  hits: number;
  misses: number;
  /** What readers follow beside an entry's node, since a table cannot reach all its entries. */
  source: Source | undefined;
  /** The result for the first `count` arguments, or `undefined` to say "take the long way". */
  hit(count: number, a?: unknown, b?: unknown, c?: unknown): unknown;
}

export class Branch {
  /** How many values are cached in it, at any depth. */
  size: number = 0;
  /** How many entries it has. At zero it is pruned. */
  width: number = 0;
  /** Most methods are called with one key, which needs no `Map`. */
  only: Entry | undefined;
  primitives: Map<unknown, Entry> | undefined;
  objects: ObjectMap | undefined;

  constructor(readonly owner: Entry) {}
}

const MOVED: symbol = /* @__PURE__ */ Symbol();

/**
 * The path for a list of arguments. Objects go first, so that collecting one frees every entry of
 * the call: an entry for a primitive above it would stay for good.
 */
export function pathOf(args: Path): Path {
  for (let i = 1; i < args.length; i++) {
    if (isObject(args[i]) && !isObject(args[i - 1])) {
      return [...args.filter(isObject), MOVED, ...args.map((arg) => (isObject(arg) ? MOVED : arg))];
    }
  }
  return args;
}

function childOf(entry: Entry | undefined, key: unknown): Entry | undefined {
  const branch = entry?.below;
  if (branch === undefined) return undefined;
  if (isObject(key)) return branch.objects?.get(key);
  const { only } = branch;
  return only === undefined ? branch.primitives?.get(key) : only.key === key ? only : undefined;
}

/** The entry for the first `count` of at most three arguments. */
export function descend(
  table: Entry,
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
): Entry | undefined {
  let entry = count > 0 ? childOf(table, a) : table;
  if (count > 1) entry = childOf(entry, b);
  if (count > 2) entry = childOf(entry, c);
  return entry;
}

export function find(table: Entry | undefined, path: Path): Entry | undefined {
  let entry = table;
  for (let i = 0; i < path.length; i++) entry = childOf(entry, path[i]);
  return entry;
}

/** The entry for a path, made if there is none. */
export function claim(table: Entry, path: Path, newMap?: () => ObjectMap): Entry {
  let entry = table;
  for (let i = 0; i < path.length; i++) {
    entry = childOf(entry, path[i]) ?? addChild(entry, path[i], newMap);
  }
  return entry;
}

function addChild(owner: Entry, key: unknown, newMap: (() => ObjectMap) | undefined): Entry {
  const branch = (owner.below ??= new Branch(owner));
  const entry: Entry = {
    held: undefined,
    below: undefined,
    counted: false,
    branch,
    key,
    pruned: false,
    usedAt: 0,
  };
  const { only } = branch;
  if (isObject(key)) (branch.objects ??= newMap?.() ?? new WeakMap()).set(key, entry);
  else if (only === undefined && branch.primitives === undefined && key === key)
    branch.only = entry;
  else {
    const primitives = (branch.primitives ??= new Map());
    if (only) primitives.set(only.key, only);
    primitives.set(key, entry);
    branch.only = undefined;
  }
  branch.width++;
  return entry;
}

/** Takes out an empty entry, and those above it that it leaves empty. */
export function prune(entry: Entry): void {
  for (let branch; (branch = entry.branch) && entry.held === undefined && !entry.below;) {
    entry.pruned = true;
    if (branch.only === entry) branch.only = undefined;
    else (isObject(entry.key) ? branch.objects : branch.primitives)!.delete(entry.key as object);
    if (--branch.width) return;
    entry = branch.owner;
    entry.below = undefined;
  }
}

/** Whether its table still leads to it. */
function isReachable(entry: Entry): boolean {
  for (let { branch } = entry; branch !== undefined; branch = branch.owner.branch) {
    if (branch.owner.below !== branch) return false;
  }
  return !entry.pruned;
}

/** An entry's slot. One that was cut off is empty for good. */
export const entrySlot: Field = (place, next) => {
  const entry = place as Entry;
  if (entry.branch !== undefined && !isReachable(entry)) return undefined;
  const { held } = entry;
  if (next === ABSENT) return held;
  entry.held = next;
  if (next === undefined) prune(entry);
  return held;
};

export function tableAbove(entry: Entry): Table {
  while (entry.branch !== undefined) entry = entry.branch.owner;
  return entry as Table;
}

export function keysOf(entry: Entry): unknown[] {
  return entry.branch ? [...keysOf(entry.branch.owner), entry.key] : [];
}

/** How many values are cached at or below an entry. */
export const sizeAt = (entry: Entry | undefined): number =>
  (entry?.below?.size ?? 0) + (entry?.counted ? 1 : 0);

/** Notes whether an entry has a value. It makes no call, so a stack overflow cannot cut it short. */
export function count(entry: Entry, isFull: boolean): void {
  if (entry.counted === isFull) return;
  entry.counted = isFull;
  for (let { branch } = entry; branch !== undefined; branch = branch.owner.branch) {
    branch.size += isFull ? 1 : -1;
  }
}

/** Lets go of every entry below this one. */
export function cutBelow(entry: Entry): void {
  const size = entry.below?.size ?? 0;
  for (let { branch } = entry; branch; branch = branch.owner.branch) branch.size -= size;
  entry.below = undefined;
}
