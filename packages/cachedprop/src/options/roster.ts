import { isObject, weakly, type Weak } from '../base/objects.ts';
import type { PolicyEntry, PolicyMember } from '../members/policy-member.ts';
import { release, type Place, type Table } from '../members/table.ts';
import { addStep } from './option.ts';

/** A place on a roster. `prefix` has its id, if that is a primitive. */
type Line = Weak<Place> & { prefix?: unknown[] };

/** A table's full entries, since a trie with weak keys cannot be walked. */
export interface Roster {
  lines: Set<Line>;
  sweepAt: number;
}

interface Listed extends Place {
  line?: Line;
}

export interface RosterRules {
  /** Whether a sweep should take the entry. */
  expired?(entry: PolicyEntry): boolean;
  /** An entry to take out, now that one more is there. */
  surplus?(roster: Roster, added: PolicyEntry): Place | undefined;
}

const FIRST_SWEEP = 16;

/** Makes each of the member's tables list its entries. */
export function startRoster(member: PolicyMember): RosterRules {
  const rules: RosterRules = {};
  const { steps } = member;

  const rosterOf = (table: Table & { roster?: Roster }): Roster =>
    (table.roster ??= { lines: new Set(), sweepAt: FIRST_SWEEP });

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
    const { lines } = rosterOf(table);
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
    const roster = rosterOf(table);
    const place: Listed = (entry.place ??= { entry, table, path });
    roster.lines.add((place.line ??= lineFor(place)));
    const surplus = rules.surplus?.(roster, entry);
    if (surplus) leaving.push(member.vacate(surplus));
    if (roster.lines.size >= roster.sweepAt) {
      // Sweeping each time the list doubles bounds it with no timer, at a constant cost a fill.
      takeWhere(table, (old) => old !== place && rules.expired?.(old.entry), leaving);
      roster.sweepAt = FIRST_SWEEP + roster.lines.size * 2;
    }
  };
  addStep(member, 'vacated', ({ place }, table) => {
    rosterOf(table).lines.delete((place as Listed | undefined)?.line as Line);
  });
  // `includes` compares as a Map does.
  steps.clearing = (table, prefix) =>
    takeWhere(table, ({ path }) => !prefix.length || prefix.includes(path[0]), []);
  return rules;
}
