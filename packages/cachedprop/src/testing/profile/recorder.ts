import type { Member } from '../../program/member.ts';
import { counting } from '../../cache/entry-member.ts';
import { currentClock } from '../clock.ts';
import type { Tally } from './tally.ts';

/** A computation that is under way, or with no member a stretch of time that is nobody's. */
export interface Frame {
  member: Member | undefined;
  cause: string;
  startedAt: number;
  /** The time of the frames inside it. */
  innerMs: number;
  outer: Frame | undefined;
}

type Method = (...args: never[]) => unknown;

/** Times computations, and passes all counts on to the profiles that are on. */
export class Recorder {
  readonly tallies: Set<Tally> = new Set();
  private readonly now = currentClock();
  private top: Frame | undefined;

  /** It gives no frame for a run that `detectStale` makes. */
  open(member: Member | undefined, cause: string = ''): Frame | undefined {
    if (counting.rerunning) return undefined;
    return (this.top = { member, cause, startedAt: this.now(), innerMs: 0, outer: this.top });
  }

  close(frame: Frame | undefined): void {
    if (!frame) return;
    const { member, cause, startedAt, innerMs, outer } = frame;
    const ms = this.now() - startedAt;
    this.top = outer;
    if (outer) outer.innerMs += ms;
    if (!member) return;
    for (const tally of this.tallies) tally.addComputation(member, cause, ms - innerMs);
  }

  time<T>(member: Member | undefined, cause: string | undefined, action: () => T): T {
    const frame = this.open(member, cause);
    try {
      return action();
    } finally {
      this.close(frame);
    }
  }

  /** @param run Says when the value was cached, as `Node.run` does. */
  hit(member: Member, run: number): void {
    if (counting.rerunning) return;
    for (const tally of this.tallies) if (run > tally.since) tally.countsOf(member).hits++;
  }

  warn(member: Member, warning: string): void {
    if (counting.rerunning) return;
    for (const tally of this.tallies) tally.countsOf(member).warning = warning;
  }

  /**
   * Puts a wrapper around a method, if there is one. It takes itself out at its first call after the
   * last profile has stopped, so that nothing here need hold a member.
   */
  wrap<Holder, Name extends keyof Holder>(
    holder: Holder,
    name: Name,
    make: (original: NonNullable<Holder[Name]>) => NonNullable<Holder[Name]>,
  ): void {
    const method = holder[name] as Method | undefined;
    if (!method) return;
    const original = method.bind(holder);
    const wrapper = make(original as never) as Method;
    const guarded: Method = (...args) => {
      if (this.tallies.size) return wrapper(...args);
      if (holder[name] === guarded) holder[name] = method as never;
      return original(...args);
    };
    holder[name] = guarded as never;
  }
}
