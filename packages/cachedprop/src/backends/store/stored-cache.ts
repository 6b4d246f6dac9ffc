import { inspected } from '../../cache/inspector.ts';
import { now } from '../../language/clock.ts';
import { cycleError, unwinding } from '../../cache/cycle.ts';
import type { Flight } from '../../cache/flight.ts';
import { DRIFTED, noteInputs } from '../../cache/inputs.ts';
import { refuse } from '../../language/errors.ts';
import { METHOD, nameOf, type DropReason } from '../../program/member.ts';
import { state } from '../../program/state.ts';
import { isOverdue, type Work } from '../../language/work.ts';
import type { MethodCache } from '../../types.ts';
import { Outage } from './breaker.ts';
import { StoreTimeout, clientOf, type Client } from './client.ts';
import { decodeEntry, encodeEntry, type Entry } from './format.ts';
import { keysOf, type StoreHost, type StorePlan } from './host.ts';
import { returnTicket, takeTicket, type Ticket } from './ledger.ts';
import { Naming } from './naming.ts';
import { Rejections } from './rejections.ts';
import type { Stamp } from './tagging.ts';
import type { Writer } from './writer.ts';

/** The last moment that a `Date` can hold. */
const NEVER = 8.64e15;
/** Room for a writer whose clock is ahead. */
const SKEW = 1.1;

interface Call {
  self: unknown;
  args: unknown[];
  key: string;
  writer: Writer;
  /** The key and its writer, as subclasses of one name have one key. */
  id: string;
  /** With `tags`: their versions. */
  stamp: Stamp | undefined;
  /** Whether the id or the arguments have visibly changed since the call, to those of another key. */
  changed(): boolean;
}

/** One read on its way: the store's answer, or else the computation and the write. */
export interface Read extends Call, Work {
  ticket: Ticket;
  /** With `abortable`: the callers who wait for it. */
  flight?: Flight | undefined;
  /** The result may belong to another key. */
  drifted?: boolean;
  promise?: Promise<unknown>;
  /** The body is on the stack, so a read that joined it would wait for itself. */
  computing?: boolean;
  settled?: boolean;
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
  readonly client: Client;
  private readonly naming: Naming;
  private readonly rejections: Rejections;
  private readonly reads = new Map<string, Read>();
  private readonly counts = { hits: 0, misses: 0 };
  private toldOfKeys = false;

  constructor(
    private readonly host: StoreHost,
    private readonly plan: StorePlan,
  ) {
    this.client = clientOf(host.policy.store!);
    this.rejections = new Rejections(host);
    this.naming = new Naming(host, (error) => this.report(error));
  }

  get name(): string {
    return nameOf(this.host);
  }

  call(self: unknown, args: unknown[]): unknown {
    const { host, naming } = this;
    let keys: unknown[], key: string, writer: Writer, stamp: Stamp | undefined;
    try {
      key = naming.keyOf(self, (keys = keysOf(this.plan, self, args)));
      writer = naming.writerOf(self);
      stamp = this.plan.tagging?.stamp(this.name, self, args);
    } catch (error) {
      return Promise.reject(error);
    }
    const id = (writer.mark ?? '') + key;
    const current = this.inFlight(id);
    if (current?.computing) {
      if (!(host.flags & METHOD)) throw cycleError(host, current);
      return host.run(self, args);
    }
    if (current && !stamp) return this.rejections.watched(id, this.join(current, self, args));
    // A key that changes by itself, as with the time, must not fail the call. `byValue` sees more
    // than JSON does.
    const byValue = key.includes('\\u0000');
    const before = !byValue && host.policy.key && fingerprint(args);
    const changed = (): boolean => {
      const visibly = byValue || (before && before !== fingerprint(args));
      return key !== naming.keyOf(self, visibly ? keysOf(this.plan, self, args) : keys);
    };
    const call: Call = { self, args, key, writer, id, stamp, changed };
    const promise = current ? this.joinIfCurrent(current, call) : this.start(call);
    return this.rejections.watched(id, promise);
  }

  private inFlight(id: string): Read | undefined {
    const read = this.reads.get(id);
    return read && !read.ticket.overtaken && !isOverdue(read) ? read : undefined;
  }

  /** Another process may have invalidated a tag since the read began. */
  private async joinIfCurrent(read: Read, call: Call): Promise<unknown> {
    if (await call.stamp!.agreesWith(read.stamp!)) return this.join(read, call.self, call.args);
    const next = this.inFlight(call.id);
    return next && next !== read ? this.joinIfCurrent(next, call) : this.start(call);
  }

  private start(call: Call): Promise<unknown> {
    const read: Read = { ...call, ticket: takeTicket(call.key), since: now() };
    if (state.enabled) this.reads.set(read.id, read);
    else read.ticket.overtaken = true;
    read.flight = this.plan.flightFor?.(call.args);
    read.args = read.flight?.forBody(call.args) ?? call.args;
    read.flight?.start(() => {
      read.ticket.overtaken = true;
      this.end(read);
      state.inspector?.left(this.host, read.key, 'aborted');
    });
    return (read.promise = this.fetch(read).finally(() => {
      read.settled = true;
      this.end(read);
    }));
  }

  private countHit(): void {
    this.counts.hits++;
    state.inspector?.hit(this.host);
  }

  private end(read: Read): void {
    read.flight?.end();
    returnTicket(read.key, read.ticket);
    if (this.reads.get(read.id) === read) this.reads.delete(read.id);
  }

  private join(read: Read, self: unknown, args: unknown[]): Promise<unknown> {
    // Its callers may all have left while this one looked up its tags.
    if (read.flight?.isAborted) return this.call(self, args) as Promise<unknown>;
    read.flight?.join(args);
    this.countHit();
    return read.promise!.then(
      (value) => (read.drifted ? inspected(this.host, read.key, self, args) : value),
      (error) => {
        if (read.settled) throw error;
        // workerd has cancelled it, with the request that began it.
        this.end(read);
        this.counts.hits--;
        return this.call(self, args);
      },
    );
  }

  private async fetch(read: Read): Promise<unknown> {
    const { name } = this;
    let answering = true;
    try {
      const asking = this.host.policy.ttl === 0 ? undefined : this.client.get(name, read.key);
      const answer = read.stamp?.beside(asking) ?? asking;
      const stored = answer && (await answer);
      const hit = this.open(read, stored);
      if (hit) {
        this.countHit();
        this.rejections.succeeded(read.id);
        return hit.value;
      }
      if (read.writer.takeClash()) {
        refuse(
          name,
          'another member or subclass on this store has this name, so they replace each other\'s entries. Give each the option "name", or keep names when minifying.',
        );
      }
    } catch (error) {
      // A write to a silent store would double the wait, and might land long after a deletion.
      answering = !(error instanceof StoreTimeout || error instanceof Outage);
      this.report(error);
    }

    // No caller is left to get this.
    if (read.flight?.isAborted) return undefined;
    const failure = this.plan.failures?.find(read);
    if (failure) throw failure.error;

    this.counts.misses++;
    let value: unknown;
    try {
      value = await this.compute(read);
    } catch (error) {
      if (!read.flight?.isAborted) state.inspector?.left(this.host, read.key, 'failed');
      throw error;
    }
    const life = this.lifeOf(value);
    this.rejections.succeeded(read.id);
    if (read.drifted) this.report(new TypeError(`cachedprop: ${name}: ${DRIFTED}`));
    else if (answering) await this.write(read, value, life);
    return value;
  }

  /** The stored value, boxed, if this read may have it. An expired one starts its refresh. */
  private open(read: Read, stored: unknown): { value: unknown } | undefined {
    const { coding, refresher, failures, detach } = this.plan;
    const { policy } = this.host;
    const text = read.stamp ? read.stamp.unwrap(stored) : stored;
    if (stored && !text) state.inspector?.left(this.host, read.key, 'tags');
    const entry = decodeEntry(this.name, text);
    if (entry?.key && entry.key !== read.key) {
      if (this.toldOfKeys) return undefined;
      this.toldOfKeys = true;
      refuse(
        this.name,
        "the store takes two keys for one, so they replace each other's entries. Make it keep keys as they are, or hash them on their way in.",
      );
    }
    if (!entry || !read.writer.owns(entry.by)) return undefined;
    if (entry.codec && entry.codec !== coding?.mark) return undefined;
    const left = (entry.expires ?? Infinity) - now();
    // The entry is from before this `ttl`, and may be of any age.
    const longest = typeof policy.ttl === 'function' ? NEVER : (policy.ttl ?? Infinity);
    if (left > Math.ceil(longest) * SKEW) return undefined;
    if (left <= 0 && !(refresher && state.enabled && -left < refresher.stale)) return undefined;
    const value = entry.codec ? coding!.read(entry.value) : entry.value;
    const failure = failures?.find(read, stored);
    if (left <= 0 && !failure) {
      state.inspector?.left(this.host, read.key, 'ttl');
      refresher!.start(this, { ...read, args: detach?.(read.args) ?? read.args }, stored);
    }
    return { value };
  }

  /** Runs the body, and sets `read.drifted`. `old` is the stored text that a refresh is to replace. */
  async compute(read: Read, old?: unknown): Promise<unknown> {
    const { host, name } = this;
    const { self, args } = read;
    // The body runs later than its call, and would give another key's value.
    if (read.changed()) {
      refuse(name, 'its id or arguments changed before the store answered. Await the call first.');
    }
    const early = read.key !== this.keyOf(self, args);
    let promise: unknown;
    read.computing = true;
    try {
      promise = inspected(host, read.key, self, args);
    } catch (error) {
      promise = Promise.reject(unwinding(host, read, error));
    } finally {
      read.computing = false;
    }
    const drifted = noteInputs(host, self, args);
    try {
      const value = await promise;
      read.drifted = early || drifted();
      return value;
    } catch (error) {
      if (!early && !drifted()) this.plan.failures?.keep(read, error, old);
      throw error;
    } finally {
      read.flight?.end();
    }
  }

  /** In whole milliseconds, as Redis takes no others. */
  lifeOf(value: unknown): number {
    return Math.ceil(this.plan.lifeOf?.(value) ?? Infinity);
  }

  /** Whether the value was one to store, even if the store then failed. */
  async write(
    { key, writer, ticket, stamp }: Read,
    value: unknown,
    life: number,
  ): Promise<boolean> {
    const { coding, refresher } = this.plan;
    const { policy } = this.host;
    if (ticket.overtaken || !state.enabled) return false;
    state.inspector?.stored(this.host, key, now() + life);
    if (life <= 0) return false;
    const forGood = life === Infinity && typeof policy.ttl !== 'function';
    const expires = forGood ? undefined : Math.min(now() + life, NEVER);
    const entry: Entry = { value, expires, by: writer.mark, key };
    let text: string | undefined;
    try {
      if (coding && value !== undefined) {
        entry.value = coding.write(this.name, value);
        entry.codec = coding.mark;
      }
      text = encodeEntry(this.name, entry, !!entry.codec || !writer.goesByName);
    } catch (error) {
      this.report(error);
      return false;
    }
    if (stamp) text = stamp.wrap(text);
    if (!text) return false;
    const kept = Math.ceil(life + (refresher?.stale ?? 0));
    await this.client
      .set(this.name, key, text, now() + kept < NEVER ? kept : undefined)
      .catch((error) => this.report(error));
    return true;
  }

  report(error: unknown): void {
    const listener = this.host.policy.onStoreError ?? console.warn;
    if (!(error instanceof Outage) || error.isNewsTo(listener)) listener(error);
  }

  private keyOf(self: unknown, args: unknown[]): string {
    return this.naming.keyOf(self, keysOf(this.plan, self, args));
  }

  private async delete(self: unknown, args: unknown[], reason: DropReason): Promise<boolean> {
    const key = this.keyOf(self, args);
    state.inspector?.left(this.host, key, reason);
    return this.client.delete(this.name, key);
  }

  readonly unanswerable = (): never =>
    refuse(nameOf(this.host), 'its values are in an external store. Use cacheOf(…).delete(…).');

  drop(self: object, reason: DropReason): void {
    if (reason === 'name') this.unanswerable();
    if (reason === 'set') this.delete(self, [], reason).catch((error) => this.report(error));
  }

  view(self: unknown): MethodCache {
    const { counts, unanswerable } = this;
    return {
      has: unanswerable,
      peek: unanswerable,
      set: unanswerable,
      clear: unanswerable,
      delete: (...args) => this.delete(self, args, 'name'),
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
