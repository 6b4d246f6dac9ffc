import type { Body, Key, Member, Setter } from '../base/member.ts';
import type { Policy } from '../options/option.ts';
import type { RosterRules } from '../options/roster.ts';
import type { EntryMember } from './entry-member.ts';
import type { Entry } from './table.ts';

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
  /** For `defineCached`, whose setter stands in for one that may be missing. */
  lacksSetter?: boolean;
  /** For `defineCached`: the user's function, to which `body` only passes the call on. */
  original?: Body | undefined;
  /** `owner` is from the source, where no minifier has been. */
  ownerIsWritten?: boolean | undefined;
  /** A hit on a method needs its receiver or its arguments. */
  guarded?: boolean;
  /** Told once a compiled member's options have been applied. */
  composed?: () => void;
  /** The wrapped setter of a compiled private getter. */
  set?: Setter | undefined;
  /** Where entries have keys: makes each table list its own. The caller may add to the rules. */
  keepRoster?(): RosterRules;
}
