import { cellIn, type Cell } from '../cache/cell.ts';
import type { Reason } from '../cache/hooks.ts';
import { refuse } from '../language/errors.ts';
import { isPromise } from '../language/promises.ts';
import { excludes, isFunction, needs, type Option } from '../planning/option.ts';
import { METHOD, nameOf } from '../program/member.ts';
import { pushOut } from '../tables/push-out.ts';
import { recencyOf } from '../tables/recency.ts';
import { sizeAt, tableAbove, type Entry, type Table } from '../tables/trie.ts';

/** The sum of the sizes in one table. */
interface Load {
  table: Table;
  total: number;
}

/** What a cached value adds to its table's load. A pending promise adds 0. */
interface Share {
  entry: Entry;
  load: Load;
  size: number;
}

/** `nextSize` is that of a value that is about to enter the cell. */
type Weighed = Cell<{ nextSize: number; share: Share | undefined }>;

export const maxSizeOption: Option<'maxSize'> = {
  name: 'maxSize',
  expected: 'a finite number above 0',
  accepts: (maxSize) => Number.isFinite(maxSize) && (maxSize as number) > 0,
  plan(member, maxSize, whole) {
    const { sizeOf, shared } = member.policy;
    needs(member, 'maxSize', sizeOf, '"sizeOf"');
    needs(member, 'maxSize', member.flags & METHOD || shared, 'a method, or "shared"');
    excludes(member, 'maxSize', ['store'], 'nothing is kept in this process');
    const recency = recencyOf(member);
    const loads = new WeakMap<Table, Load>();

    function weigh(value: unknown): number {
      const size: unknown = sizeOf!(value);
      if (typeof size === 'number' && size >= 0) return size;
      const what = typeof size === 'number' || size == null ? size : `a ${typeof size}`;
      return refuse(nameOf(member), `option "sizeOf" returned ${what}. Return a number from 0.`);
    }

    const refusal = (size: number): Reason | undefined => (size > maxSize ? 'maxSize' : undefined);

    function loadAbove(entry: Entry): Load {
      const table = tableAbove(entry);
      let load = loads.get(table);
      if (!load) loads.set(table, (load = { table, total: 0 }));
      return load;
    }

    /** The value counts as just used, so it is others that make room for it. */
    function add(share: Share, size: number): void {
      const { entry, load } = share;
      recency.touch(entry);
      load.total += share.size = size;
      if (load.total <= maxSize) return;
      const leaving: unknown[] = [];
      while (load.total > maxSize && sizeAt(load.table) > 1) {
        pushOut(member, recency.oldestIn(load.table), 'evicted', leaving);
      }
      whole.dispose?.(leaving);
    }

    return {
      isBounded: true,
      fits: (result) => weigh(result) <= maxSize,
      served: recency.touch,
      refuses: (cell: Weighed, value) =>
        refusal((cell.notes.nextSize = isPromise(value) ? 0 : weigh(value))),
      filled(place, held) {
        const entry = place as Entry;
        const cell: Weighed = cellIn(held)!;
        add((cell.notes.share = { entry, load: loadAbove(entry), size: 0 }), cell.notes.nextSize!);
      },
      fulfilled(cell: Weighed, result) {
        const { share } = cell.notes;
        const size = weigh(result);
        // `sizeOf` is the user's code, which may have dropped the value.
        if (share && share === cell.notes.share && size <= maxSize) add(share, size);
        return refusal(size);
      },
      left(_place, _value, _reason, cell?: Weighed) {
        if (!cell?.notes.share) return;
        const { load, size } = cell.notes.share;
        cell.notes.share = undefined;
        // An empty table sheds what rounding has left of fractions.
        load.total = sizeAt(load.table) ? load.total - size : 0;
      },
    };
  },
};

export const sizeOfOption: Option<'sizeOf'> = {
  name: 'sizeOf',
  expected: 'a function',
  accepts: isFunction,
  plan: (member) => needs(member, 'sizeOf', member.policy.maxSize, '"maxSize"'),
};
