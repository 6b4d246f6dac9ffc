// Tracking only pulls: a reader lists its sources, and no source knows its readers. A change to a
// source that something has read advances one clock. A reader that was checked at that time is
// fresh, and any other polls its sources in the order read.
//
// All copies of the package share these shapes, so they may only gain optional fields.
import { TRACKED, type Member } from '../base/member.ts';
import { isObject } from '../base/objects.ts';

/** A tracked field, or anything else that can outdate a reader. */
export interface Source {
  version: number;
  /** The `run` of the last computation that recorded it. A number, so that it keeps nothing alive. */
  mark: number;
}

export const OUTDATED = -2;
export const COMPUTING = -3;

/** One member's result for one receiver and list of arguments: a reader, and a source in turn. */
export class Node implements Source {
  version: number = 0;
  mark: number = 0;
  value: unknown;
  /** It has a value: its computation neither threw nor gave one that cannot be stored. */
  kept: boolean = false;
  /** The time at which it was last known to be fresh, or `OUTDATED` or `COMPUTING`. */
  checked: number = OUTDATED;
  /** Each source, and after it the version that was read. The first `count` items are in use. */
  sources: unknown[] = [];
  count: number = 0;
  run: number = 0;
  startedAt: number = 0;
  parent: Node | undefined;
  args: unknown[] | undefined;

  /** @param again Computes it anew. */
  constructor(
    readonly member: Member,
    public self: unknown,
    public again: (node: Node) => unknown = () => {},
  ) {}
}

/** What `detectStale` is told. */
export interface Inspector {
  computed(node: Node, self: unknown, args?: unknown[]): void;
  hit(node: Node, self: unknown, args?: unknown[]): void;
}

interface Failure {
  node: Node;
  error: unknown;
}

export interface Tracking {
  clock: number;
  /** The clock while a hit has nobody to tell, else -1. So one comparison serves both needs. */
  gate: number;
  runs: number;
  current: Node | undefined;
  inspector: Inspector | undefined;
  /** Every one that is on. The latest is in charge. */
  inspectors?: Inspector[];
  /** The error of a source that was polled, kept for its reader so that it does not run twice. */
  failure: Failure | undefined;
}

export const tracking: Tracking = /* @__PURE__ */ (() =>
  ((globalThis as Record<symbol, Tracking | undefined>)[Symbol.for('cachedprop.tracking')] ??= {
    clock: 0,
    gate: 0,
    runs: 0,
    current: undefined,
    inspector: undefined,
    failure: undefined,
  }))();

/** Makes `reader` the computation that reads are recorded for. */
export function focus(reader: Node | undefined): void {
  tracking.current = reader;
  tracking.gate = reader === undefined && tracking.inspector === undefined ? tracking.clock : -1;
}

/** Records a read. A field's source is made at its first one, so construction pays nothing. */
export function observe(source: Source = { version: 0, mark: 0 }): Source {
  const reader = tracking.current;
  if (reader !== undefined && source.mark !== reader.run) {
    const { sources, count } = reader;
    source.mark = reader.run;
    // Usually it is there from the last time, and storing an object is slower than comparing one.
    if (count === sources.length) sources.push(source, 0);
    else if (sources[count] !== source) sources[count] = source;
    sources[count + 1] = source.version;
    reader.count = count + 2;
    // See `startTracking`.
    if (reader.run < 0) reader.again(reader);
  }
  return source;
}

export function outdate(source: Source | undefined): void {
  if (source === undefined) return;
  source.version++;
  tracking.clock++;
  focus(tracking.current);
}

/** `Object.is`, which V8 would not inline. */
const same = (a: unknown, b: unknown): boolean =>
  a === b ? a !== 0 || Object.is(a, b) : a !== a && b !== b;

/** An object always counts as changed, since it may have been altered in place. */
export function change(source: Source, before: unknown, after: unknown): void {
  if (!same(before, after) || isObject(after)) outdate(source);
}

/** Whether a node is fresh. Without `compute` it is `undefined` if only a computation could tell. */
export function holds(node: Node, compute?: boolean): boolean | undefined {
  const { clock } = tracking;
  if (node.checked === clock) return true;
  const { sources } = node;
  for (let i = 0; node.checked >= 0 && i < node.count; i += 2) {
    const source = sources[i] as Node;
    const version = sources[i + 1];
    if (source.version === version && source.sources !== undefined && !holds(source, compute)) {
      if (source.version === version && !compute) return undefined;
      if (source.version === version) recompute(source);
    }
    if (source.version !== version) {
      node.checked = OUTDATED;
      // Only a primitive can come out equal, so any other node's readers need not wait for it.
      if (!node.kept || isObject(node.value)) node.version++;
    }
  }
  if (node.checked < 0) return false;
  node.checked = clock;
  return true;
}

/** Brings a source up to date, without making it a source of the computation that polls. */
function recompute(node: Node): void {
  const reader = tracking.current;
  tracking.current = undefined;
  try {
    if (node.checked === OUTDATED) node.again(node);
  } catch (error) {
    tracking.failure = { node, error };
  }
  focus(reader);
  if (node.checked < 0) node.version++;
}

/** Throws the error of a polled source, if this node is for the very same call. */
function rethrow(node: Node, { node: failed, error }: Failure): void {
  if (
    failed.member === node.member &&
    failed.checked === tracking.clock &&
    failed.self === node.self &&
    failed.args?.length === node.args?.length &&
    !failed.args?.some((arg, index) => !same(arg, node.args![index]))
  ) {
    tracking.failure = undefined;
    observe(failed);
    throw error;
  }
}

/** Starts a computation, or throws the error that the same one has just ended in. */
export function begin(node: Node): Node {
  const { failure, clock } = tracking;
  if (failure !== undefined) rethrow(node, failure);
  node.checked = COMPUTING;
  node.count = 0;
  node.run = ++tracking.runs;
  node.startedAt = clock;
  node.parent = tracking.current;
  tracking.current = node;
  tracking.gate = -1;
  return node;
}

/** Whether its readers have reason to follow it. */
export function isSource(node: Node): boolean {
  return node.count > 0 || !!(node.member.flags & TRACKED);
}

/** Ends a computation. One that is not `wanted` was invalidated meanwhile, and so is its reader. */
export function end(node: Node, wanted: boolean, kept: boolean, value?: unknown): void {
  // After a stack overflow an inner computation may not have ended, and has taken our reads.
  const whole = tracking.current === node;
  focus(node.parent);
  if (node.parent === undefined) tracking.failure = undefined;
  node.parent = undefined;
  if (node.sources.length > node.count) node.sources.length = node.count;
  if (kept !== node.kept || !same(value, node.value)) node.version++;
  node.kept = kept;
  node.value = value;
  node.checked = node.startedAt;
  if (!whole || isSource(node)) {
    observe(node);
    if (!whole || !wanted) retire(node);
  }
}

/** For a node that leaves its place at the user's wish: outdates it and its readers. */
export function retire(node: Node | undefined): void {
  if (node === undefined) return;
  node.checked = OUTDATED;
  outdate(node);
}

/** Readies a new node for a value that the user stores. It follows what the computation before it read. */
export function primed(node: Node, before: Node | undefined): Node {
  const sources = new Set(before && [before]);
  for (const source of sources) {
    if (source !== before && (!source.sources || holds(source))) {
      node.count = node.sources.push(source, source.version);
    } else {
      // An outdated member would outdate the value at once, so take what it read instead.
      for (let i = 0; i < source.count; i += 2) sources.add(source.sources[i] as Node);
    }
  }
  retire(before);
  node.kept = true;
  node.checked = tracking.clock;
  return node;
}
