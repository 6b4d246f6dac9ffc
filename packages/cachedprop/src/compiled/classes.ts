import type { Field } from '../program/field.ts';
import { STATIC, type Body } from '../program/member.ts';
import { ownDescriptor } from '../language/objects.ts';
import { noteWrapper, openLevel } from '../program/registry.ts';
import type { Declared } from '../cache/declared.ts';
import { Construction } from '../classes/eager.ts';

/** The compiler leaves a body in the class as a method, where `super` works. This takes it out. */
export function takeBody(home: object, name: string): Body {
  const body: Body = home[name as never];
  delete home[name as never];
  return body;
}

/** Gives a member its class, its body and its field. */
export function defineMember<M extends Declared>(
  owner: Function,
  ownerName: string,
  member: M,
  field: Field,
): M {
  const home = (member.home = member.flags & STATIC ? owner : owner.prototype);
  const body = takeBody(home, member.bodyName);
  // For stack traces.
  Object.defineProperty(body, 'name', { value: String(member.key) });
  // A private member has none.
  const wrapper = ownDescriptor(home, member.key);
  if (wrapper) noteWrapper(wrapper.get ?? wrapper.value, member);
  openLevel(home).members.push(member);
  member.bind(ownerName, body, field);
  return member;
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
