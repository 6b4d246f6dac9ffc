import { declarationsOn, withBorrowed } from '../classes/declarations.ts';
import { refuse } from '../language/errors.ts';
import { METHOD, nameOf, toKey, type Member } from '../program/member.ts';
import { isObject } from '../language/objects.ts';
import { membersOf } from '../program/registry.ts';

export function checkTarget(caller: string, target: unknown): object {
  return isObject(target)
    ? target
    : refuse(caller, `the target must be an object or a class, not ${String(target)}.`);
}

/** Every declaration of a name, base class first. There is at least one. */
export function declarationsOf(caller: string, target: unknown, name: unknown): Member[] {
  const key = toKey(name);
  const self = checkTarget(caller, target);
  const found = withBorrowed(declarationsOn(self, key), self, key);
  if (!found.length) {
    const names = [...new Set(membersOf(self).map((member) => String(member.key)))];
    refuse(
      caller,
      `"${String(key)}" is not a cached member. The target has: ${names.join(', ') || 'none'}.`,
    );
  }
  return found;
}

/** The declaration that a read of the name reaches, which must be a getter. */
export function getterOf(caller: string, target: unknown, name: unknown): Member {
  const member = declarationsOf(caller, target, name).pop()!;
  if (member.flags & METHOD)
    refuse(caller, `${nameOf(member)} is a method. Use cacheOf(target, name).`);
  return member;
}
