import { refuse } from '../base/errors.ts';
import { METHOD, PRIVATE, nameOf, toKey, type Member, type Setter } from '../base/member.ts';
import { ownDescriptor } from '../base/objects.ts';
import { openLevel } from '../base/registry.ts';
import { Slot, type Access } from '../base/slot.ts';
import { createWithOptions } from '../policy/create.ts';
import type { PolicyMember } from '../policy/policy-member.ts';
import type { PolicyTable } from '../policy/policy-table.ts';
import { homeOf, takeBody, type CompiledMethod } from './members.ts';

type Reader = (self: object, table?: PolicyTable) => unknown;

export interface CompiledWithOptions extends CompiledMethod {
  get: Reader;
  set: Setter;
}

/**
 * Options wait for the end of the class, or for the first use if a static initialiser comes
 * sooner. So `{ ttl: Rates.TTL }` sees the static field, as it does under `experimentalDecorators`.
 */
class Deferred implements CompiledWithOptions {
  /** Added only when known, so that V8 can treat it as a constant. */
  declare member?: PolicyMember;
  declare set: Setter;

  constructor(readonly resolve: () => PolicyMember) {}

  /** The member's own reader takes this one's place. */
  get: Reader = (self) => this.resolve().get(self);

  call(self: unknown, ...args: unknown[]): unknown {
    return (this.member ?? this.resolve()).call(self, ...args);
  }
}

/** Declares a getter or method with options. `mirror` is a getter's value field. */
export function withOptions(
  owner: Function,
  flags: number,
  ownerName: string,
  key: unknown,
  body: string,
  access: Access,
  options: () => unknown,
  mirror?: Access,
  setter?: string,
): CompiledWithOptions {
  const home = homeOf(owner, flags);
  const declaration = { key: toKey(key), flags, owner: ownerName, body: takeBody(home, body) };
  const accessor = flags & (METHOD | PRIVATE) ? undefined : ownDescriptor(home, declaration.key);
  const ownSetter = setter ? takeBody(home, setter) : accessor?.set;
  const level = openLevel(home);
  // Holds the member's place in the order. `prepare` runs before anything reads the list.
  const index = level.members.push(declaration as unknown as Member) - 1;
  let wrappedSetter: Setter | undefined;

  const deferred: Deferred = new Deferred(() => {
    if (deferred.member) return deferred.member;
    const member = createWithOptions(declaration, options(), new Slot(access), mirror);
    member.home = home;
    level.members[level.members.indexOf(declaration as unknown as Member, index)] = member;
    wrappedSetter = member.wrapSetter(ownSetter);
    // If a class decorator has sealed or wrapped the stand-in, that stays and passes assignments on.
    if (ownDescriptor(home, declaration.key)?.set === deferred.set) {
      Reflect.defineProperty(home, declaration.key, { set: wrappedSetter });
    }
    deferred.get = member.reader();
    return (deferred.member = member);
  });
  deferred.set = function (value) {
    const member = deferred.resolve();
    (
      wrappedSetter ?? refuse(nameOf(member), 'it has no setter. Declare one, or give "onSet".')
    ).call(this, value);
  };
  // An assignment may be the first use, and only the options say what it does.
  if (accessor?.get) Object.defineProperty(home, declaration.key, { set: deferred.set });

  const earlier = level.prepare;
  level.prepare = () => {
    level.prepare = undefined;
    earlier?.();
    deferred.resolve();
  };
  return deferred;
}
