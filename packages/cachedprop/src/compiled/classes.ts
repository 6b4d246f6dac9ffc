import { Construction } from '../base/eager.ts';
import { ownDescriptor } from '../base/objects.ts';
import { takeBody } from './members.ts';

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
 * Runs, once, the method that declares a class's members. It is called from a static block and as
 * the innermost class decorator: which of those comes first depends on the kind of decorators.
 */
export function setUp(method: string): (owner: Function) => void {
  return (owner) => {
    const { prototype } = owner;
    if (prototype && Object.hasOwn(prototype, method)) takeBody(prototype, method).call(owner);
  };
}
