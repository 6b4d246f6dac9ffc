import type { Body, Member } from '../base/member.ts';
import { copyNameAndLength } from '../base/objects.ts';
import { state } from '../base/state.ts';
import type { TableMember } from '../members/table-member.ts';

/** The function that stands in for an uncompiled getter or method. */
export function wrap(member: Member, body: Body, wrapper: Body): Body {
  (state.wrappers ??= new WeakMap()).set(wrapper, member);
  return copyNameAndLength(body, wrapper);
}

export function wrapMethod(member: TableMember, body: Body): Body {
  return wrap(member, body, function (...args) {
    return member.call(this, ...args);
  });
}

export function memberBehind(wrapper: unknown): Member | undefined {
  return state.wrappers?.get(wrapper as object);
}

export function memoizedBehind(fn: unknown): Member | undefined {
  const member = memberBehind(fn);
  return member?.home === fn ? member : undefined;
}
