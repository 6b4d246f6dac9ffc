import { carry } from '../language/carry.ts';
import { checkUnlocked, listingOf, namedIn, withBorrowed } from './declarations.ts';
import { TURN_ON_PLUGIN, refuse } from '../language/errors.ts';
import { PRIVATE, nameOf, type Member, type Setter } from '../program/member.ts';
import { forEachThenThrow, ownDescriptor } from '../language/objects.ts';
import { sameProperty } from '../program/registry.ts';

/**
 * After an assignment: stores `next`, or else drops the value. The other declarations of the
 * property go too, since an override may be built on `super.x` and need not call the base's setter.
 */
export function afterSet(member: Member, self: object, next?: [value: unknown]): void {
  const { key, flags } = member;
  const listing = listingOf(self);
  const all = flags & PRIVATE ? [member] : withBorrowed(namedIn(listing, key), self, key);
  checkUnlocked(listing, self, all);
  try {
    if (next) member.put(self, next[0]);
    else member.drop(self, 'set');
  } finally {
    if (all.length > 1 || all[0] !== member) {
      forEachThenThrow(all, (other) => {
        if (other !== member && sameProperty(other, member) && !other.storesOnSet) {
          other.drop(self, 'set');
        }
      });
    }
  }
}

/** What to put in place of the user's setter, which may be missing. */
export function wrapSetter(member: Member, setter: Setter | undefined): Setter | undefined {
  if (member.wrapSetter) return member.wrapSetter(setter);
  return (
    setter &&
    carry(setter, function (value) {
      setter.call(this, value);
      afterSet(member, this);
    } as Setter)
  );
}

/** Wraps the setter of a public getter where it stands, and gives the wrapped one. */
export function installSetter(member: Member, home: object): Setter | undefined {
  const descriptor = ownDescriptor(home, member.key);
  const set = descriptor?.get && wrapSetter(member, descriptor.set);
  if (set && !Reflect.defineProperty(home, member.key, { set })) {
    refuse(
      nameOf(member),
      `its setter cannot invalidate on a frozen or sealed class without the plugin. ${TURN_ON_PLUGIN}`,
    );
  }
  return set;
}
