import { carry } from '../language/carry.ts';
import { ABSENT } from '../program/field.ts';
import { METHOD, type Body, type Member } from '../program/member.ts';
import { noteWrapper } from '../program/registry.ts';
import type { Cell } from '../cache/cell.ts';
import type { Declared } from '../cache/declared.ts';

/** The function that replaces an uncompiled getter or method. */
export function wrap(member: Member, body: Body, wrapper: Body): Body {
  noteWrapper(wrapper, member);
  return carry(body, wrapper);
}

/** While `before` is there, it is told of each receiver first. */
export interface Hook {
  before: ((self: unknown) => void) | undefined;
}

/** One that reads the member. */
export function wrapMember(member: Declared, body: Body, hook: Hook = { before: undefined }): Body {
  const { field, read, hit } = member;
  return wrap(
    member,
    body,
    member.flags & METHOD
      ? function (...args) {
          hook.before?.(this);
          return read(this, ...args);
        }
      : function () {
          hook.before?.(this);
          const held = field(this as object, ABSENT);
          if (held === undefined || held === ABSENT) return read(this);
          return typeof held === 'function' ? hit(this, held as Cell) : held;
        },
  );
}
