import { carry } from '../base/carry.ts';
import { METHOD, type Body, type Member } from '../base/member.ts';
import { noteWrapper } from '../base/registry.ts';
import { EntryMember } from '../members/entry-member.ts';

/** The function that stands in for an uncompiled getter or method. */
export function wrap(member: Member, body: Body, wrapper: Body): Body {
  noteWrapper(wrapper, member);
  return carry(body, wrapper);
}

/** One that reads the member. `before` is told of the receiver first. */
export function wrapMember(member: Member, body: Body, before?: (self: unknown) => void): Body {
  const table = member instanceof EntryMember && member;
  return wrap(
    member,
    body,
    member.flags & METHOD
      ? function (...args) {
          before?.(this);
          return (table as EntryMember).call(this, ...args);
        }
      : function () {
          before?.(this);
          // Not `get`, which would add a frame to a stack trace.
          return table ? table.call(this) : member.get(this as object);
        },
  );
}
