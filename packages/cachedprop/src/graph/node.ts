// The graph of sources and readers. A source is something whose change can outdate a cached value.
// A reader is a computation that has read one. A reader lists its sources, and no source knows its
// readers, so none keeps one alive. A change to a source advances one clock: a reader that was
// checked at that time is fresh, and any other must poll its sources (`poll.ts`).
//
// All copies of the package share these shapes, so they may only gain optional fields.
import { TRACKED, type Member } from '../program/member.ts';
import { state, tracking } from '../program/state.ts';
import { isObject } from '../language/objects.ts';
import { same } from '../language/values.ts';

/** A tracked field, a followed collection, or anything else that can outdate a reader. */
export interface Source {
  version: number;
  /** The `run` of the last computation that recorded it. A number, so that it keeps nothing alive. */
  mark: number;
  /** There once a reader wants to be told of a change (`signal.ts`). */
  signal: { fire(): void; armed: boolean } | undefined;
  /** What `profile` calls it. */
  label?: string | undefined;
  /** Whether it stands for a part of one of these collections or objects. */
  isPartOf?(wholes: ReadonlySet<unknown>): boolean;
}

/** A source that changes with no write, and so must be asked. */
export interface Check extends Source {
  /** Itself alone, so that it is inherited as a node's are. */
  checks: Set<Check>;
  /** With `compute` it also passes once it has left the matter to a poll. */
  passes(compute?: boolean): boolean;
}

export { tracking };

export const OUTDATED = -2;
export const COMPUTING = -3;
export const POLLING = -1;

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
  /** The cell that has it. */
  cell: { notes: { source: Source | undefined } } | undefined;
  /** Its latest run threw, so a reader may have caught that. */
  failed: boolean = false;
  /**
   * It follows no state, only promises in case they reject (`cache/waiters.ts`). So its readers do
   * not hear of its invalidation, just as if it followed nothing.
   */
  isStandby: boolean = false;
  /** The message of the latest error that it threw. */
  declare message?: unknown;
  /** How many polls in a row have found it fresh, or `POLLING` while it waits for a source's. */
  idlePolls: number = 0;
  /** For each `@tracked` value with `ttl` or `deps` that it read, at any depth: whether that holds. */
  checks: Set<Check> | undefined;
  /** For an assigned value: the sources that it follows because setters wrote them, oldest first. */
  declare written?: Set<Source>;

  /** @param again Computes it anew, if that can be done without a reader's call. */
  constructor(public again: (node: Node) => unknown = doNothing) {}
}

function doNothing(): void {}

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

/** For a node that leaves its cell: frees its value. Its readers go on following its sources. */
export function release(node: Node): Node {
  node.kept = false;
  node.value = node.self = node.args = node.cell = undefined;
  node.again = doNothing;
  return node;
}

/** For a node whose value is invalidated or replaced. */
export function dismiss(node: Node | undefined): void {
  if (node !== undefined && !release(node).isStandby) retire(node);
}

/** For a node with a source that has changed. */
export function markOutdated(node: Node): void {
  node.checked = OUTDATED;
  // Unless it may come out equal, its readers need not wait for it.
  if (!node.kept || (isObject(node.value) && !node.member.policy?.equals)) node.version++;
}

/** Outdates a node whose sources have not changed. Its readers poll it, as it may come out equal. */
export function expire(node: Node): void {
  markOutdated(node);
  tracking.clock++;
  node.signal?.fire();
}

/** The first source at any depth that has changed since it was read, and its reader. */
export function firstChange(root: Node): [reader: Node, at: number] | undefined {
  const nodes = new Set([root]);
  for (const node of nodes) {
    for (let at = 0; at < node.count; at += 2) {
      const source = node.sources[at] as Node;
      if (source.version !== node.sources[at + 1]) return [node, at];
      if (source.sources) nodes.add(source);
    }
  }
  return undefined;
}

/** Whether a node is fresh. Without `compute` it is `undefined` if only a computation could tell. */
export function isFresh(node: Node, compute?: boolean): boolean | undefined {
  if (node.checks !== undefined && !state.expiry!.passes(node, compute)) return false;
  if (node.checked === tracking.clock) return true;
  if (node.checked < 0) return false;
  if (node.signal?.armed) return true;
  if (state.tracker) return state.tracker.holds(node, compute);
  // With no tracked state, only failures are followed.
  if (firstChange(node)) return false;
  node.checked = tracking.clock;
  return true;
}

/** Whether a hit must poll or check the node, or add it to a reader's sources. */
export function needsWork(node: Node): boolean {
  return (
    node.checked !== tracking.clock || tracking.current !== undefined || node.checks !== undefined
  );
}

/** Whether its readers have reason to follow it. */
export function isSource(node: Node): boolean {
  return node.count > 0 || node.failed || (node.member.flags & TRACKED) !== 0;
}

/** Starts a computation. The caller puts `tracking.current` back, and then calls `end`. */
export function begin(node: Node): void {
  tracking.reruns?.note(node);
  node.checked = COMPUTING;
  node.count = 0;
  node.run = ++tracking.runs;
  node.startedAt = tracking.clock;
  tracking.current = node;
  // It may read other sources this time.
  node.signal?.fire();
}

function followsOnlyPromises({ sources, count, failed, member }: Node): boolean {
  for (let at = 0; at < count; at += 2) if (!(sources[at] as Node).isStandby) return false;
  // A watcher has no member.
  return count > 0 && !failed && !(member?.flags & TRACKED);
}

/** Ends a computation. One that is no longer `COMPUTING` was invalidated, and so is its reader. */
export function end(node: Node, kept: boolean, value?: unknown): void {
  const wanted = node.checked === COMPUTING;
  if (node.sources.length > node.count) node.sources.length = node.count;
  const isStandby = followsOnlyPromises(node);
  if (kept !== node.kept || !same(value, node.value) || (node.isStandby && !isStandby)) {
    node.version++;
  }
  node.isStandby = isStandby;
  node.kept = kept;
  node.value = value;
  node.checked = node.startedAt;
  state.expiry?.inherit?.(node);
  if (tracking.current === undefined) tracking.failure = undefined;
  else if (isSource(node)) observe(node);
  if (!wanted) retire(node);
}

/** For a node whose run has thrown. */
export function noteFailure(node: Node, error: unknown): void {
  const message = (error as Error | undefined)?.message;
  // Not for a reader's own run, since two readers could then outdate each other without end.
  if (message !== node.message && tracking.current === undefined) recover(node);
  node.message = message;
  // In a cycle, success or failure depends only on where the read came in.
  node.failed = !state.cycles.has(error as object);
}

/** For a run that has ended otherwise than the one before: outdates those who caught its failure. */
export function recover(node: Node | undefined): void {
  if (!node?.failed) return;
  node.failed = false;
  outdate(node);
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
