import { cycleError, unwinding } from '../base/cycle.ts';
import { refuse } from '../base/errors.ts';
import { METHOD, STATIC, nameOf, type DropReason } from '../base/member.ts';
import { state } from '../base/state.ts';
import type { MethodCache } from '../types.ts';
import { StoreTimeout, ask, operationsOn } from './client.ts';
import { decodeValue, encodeId, encodeKey, encodeValue } from './format.ts';
import type { StoreHost } from './host.ts';

/** One read on its way: the store's answer, or else the computation and the write. */
interface Flight {
  promise?: Promise<unknown>;
  /** The key that the call would get now. */
  keyNow(): string;
  /** The body is on the stack, so a read that joined it would wait for itself. */
  computing?: boolean;
}

function fingerprint(args: unknown[]): string | undefined {
  try {
    return JSON.stringify(args);
  } catch {
    return undefined;
  }
}

/** The cache of a member with `store`: nothing stays here but the reads in flight. */
export class StoredCache {
  private readonly flights = new Map<string, Flight>();
  /** The latest write or deletion of each key, which later operations on that key wait for. */
  private readonly changes = new Map<string, Promise<unknown>>();
  private readonly counts = { hits: 0, misses: 0 };

  constructor(private readonly host: StoreHost) {
    operationsOn(host.policy.store!);
    if (this.host.owner !== undefined) this.requireName(this.host.label ?? this.host.owner);
  }

  /** A nameless class would share its keys with every other one. */
  private requireName(name: string | undefined): string {
    return name && name !== 'default'
      ? name
      : refuse(nameOf(this.host), 'option "store" needs a named class, or the option "name".');
  }

  private keyOf(self: unknown, keys: unknown[]): string {
    const { shared } = this.host.policy;
    this.requireName(this.host.label ?? this.host.owner);
    let scope: string;
    if (shared) {
      const id = shared === true ? 'all' : encodeId(nameOf(this.host), shared(self));
      scope = this.host.flags & STATIC ? `static/${id}` : id;
    } else {
      // A class decorator's stand-in for the class has the class's name, and shares its keys.
      const subclass =
        typeof self === 'function' &&
        Object.prototype.isPrototypeOf.call(this.host.home, self) &&
        self.name !== (this.host.home as Function).name;
      scope = subclass ? `static ${JSON.stringify(this.requireName(self.name))}` : 'static';
    }
    return encodeKey(nameOf(this.host), scope, keys);
  }

  call(self: unknown, args: unknown[]): unknown {
    let keys: unknown[], key: string;
    try {
      key = this.keyOf(self, (keys = this.host.keysOf(self, args)));
    } catch (error) {
      return Promise.reject(error);
    }
    const current = this.flights.get(key);
    if (current?.computing) {
      if (!(this.host.flags & METHOD)) throw cycleError(this.host, current);
      return this.host.compute(self, args);
    }
    if (current) {
      this.counts.hits++;
      return current.promise;
    }
    const before = this.host.policy.key && fingerprint(args);
    const flight: Flight = {
      // `key` is called again only if its arguments have visibly changed.
      keyNow: () =>
        this.keyOf(
          self,
          before && before !== fingerprint(args) ? this.host.keysOf(self, args) : keys,
        ),
    };
    if (state.enabled) this.flights.set(key, flight);
    return (flight.promise = this.fetch(key, flight, self, args).finally(() => {
      if (this.flights.get(key) === flight) this.flights.delete(key);
    }));
  }

  private async fetch(
    key: string,
    flight: Flight,
    self: unknown,
    args: unknown[],
  ): Promise<unknown> {
    const name = nameOf(this.host);
    const { store, ttl } = this.host.policy;
    let answering = true;
    try {
      const record = decodeValue(name, await this.inTurn(key, () => store!.get(key)));
      if (record) {
        this.counts.hits++;
        return record.value;
      }
    } catch (error) {
      // A write to a silent store would double the wait, and might land long after a deletion.
      answering = !(error instanceof StoreTimeout);
      this.report(error);
    }

    this.counts.misses++;
    // The body runs later than its call, and would give another key's value.
    if (flight.keyNow() !== key) {
      refuse(name, 'its id or arguments changed before the store answered. Await the call first.');
    }
    const value = await this.computeInFlight(flight, self, args);
    if (answering && state.enabled && this.flights.get(key) === flight) {
      try {
        // Redis takes whole milliseconds only.
        const life = ttl && ttl < Infinity ? Math.ceil(ttl) : undefined;
        const text = encodeValue(name, value, life && Date.now() + life);
        if ((await this.write(key, text, life)) === false) {
          refuse(name, 'the store did not take the value.');
        }
      } catch (error) {
        this.report(error);
      }
    }
    return value;
  }

  private computeInFlight(flight: Flight, self: unknown, args: unknown[]): unknown {
    flight.computing = true;
    try {
      return this.host.compute(self, args);
    } catch (error) {
      throw unwinding(this.host, flight, error);
    } finally {
      flight.computing = false;
    }
  }

  private inTurn(key: string, act: () => unknown): Promise<unknown> {
    const earlier = this.changes.get(key);
    return ask(nameOf(this.host), this.host.policy.store!, earlier ? () => earlier.then(act) : act);
  }

  private change(key: string, act: () => unknown): Promise<unknown> {
    const result = this.inTurn(key, act);
    const forget = (): unknown => this.changes.get(key) === done && this.changes.delete(key);
    const done: Promise<unknown> = result.then(forget, forget);
    this.changes.set(key, done);
    return result;
  }

  /** A write that lands after its time may undo a deletion that did not wait for it. */
  private async write(key: string, text: string, life: number | undefined): Promise<unknown> {
    const { store } = this.host.policy;
    let writing: unknown;
    try {
      return await this.change(key, () => (writing = store!.set(key, text, life)));
    } catch (error) {
      if (error instanceof StoreTimeout) {
        Promise.resolve(writing)
          .then(() => store!.delete(key))
          .catch(() => {});
      }
      throw error;
    }
  }

  private report(error: unknown): void {
    (this.host.policy.onStoreError ?? console.warn)(error);
  }

  private async delete(self: unknown, args: unknown[]): Promise<boolean> {
    const key = this.keyOf(self, this.host.keysOf(self, args));
    // The read in flight still answers its callers, but no longer writes.
    this.flights.delete(key);
    return !!(await this.change(key, () => this.host.policy.store!.delete(key)));
  }

  readonly unanswerable = (): never =>
    refuse(nameOf(this.host), 'its values are in an external store. Use cacheOf(…).delete(…).');

  drop(self: object, reason: DropReason): void {
    if (reason === 'name') this.unanswerable();
    if (reason === 'set') this.delete(self, []).catch((error) => this.report(error));
  }

  view(self: unknown): MethodCache {
    const { counts, unanswerable } = this;
    return {
      has: unanswerable,
      peek: unanswerable,
      set: unanswerable,
      clear: unanswerable,
      delete: (...args) => this.delete(self, args),
      get size() {
        return unanswerable();
      },
      get hits() {
        return counts.hits;
      },
      get misses() {
        return counts.misses;
      },
    };
  }
}
