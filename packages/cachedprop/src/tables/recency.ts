// Which entries a bounded table lets go of first.
import type { Place } from '../cache/hooks.ts';
import { entriesAt } from './listing.ts';
import type { Entry, Table } from './trie.ts';

/** A table's entries as they stood at a count of uses, the most recently used first. */
type Sorted = [entries: Entry[], uses: number];

/**
 * An entry that has not been used since the last sort is older than any that has. So one sort
 * serves until all are used or gone, and a hit writes one number instead of relinking a list.
 */
class Recency {
  private uses = 0;
  private readonly sorted = new WeakMap<Table, Sorted>();

  readonly touch = (entry: Place): void => {
    (entry as Entry).usedAt = ++this.uses;
  };

  /** The least recently used entry that has a value. There must be one. */
  oldestIn(table: Table): Entry {
    for (let sorted = this.sorted.get(table); ;) {
      const entry = sorted?.[0].pop();
      if (entry?.counted && entry.usedAt! <= sorted![1]) return entry;
      if (entry) continue;
      sorted = [entriesAt(table).sort((a, b) => b.usedAt! - a.usedAt!), this.uses];
      this.sorted.set(table, sorted);
    }
  }
}

const recencies: WeakMap<object, Recency> = /* @__PURE__ */ new WeakMap();

/** A member has one order of use, whichever options bound it. */
export function recencyOf(member: object): Recency {
  if (!recencies.has(member)) recencies.set(member, new Recency());
  return recencies.get(member)!;
}
