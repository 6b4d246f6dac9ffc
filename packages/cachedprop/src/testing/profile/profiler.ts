// The inspector of all profiles that are on. The engine tells it of hits and of computations that
// have nodes. For the rest it probes each member that it meets: it wraps some of its methods.
import type { Member } from '../../program/member.ts';
import { tracking, type Node } from '../../graph/node.ts';
import type { Getter } from '../../cache/getter.ts';
import type { PolicyMember } from '../../cache/policy-member.ts';
import type { StoredCache } from '../../backends/store/stored-cache.ts';
import type { Profiler } from '../inspectors.ts';
import { changedBelow } from './causes.ts';
import { probeEntries } from './entries.ts';
import { probeComputed } from './framework.ts';
import { probeGetter } from './getters.ts';
import { Recorder, type Frame } from './recorder.ts';
import { probeStore } from './stored.ts';
import type { Tally } from './tally.ts';

/** Other copies of the package add their profiles to it. */
export type SharedProfiler = Profiler & { tallies: Set<Tally> };

/** Only a getter with no options has one, since no wrapper can go around its body. */
type CauseOf = ((node: Node) => string) | undefined;

function probe(recorder: Recorder, member: Member, cache: object | undefined): CauseOf {
  if (!('compute' in member)) return probeGetter(recorder, member as Getter);
  const withEntries = member as PolicyMember;
  if (cache) probeStore(recorder, withEntries, cache as StoredCache);
  else if (withEntries.policy?.computed) probeComputed(recorder, withEntries);
  else probeEntries(recorder, withEntries);
  return undefined;
}

export function createProfiler(): SharedProfiler {
  const recorder = new Recorder();
  const met = new WeakMap<Member, CauseOf>();
  /** The getters with no options that are computing, the innermost last. */
  const running: [Node, Frame | undefined][] = [];
  /** Nodes that a poll has computed for a reader that has yet to read them. */
  const ahead = new WeakSet<Node>();
  /** Nodes whose latest computation was outdated before it ended. */
  const spoiled = new WeakSet<Node>();

  function meet(member: Member, cache?: object): CauseOf {
    if (!met.has(member)) met.set(member, probe(recorder, member, cache));
    return met.get(member);
  }

  /** Once may be a lazy set-up, after which the value stays. */
  function warnOfOwnWrites(node: Node): void {
    const written = tracking.clock !== node.startedAt && changedBelow(node);
    if (!written) spoiled.delete(node);
    else if (!spoiled.has(node)) spoiled.add(node);
    else recorder.warn(node.member, `never kept: computing it writes ${written}, which it reads`);
  }

  return {
    tallies: recorder.tallies,
    meet,
    untimed: (check) => recorder.time(undefined, undefined, check),
    computed() {},
    began(node) {
      // A watcher has no member.
      const causeOf = node.member && meet(node.member);
      ahead.delete(node);
      if (causeOf) running.push([node, recorder.open(node.member, causeOf(node))]);
    },
    ended(node) {
      // After a stack overflow, those above it may not have ended.
      const at = running.findLastIndex(([each]) => each === node);
      if (at >= 0) recorder.close(running.splice(at)[0]![1]);
      if (node.member) warnOfOwnWrites(node);
    },
    polled: (node) => void ahead.add(node),
    hit(node) {
      const { member, run } = node;
      // That reader has paid for the computation, so nothing was saved.
      if (ahead.delete(node) && tracking.current) return;
      if (member.property !== undefined) return;
      // A primed value has had no computation.
      meet(member);
      recorder.hit(member, run);
    },
  };
}
