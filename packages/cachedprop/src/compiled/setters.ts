import { carry } from '../language/carry.ts';
import { refuse } from '../language/errors.ts';
import { nameOf, type Setter } from '../program/member.ts';
import { ownDescriptor } from '../language/objects.ts';
import type { Declared } from '../cache/declared.ts';
import type { Deferred } from '../planning/deferred.ts';
import { installSetter, wrapSetter } from '../classes/setter.ts';
import { takeBody } from './classes.ts';

/** A private setter cannot be redefined, so compiled code calls the wrapped one as `set`. */
export type Settable = Declared & { set?: Setter | undefined };

/** For a getter that has a setter, or options that may add one. */
export function asSettable(member: Declared, privateSetter?: string): Declared {
  const { bind } = member;
  member.bind = (...args) => {
    bind.apply(member, args);
    makeSettable(member, privateSetter);
  };
  return member;
}

/** For a member that has its class. */
export function makeSettable(member: Settable, privateSetter: string | undefined): void {
  const own = privateSetter ? takeBody(member.home!, privateSetter) : undefined;
  if ((member as Deferred).prepare) awaitOptions(member as Deferred, own);
  else if (own) member.set = wrapSetter(member, own);
  else installSetter(member, member.home!);
}

/** An assignment may be the first use, and only the options say what it does. */
function awaitOptions(member: Deferred & Settable, privateSetter: Setter | undefined): void {
  const { home, key, prepare } = member;
  const accessor = ownDescriptor(home!, key);
  const own = privateSetter ?? accessor?.set;
  let wrapped: Setter | undefined;
  const set: Setter = (member.set = function (value) {
    member.prepare?.();
    if (!wrapped) refuse(nameOf(member), 'it has no setter. Declare one, or give "onSet".');
    wrapped.call(this, value);
  });
  if (accessor?.get) Object.defineProperty(home, key, { set: own ? carry(own, set) : set });
  member.prepare = () => {
    wrapped = wrapSetter(prepare!(), own);
    // If a class decorator has sealed or wrapped this setter, it stays and passes assignments on.
    if (ownDescriptor(home!, key)?.set === set) {
      Reflect.defineProperty(home!, key, { set: wrapped && carry(set, wrapped) });
    }
    return member;
  };
}
