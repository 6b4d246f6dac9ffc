import { METHOD, STATIC, type DropReason } from '../program/member.ts';
import { isObject } from '../language/objects.ts';
import { state } from '../program/state.ts';
import { outdate, type Source } from '../graph/node.ts';
import { REPLACEMENT } from '../compat/keys.ts';
import type { MethodCache } from '../types.ts';
import { EntryMember } from './entry-member.ts';
import type { Scope } from './followed-calls.ts';
import { claim, cut, find, pathOf, release, sizeAt } from './table.ts';
import type { Entry, Path, Table } from './table.ts';

/** A member whose entries have keys: a method, or a getter that receivers share. */
export abstract class TableMember extends EntryMember {
  /** As `Table.source`, for a member whose one table serves every receiver. */
  declare source?: Source;

  protected abstract createEntry(this: void): Entry;

  /** A detached static method belongs to its class. Any other call with no receiver has no cache. */
  override tableOf(self: unknown, create?: boolean): Table | undefined {
    if (this.steps.table) return this.steps.table;
    // In sloppy code a detached method gets the global object.
    const holder =
      isObject(self) && (self !== globalThis || this.home === self)
        ? self
        : this.flags & STATIC && (state.levels.get(this.home!)?.[REPLACEMENT] ?? this.home);
    return holder ? super.tableOf(holder, create) : undefined;
  }

  override scopeOf(table: Table): Scope {
    return this.steps.id ? this : table;
  }

  /** The start of every path that belongs to this receiver. */
  private prefixOf(self: unknown): Path {
    const { id } = this.steps;
    return id ? [id(self)] : [];
  }

  override pathOf(self: unknown, args: unknown[]): Path {
    const path = pathOf(this.keysOf(self, args));
    return this.steps.id ? [...this.prefixOf(self), ...path] : path;
  }

  override find(table: Table, path: Path): Entry | undefined {
    return find(table, path);
  }

  protected override claim(table: Table, path: Path): Entry {
    return claim(table, path, this.createEntry);
  }

  protected override release(table: Table, path: Path): void {
    release(table, path);
  }

  clear(table: Table, prefix: Path): void {
    const leaving = this.steps.clearing?.(table, prefix);
    cut(table, prefix);
    this.cuts++;
    outdate(this.scopeOf(table).source);
    if (leaving) this.steps.dispose?.(leaving);
  }

  override drop(self: object, reason: DropReason): void {
    if (reason === 'all' && this.steps.table) return;
    const table = this.changing(self);
    if (!table) return;
    if (this.flags & METHOD) this.clear(table, this.prefixOf(self));
    else this.remove(table, this.prefixOf(self), self);
  }

  view(self: unknown): MethodCache | undefined {
    if (!(this.flags & METHOD)) return undefined;
    const table = this.tableOf(self, true)!;
    const size = (): number => sizeAt(table, this.prefixOf(self));
    return {
      has: (...args) => !!this.peek(self, args),
      peek: (...args) => this.peek(self, args)?.value,
      set: (args, value) => this.put(self, value, [...args]),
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
