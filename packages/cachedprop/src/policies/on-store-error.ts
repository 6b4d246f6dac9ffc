import { isFunction, needs, type Option } from '../planning/option.ts';

export const onStoreErrorOption: Option<'onStoreError'> = {
  name: 'onStoreError',
  expected: 'a function',
  accepts: isFunction,
  plan(member) {
    needs(member, 'onStoreError', member.policy.store, '"store"');
  },
};
