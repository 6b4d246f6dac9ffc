import { TRACKED, type Key } from '../base/member.ts';
import type { PolicyMember } from '../members/policy-member.ts';
import { checkTracked } from '../options/tracked.ts';
import { FollowedGetter } from '../tracking/followed-getter.ts';
import type { Compiled } from './members.ts';

export function followedGetter(key: Key, body: string): Compiled {
  return new FollowedGetter(key, body);
}

/** For `@tracked` on a getter. */
export function asTracked(member: Compiled): Compiled {
  member.flags |= TRACKED;
  (member as PolicyMember).composed = () => checkTracked(member);
  return member;
}
