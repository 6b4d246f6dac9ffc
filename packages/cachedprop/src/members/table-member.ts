import { cycleError, unwinding } from '../base/cycle.ts';
import { Declared } from '../base/declared.ts';
import { BUSY, box, mayStore, unbox } from '../base/held.ts';
import { METHOD, STATIC, type Body, type DropReason, type Member } from '../base/member.ts';
import { isObject } from '../base/objects.ts';
import { isPromise, quieten, watch } from '../base/promises.ts';
import { state } from '../base/state.ts';
import type { Node, Source } from '../tracking/graph.ts';
import type { MethodCache } from '../types.ts';
import type { Steps } from './steps.ts';
import { claim, cut, find, pathOf, release, sizeAt } from './table.ts';
import type { Entry, Path, Place, Table } from './table.ts';

/** The value is in the entry's node, and a hit must ask the tracker. */
const FOLLOWED: symbol = /* @__PURE__ */ Symbol();

export function isFull(entry: Entry | undefined): entry is Entry {
  return entry?.value !== undefined && entry.value !== BUSY;
}

export function valueOf(entry: Entry): unknown {
  return entry.value === FOLLOWED ? entry.node!.value : unbox(entry.value);
}

/** A member whose results are entries in a table. To it a getter is a method with no arguments. */
export abstract class TableMember extends Declared<Table> implements Member {
  /** Runs the body. A bound `apply` adds no stack frame. */
  declare compute: (self: unknown, args: unknown[]) => unknown;
  /** Evaluates options that still wait. */
  declare prepare?: (() => this) | undefined;
  /** As `Table.source`, for a member whose one table serves every receiver. */
  declare source?: Source;
  /** Its values do not follow tracked state. */
  declare untracked?: boolean;
  /** What its options add. */
  steps: Steps | undefined;
  /** Counts cuts, so that a computation need not look for its entry again unless there was one. */
  private cuts: number = 0;

  protected abstract createTable(): Table;

  protected abstract readonly createEntry: () => Entry;

  override bind(...args: Parameters<Declared['bind']>): this {
    this.compute = (Function.apply as Body).bind(args[1]);
    return super.bind(...args);
  }

  /** All of a read stands in this one function, so that it adds one frame to a stack trace. */
  call(self: unknown, ...args: unknown[]): unknown {
    if (this.prepare) return this.prepare().call(self, ...args);
    const { steps } = this;
    const outside = steps?.outside?.(self as object);
    if (outside) return outside.value;
    const table = this.tableOf(self);
    if (!table) return this.compute(self, args);
    const path = this.pathOf(self, args);

    let entry = find(table, path);
    let node = entry?.node;
    const usable = isFull(entry) && this.usable(table, path, entry, self, true);
    if (table.hits !== undefined) table[usable ? 'hits' : 'misses']!++;
    if (!usable && entry) entry = find(table, path);
    if (entry?.value !== undefined) {
      if (entry.value === BUSY && !(this.flags & METHOD)) throw cycleError(this, entry);
      // A method may call itself with the same key, and the outer call's result is the one kept.
      // Or the `dispose` of a stale value has read the member, perhaps on another receiver.
      if (!usable && !(isFull(entry) && this.usable(table, path, entry, self, true))) {
        return this.compute(self, args);
      }
      const value = valueOf(entry);
      if (entry.node) state.tracker!.hit(entry.node, this.scopeOf(table), self, args);
      steps?.served?.(entry, self, args);
      return value;
    }

    entry = claim(table, path, this.createEntry);
    entry.value = BUSY;
    const { cuts } = this;
    const holds = (): boolean =>
      entry.value === BUSY && (cuts === this.cuts || find(table, path) === entry);
    let running: Node | undefined;
    try {
      steps?.begin?.(entry, self);
      if (!this.untracked) running = state.tracker?.begin(this, self, args, node);
      const value = this.compute(self, args);
      node = running;
      running = undefined;
      let wanted = holds();
      if (node) node = state.tracker!.end(node, this.scopeOf(table), wanted, value);
      else if (state.tracker?.missedReads && !this.untracked) wanted = false;
      return wanted && this.admits(entry, value) && holds()
        ? this.keep(table, path, entry, value, self, node)
        : value;
    } catch (error) {
      if (running) state.tracker!.end(running, this.scopeOf(table), holds());
      throw unwinding(this, entry, error);
    } finally {
      if (entry.value === BUSY) {
        // Set first, with no call: after a stack overflow `release` may not get to run.
        entry.value = undefined;
        if (find(table, path) === entry) release(table, path);
      }
    }
  }

  /** A detached static method belongs to its class. Any other call with no receiver has no cache. */
  tableOf(self: unknown, create: boolean = true): Table | undefined {
    if (this.steps?.table) return this.steps.table;
    // In sloppy code a detached method gets the global object.
    const holder =
      isObject(self) && (self !== globalThis || this.home === self)
        ? self
        : this.flags & STATIC && (state.levels.get(this.home!)?.standIn ?? this.home);
    if (!holder) return undefined;
    let table = this.load(holder);
    if (!table && create) this.save(holder, (table = this.createTable()));
    return table;
  }

  scopeOf(table: Table): { source?: Source } {
    return this.steps?.id ? this : table;
  }

  /** The start of every path that belongs to this receiver. */
  prefixOf(self: unknown): Path {
    const id = this.steps?.id;
    return id ? [id(self)] : [];
  }

  keysOf(self: unknown, args: unknown[]): unknown[] {
    const key = this.steps?.key;
    return key ? [key.apply(self, args)] : args;
  }

  pathOf(self: unknown, args: unknown[]): Path {
    const path = pathOf(this.keysOf(self, args));
    return this.steps?.id ? [...this.prefixOf(self), ...path] : path;
  }

  /** Whether a full entry may be served. One that is known to be stale is removed. */
  usable(table: Table, path: Path, entry: Entry, self: unknown, compute: boolean): boolean {
    const { value, node } = entry;
    const fresh = this.steps?.fresh;
    if (!fresh && !node) return true;
    const { cuts } = this;
    const verdict =
      (!fresh || fresh(entry, self)) && (!node || state.tracker!.holds(node, compute));
    // Both checks run the user's code, which may have dropped or replaced the entry.
    if (!Object.is(entry.value, value) || entry.node !== node) return false;
    if (cuts !== this.cuts && find(table, path) !== entry) return false;
    if (verdict === false) this.remove(table, path, self);
    return !!verdict;
  }

  private admits(entry: Entry, value: unknown): boolean {
    const admits = this.steps?.admits;
    return mayStore(value) && (!admits || admits(entry, value));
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
    const kept = pending ? watch(value, this, (entry.place ??= { entry, table, path })) : value;
    if (pending) steps?.derived?.(kept, value);
    if (node) node.value = kept;
    if (node || entry.node) entry.node = node;
    entry.value = node ? FOLLOWED : box(kept);
    // A promise that rejects could not clear the mirror without keeping its receiver alive.
    steps?.mirror?.(self as object, node || pending ? undefined : kept);
    steps?.filled?.(table, path, entry, leaving);
    if (leaving.length) steps?.dispose?.(leaving, [kept]);
    return kept;
  }

  /** Whether the table still has this very promise there. */
  holdsPromise({ entry, table, path }: Place, promise: unknown): boolean {
    return valueOf(entry) === promise && find(table, path) === entry;
  }

  rejected(place: Place, promise: unknown): void {
    if (this.holdsPromise(place, promise)) this.vacate(place);
  }

  /** Empties an entry that is in use, and gives its value. */
  vacate({ entry, table, path }: Place): unknown {
    const value = valueOf(entry);
    entry.value = undefined;
    if (entry.node) entry.node = undefined;
    release(table, path);
    this.steps?.vacated?.(entry, table);
    return value;
  }

  /** Takes a value out of the cache, or keeps a running computation's result from entering it. */
  private remove(table: Table, path: Path, self: unknown): boolean {
    const entry = find(table, path);
    const wasFull = isFull(entry);
    if (entry?.value === undefined) return false;
    const value = this.vacate({ entry, table, path });
    this.steps?.mirror?.(self as object, undefined);
    if (wasFull) this.steps?.dispose?.([value]);
    return wasFull;
  }

  /** The table, for a caller that is about to change it at the user's wish. */
  private changing(self: unknown, create: boolean): Table | undefined {
    const table = this.tableOf(self, create);
    if (table) state.tracker?.outdate(this.scopeOf(table).source);
    return table;
  }

  clear(table: Table, prefix: Path): void {
    const leaving = this.steps?.clearing?.(table, prefix);
    cut(table, prefix);
    this.cuts++;
    state.tracker?.outdate(this.scopeOf(table).source);
    if (leaving) this.steps!.dispose?.(leaving);
  }

  private store(self: unknown, args: unknown[], value: unknown): void {
    const path = this.pathOf(self, args);
    const table = this.changing(self, true)!;
    let entry = find(table, path);
    if (entry?.value === undefined) (entry = claim(table, path, this.createEntry)).value = BUSY;
    let kept = false;
    try {
      this.steps?.begin?.(entry, self);
      if (this.admits(entry, value) && entry.value !== undefined && find(table, path) === entry) {
        kept = true;
        const node = this.untracked ? undefined : state.tracker?.primed(this, entry.node);
        quieten(this.keep(table, path, entry, value, self, node), value);
      }
    } finally {
      if (!kept) this.remove(table, path, self);
    }
  }

  /** A fresh value, boxed. It computes nothing. */
  look(self: unknown, args: unknown[]): { value: unknown } | undefined {
    const table = this.tableOf(self)!;
    const path = this.pathOf(self, args);
    const entry = find(table, path);
    if (!isFull(entry) || !this.usable(table, path, entry, self, false)) return undefined;
    return this.steps?.aged?.(entry) ? undefined : { value: valueOf(entry) };
  }

  get(self: object): unknown {
    return this.call(self);
  }

  peek(self: object): { value: unknown } | undefined {
    return this.steps?.outside?.(self) ?? this.look(self, []);
  }

  put(self: object, value: unknown): void {
    this.store(self, [], value);
  }

  drop(self: object, reason: DropReason): void {
    if (reason === 'all' && this.steps?.table) return;
    const table = this.changing(self, false);
    if (!table) return;
    if (this.flags & METHOD) this.clear(table, this.prefixOf(self));
    else this.remove(table, this.prefixOf(self), self);
  }

  view(self: unknown): MethodCache | undefined {
    if (!(this.flags & METHOD)) return undefined;
    const table = this.tableOf(self)!;
    const size = (): number => sizeAt(table, this.prefixOf(self));
    return {
      has: (...args) => !!this.look(self, args),
      peek: (...args) => this.look(self, args)?.value,
      set: (args, value) => this.store(self, [...args], value),
      delete: (...args) => this.remove(this.changing(self, true)!, this.pathOf(self, args), self),
      clear: () => {
        table.hits = table.misses = 0;
        this.clear(table, this.prefixOf(self));
      },
      get size() {
        return size();
      },
      get hits() {
        return table.hits!;
      },
      get misses() {
        return table.misses!;
      },
    };
  }
}
