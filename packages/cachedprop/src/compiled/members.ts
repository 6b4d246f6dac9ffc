import { noteClassesOf, noteLasting } from '../program/lasting.ts';
import { EAGER, METHOD, PRIVATE, STATIC, type Key } from '../program/member.ts';
import { BareMethod } from '../cache/bare-method.ts';
import type { Compiled } from './classes.ts';

export function whenAttached(member: Compiled, step: () => void): Compiled {
  const { bind } = member;
  member.bind = (...args) => {
    bind.apply(member, args);
    step();
  };
  return member;
}

export function bareMethod(key: Key, body?: string): Compiled {
  return new BareMethod(key, body, METHOD);
}

export function asStatic(member: Compiled): Compiled {
  member.flags |= STATIC;
  noteClassesOf(member);
  // Compiled code writes the class's own field directly.
  return whenAttached(member, () => noteLasting(member.home as Function));
}

export function asPrivate(member: Compiled): Compiled {
  member.flags |= PRIVATE;
  return member;
}

export function asEager(member: Compiled): Compiled {
  member.flags |= EAGER;
  return member;
}
