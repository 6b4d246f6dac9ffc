// For a member whose slots have keys: a method, a memoized function, or a getter that receivers
// share. The receiver's field holds its table.
import type { Access, Declared } from '../cache/declared.ts';
import { slotsOf } from '../cache/slots.ts';
import { NO_ARGS, type Args, type Hooks, type Reason, type Run } from '../cache/hooks.ts';
import { lifecycle } from '../cache/bind.ts';
import { observe, outdate, type Node } from '../graph/node.ts';
import { isObject, weakly, type Weak } from '../language/objects.ts';
import { ABSENT } from '../program/field.ts';
import { METHOD, STATIC } from '../program/member.ts';
import { state } from '../program/state.ts';
import type { MethodCache } from '../types.ts';
import { claim, count, cutBelow, entrySlot, find, keysOf, pathOf, sizeAt } from './trie.ts';
import { tableAbove, type Entry, type ObjectMap, type Path, type Table } from './trie.ts';

/** How a member's tables are made and keyed. */
export interface Layout {
  newTable(this: void): Table;
  newMap?: (() => ObjectMap) | undefined;
  /** One table for every receiver. */
  isCommon?: boolean | undefined;
  /** Which part of that table is a receiver's. */
  id?: ((self: unknown) => unknown) | undefined;
  /** The keys of a call, if they are not its arguments. */
  keys?: ((self: unknown, args: Args) => Args | void) | undefined;
  /** Before a call looks for its entry. */
  tidy?(this: void, table: Table): void;
  /** The entries at and below one, where they can be listed and must leave one by one. */
  list?(this: void, entry: Entry): Entry[];
}

/** Makes the running computation depend on an entry's table, and gives that. */
function followTable(entry: Entry): Table {
  const table = tableAbove(entry);
  table.source = observe(table.source);
  return table;
}

export function inTable(member: Declared, run: Run, layout: Layout, hooks: Hooks = {}): Access {
  const { newTable, newMap, id, keys, tidy } = layout;
  const { filled, served, left, followed } = hooks;
  const slots = slotsOf(member);
  const { swap: slot } = slots;
  const common = layout.isCommon ? newTable() : undefined;

  /** A detached static method belongs to its class. Any other call with no receiver has no cache. */
  function holderOf(self: unknown): object | undefined {
    // In sloppy code a detached method gets the global object.
    if (isObject(self) && (self !== globalThis || member.home === self)) return self;
    if (member.flags & STATIC) return state.levels.get(member.home)?.standIn ?? member.home;
    return undefined;
  }

  const tableIfAny = (self: unknown): Table | undefined => {
    const holder = holderOf(self);
    return common ?? (holder && (slot(holder, ABSENT) as Table | undefined));
  };

  /** The table in the receiver's own field, where that is all there is to it. */
  const quickTableOf = (self: unknown): Table | undefined => {
    const { quick } = slots;
    if (quick === undefined || !isObject(self)) return undefined;
    let held = quick(self, ABSENT);
    if (held === undefined) {
      quick(self, newTable());
      // Read back, since freezing locks a field that a compiler has made an ordinary property.
      held = quick(self, ABSENT);
    }
    return typeof held === 'object' ? (held as Table) : undefined;
  };

  const tableOf = (self: unknown): Table => {
    if (common !== undefined) return common;
    const holder = holderOf(self);
    if (holder === undefined) return newTable();
    let table = slot(holder, ABSENT);
    if (table === undefined) slot(holder, (table = newTable()));
    return table as Table;
  };

  /** The start of every path that belongs to this receiver. */
  const prefixOf = (self: unknown): Path => (id ? [id(self)] : NO_ARGS);

  const pathFor = (self: unknown, args: Args): Path => {
    const path = pathOf(keys?.(self, args) ?? args);
    return id === undefined ? path : [id(self), ...path];
  };

  const entryOf = (self: unknown, args: Args = NO_ARGS): Entry | undefined =>
    find(tableIfAny(self), pathFor(self, args));

  /** Repeats a call, unless it now leads to another entry: its arguments or its id may have changed. */
  function repeat(node: Node, self: unknown = node.self, args: Args = node.args!): void {
    const { cell } = node;
    if (entryOf(self, args)?.held === cell) life.read(self, ...args);
  }

  function repeatFromParts(parts: (Args | Weak<object>)[], node: Node): void {
    const call = parts.map((part) => (Array.isArray(part) ? part[0] : (part.deref() ?? parts)));
    if (!call.includes(parts)) repeat(node, call[0], call.slice(1));
  }

  const life = lifecycle(
    member,
    run,
    { swap: entrySlot, quick: entrySlot },
    {
      ...hooks,
      locate(self, args) {
        const table = common ?? quickTableOf(self) ?? tableOf(self);
        const path = pathFor(self, args);
        tidy?.(table);
        return path.length === 0 ? table : claim(table, path, newMap);
      },
      rejoin: (entry) => claim(followTable(entry as Entry), keysOf(entry as Entry), newMap),
      missed(entry) {
        if (!state.rerunning) tableAbove(entry as Entry).misses++;
      },
      served(entry, held, self, args) {
        if (!state.rerunning) tableAbove(entry as Entry).hits++;
        served?.(entry, held, self, args);
      },
      remember(node, self, args) {
        // Such an entry outlives its receiver or its arguments, and must not keep them alive.
        if (member.flags & STATIC || common || keys) {
          const parts = [self, ...args].map((part) => (isObject(part) ? weakly(part) : [part]));
          node.self = undefined;
          node.again = repeatFromParts.bind(undefined, parts);
        } else {
          node.args = args;
          node.again = repeat;
        }
      },
      followed(entry, cell, self) {
        followTable(entry as Entry);
        followed?.(entry, cell, self);
      },
      filled(entry, held, kept, value) {
        count(entry as Entry, true);
        filled?.(entry, held, kept, value);
      },
      left(entry, value, reason, cell) {
        count(entry as Entry, false);
        return left?.(entry, value, reason, cell);
      },
    },
  );

  function clear(table: Table, prefix: Path, reason: Reason): void {
    outdate(table.source);
    const entry = find(table, prefix);
    if (!entry) return;
    const leaving: unknown[] = [];
    for (const each of layout.list?.(entry) ?? []) life.evict(each, reason, undefined, leaving);
    if (!entry.pruned) {
      cutBelow(entry);
      life.evict(entry, reason, undefined, leaving);
    }
    hooks.dispose?.(leaving);
  }

  const peek = (self: unknown, args?: Args): ReturnType<Access['peek']> => {
    const entry = entryOf(self, args);
    return entry && life.peek(self, entry);
  };

  function put(self: unknown, value: unknown, args?: Args): void {
    outdate(tableIfAny(self)?.source);
    life.put(self, value, args);
  }

  function view(self: unknown): MethodCache {
    const table = tableOf(self);
    return {
      has: (...args) => !!peek(self, args),
      peek: (...args) => peek(self, args)?.value,
      set: (args, value) => put(self, value, [...args]),
      delete(...args) {
        const entry = entryOf(self, args);
        outdate(table.source);
        return !!entry && life.evict(entry, 'name');
      },
      clear() {
        table.hits = table.misses = 0;
        clear(table, prefixOf(self), 'name');
      },
      get size() {
        return sizeAt(find(table, prefixOf(self)));
      },
      get hits() {
        return table.hits;
      },
      get misses() {
        return table.misses;
      },
    };
  }

  return {
    ...life,
    peek: (self) => peek(self),
    put,
    drop(self, reason) {
      const table = reason === 'all' && common ? undefined : tableIfAny(self);
      if (table) clear(table, prefixOf(self), reason);
    },
    ...(member.flags & METHOD ? { view } : {}),
    ...(common && { reset: () => clear(common, NO_ARGS, 'name') }),
  };
}
