import { now } from '../../language/clock.ts';
import { onWorkerd } from '../../language/work.ts';

/** How many reads must fail in a row before the store is skipped. */
const MAX_FAILURES = 3;
/** The time between two probes of a skipped store, in milliseconds. */
const PAUSE = 2000;

/** What every read of a skipped store rejects with, until the store is back. */
export class Outage extends Error {
  private readonly told = new WeakSet<object>();

  /** True once for each listener. */
  isNewsTo(listener: object): boolean {
    return !this.told.has(listener) && !!this.told.add(listener);
  }
}

/** A circuit breaker: keeps reads from waiting for a store that has stopped answering. */
export class Breaker {
  private failures = 0;
  private outage: Outage | undefined;
  private probedAt = 0;

  /** Settles as `get` does, or rejects at once while the store is skipped. */
  read(name: string, get: () => Promise<unknown>): Promise<unknown> {
    const { outage } = this;
    if (!outage) return this.attempt(name, get);
    // The clock may have been set back.
    if (Math.abs(now() - this.probedAt) >= PAUSE) {
      this.probedAt = now();
      const probe = this.attempt(name, get);
      // workerd would cancel a probe that its request does not wait for.
      if (onWorkerd()) return probe.catch(() => Promise.reject(outage));
      probe.catch(() => {});
    }
    return Promise.reject(outage);
  }

  private async attempt(name: string, get: () => Promise<unknown>): Promise<unknown> {
    try {
      const answer = await get();
      this.failures = 0;
      this.outage = undefined;
      return answer;
    } catch (cause) {
      if (++this.failures === MAX_FAILURES) {
        this.probedAt = now();
        this.outage = new Outage(
          `cachedprop: ${name}: the store failed ${MAX_FAILURES} times in a row, so reads skip it until it answers again.`,
          { cause },
        );
      }
      throw cause;
    }
  }
}
