import { carry } from '../base/carry.ts';
import { METHOD, type Body, type Member } from '../base/member.ts';
import { noteWrapper } from '../base/registry.ts';
import { EntryMember } from '../members/entry-member.ts';

/** The function that stands in for an uncompiled getter or method. */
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
          return table ? table.call(this) : member.get(this as object);
        },
  );
}
