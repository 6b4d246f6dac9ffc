import { isObject, weakly, type Weak } from '../language/objects.ts';
import type { PolicyEntry, PolicyMember } from './policy-member.ts';
import { release, type Place, type Table } from './table.ts';
import { addStep } from './steps.ts';

/** A place in a list. `prefix` has its id, if that is a primitive. */
type Line = Weak<Place> & { prefix?: unknown[] };

/** A table's full entries, since a trie with weak keys cannot be walked. */
export interface EntryList {
  lines: Set<Line>;
  sweepAt: number;
}

interface Listed extends Place {
  line?: Line;
}

export interface ListRules {
  /** Whether a sweep should take the entry. */
  expired?(entry: PolicyEntry): boolean;
  /** An entry to take out, now that one more is there. */
  surplus?(list: EntryList, added: PolicyEntry): Place | undefined;
}

const FIRST_SWEEP = 16;

/** Makes each of the member's tables list its entries. */
export function startLists(member: PolicyMember): ListRules {
  const rules: ListRules = {};
  const { steps } = member;

  const listOf = (table: Table & { list?: EntryList }): EntryList =>
    (table.list ??= { lines: new Set(), sweepAt: FIRST_SWEEP });

  /** Weak only where it must be: a WeakRef is slow to make and pins its target until the task ends. */
  function lineFor(place: Place): Line {
    const { path } = place;
    if (member.policy.max || !path.some(isObject)) return { deref: () => place };
    const line: Line = weakly(place);
    if (steps.id && !isObject(path[0])) line.prefix = [path[0]];
    return line;
  }

  function takeWhere(
    table: Table,
    leaves: (place: Place) => unknown,
    values: unknown[],
  ): unknown[] {
    const { lines } = listOf(table);
    for (const line of lines) {
      const place = line.deref();
      if (place) {
        if (leaves(place)) values.push(member.vacate(place));
      } else {
        lines.delete(line);
        // The line itself is a key that leads nowhere, as the collected argument's does.
        release(table, [...(line.prefix ?? []), line]);
      }
    }
    return values;
  }

  steps.filled = (table, path, entry, leaving) => {
    const list = listOf(table);
    const place: Listed = (entry.place ??= { entry, table, path });
    list.lines.add((place.line ??= lineFor(place)));
    const surplus = rules.surplus?.(list, entry);
    if (surplus) leaving.push(member.vacate(surplus));
    if (list.lines.size >= list.sweepAt) {
      // Sweeping each time the list doubles bounds it with no timer, at a constant cost a fill.
      takeWhere(table, (old) => old !== place && rules.expired?.(old.entry), leaving);
      list.sweepAt = FIRST_SWEEP + list.lines.size * 2;
    }
  };
  addStep(member, 'vacated', ({ place }, table) => {
    listOf(table).lines.delete((place as Listed | undefined)?.line as Line);
  });
  // `includes` compares as a Map does.
  steps.clearing = (table, prefix) =>
    takeWhere(table, ({ path }) => !prefix.length || prefix.includes(path[0]), []);
  return rules;
}
