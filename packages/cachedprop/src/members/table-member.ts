import { cycleError, unwinding } from '../base/cycle.ts';
import {
  METHOD,
  STATIC,
  type Body,
  type DropReason,
  type Key,
  type Member,
} from '../base/member.ts';
import { isObject } from '../base/objects.ts';
import { state } from '../base/state.ts';
import { mayStore, quieten, watch } from '../base/values.ts';
import type { MethodCache } from '../types.ts';
import { BareTable } from './bare-table.ts';
import { BUSY, EMPTY, FULL, pathOf, type Entry, type Path, type Table } from './table.ts';

/** Where a member keeps each receiver's table. */
export interface TableSlot {
  get(self: object): Table | undefined;
  set(self: object, table: Table): void;
}

/** A watcher holds its entry weakly, and must reach the table, and so the receiver, through it. */
type Watched = Entry & { table?: Table };

function onSettled(_: unknown, entry: Watched, promise: unknown, rejected: boolean): void {
  if (entry.value === promise) entry.table!.settled(entry, rejected);
}

/**
 * A member whose results live in a table. As it stands it is a method with no options; options
 * override its steps, and treat a getter as a method with no arguments.
 */
export class TableMember implements Member {
  declare home?: object;
  declare label?: string | undefined;

  constructor(
    readonly key: Key,
    readonly flags: number,
    public owner: string | undefined,
    protected readonly body: Body,
    protected readonly slot: TableSlot,
  ) {}

  /** Compiled code calls this when `Table.hit` had no answer. */
  call(self: unknown, ...args: unknown[]): unknown {
    const table = this.tableOf(self);
    if (!table) return this.compute(self, args);
    const path = this.pathOf(self, args);
    const entry = this.lookUp(table, path, self);
    if (!entry) return this.miss(table, path, self, args);
    table.hits++;
    this.touch(table, entry);
    return entry.value;
  }

  protected miss(table: Table, path: Path, self: unknown, args: unknown[]): unknown {
    table.misses++;
    const found = table.find(path);
    // The `dispose` of a stale value may have read the member, perhaps on another receiver.
    if (found?.status === FULL)
      return this.lookUp(table, path, self) ? found.value : this.compute(self, args);
    if (found?.status === BUSY) {
      if (!(this.flags & METHOD)) throw cycleError(this, found);
      // A method may call itself with the same key. The outer call's result is the one kept.
      return this.compute(self, args);
    }
    const entry = table.claim(path);
    try {
      this.begin(entry, self);
      const value = this.compute(self, args);
      const wanted = entry.status === BUSY && table.holds(entry) && mayStore(value);
      return wanted ? this.keep(table, entry, value, self) : value;
    } catch (error) {
      throw unwinding(this, entry, error);
    } finally {
      if (entry.status === BUSY) {
        // Set first, with no call: after a stack overflow `vacate` may not get to run.
        entry.status = EMPTY;
        table.vacate(entry);
      }
    }
  }

  /** A detached static method belongs to its class. Any other call with no receiver has no cache. */
  protected tableOf(self: unknown): Table | undefined {
    const holder = isObject(self)
      ? self
      : this.flags & STATIC && (state.levels.get(this.home!)?.standIn ?? this.home);
    if (!holder) return undefined;
    let table = this.slot.get(holder);
    if (!table) this.slot.set(holder, (table = this.createTable(holder)));
    return table;
  }

  protected createTable(_holder: object): Table {
    return new BareTable();
  }

  /** The start of every path that belongs to this receiver. */
  protected prefixOf(_self: unknown): Path {
    return [];
  }

  protected pathOf(_self: unknown, args: unknown[]): Path {
    return pathOf(args);
  }

  /** The entry at a path, if it has a value that may be used. */
  protected lookUp(table: Table, path: Path, _self: unknown): Entry | undefined {
    const entry = table.find(path);
    return entry?.status === FULL ? entry : undefined;
  }

  protected touch(_table: Table, _entry: Entry): void {}

  protected begin(_entry: Entry, _self: unknown): void {}

  protected compute(self: unknown, args: unknown[]): unknown {
    return this.body.apply(self, args);
  }

  /** Stores a value in a claimed entry, and returns what readers get. */
  protected keep(table: Table, entry: Watched, value: unknown, _self: unknown): unknown {
    const kept = watch(value, undefined, entry, onSettled);
    const pending = !Object.is(kept, value);
    if (pending) entry.table = table;
    table.fill(entry, kept, pending);
    return kept;
  }

  private store(self: unknown, args: unknown[], value: unknown): void {
    const table = this.tableOf(self)!;
    const path = this.pathOf(self, args);
    if (!mayStore(value)) return void table.remove(table.find(path));
    const entry = table.claim(path);
    try {
      this.begin(entry, self);
    } catch (error) {
      table.remove(entry);
      throw error;
    }
    if (entry.status && table.holds(entry)) quieten(this.keep(table, entry, value, self), value);
  }

  private look(self: unknown, args: unknown[]): Entry | undefined {
    return this.lookUp(this.tableOf(self)!, this.pathOf(self, args), self);
  }

  get(self: object): unknown {
    return this.call(self);
  }

  peek(self: object): { value: unknown } | undefined {
    return this.look(self, []);
  }

  put(self: object, value: unknown): void {
    this.store(self, [], value);
  }

  drop(self: object, _reason: DropReason): void {
    this.slot.get(self)?.clear([]);
  }

  view(self: unknown): MethodCache | undefined {
    if (!(this.flags & METHOD)) return undefined;
    const table = this.tableOf(self)!;
    const size = (): number => table.find(this.prefixOf(self))?.used ?? 0;
    return {
      has: (...args) => !!this.look(self, args),
      peek: (...args) => this.look(self, args)?.value,
      set: (args, value) => this.store(self, [...args], value),
      delete: (...args) => table.remove(table.find(this.pathOf(self, args))),
      clear: () => {
        table.hits = table.misses = 0;
        table.clear(this.prefixOf(self));
      },
      get size() {
        return size();
      },
      get hits() {
        return table.hits;
      },
      get misses() {
        return table.misses;
      },
    };
  }
}
