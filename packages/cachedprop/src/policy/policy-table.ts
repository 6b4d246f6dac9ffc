import { forEachThenThrow } from '../base/objects.ts';
import { sameValue, weakly } from '../base/values.ts';
import { Entry, FULL, Table, type Path } from '../members/table.ts';
import type { Policy } from './options.ts';

type Reference = { deref(): PolicyEntry | undefined };

export class PolicyEntry extends Entry {
  /** When the value was ready, with `ttl`. NaN while a promise is pending, which never expires. */
  readyAt: number = NaN;
  deps: unknown[] | undefined;
  /** The table's count of uses when this entry was last used, for `max`. */
  usedAt: number = 0;
  reference: Reference | undefined;
}

const FIRST_SWEEP = 16;

/** A table with the options that govern how long entries stay: `ttl`, `max` and `dispose`. */
export class PolicyTable extends Table<PolicyEntry> {
  /** Finding an entry by the arguments is not enough for a hit. */
  private readonly guarded: boolean;
  private uses: number = 0;
  /** The entries as they stood when `uses` was `sortedAt`, the most recently used first. */
  private sorted: PolicyEntry[] | undefined;
  private sortedAt: number = 0;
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
    this.guarded = !!(policy.key ?? policy.deps ?? policy.ttl);
    this.listed = keyed && (policy.max || policy.ttl || policy.dispose) ? new Set() : undefined;
  }

  protected override create(parent?: Entry, key?: unknown): PolicyEntry {
    return new PolicyEntry(parent, key);
  }

  hit(count: number, a?: unknown, b?: unknown, c?: unknown): unknown {
    // The commonest case stands apart, so that it is small enough to inline.
    const simple = count === 1 && !this.guarded ? this.root.primitives?.get(a) : undefined;
    const entry = (simple as PolicyEntry | undefined) ?? this.unexpired(count, a, b, c);
    const value = entry?.value;
    if (value !== undefined) {
      this.hits++;
      this.touch(entry!);
    }
    return value;
  }

  private unexpired(count: number, a: unknown, b: unknown, c: unknown): PolicyEntry | undefined {
    if (this.policy.key || this.policy.deps) return undefined;
    const entry = this.descend(count, a, b, c);
    return entry && !this.expired(entry) ? entry : undefined;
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
    entry.usedAt = ++this.uses;
  }

  /**
   * An entry that has not been used since the last sort is older than any that has. So one sort
   * serves until all are used or gone, and a hit writes one number instead of relinking a list.
   */
  private leastRecentlyUsed(): PolicyEntry {
    for (;;) {
      const entry = this.sorted?.pop();
      if (!entry) {
        this.sorted = Array.from(this.listed!, (reference) => reference.deref()!);
        this.sorted.sort((a, b) => b.usedAt - a.usedAt);
        this.sortedAt = this.uses;
      } else if (entry.status === FULL && entry.usedAt <= this.sortedAt) {
        return entry;
      }
    }
  }

  override fill(entry: PolicyEntry, value: unknown, pending: boolean): void {
    const { listed, policy } = this;
    const leaving = entry.status === FULL && !sameValue(entry.value, value) ? [entry.value] : [];
    super.fill(entry, value, pending);
    if (policy.ttl) entry.readyAt = pending ? NaN : Date.now();
    this.mirror?.(value);
    this.touch(entry);
    if (listed) {
      listed.add((entry.reference ??= this.refer(entry)));
      if (listed.size > (policy.max ?? Infinity)) leaving.push(this.take(this.leastRecentlyUsed()));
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
    for (let node: Entry = entry; !this.policy.max && node.parent; node = node.parent) {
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
