import { startLists, type ListRules } from './entry-list.ts';
import type { Policy, PolicyEntry, PolicyMember } from './policy-member.ts';
import type { Steps } from './steps.ts';
import { TableMember } from './table-member.ts';
import { descend, type Branch, type Table } from './table.ts';

class PolicyTable implements Table {
  value: unknown;
  hits: number = 0;
  misses: number = 0;
  size: number = 0;
  primitives: Branch['primitives'];
  objects: Branch['objects'];

  /** @param steps Missing if a hit needs the receiver or the arguments. */
  constructor(private readonly steps: Steps | undefined) {}

  /** As `SmallTable.hit`. */
  hit(count: number, a?: unknown, b?: unknown, c?: unknown): unknown {
    const { steps } = this;
    const entry = steps && descend(this, count, a, b, c);
    const value = entry?.value;
    if (value === undefined || typeof value === 'symbol') return undefined;
    if (steps!.fresh?.(entry!, undefined) === false) return undefined;
    steps!.served?.(entry!, undefined, undefined!);
    this.hits++;
    return value;
  }
}

/** A member with options whose entries have keys. */
export class KeyedMember extends TableMember implements PolicyMember {
  declare policy: Policy;
  declare hitNeedsCall?: boolean;
  declare private rules?: ListRules;

  protected createEntry(): PolicyEntry {
    return {
      value: undefined,
      below: undefined,
      place: undefined,
      readyAt: undefined,
      deps: undefined,
      usedAt: 0,
    };
  }

  override createTable(): Table {
    return new PolicyTable(this.hitNeedsCall ? undefined : this.steps);
  }

  listEntries(): ListRules {
    return (this.rules ??= startLists(this));
  }
}

/** Gives keys to a getter, which is made without them. */
export function withKeys(member: PolicyMember): KeyedMember {
  return Object.setPrototypeOf(member, KeyedMember.prototype);
}
