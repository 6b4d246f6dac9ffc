import { METHOD, type Body, type Key } from '../base/member.ts';
import type { Access } from '../base/slot.ts';
import { stampedSlot } from '../base/stamp.ts';
import { BareGetter } from '../members/bare-getter.ts';
import { TableMember, type TableSlot } from '../members/table-member.ts';
import { checkOptions } from './options.ts';
import { PolicyMember } from './policy-member.ts';
import { StorageMember } from './storage-member.ts';
import { StoreMember } from './store-member.ts';

/** Who a member is, and what it computes. */
export interface Declaration {
  key: Key;
  flags: number;
  owner: string | undefined;
  body: Body;
}

export function createWithOptions(
  { key, flags, owner, body }: Declaration,
  options: unknown,
  slot: TableSlot,
  mirror?: Access,
): PolicyMember {
  const policy = checkOptions({ key, flags, owner }, options);
  const Kind = policy.store ? StoreMember : policy.storage ? StorageMember : PolicyMember;
  const member = new Kind(key, flags, owner, body, slot);
  member.mirror = mirror;
  return member.adopt(policy);
}

/** A member that has no compiled fields to keep its values in. */
export function createUncompiled(
  declaration: Declaration,
  options: unknown,
): BareGetter | TableMember {
  if (options !== undefined) return createWithOptions(declaration, options, stampedSlot());
  const { key, flags, owner, body } = declaration;
  return flags & METHOD
    ? new TableMember(key, flags, owner, body, stampedSlot())
    : new BareGetter(key, flags, owner, body, stampedSlot());
}
