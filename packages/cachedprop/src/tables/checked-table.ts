// The table of a member with options: its hits may need a check, and its entries may need a sweep.
import { VACANT, cellIn, isValue, type Cell } from '../cache/cell.ts';
import type { Access, Declared } from '../cache/declared.ts';
import { NO_ARGS, type Hooks, type Reason, type Run } from '../cache/hooks.ts';
import { needsWork, outdate, tracking } from '../graph/node.ts';
import { state } from '../program/state.ts';
import { ListedWeakMap, entriesAt, forgetCollected } from './listing.ts';
import { BareTable } from './method.ts';
import { pushOut } from './push-out.ts';
import { inTable, type Layout } from './table.ts';
import { descend, sizeAt, tableAbove, type Entry } from './trie.ts';

/** What options can ask of a table. */
export interface TableRules extends Pick<Layout, 'isCommon' | 'id' | 'keys'> {
  /** `stale` or `served` needs the receiver or the arguments. */
  hitNeedsCall?: boolean;
  /** Keys are not held weakly, as the number of entries is bounded. */
  isBounded?: boolean;
  /** Each entry must leave by itself, with its hooks, even when the table is cleared. */
  isListed?: boolean;
  /** Why a sweep should take the entry. */
  expired?(this: void, cell: Cell): Reason | undefined;
}

const FIRST_SWEEP = 16;
/** How many slots with no value a table keeps, so that those who caught their errors can recover. */
const MOST_VACANT = 1000;

class CheckedTable extends BareTable {
  usedAt: number = 0;
  /** The number of values and lapses at which it is next swept. */
  sweepAt: number = FIRST_SWEEP;
  /** Failures and refusals since the last sweep, each of which may have left a vacant cell. */
  lapses: number = 0;
  /** A sweep has taken a failure that readers follow. */
  lostFailure: boolean = false;

  /** @param serve Missing if a hit needs the receiver or the arguments. */
  constructor(private readonly serve: ((entry: Entry) => unknown) | undefined) {
    super();
  }

  override hit(count: number, a?: unknown, b?: unknown, c?: unknown): unknown {
    const entry = this.serve && descend(this, count, a, b, c);
    const value = entry && this.serve!(entry);
    if (value !== undefined) this.hits++;
    return value;
  }
}

export function inCheckedTable(member: Declared, run: Run, rules: Hooks & TableRules): Access {
  const { stale, served, filled, expired, isBounded, dispose } = rules;

  function serve(entry: Entry): unknown {
    const { held } = entry;
    const cell = cellIn(held);
    const value = cell ? cell.value : held;
    if (value === undefined) return undefined;
    if (cell?.node ? needsWork(cell.node) : tracking.current && cell?.notes.pending) {
      return undefined;
    }
    if (cell && (state.inspector || !isValue(value) || stale?.(cell, undefined))) {
      return undefined;
    }
    served?.(entry, held, undefined, NO_ARGS);
    return value;
  }

  /** Sweeping each time that it doubles bounds a table with no timer, at a constant cost a call. */
  function sweep(table: CheckedTable): void {
    forgetCollected(table);
    const leaving: unknown[] = [];
    const vacant: Entry[] = [];
    let lasting = 0;
    for (const entry of entriesAt(table)) {
      const cell = cellIn(entry.held);
      const reason = cell && isValue(cell.value) && expired?.(cell);
      if (cell?.value === VACANT && !isBounded && cell.notes.failure?.lasts()) lasting++;
      else if (cell?.value === VACANT) vacant.push(entry);
      else if (reason) pushOut(access, entry, reason, leaving);
    }
    for (const entry of vacant.splice(0, vacant.length - MOST_VACANT)) {
      const { node, notes } = cellIn(entry.held)!;
      table.lostFailure ||= !!(node?.failed || notes.rejection);
      notes.rejection &&= undefined;
      pushOut(access, entry, 'evicted');
    }
    table.lapses = vacant.length + lasting;
    table.sweepAt = FIRST_SWEEP + (sizeAt(table) + table.lapses) * 2;
    dispose?.(leaving);
  }

  // An id's branch must go when the last of its object arguments has been collected.
  const isListed = !!(isBounded ?? expired ?? dispose ?? rules.id ?? rules.isListed);
  const layout: Layout = {
    ...rules,
    newTable: () => new CheckedTable(rules.hitNeedsCall ? undefined : serve),
    ...(isListed && {
      newMap: () => (isBounded ? new Map() : new ListedWeakMap()),
      list: entriesAt,
      tidy(table) {
        const checked = table as CheckedTable;
        if (sizeAt(table) + checked.lapses >= checked.sweepAt) sweep(checked);
      },
    }),
  };
  const access = inTable(member, run, layout, {
    ...rules,
    lapsed(entry, cell, reason) {
      (tableAbove(entry as Entry) as CheckedTable).lapses++;
      rules.lapsed?.(entry, cell, reason);
    },
    filled(entry, held, kept, value) {
      const table = tableAbove(entry as Entry) as CheckedTable;
      // This may be the call that failed then.
      if (table.lostFailure) outdate(table.source);
      table.lostFailure = false;
      filled?.(entry, held, kept, value);
    },
  });
  return access;
}
