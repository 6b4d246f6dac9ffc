import { noteLasting } from '../program/lasting.ts';
import { METHOD, STATIC } from '../program/member.ts';
import { inCheckedTable } from '../tables/checked-table.ts';
import { checkKeys } from './drift.ts';
import { expectOneClass } from './one-class.ts';
import { isFunction, type Backend, type Option, type Plan } from '../planning/option.ts';

const inCommonTable: Backend = (member, run, plan) => {
  noteLasting(member);
  return inCheckedTable(member, run, plan);
};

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
    return [...plans, { isCommon: true, backend: inCommonTable }];
  },
};
