// The inspector of all profiles that are on. It times computations, and passes counts to each.
import type { Place } from '../../cache/hooks.ts';
import type { Node } from '../../graph/node.ts';
import { now } from '../../language/clock.ts';
import { METHOD, type Member } from '../../program/member.ts';
import { state, tracking } from '../../program/state.ts';
import { currentClock } from '../clock.ts';
import type { Profiler } from '../inspectors.ts';
import { causeOf, changedSource } from './causes.ts';
import { History } from './history.ts';
import type { Tally } from './tally.ts';

/** A computation that is under way, or with no member a stretch of time that is nobody's. */
interface Frame {
  member?: Member;
  place?: Place | string;
  cause: string;
  clock: number;
  startedAt: number;
  /** The time of the frames inside it. */
  innerMs: number;
}

export function createProfiler(): Profiler {
  const tallies = new Set<Tally>();
  const stopwatch = currentClock();
  /** The innermost is last. */
  const frames: Frame[] = [];
  const histories = new WeakMap<Member, History>();
  /** When each cell got its value, as a count of `tracking.runs`. */
  const filledAt = new WeakMap<object, number>();
  /** Nodes that a poll has computed for a reader that has yet to read them. */
  const ahead = new WeakSet<Node>();
  /** Nodes whose latest computation was outdated before it ended. */
  const spoiled = new WeakSet<Node>();

  /** What `detectStale` runs is not counted. */
  const counting = (): Iterable<Tally> => (state.rerunning ? [] : tallies);

  function historyOf(member: Member): History {
    if (!histories.has(member)) {
      histories.set(member, new History(!!(member.flags & METHOD || member.policy?.shared)));
    }
    return histories.get(member)!;
  }

  function open(about: Pick<Frame, 'member' | 'place' | 'cause'>): number {
    const frame = { ...about, clock: tracking.clock, startedAt: 0, innerMs: 0 };
    frames.push(frame);
    frame.startedAt = stopwatch();
    return frames.length - 1;
  }

  /** After a stack overflow, the frames inside this one may not have ended. */
  function close(at: number): Frame {
    const endedAt = stopwatch();
    const frame = frames.splice(at)[0]!;
    const ms = endedAt - frame.startedAt;
    if (at) frames[at - 1]!.innerMs += ms;
    if (frame.member) {
      for (const tally of counting()) tally.add(frame.member, frame.cause, ms - frame.innerMs);
    }
    return frame;
  }

  /** Once may be a lazy set-up, after which the value stays. */
  function warnOfOwnWrites(member: Member, node: Node, { clock }: Frame): void {
    const written = tracking.clock !== clock && changedSource(node);
    if (!written) spoiled.delete(node);
    else if (!spoiled.has(node)) spoiled.add(node);
    else {
      const warning = `never kept: computing it writes ${written}, which it reads`;
      for (const tally of counting()) tally.countsOf(member).warning = warning;
    }
  }

  return {
    tallies,
    untimed(check) {
      const at = open({ cause: '' });
      try {
        check();
      } finally {
        close(at);
      }
    },
    began(member, place) {
      const history = historyOf(member);
      const cause = history.causeAt(place, now);
      if (typeof place !== 'string') history.enter(place);
      open({ member, place, cause });
    },
    ended(member, place, node) {
      const at = frames.findLastIndex((frame) => frame.member === member && frame.place === place);
      if (at < 0) return;
      const frame = close(at);
      if (!node) return;
      ahead.delete(node);
      warnOfOwnWrites(member, node, frame);
    },
    filled(member, place, cell) {
      historyOf(member).enter(place);
      filledAt.set(cell, ++tracking.runs);
    },
    hit(member, cell) {
      // That reader has paid for the computation, so nothing was saved.
      if (cell?.node && ahead.delete(cell.node) && tracking.current) return;
      // Every hit in a store counts, since nothing says when its value was cached.
      const since = cell ? (filledAt.get(cell) ?? 0) : Infinity;
      for (const tally of counting()) if (since > tally.since) tally.countsOf(member).hits++;
    },
    left: (member, place, reason, node) => historyOf(member).leave(place, causeOf(reason, node)),
    stored: (member, key, expires) => historyOf(member).enter(key, expires),
    polled: (node) => void ahead.add(node),
  };
}
