import { isFunction, needs, type Option } from './option.ts';

export const codecOption: Option<'codec'> = {
  name: 'codec',
  expected: 'an object with stringify and parse',
  accepts: (codec) => ['stringify', 'parse'].every((name) => isFunction(Object(codec)[name])),
  apply(member) {
    needs(member, 'codec', member.policy.store, '"store"');
  },
};
