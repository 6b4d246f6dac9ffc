import type { Key, Member, Setter } from '../program/member.ts';
import type { CachedOptions } from '../types.ts';
import type { ListRules } from './entry-list.ts';
import type { EntryMember } from './entry-member.ts';
import type { Entry } from './table.ts';

/** A member's options after checking. Those that were not given are missing. */
export type Policy = CachedOptions;

/** An entry with what options note. */
export interface PolicyEntry extends Entry {
  /** `ttl`: when the value was ready. Missing while a promise is pending, which never expires. */
  readyAt?: number | undefined;
  /** `ttl` as a function: this value's own life. */
  life?: number;
  deps?: unknown[] | undefined;
  /** `max`: the member's count of uses when this entry was last used. */
  usedAt?: number;
}

/** A getter or method that is put together from its options. */
export interface PolicyMember extends EntryMember {
  policy: Policy;
  storesOnSet?: boolean;
  property?: Key;
  onDelete?: ((self: object) => void) | undefined;
  reset?: () => void;
  wrapSetter?: (setter: Setter | undefined) => Setter | undefined;
  view?: Member['view'];
  /** A hit on a method needs its receiver or its arguments. */
  hitNeedsCall?: boolean;
  /** Where entries have keys: makes each table list its own. The caller may add to the rules. */
  listEntries?(): ListRules;
}
