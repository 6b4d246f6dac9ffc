// The graph of sources and readers. A source is something whose change can outdate a cached value.
// A reader is a computation that has read one. A reader lists its sources, and no source knows its
// readers, so none keeps one alive. A change to a source advances one clock: a reader that was
// checked at that time is fresh, and any other must poll its sources (`poll.ts`).
//
// All copies of the package share these shapes, so they may only gain optional fields.
import { TRACKED, type Member } from '../program/member.ts';
import { state, type State } from '../program/state.ts';
import { same } from '../language/values.ts';
import { SHORTCUT_TIME } from '../compat/keys.ts';

/** A tracked field, a followed collection, or anything else that can outdate a reader. */
export interface Source {
  version: number;
  /** The `run` of the last computation that recorded it. A number, so that it keeps nothing alive. */
  mark: number;
  /** There once a reader wants to be told of a change (`signal.ts`). */
  signal: { fire(): void; armed: boolean } | undefined;
  /** What `profile` calls it. */
  label?: string | undefined;
}

export const OUTDATED = -2;
export const COMPUTING = -3;

/** One member's result for one receiver and list of arguments: a reader, and a source in turn. */
export class Node implements Source {
  /** First, so that a debugger's preview shows it. */
  value: unknown;
  version: number = 0;
  mark: number = 0;
  signal: Source['signal'];
  /** It has a value: its computation neither threw nor gave one that cannot be stored. */
  kept: boolean = false;
  /** The time at which it was last known to be fresh, or `OUTDATED` or `COMPUTING`. */
  checked: number = OUTDATED;
  /** Each source, and after it the version that was read. The first `count` items are in use. */
  sources: unknown[] = [];
  count: number = 0;
  /** Tells its latest computation from all others. */
  run: number = 0;
  startedAt: number = 0;
  /** Missing until a first computation ends. */
  member!: Member;
  self: unknown;
  args: unknown[] | undefined;

  /** @param again Computes it anew, if that can be done without a reader's call. */
  constructor(public again: (node: Node) => unknown = doNothing) {}
}

function doNothing(): void {}

/** What `detectStale` and `profile` are told. While there is one, every computation has a node. */
export interface Inspector {
  computed(node: Node, self: unknown, args?: unknown[]): void;
  hit(node: Node, self: unknown, args?: unknown[]): void;
  /** A computation is about to start. Its node still lists what the one before it read. */
  began?(node: Node): void;
  /** It has returned or thrown. */
  ended?(node: Node): void;
  /** A reader's poll has recomputed the node, ahead of any read. */
  polled?(node: Node): void;
  /** A member whose computations have no nodes is about to be used. `cache` is that of `store`. */
  meet?(member: Member, cache?: object): void;
}

export interface Tracking {
  clock: number;
  runs: number;
  /** The computation that reads are recorded for. */
  current: Node | undefined;
  inspector: Inspector | undefined;
  /** The error of a source that was polled, kept for its reader so that it does not run twice. */
  failure: { node: Node; error: unknown } | undefined;
}

export const tracking: Tracking = /* @__PURE__ */ (() => {
  const shared = ((globalThis as Record<symbol, object>)[Symbol.for('cachedprop.tracking')] ??= {
    clock: 0,
    runs: 0,
    current: undefined,
    inspector: undefined,
    failure: undefined,
  });
  // Nothing here keeps that time up, so it must stay unset. Every copy gives it the same function.
  const ignore = Function.prototype as () => void;
  return Object.defineProperty(shared, SHORTCUT_TIME, { get: ignore, set: ignore }) as Tracking;
})();

/**
 * The part of tracking that a bundle with no tracked state leaves out. It is there before any node
 * can need it, and may belong to another copy of the package, so these methods are fixed.
 */
export interface Tracker {
  /** Whether a node is fresh. Without `compute` it is `undefined` if only a computation could tell. */
  holds(node: Node, compute?: boolean): boolean | undefined;
  /** Retires `before`, and gives the node for a value that the user stores, if that needs one. */
  primed(member: Member, before: Node | undefined): Node | undefined;
}

export const shared = state as State & { tracker?: Tracker };

/**
 * The reader of every computation that has read no source yet, so that most never get a node. Its
 * negative `run` makes `observe` call it, in 0.2 as well, which records the source first.
 */
export const NO_NODE: Node = /* @__PURE__ */ (() => {
  const placeholder = new Node(({ sources }) => {
    const node = new Node();
    begin(node);
    // It began earlier, and what it read may have changed since. So its first hit polls.
    node.startedAt = 0;
    placeholder.count = 0;
    if (sources.length) observe(sources.splice(0)[0] as Source);
  });
  placeholder.run = -2;
  return placeholder;
})();

export const createSource = (): Source => ({ version: 0, mark: 0, signal: undefined });

/** Records a read. A field's source is made at its first one, so construction pays nothing. */
export function observe(source: Source = createSource()): Source {
  let reader = tracking.current;
  if (reader !== undefined && reader.run < 0) {
    reader.again(reader);
    reader = tracking.current;
  }
  if (reader !== undefined && source.mark !== reader.run) {
    const { sources, count } = reader;
    source.mark = reader.run;
    // Usually it is there from the last time, and storing an object is slower than comparing one.
    if (count === sources.length) sources.push(source, 0);
    else if (sources[count] !== source) sources[count] = source;
    sources[count + 1] = source.version;
    reader.count = count + 2;
  }
  return source;
}

export function outdate(source: Source | undefined): void {
  if (source === undefined) return;
  source.version++;
  tracking.clock++;
  source.signal?.fire();
}

/** For a node that leaves its place at the user's wish: outdates it and its readers. */
export function retire(node: Node | undefined): void {
  if (node === undefined) return;
  node.checked = OUTDATED;
  outdate(node);
}

/** Whether its readers have reason to follow it. */
export function isSource(node: Node): boolean {
  return node.count > 0 || (node.member.flags & TRACKED) !== 0;
}

/** Starts a computation. The caller puts `tracking.current` back, and then calls `end`. */
export function begin(node: Node): void {
  tracking.inspector?.began?.(node);
  node.checked = COMPUTING;
  node.count = 0;
  node.run = ++tracking.runs;
  node.startedAt = tracking.clock;
  tracking.current = node;
  // It may read other sources this time.
  node.signal?.fire();
}

/** Ends a computation. One that is no longer `COMPUTING` was invalidated, and so is its reader. */
export function end(node: Node, kept: boolean, value?: unknown): void {
  tracking.inspector?.ended?.(node);
  const wanted = node.checked === COMPUTING;
  if (node.sources.length > node.count) node.sources.length = node.count;
  if (kept !== node.kept || !same(value, node.value)) node.version++;
  node.kept = kept;
  node.value = value;
  node.checked = node.startedAt;
  if (tracking.current === undefined) tracking.failure = undefined;
  else if (isSource(node)) observe(node);
  if (!wanted) retire(node);
}

/** Tells the running computation, and the inspector, of a cache hit. */
export function noteHit(node: Node, self: unknown, args?: unknown[]): void {
  if (tracking.current !== undefined && isSource(node)) observe(node);
  tracking.inspector?.hit(node, self, args);
}

/** Throws the error that a poll has just got from this node, so that its body runs only once. */
export function rethrow(node: Node): void {
  const { failure } = tracking;
  if (failure?.node !== node || node.checked !== tracking.clock) return;
  tracking.failure = undefined;
  observe(node);
  throw failure.error;
}

/**
 * Whether a computation's reads were all recorded. `reader` is what `tracking.current` was at its
 * end. A copy of 0.2 overwrites that when it meets its first `@tracked`. It is then put back, so
 * that no computation around this one is trusted either.
 */
export function wasRecorded(reader: Node | undefined): reader is Node {
  if (reader === NO_NODE || (reader !== undefined && reader.run > 0)) return true;
  tracking.current = reader;
  return false;
}
