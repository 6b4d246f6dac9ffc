import { endWait, waitFor } from '../../cache/waiters.ts';
import { observe, outdate, tracking, type Source } from '../../graph/node.ts';
import { weakly, type Weak } from '../../language/objects.ts';
import type { Member } from '../../program/member.ts';

const FIRST_SWEEP = 16;

/** Lets a cached value that caught a stored member's rejection recover when that call next succeeds. */
export class Rejections {
  /** By the call's id. A source lasts as long as some reader follows it. */
  private readonly sources = new Map<string, Weak<Source>>();
  private sweepAt = FIRST_SWEEP;

  constructor(private readonly member: Member) {}

  /** The promise for a caller. If that is a computation, it comes to follow the outcome. */
  watched(id: string, promise: Promise<unknown>): Promise<unknown> {
    if (tracking.current === undefined) return promise;
    const derived: Promise<unknown> = promise.then(
      (value) => (endWait(derived), value),
      (error) => {
        endWait(derived, () => this.follow(id));
        throw error;
      },
    );
    waitFor(derived, this.member, this);
    return derived;
  }

  succeeded(id: string): void {
    if (!this.sources.size) return;
    outdate(this.sources.get(id)?.deref());
    this.sources.delete(id);
  }

  private follow(id: string): void {
    const { sources } = this;
    sources.set(id, weakly(observe(sources.get(id)?.deref())));
    if (sources.size < this.sweepAt) return;
    for (const [each, source] of sources) if (!source.deref()) sources.delete(each);
    this.sweepAt = FIRST_SWEEP + sources.size * 2;
  }
}
