// `@tracked` beside `ttl` or `deps`. Such a value expires with no write, so no poll or signal finds
// out. Each reader therefore has a check for it, which is passed on to the readers above and runs
// at their hits.
//
// An expiry is announced if it can be: the node is outdated, so watches wake and an equal result
// spares the readers. Where that could wake watches without end it is quiet: the node is released,
// which fails its checks for good, and each cached reader leaves its own node behind in turn.
import type { Cell } from '../cache/cell.ts';
import { noteInputs } from '../cache/inputs.ts';
import { Node, createSource, expire, observe, outdate, release, tracking } from '../graph/node.ts';
import type { Check } from '../graph/node.ts';
import { holds } from '../graph/poll.ts';
import { signalOf, type Signal } from '../graph/signal.ts';
import { untracked } from '../graph/untracked.ts';
import { now } from '../language/clock.ts';
import type { Plan, WithPolicy } from '../planning/option.ts';
import { METHOD, TRACKED, nameOf } from '../program/member.ts';
import { state } from '../program/state.ts';

/** All copies of the package share this shape, so it may only gain optional fields. */
export interface Expiry {
  /** Gives the running computation a check for this slot, which it has just read. */
  follow(member: WithPolicy, plan: Plan, cell: Cell, self: unknown): void;
  /** An option has found the value stale. With `true` its readers know, and its node stays. */
  announce(cell: Cell, self: unknown): boolean;
  /** Whether a refresh must wait for a later read, as its result would wake the watches again. */
  delays(cell: Cell): boolean;
  lapsed(cell: Cell): void;
  /** Before a run notes new `deps`. If the last left no value, nothing has announced a change yet. */
  retry(plan: Plan, cell: Cell, self: unknown): void;
  /** Gives a node the checks of its sources. There once any computation has a check. */
  inherit?(node: Node): void;
  /** Runs a node's checks. Without `compute` it changes nothing. */
  passes(node: Node, compute?: boolean): boolean;
}

type Expiring = Cell<{
  /** When a computation or a watch last announced an expiry. */
  announcedAt: number;
  /** Since an expiry was quiet, some watches follow only the cell's `source`. */
  wasQuiet: boolean;
}>;

/** The least time between two expiries of a slot that computations or watches announce. */
const PAUSE = 1000;

/**
 * Whether a read may wake the slot's watches, which it is then taken to do.
 *
 * @param isNested It comes from a computation or a watch, which the last waking may have caused.
 */
function takeTurn({ notes }: Expiring, isNested: boolean): boolean {
  if (!isNested) return true;
  if (Math.abs(now() - (notes.announcedAt ?? Infinity)) < PAUSE) return false;
  notes.announcedAt = now();
  return true;
}

function announce(cell: Expiring, self: unknown, isNested: boolean): boolean {
  const node = cell.node!;
  if (!(node.member.flags & TRACKED)) return false;
  // `deps` that differ between two calls would expire the next value too.
  const isRestless = (): boolean => untracked(() => noteInputs(node.member, self, [])());
  if (node.checked >= 0 && (isRestless() || !takeTurn(cell, isNested))) {
    cell.notes.wasQuiet = true;
    return false;
  }
  if (cell.notes.wasQuiet) outdate(cell.notes.source);
  cell.notes.wasQuiet = false;
  expire(node);
  return true;
}

const isNestedRead = (): boolean => tracking.current !== undefined || !!tracking.isFlushing;

function createCheck(member: WithPolicy, plan: Plan, node: Node, self: unknown): Check {
  /** A poll would recompute it on the first receiver, whose `deps` may not be this one's. */
  const needsReceiver = member.policy.shared && member.policy.deps;
  /** `retry` fails all of a node's checks for good by forgetting them. */
  const siblings = known.get(node);

  function test(compute: boolean | undefined, isNested: boolean): boolean {
    const cell = node.cell as Cell | undefined;
    if (known.get(node) !== siblings) return false;
    if (needsReceiver && !holds(node)) return false;
    if (node.checked < 0) return true;
    if (!cell) return false;
    if (plan.stale!(cell, self)) {
      return !!compute && !needsReceiver && cell.node === node && announce(cell, self, isNested);
    }
    if (!plan.aged?.(cell)) return true;
    // With `stale`, a read starts the refresh, whose result outdates the readers.
    if (compute) member.read(self);
    return !!compute;
  }

  function passes(compute?: boolean): boolean {
    const isNested = isNestedRead();
    try {
      return untracked(() => test(compute, isNested));
    } catch {
      // The reader will meet this error from `deps` in its own computation.
      return false;
    }
  }

  const check: Check = {
    ...createSource(),
    label: nameOf(member),
    checks: new Set(),
    passes,
    isPartOf: (wholes) => wholes.has(self),
  };
  check.checks.add(check);
  return check;
}

/** A node keeps its check, or readers would seem to gain one at each computation. */
const known: WeakMap<Node, WeakMap<object, Check>> = /* @__PURE__ */ new WeakMap();

function follow(member: WithPolicy, plan: Plan, cell: Cell, self: unknown): void {
  if (!(member.flags & TRACKED)) return;
  const node = cell.node!;
  const byReceiver = known.get(node) ?? new WeakMap<object, Check>();
  known.set(node, byReceiver);
  const key = member.policy.deps ? Object(self) : node;
  const check = byReceiver.get(key) ?? createCheck(member, plan, node, self);
  byReceiver.set(key, check);
  observe(check);
  cell.notes.source = observe(cell.notes.source);
  state.expiry!.inherit = inherit;
}

function inherit(node: Node): void {
  const before = node.checks;
  let checks: Set<Check> | undefined;
  /** Most readers have all their checks from one source, and share its set. */
  let own: Set<Check> | undefined;
  for (let at = 0; at < node.count; at += 2) {
    const more = (node.sources[at] as Node).checks;
    if (!more || more === (checks ??= more)) continue;
    checks = own ??= new Set(checks);
    for (const check of more) own.add(check);
  }
  node.checks = checks;
  if (!checks || checks === before || !node.kept) return;
  // Its readers must learn of a new check, even if its value is the same.
  if (!before || [...checks].some((check) => !before.has(check))) node.version++;
}

/** Outdates a reader's value unseen by its watches, which go on following the old node. */
function leaveBehind(node: Node, failed: Check): void {
  const cell = node.cell as Cell | undefined;
  if (!cell || !node.kept || node.checked < 0) return;
  // The new node starts outdated. Its one source names the cause for `profile`.
  const next = Object.assign(new Node(node.again), { sources: [failed, -1], count: 2 });
  const { member, self, args } = node;
  cell.node = Object.assign(next, { member, self, args, cell });
  release(node);
  // A table has a source of its own that tells of invalidations.
  if (member.flags & METHOD || member.policy?.shared) return;
  const source = cell.notes.source ?? createSource();
  // A copy, since cells share their notes while those are empty.
  cell.notes = { ...cell.notes, source };
  node.count = node.sources.push(source, source.version);
  if (node.signal?.armed) signalOf(source).add(node.signal as Signal);
}

export const expiry: Expiry = {
  follow,
  announce: (cell, self) => announce(cell, self, isNestedRead()),
  delays: (cell) =>
    !!cell.node && !!(cell.node.member.flags & TRACKED) && !takeTurn(cell, isNestedRead()),
  lapsed(cell: Expiring) {
    const { node } = cell;
    if (!node || node.failed || !(node.member.flags & TRACKED)) return;
    cell.node = void release(node);
    cell.notes.wasQuiet = true;
  },
  retry(plan, cell, self) {
    const node = cell.node!;
    if (node.checked < 0 || !(node.member.flags & TRACKED) || !plan.stale!(cell, self)) return;
    // If it is quiet the node stays, so that those who caught an error hear of a success.
    if (!announce(cell, self, isNestedRead())) known.delete(node);
  },
  passes(node, compute) {
    for (const check of node.checks!) {
      if (check.passes(compute)) continue;
      if (compute) leaveBehind(node, check);
      return false;
    }
    return true;
  },
};
