import { forEachThenThrow } from '../core/objects.ts';
import { weakly } from '../core/values.ts';
import { Entry, FULL, Table, type Path } from '../members/table.ts';
import type { Policy } from './options.ts';

type Reference = { deref(): PolicyEntry | undefined };

export class PolicyEntry extends Entry {
  /** When the value was ready, with `ttl`. NaN while a promise is pending, which never expires. */
  readyAt: number = NaN;
  deps: unknown[] | undefined;
  /** Neighbours in the ring of recent use, with `max`. */
  older: PolicyEntry = this;
  newer: PolicyEntry = this;
  reference: Reference | undefined;
}

const FIRST_SWEEP = 16;

/** A table with the options that govern how long entries stay: `ttl`, `max` and `dispose`. */
export class PolicyTable extends Table<PolicyEntry> {
  /** The ring's fixed point: its `newer` is the oldest entry and its `older` the newest. */
  private readonly ring: PolicyEntry | undefined;
  /** The full entries, since a trie with weak keys cannot be walked. */
  private readonly listed: Set<Reference> | undefined;
  private sweepAt: number = FIRST_SWEEP;

  /**
   * @param keyed It can hold more than its root.
   * @param mirror Told the root's value whenever that changes.
   */
  constructor(
    private readonly policy: Policy,
    keyed: boolean,
    private readonly mirror?: (value: unknown) => void,
  ) {
    super();
    this.ring = policy.max ? new PolicyEntry() : undefined;
    this.listed = keyed && (policy.max || policy.ttl || policy.dispose) ? new Set() : undefined;
  }

  protected override create(parent?: Entry, key?: unknown): PolicyEntry {
    return new PolicyEntry(parent, key);
  }

  override hit(count: number, a?: unknown, b?: unknown, c?: unknown): unknown {
    if (this.policy.key || this.policy.deps) return undefined;
    const entry = this.descend(count, a, b, c);
    if (entry?.value === undefined || this.expired(entry)) return undefined;
    this.hits++;
    this.touch(entry);
    return entry.value;
  }

  /** A clock that was set back says nothing about a value's age, so that expires it too. */
  expired(entry: PolicyEntry): boolean {
    const { ttl } = this.policy;
    if (ttl === undefined) return false;
    const age = Date.now() - entry.readyAt;
    return age >= ttl || age < 0;
  }

  /** Makes the entry the most recently used. */
  touch(entry: PolicyEntry): void {
    const { ring } = this;
    if (ring === undefined || ring.older === entry) return;
    entry.older.newer = entry.newer;
    entry.newer.older = entry.older;
    entry.older = ring.older;
    entry.newer = ring;
    ring.older = ring.older.newer = entry;
  }

  override fill(entry: PolicyEntry, value: unknown, pending: boolean): void {
    const { listed, ring, policy } = this;
    const leaving = entry.status === FULL && !Object.is(entry.value, value) ? [entry.value] : [];
    super.fill(entry, value, pending);
    if (policy.ttl) entry.readyAt = pending ? NaN : Date.now();
    this.mirror?.(value);
    this.touch(entry);
    if (listed) {
      listed.add((entry.reference ??= this.refer(entry)));
      if (ring && listed.size > policy.max!) leaving.push(this.take(ring.newer));
      if (listed.size >= this.sweepAt) {
        // Sweeping each time the list doubles bounds it with no timer, at a constant cost a fill.
        this.takeWhere((old) => old !== entry && this.expired(old), leaving);
        this.sweepAt = FIRST_SWEEP + listed.size * 2;
      }
    }
    this.dispose(leaving);
  }

  /** Weak only where it must be: a WeakRef is slow to make and pins its target until the task ends. */
  private refer(entry: PolicyEntry): Reference {
    for (let node: Entry = entry; !this.ring && node.parent; node = node.parent) {
      if (node.parent.objects) return weakly(entry);
    }
    return { deref: () => entry };
  }

  override settled(entry: PolicyEntry, rejected: boolean): void {
    super.settled(entry, rejected);
    if (this.policy.ttl) entry.readyAt = Date.now();
  }

  override vacate(entry: PolicyEntry): void {
    super.vacate(entry);
    this.mirror?.(undefined);
    this.listed?.delete(entry.reference!);
    entry.older.newer = entry.newer;
    entry.newer.older = entry.older;
    entry.older = entry.newer = entry;
    entry.deps = undefined;
  }

  override remove(entry: PolicyEntry | undefined): boolean {
    const value = entry?.value;
    const wasFull = super.remove(entry);
    if (wasFull) this.dispose([value]);
    return wasFull;
  }

  override clear(prefix: Path): void {
    super.clear(prefix);
    this.dispose(this.takeWhere((entry) => !this.holds(entry), []));
  }

  private take(entry: PolicyEntry): unknown {
    const { value } = entry;
    this.vacate(entry);
    return value;
  }

  private takeWhere(leaves: (entry: PolicyEntry) => boolean, values: unknown[]): unknown[] {
    for (const reference of this.listed ?? []) {
      const entry = reference.deref();
      if (!entry) this.listed!.delete(reference);
      else if (leaves(entry)) values.push(this.take(entry));
    }
    return values;
  }

  /** Always the last step, so that a `dispose` that throws or re-enters finds the table in order. */
  dispose(values: unknown[]): void {
    const { dispose } = this.policy;
    if (dispose) forEachThenThrow(values, dispose);
  }
}
