import type { Member, Setter } from '../core/member.ts';
import { ownDescriptor } from '../core/objects.ts';
import { membersOf, sameProperty } from '../core/registry.ts';

/** A member that follows its setter. */
export interface Settable extends Member {
  /** What to put in place of the user's setter, which may be missing. */
  wrapSetter(setter: Setter | undefined): Setter | undefined;
}

/**
 * After an assignment: stores `next`, or else drops the value. The other declarations of the
 * property go too, since an override may be built on `super.x` and need not call the base's setter.
 */
export function afterSet(member: Member, self: object, next?: [value: unknown]): void {
  try {
    if (next) member.put(self, next[0]);
    else member.drop(self, 'set');
  } finally {
    for (const other of membersOf(self)) {
      if (other !== member && sameProperty(other, member) && !other.storesOnSet) {
        other.drop(self, 'set');
      }
    }
  }
}

/** Wraps the setter of a public getter where it stands. */
export function installSetter(member: Settable): void {
  const descriptor = ownDescriptor(member.home!, member.key);
  const set = descriptor?.get && member.wrapSetter(descriptor.set);
  if (set) Object.defineProperty(member.home, member.key, { set });
}
