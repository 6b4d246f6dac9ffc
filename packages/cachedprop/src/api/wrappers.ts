import { carry } from '../language/carry.ts';
import { ABSENT } from '../program/field.ts';
import { METHOD, type Body, type Member } from '../program/member.ts';
import { noteWrapper } from '../program/registry.ts';
import { EntryMember } from '../cache/entry-member.ts';
import type { Getter } from '../cache/getter.ts';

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
