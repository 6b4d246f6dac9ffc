import { noteClassesOf } from '../program/lasting.ts';
import { METHOD, STATIC, type Body, type Key } from '../program/member.ts';
import { BareMethod } from '../cache/bare-method.ts';
import { EntryMember } from '../cache/entry-member.ts';
import { Getter } from '../cache/getter.ts';
import { KeyedMember } from '../cache/keyed-member.ts';
import type { PolicyMember } from '../cache/policy-member.ts';
import { fieldFor } from '../classes/stamp.ts';
import { allOptions } from '../policies/all.ts';
import { compose } from '../policies/compose.ts';

/** Who a member is, and what it computes. */
export interface Declaration {
  key: Key;
  flags: number;
  owner: string | undefined;
  body: Body;
  original?: Body;
  ownerIsWritten?: boolean;
}

export type Uncompiled = Getter | EntryMember;

/** A member that has no compiled fields to keep its values in. */
export function createUncompiled(
  { key, flags, owner, body, original, ownerIsWritten }: Declaration,
  options: unknown,
): Uncompiled {
  const [AsGetter, AsMethod] =
    options === undefined ? [Getter, BareMethod] : [EntryMember, KeyedMember];
  const member = new (flags & METHOD ? AsMethod : AsGetter)(key, undefined, flags);
  member.bind(owner, body, fieldFor(member));
  if (flags & STATIC) noteClassesOf(member);
  if (options !== undefined) {
    compose(
      Object.assign(member as PolicyMember, { original, ownerIsWritten }),
      allOptions,
      options,
    );
  }
  return member;
}
