import { noteLasting } from '../program/lasting.ts';
import { METHOD, STATIC } from '../program/member.ts';
import { inCheckedTable } from '../tables/checked-table.ts';
import { checkKeys } from './drift.ts';
import { expectOneClass } from './one-class.ts';
import { isFunction, type Option, type Plan } from '../planning/option.ts';

export const sharedOption: Option<'shared'> = {
  name: 'shared',
  expected: 'true or a function',
  accepts: (shared) => shared === true || isFunction(shared),
  plan(member, shared) {
    const plans: Plan[] = shared === true ? [] : [{ id: shared }, ...checkKeys(member)];
    if (shared === true && (member.flags & (METHOD | STATIC)) === METHOD) {
      plans.push({ keys: expectOneClass(member) });
    }
    if (member.policy.store) return plans;
    noteLasting(member);
    return [...plans, { isCommon: true, backend: inCheckedTable }];
  },
};
