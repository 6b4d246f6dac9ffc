import { state } from '../../program/state.ts';
import { tracking } from '../../graph/node.ts';
import type { PolicyEntry, PolicyMember } from '../../cache/policy-member.ts';
import type { Path, Table } from '../../cache/table.ts';
import { outlived } from '../../policies/ttl.ts';
import { causeOfDrop, changedSource } from './causes.ts';
import { History } from './history.ts';
import type { Recorder } from './recorder.ts';

/** The steps of an entry's life that its member keeps to itself. */
type Exposed = Omit<PolicyMember, 'claim' | 'release' | 'remove'> & {
  claim(table: Table, path: Path): PolicyEntry;
  release(table: Table, path: Path): void;
  remove(table: Table, path: Path, self: unknown): boolean;
};

/** For a method, a memoized function or a getter with options. */
export function probeEntries(recorder: Recorder, probed: PolicyMember): void {
  const member = probed as unknown as Exposed;
  const history = new History();
  /** The cause of the computation that is about to start. */
  let next: string | undefined;
  /** Whether the latest computation threw. */
  let threw = false;

  recorder.wrap(member, 'claim', (claim) => (table, path) => {
    next = history.causeAt(table, path);
    return claim(table, path);
  });
  // `deps` may read this member on another receiver.
  recorder.wrap(member.steps, 'begin', (begin) => (entry, self) => {
    const cause = next;
    begin(entry, self);
    next = cause;
  });
  // With `stale`, a hit may start a refresh.
  recorder.wrap(member.steps, 'served', (served) => (entry, self, args) => {
    next = 'ttl';
    served(entry, self, args);
    next = undefined;
  });
  recorder.wrap(member, 'compute', (compute) => (self, args) => {
    const cause = next ?? 'first';
    let returned = false;
    next = undefined;
    try {
      const value = recorder.time(probed, cause, () => compute(self, args));
      returned = true;
      return value;
    } finally {
      threw = !returned;
    }
  });
  recorder.wrap(member, 'keep', (keep) => (table, path, ...rest) => {
    next = undefined;
    history.enter(table, path);
    return keep(table, path, ...rest);
  });

  let vacating = false;
  // Outside `vacate`, this ends a computation whose result was not kept.
  recorder.wrap(member, 'release', (release) => (table, path) => {
    if (!vacating) {
      const hadNoLife = member.policy?.ttl !== undefined && state.enabled;
      history.enter(table, path);
      history.leave(threw ? 'failed' : hadNoLife ? 'ttl' : 'first', table, path);
    }
    release(table, path);
  });
  recorder.wrap(member, 'vacate', (vacate) => (place) => {
    vacating = true;
    const value = vacate(place);
    vacating = false;
    return value;
  });
  noteDepartures(recorder, member, history);
  if (member.property !== undefined) countStoredHits(recorder, member);
}

/** Notes why values leave. One that is cleared with its table leaves unseen. */
function noteDepartures(recorder: Recorder, member: Exposed, history: History): void {
  const { steps } = member;
  const unfresh = new WeakSet<PolicyEntry>();
  let dropping: string | undefined;
  let filling = false;

  const expired = (entry: PolicyEntry): string | undefined =>
    member.policy && outlived(member.policy, entry, 0) ? 'ttl' : undefined;

  function staleness(entry: PolicyEntry | undefined): string | undefined {
    if (!entry) return undefined;
    if (unfresh.delete(entry)) return expired(entry) ?? 'deps';
    return entry.node && changedSource(entry.node);
  }

  recorder.wrap(steps, 'fresh', (fresh) => (entry, self) => {
    const verdict = fresh(entry, self);
    if (verdict === false) unfresh.add(entry);
    else unfresh.delete(entry);
    return verdict;
  });
  recorder.wrap(member, 'drop', (drop) => (self, reason) => {
    dropping = causeOfDrop(reason);
    try {
      drop(self, reason);
    } finally {
      dropping = undefined;
    }
  });
  recorder.wrap(member, 'remove', (remove) => (table, path, self) => {
    const entry = member.find(table, path);
    const stale = staleness(entry);
    // Its computation may be a first one, which is still running.
    if (entry?.value !== undefined) history.enter(table, path);
    history.leave(dropping ?? stale ?? 'invalidate', table, path);
    dropping = undefined;
    return remove(table, path, self);
  });
  // A promise has rejected, or `ttl` has given its result no life.
  recorder.wrap(member, 'forget', (forget) => (place, promise) => {
    const cause = (place.entry as PolicyEntry).readyAt === undefined ? 'failed' : 'ttl';
    if (member.holdsPromise(place, promise)) history.leave(cause, place.table, place.path);
    forget(place, promise);
  });
  recorder.wrap(steps, 'filled', (filled) => (...args) => {
    filling = true;
    filled(...args);
    filling = false;
  });
  recorder.wrap(member, 'vacate', (vacate) => (place) => {
    const cause = expired(place.entry) ?? (filling ? 'evicted' : undefined);
    if (cause) history.leave(cause, place.table, place.path);
    return vacate(place);
  });
}

/** A value that `storage` keeps has no node, so a read that computes nothing is the hit. */
function countStoredHits(recorder: Recorder, member: Exposed): void {
  /** For each receiver: when its value was stored, as a `Node.run`. */
  const runs = new WeakMap<object, number>();

  recorder.wrap(member, 'keep', (keep) => (table, path, entry, value, self, node) => {
    runs.set(self as object, ++tracking.runs);
    return keep(table, path, entry, value, self, node);
  });
  recorder.wrap(member, 'call', (call) => (self) => {
    if (member.peek(self)) recorder.hit(member, runs.get(self as object) ?? 0);
    return call(self);
  });
}
