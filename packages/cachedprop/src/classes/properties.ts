import { EAGER, METHOD, PRIVATE, STATIC, type Key, type Member } from '../program/member.ts';
import { chainOf } from '../language/objects.ts';
import { levelOf, membersOf, sameProperty } from '../program/registry.ts';

/** A name, with the declaration that a read of it reaches. */
export interface Property {
  member: Member;
  eager: boolean;
}

/** The target's cached names, base class first. An override keeps its base's place and eagerness. */
export function propertiesOf(target: object): Property[] {
  const properties: Property[] = [];
  const eagerAll = chainOf(target).some((holder) => levelOf(holder)?.eagerAll);
  for (const member of membersOf(target)) {
    const { flags } = member;
    const known = properties.find((property) => sameProperty(property.member, member));
    const asked = flags & EAGER || known?.eager || (eagerAll && !(flags & STATIC));
    const property = { member, eager: !!asked && !(flags & METHOD) };
    if (known) Object.assign(known, property);
    else properties.push(property);
  }
  return properties;
}

/** Reads a getter as its user would, so that a decorator above `@cached` sees the read. */
export function readProperty(self: object, member: Member): unknown {
  return member.flags & PRIVATE ? member.get(self) : (self as Record<Key, unknown>)[member.key];
}
