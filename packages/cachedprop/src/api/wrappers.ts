import { carry } from '../base/carry.ts';
import { ABSENT } from '../base/field.ts';
import { METHOD, type Body, type Member } from '../base/member.ts';
import { noteWrapper } from '../base/registry.ts';
import { EntryMember } from '../members/entry-member.ts';
import type { Getter } from '../members/getter.ts';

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
export function wrapMember(member: Member, body: Body, hook: Hook = { before: undefined }): Body {
  const table = member instanceof EntryMember && member;
  const { field, read } = member as Getter;
  return wrap(
    member,
    body,
    member.flags & METHOD
      ? function (...args) {
          hook.before?.(this);
          return (table as EntryMember).call(this, ...args);
        }
      : function () {
          hook.before?.(this);
          // Not `get`, which would add a frame to a stack trace.
          if (table) return table.call(this);
          const held = field(this as object, ABSENT);
          if (held === undefined || held === ABSENT) return read(this as object);
          return typeof held === 'function' ? held(this) : held;
        },
  );
}
