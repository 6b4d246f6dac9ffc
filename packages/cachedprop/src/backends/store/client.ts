import { now } from '../../language/clock.ts';
import { refuse } from '../../language/errors.ts';
import { isOverdue, onWorkerd } from '../../language/work.ts';
import type { Store } from '../../types.ts';
import { Breaker } from './breaker.ts';
import { ledgerOf, overtake, type Change } from './ledger.ts';
import { Turns, type Side } from './turns.ts';
import { LIMIT, Watchdog } from './watchdog.ts';

/** The most deletions that are sent at once to tell their own failure from those of others. */
const MAX_PROBES = 256;
/** The sides that take turns: a refused write must not pass for a refused probe. */
const WRITES = 0;
const PROBES = 1;

export class StoreTimeout extends Error {}

const clients: WeakMap<Store, Client> = /* @__PURE__ */ new WeakMap();

export function clientOf(store: Store): Client {
  if (!clients.has(store)) clients.set(store, new Client(store));
  return clients.get(store)!;
}

async function after(earlier: Promise<unknown> | undefined, act: () => unknown): Promise<unknown> {
  if (earlier) await earlier;
  return act();
}

/**
 * A store's operations, in order for each key. Each rejects if it fails or the store is silent.
 * Keyv reports a failure as an `error` event that names no operation, and answers as if nothing
 * were wrong. So an operation that an event fell within has to find out whether it was its own.
 */
export class Client {
  /** On workerd a timer or a turn would end with one request, so each operation has its own. */
  private readonly common = onWorkerd()
    ? undefined
    : { watchdog: new Watchdog(), turns: new Turns() };
  private readonly breaker = new Breaker();
  private readonly changes: Map<string, Change>;
  private lastError: unknown;
  private errors = 0;
  /** Those that came when no write or deletion was under way to report them. */
  private readErrors = 0;
  private deletions = 0;

  constructor(private readonly store: Store) {
    const { changes } = ledgerOf(store);
    this.changes = changes;
    // Keyv 6 throws the event when nobody listens, even between operations, so the listener stays.
    (store as { on?(event: string, listener: (error: unknown) => void): void }).on?.(
      'error',
      (error) => {
        this.lastError = error;
        this.errors++;
        if (!changes.size) this.readErrors++;
      },
    );
  }

  /** Rejects with an `Outage` while the store is skipped. Writes and deletions always try it. */
  get(name: string, key: string): Promise<unknown> {
    return this.breaker.read(name, () => this.read(name, key));
  }

  private async read(name: string, key: string): Promise<unknown> {
    const before = this.readErrors;
    const answer = await this.watch(
      name,
      after(this.latestChange(key), () => this.store.get(key)),
    );
    if (!answer && this.readErrors > before) throw this.lastError;
    return answer;
  }

  set(name: string, key: string, text: string, life: number | undefined): Promise<void> {
    const { store } = this;
    return this.change(key, async (earlier) => {
      const before = this.errors;
      // Not within the turn, as an earlier deletion may need a turn of its own.
      if (earlier) await this.watch(name, earlier);
      const answer = await this.inTurn(WRITES, () => this.write(name, key, text, life));
      if (this.errors > before) {
        const error = this.lastError;
        // Keyv 5 answers `true` to a write that Redis refused.
        if (answer === false || (await this.watch(name, store.get(key))) !== text) throw error;
      }
      if (answer === false) refuse(name, 'the store did not take the value.');
    });
  }

  private write(name: string, key: string, text: string, life?: number): Promise<unknown> {
    const { store } = this;
    const writing = Promise.resolve(store.set(key, text, life));
    return this.watch(name, writing).catch((error) => {
      // A write that lands after its time may undo a deletion that did not wait for it.
      if (error instanceof StoreTimeout) writing.then(() => store.delete(key)).catch(() => {});
      throw error;
    });
  }

  /** Whether there was an entry. A computation under way no longer writes. */
  delete(name: string, key: string): Promise<boolean> {
    const remove = (): unknown => this.store.delete(key);
    overtake(key);
    this.deletions++;
    return this.change(key, async (earlier) => {
      const before = this.errors;
      if (await this.watch(name, after(earlier, remove))) return true;
      const errors = this.errors - before;
      return errors > 0 && this.inTurn(PROBES, () => this.probe(name, remove, errors));
    }).finally(() => this.deletions--);
  }

  /** Repeats a deletion that found nothing, more often than the `errors` that came meanwhile. */
  private async probe(name: string, remove: () => unknown, errors: number): Promise<boolean> {
    for (let round = 0; round < 2; round++) {
      const before = this.errors;
      const length = Math.min(2 * errors + 1, Math.ceil(MAX_PROBES / this.deletions));
      const answers = await this.watch(name, Promise.all(Array.from({ length }, remove)));
      if (answers.some(Boolean)) return true;
      // Each failure has its event. With fewer events than tries, one truly found no entry.
      errors = this.errors - before;
      if (errors < length) return false;
    }
    throw this.lastError;
  }

  private inTurn<T>(side: Side, act: () => Promise<T>): Promise<T> {
    return this.common?.turns.take(side, act) ?? act();
  }

  private watch<T>(name: string, work: T | Promise<T>): Promise<T> {
    const before = this.errors;
    return (this.common?.watchdog ?? new Watchdog()).watch(Promise.resolve(work), () => {
      const message = `cachedprop: ${name}: the store did not answer in ${LIMIT} ms.`;
      return new StoreTimeout(message, {
        cause: this.errors > before ? this.lastError : undefined,
      });
    });
  }

  /** What an operation on this key must wait for. */
  private latestChange(key: string): Change | undefined {
    const change = this.changes.get(key);
    if (!change) return undefined;
    const forget = (): unknown => this.changes.get(key) === change && this.changes.delete(key);
    // Elsewhere the watchdog ends each change, and one that is only slow must keep its place.
    if (onWorkerd() && isOverdue(change)) return void forget();
    // It rejects only if it has ended with its request.
    return Object.assign(change.catch(forget), { since: change.since });
  }

  private change<T>(key: string, act: (earlier?: Promise<unknown>) => Promise<T>): Promise<T> {
    const earlier = this.latestChange(key);
    const result = act(earlier);
    const forget = (): unknown => this.changes.get(key) === done && this.changes.delete(key);
    // One that times out while it waits must not let later ones pass the earlier one.
    const end = (): unknown => {
      if (!earlier) return forget();
      done.since = earlier.since;
      return earlier.then(forget);
    };
    const done: Change = Object.assign(result.then(end, end), { since: now() });
    this.changes.set(key, done);
    return result;
  }
}
