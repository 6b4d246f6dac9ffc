import { noteLasting } from '../program/lasting.ts';
import { METHOD, STATIC } from '../program/member.ts';
import { withKeys } from '../cache/keyed-member.ts';
import { watchKeys } from './drift.ts';
import { expectOneClass } from './one-class.ts';
import { isFunction, type Option } from './option.ts';

export const sharedOption: Option<'shared'> = {
  name: 'shared',
  expected: 'true or a function',
  accepts: (shared) => shared === true || isFunction(shared),
  apply(member, shared) {
    if (shared === true && (member.flags & (METHOD | STATIC)) === METHOD) {
      const check = expectOneClass(member);
      const { keysOf } = member;
      member.keysOf = (self, args) => {
        check(self, args);
        return keysOf.call(member, self, args);
      };
    }
    if (member.policy.store) return;
    const keyed = withKeys(member);
    const table = (member.steps.table = keyed.createTable());
    member.reset = () => keyed.clear(table, []);
    noteLasting(member);
    if (shared === true) return;
    member.steps.id = shared;
    watchKeys(member);
    // An id's branch must go when the last of its object arguments has been collected.
    if (member.flags & METHOD) keyed.listEntries();
  },
};
