import { METHOD } from '../program/member.ts';
import type { PolicyEntry } from '../cache/policy-member.ts';
import type { EntryList } from '../cache/entry-list.ts';
import { isFull } from '../cache/entry.ts';
import type { Place } from '../cache/table.ts';
import { addStep } from '../cache/steps.ts';
import { needs, type Option } from './option.ts';

interface Sorted extends EntryList {
  /** The entries as they stood at the count of uses `sortedAt`, the most recently used first. */
  sorted?: Place[];
  sortedAt?: number;
}

const usedAt = ({ entry }: Place): number => (entry as PolicyEntry).usedAt!;

/**
 * An entry that has not been used since the last sort is older than any that has. So one sort
 * serves until all are used or gone, and a hit writes one number instead of relinking a list.
 */
function leastRecentlyUsed(list: Sorted, uses: number): Place {
  for (;;) {
    const place = list.sorted?.pop();
    if (!place) {
      list.sorted = Array.from(list.lines, (line) => line.deref()!);
      list.sorted.sort((a, b) => usedAt(b) - usedAt(a));
      list.sortedAt = uses;
    } else if (isFull(place.entry) && usedAt(place) <= list.sortedAt!) {
      return place;
    }
  }
}

export const maxOption: Option<'max'> = {
  name: 'max',
  expected: 'a whole number above 0',
  accepts: (max) => typeof max === 'number' && max > 0 && !(max % 1),
  apply(member, max) {
    needs(member, 'max', member.flags & METHOD || member.policy.shared, 'a method, or "shared"');
    let uses = 0;
    addStep(member, 'served', (entry: PolicyEntry) => void (entry.usedAt = ++uses));
    // A getter with `store` has no keys, and that option refuses this one.
    (member.listEntries?.() ?? {}).surplus = (list, added) => {
      added.usedAt = ++uses;
      return list.lines.size > max ? leastRecentlyUsed(list, uses) : undefined;
    };
  },
};
