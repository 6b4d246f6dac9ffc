import { isObject } from '../language/objects.ts';
import type { Node, Source } from '../graph/node.ts';

/** The keys that lead from a table to an entry. The empty path leads to the table itself. */
export type Path = readonly unknown[];

/** One result. */
export interface Entry {
  /** The value, or one of the marks of `entry.ts`. */
  value: unknown;
  /** The way to longer paths. */
  below?: Branch | undefined;
  /** There while the value follows tracked state. */
  node?: Node | undefined;
  /** There once something must find the entry without its arguments. */
  place?: Place | undefined;
}

export interface Place {
  entry: Entry;
  table: Table;
  path: Path;
}

/** A level of the trie. Object keys are held weakly. */
export interface Branch {
  /** How many entries below are busy or full. At zero the branch is pruned. */
  size?: number;
  primitives?: Map<unknown, Entry> | undefined;
  objects?: WeakMap<object, Entry> | undefined;
}

/** All that one member holds for one receiver. A getter's is only an entry. */
export interface Table extends Entry, Branch {
  hits?: number;
  misses?: number;
  /** What readers of its tracked entries follow, to learn of a drop. */
  source?: Source;
}

const MOVED: symbol = /* @__PURE__ */ Symbol();

/**
 * The path for a list of arguments. Objects go first, so that collecting one frees every node of
 * the call: a node for a primitive above it would stay for good.
 */
export function pathOf(args: Path): Path {
  for (let i = 1; i < args.length; i++) {
    if (isObject(args[i]) && !isObject(args[i - 1])) {
      return [...args.filter(isObject), MOVED, ...args.map((arg) => (isObject(arg) ? MOVED : arg))];
    }
  }
  return args;
}

function childOf(branch: Branch | undefined, key: unknown): Entry | undefined {
  return isObject(key) ? branch?.objects?.get(key) : branch?.primitives?.get(key);
}

/** The entry for the first `count` of at most three arguments. */
export function descend(
  table: Table,
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
): Entry | undefined {
  let entry = count > 0 ? childOf(table, a) : table;
  if (count > 1) entry = childOf(entry?.below, b);
  if (count > 2) entry = childOf(entry?.below, c);
  return entry;
}

export function find(table: Table, path: Path): Entry | undefined {
  let entry: Entry | undefined = table;
  for (let i = 0; i < path.length; i++) entry = childOf(i ? entry?.below : table, path[i]);
  return entry;
}

/** The entry for a path that is empty, counted as in use. */
export function claim(table: Table, path: Path, create: () => Entry): Entry {
  let entry: Entry = table;
  for (let i = 0; i < path.length; i++) {
    const key = path[i];
    const branch: Branch = i
      ? (entry.below ??= { size: 0, primitives: undefined, objects: undefined })
      : table;
    branch.size = (branch.size ?? 0) + 1;
    const child = childOf(branch, key);
    entry = child ?? create();
    if (child) continue;
    if (isObject(key)) (branch.objects ??= new WeakMap()).set(key, entry);
    else (branch.primitives ??= new Map()).set(key, entry);
  }
  return entry;
}

/** Counts entries at or below a path as out of use, and prunes what is then empty. */
export function release(branch: Branch, path: Path, count: number = 1, at: number = 0): void {
  if (at === path.length) return;
  const key = path[at];
  const entry = childOf(branch, key);
  branch.size! -= count;
  if (!entry) return;
  if (entry.below) release(entry.below, path, count, at + 1);
  if (entry.value === undefined && !entry.below?.size) {
    (isObject(key) ? branch.objects : branch.primitives)!.delete(key as object);
  }
}

/** How many entries are in use at or below a path. */
export function sizeAt(table: Table, path: Path): number {
  const entry = find(table, path);
  const branch = path.length ? entry?.below : table;
  return (branch?.size ?? 0) + (entry?.value === undefined ? 0 : 1);
}

/** Cuts off every entry at or below a path. */
export function cut(table: Table, path: Path): void {
  const count = sizeAt(table, path);
  const entry = find(table, path);
  if (!entry || !count) return;
  entry.value = undefined;
  if (entry.node) entry.node = undefined;
  if (path.length) {
    entry.below = undefined;
    release(table, path, count);
  } else if (table.size) {
    table.size = 0;
    table.primitives = table.objects = undefined;
  }
}
