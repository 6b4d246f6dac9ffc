import { Coding } from '../backends/store/coding.ts';
import type { StoreHost } from '../backends/store/host.ts';
import { isFunction, needs, type Option } from './option.ts';

export const codecOption: Option<'codec'> = {
  name: 'codec',
  expected: 'an object with stringify and parse',
  accepts: (codec) => ['stringify', 'parse'].every((name) => isFunction(Object(codec)[name])),
  apply(member, codec) {
    needs(member, 'codec', member.policy.store, '"store"');
    (member as StoreHost).coding = new Coding(codec);
  },
};
