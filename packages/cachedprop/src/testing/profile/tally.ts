import { nameOf, type Member } from '../../program/member.ts';
import { tracking } from '../../graph/node.ts';

export interface ProfileRow {
  /** `Class.member`, or the `name` option. */
  member: string;
  hits: number;
  computations: number;
  /** Time in the body until it returned, less that of cached members that it read. */
  computeMs: number;
  /** An estimate: hits times the time of a typical computation. With only one it runs high. */
  savedMs: number;
  /**
   * Computations by cause: `first`, `invalidate`, `setter`, `ttl`, `deps`, `tags`, `evicted`,
   * `maxSize`, `failed`, `errorTtl`, `aborted`, or the tracked field or member that changed, as
   * `Cart.tax`. A cause with no count is missing.
   */
  causes: Partial<Record<string, number>>;
  /** There only for a member that cannot keep its value, because it writes what it reads. */
  warning?: string;
}

type Counts = Omit<ProfileRow, 'savedMs' | 'causes'> & {
  causes: Map<string, number>;
  /** The times of the latest computations. */
  recentMs: number[];
};

const RECENT = 31;

/** The lower median. The first run of any code is several times slower, and would swamp a mean. */
const typical = (times: number[]): number =>
  [...times].sort((a, b) => a - b)[(times.length - 1) >> 1] ?? 0;

/** To the microsecond, so that a table stays narrow. */
const rounded = (ms: number): number => Math.round(ms * 1000) / 1000;

/** The counts of one profile. */
export class Tally {
  /** A value that was filled no later was cached before the profile began. */
  readonly since: number = tracking.runs;
  private readonly all: Counts[] = [];
  /** Weak, since a member holds the class or the object that declares it. */
  private readonly byMember = new WeakMap<Member, Counts>();

  countsOf(member: Member): Counts {
    let counts = this.byMember.get(member);
    if (!counts) {
      const causes = new Map<string, number>();
      counts = {
        member: nameOf(member),
        hits: 0,
        computations: 0,
        computeMs: 0,
        causes,
        recentMs: [],
      };
      this.byMember.set(member, counts);
      this.all.push(counts);
    }
    return counts;
  }

  add(member: Member, cause: string, ms: number): void {
    const counts = this.countsOf(member);
    counts.recentMs[counts.computations++ % RECENT] = ms;
    counts.computeMs += ms;
    counts.causes.set(cause, (counts.causes.get(cause) ?? 0) + 1);
  }

  report(): ProfileRow[] {
    return [...this.all]
      .sort((a, b) => b.computeMs - a.computeMs)
      .map(({ member, hits, computations, computeMs, causes, warning, recentMs }) => ({
        member,
        hits,
        computations,
        computeMs: rounded(computeMs),
        savedMs: rounded(hits * typical(recentMs)),
        causes: Object.fromEntries(causes),
        ...(warning && { warning }),
      }));
  }
}
