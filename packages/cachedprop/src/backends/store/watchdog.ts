/** The longest silence that a store is allowed, in milliseconds. */
export const LIMIT = 1000;
const TICK = 100;

import { now } from '../../language/clock.ts';

/** The operations that began within one tick. */
interface Batch {
  waiting: Set<() => void>;
  silence: number;
  answered: boolean;
}

/**
 * Times the operations on one store, and counts only the store's own silence. Time is counted in
 * ticks, between which the host reads its sockets, so a busy thread adds little to it. An answer
 * restarts the count of the operations that may be queued behind it, but not of earlier ones.
 */
export class Watchdog {
  private batches: Batch[] = [];
  private newest: Batch | undefined;
  private waiting = 0;
  private timer: unknown;

  /** Settles as `work` does, or rejects with what `timeout` makes. */
  watch<T>(work: Promise<T>, timeout: () => Error): Promise<T> {
    if (!this.newest) {
      // A tick that is under way does not count.
      this.newest = { waiting: new Set(), silence: this.waiting ? -TICK : 0, answered: false };
      this.batches.push(this.newest);
    }
    const batch = this.newest;
    if (!this.waiting++) this.schedule();
    return new Promise((resolve, reject) => {
      const end = (): void => {
        if (!batch.waiting.delete(expire) || --this.waiting) return;
        clearTimeout(this.timer);
        this.batches = [];
        this.newest = undefined;
      };
      const expire = (): void => {
        end();
        reject(timeout());
      };
      batch.waiting.add(expire);
      work.then(
        (answer) => {
          batch.answered = true;
          end();
          resolve(answer);
        },
        (error) => {
          end();
          reject(error);
        },
      );
    });
  }

  private schedule(): void {
    const due = now() + TICK;
    this.timer = setTimeout(() => this.tick(now() - due > TICK), TICK);
  }

  private tick(late: boolean): void {
    let answered = false;
    for (const batch of this.batches) {
      answered ||= batch.answered;
      batch.answered = false;
      batch.silence = answered ? 0 : batch.silence + TICK;
      // Timers run before sockets are read, so after a busy spell the answer may be lying there.
      if (batch.silence >= (late ? LIMIT + TICK : LIMIT)) batch.waiting.forEach((end) => end());
    }
    this.batches = this.batches.filter(({ waiting }) => waiting.size);
    this.newest = undefined;
    // In a microtask, since a test's fake clock can run many timers before any promise settles.
    const { timer } = this;
    void Promise.resolve().then(() => this.waiting && this.timer === timer && this.schedule());
  }
}
