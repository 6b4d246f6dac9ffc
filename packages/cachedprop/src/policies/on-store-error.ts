import { isFunction, needs, type Option } from './option.ts';

export const onStoreErrorOption: Option<'onStoreError'> = {
  name: 'onStoreError',
  expected: 'a function',
  accepts: isFunction,
  apply(member) {
    needs(member, 'onStoreError', member.policy.store, '"store"');
  },
};
