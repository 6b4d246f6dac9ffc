import type { Declared, Fields } from '../base/declared.ts';
import { Construction } from '../base/eager.ts';
import { STATIC, type Body, type Member } from '../base/member.ts';
import { ownDescriptor } from '../base/objects.ts';
import { openLevel } from '../base/registry.ts';
import { state } from '../base/state.ts';

/** What a compiled class states once for all its members. Each one's field is at its index. */
export interface Cache extends Fields {
  members: (Declared & Member)[];
}

/** The compiler leaves a body in the class as a method, where `super` works. This takes it out. */
export function takeBody(home: object, name: string): Body {
  const body: Body = home[name as never];
  delete home[name as never];
  return body;
}

/** Gives a class's members their class, their bodies and their fields. */
export function defineCache<C extends Cache>(owner: Function, ownerName: string, cache: C): C {
  cache.members.forEach((member, at) => {
    const home = (member.home = member.flags & STATIC ? owner : owner.prototype);
    // The name is for stack traces. `takeBody` would take a bare getter's bundle over 1.5 kB.
    const body = Object.defineProperty(home[member.body as never], 'name', {
      value: String(member.key),
    });
    const wrapper = Object.getOwnPropertyDescriptor(home, member.key);
    delete home[member.body as never];
    openLevel(home).members.push(member);
    // A private member has none.
    if (wrapper) (state.wrappers ??= new WeakMap()).set(wrapper.get ?? wrapper.value, member);
    member.bind(ownerName, body, cache, at);
  });
  return cache;
}

/** Declares a class that reports the end of its constructor. */
export function construction(owner: Function, eagerness: number): { end(self: object): void } {
  return new Construction(owner, eagerness);
}

/** The name that the language gives to an anonymous class that is stored under `key`. */
export function nameFor(key: unknown): string {
  return typeof key === 'symbol' ? (key.description ? `[${key.description}]` : '') : String(key);
}

/** Gives an anonymous class the name that it would have had, unless it has a `name` member. */
export function rename<C extends Function>(owner: C, name: string): C {
  if (ownDescriptor(owner, 'name')?.writable === false) {
    Object.defineProperty(owner, 'name', { value: name });
  }
  return owner;
}

/**
 * Runs, once, the method that declares a class's members. It is called from a static field and as
 * the innermost class decorator: which of those comes first depends on the kind of decorators.
 */
export function setUp(method: string): (owner: Function) => void {
  return (owner) => {
    const { prototype } = owner;
    if (prototype && Object.hasOwn(prototype, method)) takeBody(prototype, method).call(owner);
  };
}
