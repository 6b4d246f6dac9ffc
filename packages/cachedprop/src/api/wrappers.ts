import { carry } from '../base/carry.ts';
import type { Declared } from '../base/declared.ts';
import { METHOD, type Body, type Member } from '../base/member.ts';
import { noteWrapper } from '../base/registry.ts';
import type { StampedField } from '../base/stamp.ts';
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
  const field = (member as Member & Declared).fields as StampedField;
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
          const value = field.held(this as object);
          return value !== undefined && typeof value !== 'symbol'
            ? value
            : member.get(this as object);
        },
  );
}
