// These say what a member is, before `defineMember` builds it.
import type { Declared } from '../cache/declared.ts';
import { ABSENT } from '../program/field.ts';
import { noteIfClass, noteLasting } from '../program/lasting.ts';
import { EAGER, METHOD, PRIVATE, STATIC, type Key } from '../program/member.ts';
import { Method } from '../tables/method.ts';

export function bareMethod(key: Key, body?: string): Declared {
  return new Method(key, body, METHOD);
}

export function asStatic(member: Declared): Declared {
  const { bind } = member;
  member.flags |= STATIC;
  member.bind = (owner, body, field) => {
    noteLasting(member.home as Function);
    // It has a cache on each subclass that reads it.
    bind.call(member, owner, body, (self, next) => {
      if (self !== member.home && next !== ABSENT && next !== undefined) noteIfClass(self);
      return field(self, next);
    });
  };
  return member;
}

export function asPrivate(member: Declared): Declared {
  member.flags |= PRIVATE;
  return member;
}

export function asEager(member: Declared): Declared {
  member.flags |= EAGER;
  return member;
}
