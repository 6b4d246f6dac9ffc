import { TRACKED, nameOf, toKey } from '../program/member.ts';
import { chainOf } from '../language/objects.ts';
import type { Declared } from '../cache/declared.ts';
import { checkTracked } from '../policies/tracked.ts';
import { refuseReceiver } from '../state/receivers.ts';

/** For `@tracked` on a getter. */
export function asTracked(member: Declared & { prepare?: (() => Declared) | undefined }): Declared {
  const { prepare } = member;
  member.flags |= TRACKED;
  member.prepare &&= () => checkTracked(prepare!());
  return member;
}

/** The class that has a static field's state, which its subclasses read and write too. */
export function declarer(self: object, label: string, has: (self: object) => boolean): object {
  return has(self) ? self : (chainOf(self).find(has) ?? refuseReceiver(label));
}

/** `Class.field`, where the compiler cannot know one of the two. */
export const labelOf = (owner: string, key: unknown): string => nameOf({ owner, key: toKey(key) });
