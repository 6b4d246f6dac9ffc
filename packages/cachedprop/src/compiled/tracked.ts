import { TRACKED, toKey } from '../base/member.ts';
import type { PolicyMember } from '../members/policy-member.ts';
import { checkTracked } from '../options/tracked.ts';
import { FollowedGetter } from '../tracking/followed-getter.ts';
import { withBody, type Compiled } from './members.ts';

export function followedGetter(key: unknown, body: string): Compiled {
  return withBody(new FollowedGetter(toKey(key), 0), body);
}

/** For `@tracked` on a getter. */
export function asTracked(member: Compiled): Compiled {
  member.flags |= TRACKED;
  (member as PolicyMember).composed = () => checkTracked(member);
  return member;
}
