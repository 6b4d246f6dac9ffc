import { cycleError, unwinding } from './cycle.ts';
import type { Field } from '../program/field.ts';
import { METHOD, TRACKED, type Body, type DropReason, type Member } from '../program/member.ts';
import { weakly } from '../language/objects.ts';
import { isPromise, quieten, watch } from '../language/promises.ts';
import { state, type State } from '../program/state.ts';
import { mayStore } from '../language/values.ts';
import { NO_NODE, outdate, shared, tracking, wasRecorded, type Node } from '../graph/node.ts';
import { Declared } from './declared.ts';
import { BUSY, FOLLOWED, UNDEFINED, isFull, valueOf } from './entry.ts';
import { beginCall, endCall, noteCallHit, rethrowCall, type Scope } from './followed-calls.ts';
import { createSteps, type Steps } from './steps.ts';
import type { Entry, Path, Place, Table } from './table.ts';

/** `rerunning`: `detectStale` is running a body again, and its calls are not the user's to count. */
export const counting = state as State & { rerunning?: boolean };

/**
 * The life of an entry: computed, served, found stale and removed. Here a receiver has one entry,
 * which is its whole table. `TableMember` adds keys, so that a getter's bundle need not carry them.
 */
export class EntryMember extends Declared<Table> implements Member {
  /** Runs the body. A bound `apply` adds no stack frame. */
  compute!: (self: unknown, args: unknown[]) => unknown;
  /** A second field of a compiled getter, which has a copy of a value whose hit needs no check. */
  mirror: Field | undefined;
  /** Evaluates options that still wait. */
  prepare: (() => this) | undefined;
  /** Its values do not follow tracked state. */
  untracked: boolean = false;
  /** What its options add. */
  readonly steps: Steps = createSteps();
  /** Counts cuts, so that a computation need not look for its entry again unless there was one. */
  protected cuts: number = 0;

  override bind(owner: string | undefined, body: Body, field: Field): void {
    super.bind(owner, body, field);
    this.compute = (Function.apply as Body).bind(body);
  }

  /** A getter's value, or `undefined` to say "take the long way". Compiled code passes the entry. */
  hit(_self: object, _entry: Entry | undefined): unknown {
    return undefined;
  }

  createTable(): Table {
    return { value: undefined };
  }

  tableOf(self: unknown, create?: boolean): Table | undefined {
    let table = this.load(self as object);
    if (!table && create) this.save(self as object, (table = this.createTable()));
    return table;
  }

  scopeOf(table: Table): Scope {
    return table;
  }

  keysOf(self: unknown, args: unknown[]): unknown[] {
    return this.steps.key ? [this.steps.key.apply(self, args)] : args;
  }

  pathOf(_self: unknown, args: unknown[]): Path {
    return args;
  }

  find(table: Table, _path: Path): Entry | undefined {
    return table;
  }

  /** The entry for a path that is empty, counted as in use. */
  protected claim(table: Table, _path: Path): Entry {
    return table;
  }

  protected release(_table: Table, _path: Path): void {}

  /** Whether an entry that was in the table at that count of cuts is there and holds this. */
  private holds(table: Table, path: Path, entry: Entry, held: unknown, cuts: number): boolean {
    return Object.is(entry.value, held) && (cuts === this.cuts || this.find(table, path) === entry);
  }

  /** All of a read stands in this one function, so that it adds one frame to a stack trace. */
  call(self: unknown, ...args: unknown[]): unknown {
    if (this.prepare) return this.prepare().call(self, ...args);
    const { steps } = this;
    const outside = steps.outside?.(self as object, true);
    if (outside) return outside.value;
    const table = this.tableOf(self, true);
    if (!table) return this.compute(self, args);
    const path = this.pathOf(self, args);

    let entry = this.find(table, path);
    const before = entry?.node;
    const usable = this.usable(table, path, entry, self, true);
    if (table.hits !== undefined && !counting.rerunning) {
      if (usable) table.hits++;
      else table.misses!++;
    }
    if (!usable && entry) entry = this.find(table, path);
    if (entry?.value !== undefined) {
      if (entry.value === BUSY && !(this.flags & METHOD)) throw cycleError(this, entry);
      // A method may call itself with the same key, and the outer call's result is the one kept.
      // Or the `dispose` of a stale value has read the member, perhaps on another receiver.
      if (!usable && !this.usable(table, path, entry, self, true)) return this.compute(self, args);
      const value = valueOf(entry);
      if (entry.node) noteCallHit(entry.node, this.scopeOf(table), self, args);
      steps.served?.(entry, self, args);
      return value;
    }

    entry = this.claim(table, path);
    entry.value = BUSY;
    const { cuts } = this;
    try {
      steps.begin?.(entry, self);
      if (tracking.failure !== undefined) rethrowCall(this, self, args);
      const outer = tracking.current;
      let node: Node | undefined = NO_NODE;
      let result: [unknown] | undefined;
      let wanted: boolean;
      try {
        // What an untracked member reads counts for the computation around it.
        if (!this.untracked) this.startReading(before);
        result = [this.compute(self, args)];
      } finally {
        if (!this.untracked) {
          node = tracking.current;
          tracking.current = outer;
        }
        wanted = wasRecorded(node) && this.holds(table, path, entry, BUSY, cuts);
        if (node !== undefined && node.run > 0) {
          node = endCall(this.describe(node, self, args), this.scopeOf(table), wanted, result);
        } else {
          node = undefined;
        }
      }
      const value = result[0];
      if (wanted) steps.computed?.(entry, value, self, args);
      return wanted && this.admits(entry, value) && this.holds(table, path, entry, BUSY, cuts)
        ? this.keep(table, path, entry, value, self, node)
        : value;
    } catch (error) {
      throw unwinding(this, entry, error);
    } finally {
      if (entry.value === BUSY) {
        // Set first, with no call: after a stack overflow `release` may not get to run.
        entry.value = undefined;
        if (this.find(table, path) === entry) this.release(table, path);
      }
    }
  }

  /** A computation gets its node at its first tracked read, unless it is sure to need one. */
  private startReading(before: Node | undefined): void {
    tracking.current = NO_NODE;
    if (before || this.flags & TRACKED || tracking.inspector) beginCall(this, before);
  }

  private describe(node: Node, self: unknown, args: unknown[]): Node {
    node.member = this;
    node.self = self;
    node.args = args;
    return node;
  }

  /** Whether an entry may be served. With `compute`, which a mere question lacks, a stale one is removed. */
  private usable(
    table: Table,
    path: Path,
    entry: Entry | undefined,
    self: unknown,
    compute?: boolean,
  ): boolean | undefined {
    if (!isFull(entry)) return false;
    const { value, node } = entry;
    const { cuts } = this;
    const verdict =
      this.steps.fresh?.(entry, self) !== false && (!node || shared.tracker!.holds(node, compute));
    // Both checks run the user's code, which may have dropped or replaced the entry.
    if (entry.node !== node || !this.holds(table, path, entry, value, cuts)) return false;
    if (verdict === false && compute) this.remove(table, path, self);
    return verdict;
  }

  private admits(entry: Entry, value: unknown): boolean {
    return mayStore(value) && this.steps.admits?.(entry, value) !== false;
  }

  /** Stores a value in an entry that is in use, and returns what readers get. */
  keep(
    table: Table,
    path: Path,
    entry: Entry,
    value: unknown,
    self: unknown,
    node: Node | undefined,
  ): unknown {
    const { steps } = this;
    const leaving = isFull(entry) ? [valueOf(entry)] : [];
    const pending = isPromise(value);
    const kept = pending ? this.derive(value, (entry.place ??= { entry, table, path })) : value;
    if (node) node.value = kept;
    if (node || entry.node) entry.node = node;
    entry.value = node ? FOLLOWED : kept === undefined ? UNDEFINED : kept;
    // A promise that rejects could not clear the mirror without keeping its receiver alive.
    steps.mirror?.(self as object, node || pending ? undefined : kept);
    steps.filled?.(table, path, entry, leaving);
    if (leaving.length) steps.dispose?.(leaving, [kept]);
    return kept;
  }

  private derive(promise: Promise<unknown>, place: Place): unknown {
    const fulfilled = this.steps.fulfilled?.(weakly(place), () => kept);
    const kept: unknown = watch(promise, this, place, fulfilled);
    this.steps.derived?.(kept, promise);
    return kept;
  }

  /** Whether the table still has this very promise there. */
  holdsPromise({ entry, table, path }: Place, promise: unknown): boolean {
    return valueOf(entry) === promise && this.find(table, path) === entry;
  }

  forget(place: Place, promise: unknown): void {
    if (this.holdsPromise(place, promise)) this.vacate(place);
  }

  /** Empties an entry that is in use, and gives its value. */
  vacate({ entry, table, path }: Place): unknown {
    const value = valueOf(entry);
    entry.value = undefined;
    if (entry.node) entry.node = undefined;
    this.release(table, path);
    this.steps.vacated?.(entry, table);
    return value;
  }

  /** Takes a value out of the cache, or keeps a running computation's result from entering it. */
  protected remove(table: Table, path: Path, self: unknown): boolean {
    const entry = this.find(table, path);
    const wasFull = isFull(entry);
    if (entry?.value === undefined) return false;
    const value = this.vacate({ entry, table, path });
    this.steps.mirror?.(self as object, undefined);
    if (wasFull) this.steps.dispose?.([value]);
    return wasFull;
  }

  /** The table, for a caller that is about to change it at the user's wish. */
  protected changing(self: unknown, create?: boolean): Table | undefined {
    const table = this.tableOf(self, create);
    if (table) outdate(this.scopeOf(table).source);
    return table;
  }

  get(self: object): unknown {
    return this.call(self);
  }

  /** A fresh value, boxed. It computes nothing. */
  peek(self: unknown, args: unknown[] = []): { value: unknown } | undefined {
    const outside = this.steps.outside?.(self as object);
    if (outside) return outside;
    const table = this.tableOf(self, true)!;
    const path = this.pathOf(self, args);
    const entry = this.find(table, path);
    return this.usable(table, path, entry, self) && !this.steps.aged?.(entry!)
      ? { value: valueOf(entry!) }
      : undefined;
  }

  put(self: unknown, value: unknown, args: unknown[] = []): void {
    const path = this.pathOf(self, args);
    const table = this.changing(self, true)!;
    let entry = this.find(table, path);
    if (entry?.value === undefined) (entry = this.claim(table, path)).value = BUSY;
    let kept: boolean | undefined;
    try {
      this.steps.begin?.(entry, self);
      kept =
        this.admits(entry, value) && entry.value !== undefined && this.find(table, path) === entry;
      if (kept) {
        const node = shared.tracker?.primed(this, entry.node);
        quieten(this.keep(table, path, entry, value, self, node), value);
      }
    } finally {
      if (!kept) this.remove(table, path, self);
    }
  }

  drop(self: object, _reason: DropReason): void {
    const table = this.changing(self);
    if (table) this.remove(table, [], self);
  }
}
