import type { Declared } from '../base/declared.ts';
import { noteClassesOf, noteLasting } from '../base/lasting.ts';
import { EAGER, METHOD, PRIVATE, STATIC, toKey } from '../base/member.ts';
import type { Member, Setter } from '../base/member.ts';
import { BareGetter } from '../members/bare-getter.ts';
import { BareMethod } from '../members/bare-method.ts';

export type Compiled = Declared &
  Member & {
    /** A private setter cannot be redefined, so compiled code calls the wrapped one here. */
    set?: Setter | undefined;
  };

export function withBody<M extends Declared>(member: M, body: string): M {
  member.bodyName = body;
  return member;
}

export function whenAttached(member: Compiled, step: () => void): Compiled {
  const { attached } = member;
  member.attached = () => {
    attached?.();
    step();
  };
  return member;
}

export function bareGetter(key: unknown, body: string): Compiled {
  return withBody(new BareGetter(toKey(key), 0), body);
}

export function bareMethod(key: unknown, body: string): Compiled {
  return withBody(new BareMethod(toKey(key), METHOD), body);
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
