import { METHOD } from '../program/member.ts';
import { checkKeys } from './drift.ts';
import { isFunction, needs, type Option } from '../planning/option.ts';

export const keyOption: Option<'key'> = {
  name: 'key',
  expected: 'a function',
  accepts: isFunction,
  plan(member, key) {
    needs(member, 'key', member.flags & METHOD, 'a method');
    return [
      { keys: (self, args) => [key.apply(self, args)], hitNeedsCall: true },
      // With an id, that option checks both.
      ...(isFunction(member.policy.shared) ? [] : checkKeys(member)),
    ];
  },
};
