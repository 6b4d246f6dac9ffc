import { noteClassesOf } from '../base/lasting.ts';
import { METHOD, STATIC, type Body, type Key } from '../base/member.ts';
import { fieldFor } from '../base/stamp.ts';
import { BareGetter } from '../members/bare-getter.ts';
import { BareMethod } from '../members/bare-method.ts';
import { PolicyMember } from '../members/policy-member.ts';
import { allOptions } from '../options/all.ts';
import { compose } from '../options/compose.ts';

/** Who a member is, and what it computes. */
export interface Declaration {
  key: Key;
  flags: number;
  owner: string | undefined;
  body: Body;
  original?: Body;
  ownerIsWritten?: boolean;
}

export type Uncompiled = BareGetter | BareMethod | PolicyMember;

/** A member that has no compiled fields to keep its values in. */
export function createUncompiled(
  { key, flags, owner, body, original, ownerIsWritten }: Declaration,
  options: unknown,
): Uncompiled {
  const Kind = options !== undefined ? PolicyMember : flags & METHOD ? BareMethod : BareGetter;
  const member = new Kind(key, flags);
  member.bind(owner, body, fieldFor(member));
  if (flags & STATIC) noteClassesOf(member);
  if (member instanceof PolicyMember) {
    compose(Object.assign(member, { original, ownerIsWritten }), allOptions, options);
  }
  return member;
}
