import { Coding } from '../backends/store/coding.ts';
import type { StorePlan } from '../backends/store/host.ts';
import { isFunction, needs, type Option } from '../planning/option.ts';

export const codecOption: Option<'codec'> = {
  name: 'codec',
  expected: 'an object with stringify and parse',
  accepts: (codec) => ['stringify', 'parse'].every((name) => isFunction(Object(codec)[name])),
  plan(member, codec) {
    needs(member, 'codec', member.policy.store, '"store"');
    const plan: StorePlan = { coding: new Coding(codec) };
    return plan;
  },
};
